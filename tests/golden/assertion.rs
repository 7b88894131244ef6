//! The assertion for Rust tests.

use std::process::Command;

use irisgl::golden::{Tolerance, assert_golden, assert_golden_within};

use crate::support::{Folder, Said, WHITE, dots};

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
