//! The assertion for Rust tests.

use std::process::Command;
use std::sync::Barrier;

use irisgl::golden::{Tolerance, assert_golden, assert_golden_within};

use crate::support::{Folder, GREY, Said, WHITE, dots};

/// A user's test. Accepting goes by the environment, so it is run in a process of its own.
#[test]
#[ignore = "run by the tests below"]
fn users_test() {
    let Ok(path) = std::env::var("GOLDEN_IMAGE") else { return };
    let picture = dots(&[(1, 2, WHITE)]);
    match std::env::var("GOLDEN_BUDGET") {
        Ok(budget) => {
            let tolerance = Tolerance::default().budget(budget.parse().unwrap());
            assert_golden_within(&picture, path, &tolerance);
        }
        Err(_) => assert_golden(&picture, path),
    }
}

#[track_caller]
fn cargo_test(folder: &Folder, settings: &[(&str, &str)], status: i32) -> Said {
    let mut test = Command::new(std::env::current_exe().unwrap());
    test.args(["assertion::users_test", "--ignored"]).current_dir(folder.path(""));
    test.env("GOLDEN_IMAGE", "images/dot.png").env_remove("IRISGL_UPDATE");
    Said::by(test.envs(settings.iter().copied()), status)
}

#[test]
fn a_new_picture_fails_until_it_is_accepted() {
    let folder = Folder::new();
    cargo_test(&folder, &[], 101)
        .has("images/dot.png: no golden image yet")
        .has("panicked at tests/golden/assertion.rs");
    cargo_test(&folder, &[("IRISGL_UPDATE", "0")], 101);
    assert_eq!(folder.list("images"), ["dot.new.html", "dot.new.png"]);
    cargo_test(&folder, &[("IRISGL_UPDATE", "1")], 0);
    assert_eq!(folder.list("images"), ["dot.png"]);
    cargo_test(&folder, &[], 0).has("1 passed");
}

#[test]
fn a_changed_picture_fails_unless_it_is_within_tolerance() {
    let folder = Folder::new();
    folder.save("images/dot.png", &dots(&[]));
    cargo_test(&folder, &[], 101).has("1 pixel differs at (1, 2)").has("images/dot.new.html");
    assert_eq!(folder.picture("images/dot.new.png"), dots(&[(1, 2, WHITE)]));
    cargo_test(&folder, &[("GOLDEN_BUDGET", "1"), ("IRISGL_UPDATE", "1")], 0);
    assert_eq!(folder.list("images"), ["dot.png"]);
    assert_eq!(folder.picture("images/dot.png"), dots(&[]));
}

#[test]
fn only_a_png_file_is_ever_written() {
    let settings = [("GOLDEN_IMAGE", "capture.rgb"), ("IRISGL_UPDATE", "1")];
    cargo_test(&Folder::new(), &settings, 101).has("must end in .png");
}

#[test]
#[should_panic = "capture it while a window is open"]
fn a_capture_of_no_window_is_never_golden() {
    assert_golden(&irisgl::offscreen(irisgl::capture), Folder::new().path("empty.png"));
}

/// Each thread sets its state before any of them draws, so that sharing any would show.
#[test]
fn tests_draw_and_assert_side_by_side() {
    use irisgl::*;

    const TESTS: u8 = 8;
    let (folder, all_set) = (Folder::new(), Barrier::new(TESTS.into()));
    let test = |number: u8| {
        let name = format!("{number}.png");
        folder.save(&name, &dots(&[(number.into(), 5, [number, 0, 0])]));
        let picture = offscreen(|| {
            prefsize(40, 30);
            winopen("test");
            let [red, green, blue] = GREY.map(Into::into);
            mapcolor(BLACK, red, green, blue);
            mapcolor(RED, number.into(), 0, 0);
            color(RED);
            translate(number.into(), 0., 0.);
            all_set.wait();
            pnt2i(0, 5);
            capture()
        });
        assert_golden(&picture, folder.path(&name));
    };
    std::thread::scope(|scope| {
        for number in 0..TESTS {
            scope.spawn(move || test(number));
        }
    });
}
