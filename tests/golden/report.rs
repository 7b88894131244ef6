//! The HTML report, in a real browser with a real mouse.

use irisgl::Picture;
use irisgl::golden::{Report, decode_picture};

use crate::browser::Browser;
use crate::check::passing_suite;
use crate::support::{Folder, GREY, Said, copying_case, dots, shell_case};

const OLD: [u8; 3] = [0, 200, 0];
const NEW: [u8; 3] = [10, 0, 250];

/// Opens the report of a failing check, after moving it away from everything else.
fn open_report(suite: Folder) -> Option<(Browser, Folder)> {
    suite.irisgl("golden check", 1);
    let elsewhere = Folder::new();
    elsewhere.write("moved.html", suite.text("irisgl-out/report.html"));
    drop(suite);
    Some((Browser::open(&elsewhere.path("moved.html"))?, elsewhere))
}

fn texts(browser: &mut Browser, selector: &str) -> String {
    browser.eval(&format!("[...document.querySelectorAll({selector:?})].map(e => e.textContent)"))
}

/// The middle of a pixel of the 40×30 picture on a stage.
fn pixel_on(browser: &mut Browser, stage: &str, x: u32, y: u32) -> [f64; 2] {
    browser.point_in(stage, (f64::from(x) + 0.5) / 40., 1. - (f64::from(y) + 0.5) / 30.)
}

/// The colours that the browser really shows at these points.
fn shown<const N: usize>(browser: &mut Browser, points: [[f64; 2]; N]) -> [[u8; 3]; N] {
    let screen = decode_picture(&browser.screenshot()).unwrap();
    points.map(|[x, y]| screen.at(x as u32, screen.height() - 1 - y as u32).unwrap())
}

fn slider_uncovers_each_picture(browser: &mut Browser) {
    let [left, middle, right, old, new] = [(1, 15), (20, 15), (38, 15), (8, 20), (30, 4)]
        .map(|(x, y)| pixel_on(browser, ".slider .stage", x, y));
    assert_eq!(shown(browser, [old, new]), [OLD, NEW]);
    browser.drag(middle, left);
    assert_eq!(shown(browser, [old, new]), [GREY, NEW]);
    let end_of_track = browser.point_in(".split", 0.99, 0.5);
    browser.click(end_of_track);
    assert_eq!(shown(browser, [old, new]), [OLD, GREY]);
    browser.drag(right, middle);
}

fn zoom_follows_the_pointer_and_keys(browser: &mut Browser) {
    let [beside, away] =
        [(29, 4), (2, 2)].map(|(x, y)| pixel_on(browser, ".expected .stage", x, y));
    browser.move_to(away);
    assert_eq!(texts(browser, "output"), "100 100 100,100 100 100,0 0 0,x 2, y 2");
    browser.click(beside);
    browser.move_to(away);
    assert_eq!(texts(browser, ".position"), "x 29, y 4");
    browser.key("ArrowRight");
    assert_eq!(texts(browser, "output"), "100 100 100,10 0 250,-90 -100 +150,x 30, y 4");
    let middles = ["expected", "actual", "difference"]
        .map(|figure| browser.point_in(&format!(".{figure} .loupe"), 0.5, 0.5));
    assert_eq!(shown(browser, middles), [GREY, NEW, [255, 0, 0]]);

    // One pixel up, the dot is a fifteenth of the loupe below its middle, or a ninth at full zoom.
    browser.key("ArrowUp");
    let below = [1. / 15., 0.14].map(|down| browser.point_in(".actual .loupe", 0.5, 0.5 + down));
    assert_eq!(shown(browser, below), [NEW, GREY]);
    let full_zoom = browser.point_in(".zoom", 0.99, 0.5);
    browser.click(full_zoom);
    assert_eq!(texts(browser, ".position"), "x 30, y 5");
    assert_eq!(shown(browser, below)[1], NEW);
}

#[test]
fn the_slider_and_the_zoom_show_what_changed() {
    let suite = passing_suite(&["a"]);
    suite.expects("a/frame-0001", &dots(&[(8, 20, OLD)]));
    suite.draws("a/frame-0001", &dots(&[(30, 4, NEW)]));
    let Some((mut browser, _folder)) = open_report(suite) else { return };
    let next = browser.point_in(".next", 0.5, 0.5);
    for position in ["x 8, y 20", "x 30, y 4", "x 8, y 20"] {
        assert_eq!(texts(&mut browser, ".position"), position);
        browser.click(next);
    }
    slider_uncovers_each_picture(&mut browser);
    zoom_follows_the_pointer_and_keys(&mut browser);
    browser.resize(400, 800);
    assert_eq!(browser.eval("document.documentElement.scrollWidth <= innerWidth"), "true");
}

#[test]
fn every_kind_of_failure_is_shown_and_text_stays_text() {
    let markup = "</pre><img src=x onerror=alert(1)>&lt;";
    let suite = passing_suite(&["a"]);
    suite.write_suite(&[
        copying_case("a", ""),
        shell_case("b", &format!("echo '{markup}'; false"), ""),
    ]);
    suite.draws("a/frame-0001", &Picture::filled(20, 50, GREY));
    suite.draws("a/<i>", &dots(&[]));
    suite.expects("a/lost", &dots(&[]));
    suite.expects("gone/x", &dots(&[]));
    let Some((mut browser, _folder)) = open_report(suite) else { return };
    assert_eq!(texts(&mut browser, "nav a"), "a/<i>,a/frame-0001,a/lost,b,gone/x");
    Said(texts(&mut browser, "section > p")).has("the size is 20×50 instead of 40×30");
    Said(texts(&mut browser, "pre")).has(&format!("\n{markup}"));
    let widths =
        browser.eval("[...document.querySelectorAll('figure img')].map(i => i.naturalWidth)");
    assert_eq!(widths, "40,40,20,20,40,40");
    let corner = browser.point_in(".actual .stage", 0.98, 0.98);
    browser.move_to(corner);
    Said(texts(&mut browser, ".color")).has("100 100 100,outside");
}

#[test]
fn a_long_report_drops_pictures_but_no_entry() {
    let mut report = Report::new("long");
    for number in 1..=201 {
        report.add_picture(&format!("entry {number}"), "new", &Picture::filled(1, 1, GREY));
    }
    let folder = passing_suite(&["a"]);
    report.save(folder.path("long.html")).unwrap();
    assert_eq!(Said(folder.text("long.html")).has("entry 201").0.matches("<img").count(), 200);

    for frame in 2..=12 {
        folder.draws(&format!("a/frame-{frame:04}"), &dots(&[]));
    }
    folder.irisgl("golden check -o long.html", 1);
    assert_eq!(Said(folder.text("long.html")).has("frame-0012").0.matches("<img").count(), 8);
}
