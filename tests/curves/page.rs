//! The HTML page, in a real browser.

use base64::prelude::{BASE64_STANDARD, Engine};
use irisgl::surface::network::{Delta, Network, Piece};

use crate::browser::Browser;
use crate::format::{DELTA, NEW, fixture};
use crate::shapes::ellipsoid;

const TITLE: &str = "</title><script>throw 1</script> &amp; {network}";

fn text(browser: &mut Browser, selector: &str) -> String {
    browser.eval(&format!("document.querySelector('{selector}').textContent"))
}

/// The width and height of what is drawn, and how many pixels have the colour of a change.
fn ink(browser: &mut Browser) -> [f64; 3] {
    let found = browser.eval(
        "{ const { data, width } = pen.getImageData(0, 0, canvas.width, canvas.height);
           const [xs, ys] = [[], []];
           let changed = 0;
           for (let i = 0; i < data.length / 4; i++) if (data[4 * i + 3] > 20) {
               xs.push(i % width);
               ys.push(Math.floor(i / width));
               changed += data[4 * i] > 2 * data[4 * i + 2];
           }
           [...[xs, ys].map(list => Math.max(...list) - Math.min(...list)), changed] }",
    );
    numbers(&found).try_into().unwrap()
}

fn numbers(list: &str) -> Vec<f64> {
    list.split(',').map(|number| number.parse().unwrap()).collect()
}

/// Drops a file on the canvas, and gives what the page then says.
fn drop_file(browser: &mut Browser, bytes: &[u8]) -> String {
    browser.eval(&format!(
        "new Promise(done => {{
            const status = document.getElementById('status');
            new MutationObserver(() => done(status.textContent)).observe(status, {{ childList: true }});
            const dataTransfer = new DataTransfer();
            const bytes = Uint8Array.from(atob('{}'), c => c.charCodeAt(0));
            dataTransfer.items.add(new File([bytes], '<b>.delta'));
            canvas.dispatchEvent(new DragEvent('drop', {{ dataTransfer, bubbles: true }}));
        }})",
        BASE64_STANDARD.encode(bytes)
    ))
}

fn assert_shows(browser: &mut Browser, network: &Network) {
    let expected =
        format!("{} curves · version {:08x}", network.curves().len(), network.fingerprint());
    assert_eq!(text(browser, "#summary"), expected);
}

fn check_curves(browser: &mut Browser) {
    let as_cubic = |piece| match piece {
        Piece::Line([from, to]) => [0., 1., 2., 3.].map(|third| from.lerp(to, third / 3.)),
        Piece::Cubic(cubic) => cubic.points,
    };
    let expected: Vec<f64> =
        fixture().pieces().flat_map(as_cubic).flat_map(|p| p.to_array()).collect();
    let found = numbers(&browser.eval("beziers"));
    assert_eq!(found.len(), expected.len());
    assert!(found.iter().zip(expected).all(|(steps, model)| (steps / 100. - model).abs() < 1e-12));
}

fn check_orbit_and_zoom(browser: &mut Browser) {
    let (start, [x, y]) = (ink(browser), browser.point_in("canvas", 0.5, 0.5));
    assert!(start[0] > 300. && start[1] > 200. && start[2] == 0., "{start:?}");
    browser.wheel([x, y], 462.);
    assert!((ink(browser)[0] / start[0] - 0.5).abs() < 0.02);
    browser.key("+");
    assert!((ink(browser)[0] / start[0] - 0.625).abs() < 0.02);

    // This undoes the first view's turn and tilt, to look along y.
    browser.drag([x, y], [x + 75., y - 56.]);
    let [width, height, _] = ink(browser);
    let points = crate::measure::chords(&fixture(), 100).into_flattened();
    let [least, most] = irisgl::surface::mesh::bounds(points).unwrap();
    assert!((height / width - (most - least).z / (most - least).x).abs() < 0.01);

    let reset = browser.point_in("#reset", 0.5, 0.5);
    browser.click(reset);
    assert_eq!(ink(browser), start);
}

fn check_deltas(browser: &mut Browser) {
    let (new, other) = (Network::parse(NEW).unwrap(), ellipsoid().network());
    let onward = Delta::between(&new, &other).to_bytes();
    let mut damaged = DELTA.to_vec();
    damaged[20] ^= 1;
    assert!(drop_file(browser, &onward).starts_with("<b>.delta was made from another base"));
    assert!(drop_file(browser, &damaged).contains("checksum"));
    assert!(drop_file(browser, &DELTA[..20]).contains("cut short"));
    assert!(drop_file(browser, b"v 0 0 0").contains("is not a delta"));
    assert_shows(browser, &fixture());

    assert_eq!(drop_file(browser, DELTA), "Applied <b>.delta: 2 curves added, 1 removed.");
    assert_shows(browser, &new);
    assert!(ink(browser)[2] > 200.);
    assert!(drop_file(browser, DELTA).contains("already been applied"));
    drop_file(browser, &onward);
    assert_shows(browser, &other);

    let (wide, _) = ellipsoid().build(|options| options.decimals = Some(13));
    drop_file(browser, &wide.to_bytes());
    assert_shows(browser, &wide);
}

#[test]
fn the_page_draws_orbits_zooms_and_takes_deltas() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("page.html");
    std::fs::write(&path, fixture().to_html(TITLE)).unwrap();
    let Some(mut browser) = Browser::open(&path) else { return };
    assert_eq!([text(&mut browser, "title"), text(&mut browser, "h1")], [TITLE; 2]);
    assert_eq!(browser.eval("performance.getEntriesByType('resource').length"), "0");
    check_curves(&mut browser);
    check_orbit_and_zoom(&mut browser);
    check_deltas(&mut browser);
}
