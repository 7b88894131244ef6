//! `irisgl golden check`: what passes, what fails, and how it is told.

use crate::support::{Folder, Said, WHITE, copying_case, dots, shell_case};

/// A passing suite whose cases each draw one frame.
pub fn passing_suite(names: &[&str]) -> Folder {
    let folder = Folder::with_suite(&names.iter().map(|n| copying_case(n, "")).collect::<Vec<_>>());
    for name in names {
        folder.draws(&format!("{name}/frame-0001"), &dots(&[]));
        folder.expects(&format!("{name}/frame-0001"), &dots(&[]));
    }
    folder
}

#[test]
fn one_level_in_one_pixel_fails_its_case_and_changes_no_golden_image() {
    let folder = passing_suite(&["a", "b"]);
    folder.irisgl("golden check", 0).has("2 passed, 0 failed");
    folder.draws("b/frame-0001", &dots(&[(39, 0, [100, 100, 101])]));
    folder
        .irisgl("golden check", 1)
        .has("ok      a (1 picture)\nFAILED  b (1 picture)\n")
        .has("frame-0001 changed: 1 pixel differs at (39, 0); largest channel difference 1");
    assert_eq!(folder.picture("golden/suite-images/b/frame-0001.png"), dots(&[]));
}

#[test]
fn a_missing_extra_orphaned_or_damaged_image_fails() {
    for (file, words) in [
        ("suite-images/a/frame-0002", "frame-0002 missing"),
        ("drawn/a/frame-0002", "frame-0002 extra"),
        ("suite-images/gone/frame-0001", "gone/frame-0001 orphaned"),
        ("suite-images/stray", "stray orphaned"),
    ] {
        let folder = passing_suite(&["a"]);
        folder.save(&format!("golden/{file}.png"), &dots(&[]));
        folder.irisgl("golden check", 1).has(words);
    }
    let folder = passing_suite(&["a"]);
    folder.write("golden/suite-images/a/frame-0001.png", "");
    folder.irisgl("golden check", 1).has("the golden image is empty");
}

#[test]
fn a_case_overrides_the_default_tolerance() {
    let folder = passing_suite(&["a", "b"]);
    let defaults = "[defaults]\ntolerance = 3\nbudget = 1\nshift = true\nignore = [[0,0,1,1]]\n";
    folder.write_suite(&[defaults.into(), copying_case("a", ""), copying_case("b", "budget = 0")]);
    for name in ["a/frame-0001", "b/frame-0001"] {
        folder.expects(name, &dots(&[(20, 20, WHITE)]));
        folder
            .draws(name, &dots(&[(21, 20, WHITE), (1, 1, WHITE), (5, 5, [103; 3]), (9, 9, WHITE)]));
    }
    folder.irisgl("golden check", 1).has("ok      a").has("1 pixel differs at (9, 9)");
}

#[test]
fn names_choose_cases_and_a_wrong_one_is_an_error() {
    let folder = passing_suite(&["menu-a", "menu-b", "other"]);
    folder.irisgl("golden check OTHER", 0).has("1 passed");
    folder.irisgl("golden check menu-* menu-a --suite golden", 0).has("2 passed").lacks("other");
    folder.irisgl("golden check other menu", 2).has("has no case `menu`");
}

#[test]
fn shards_run_every_case_and_report_every_orphan_once() {
    let folder = passing_suite(&["a", "b", "c", "d"]);
    folder.expects("gone/frame-0001", &dots(&[]));
    folder.irisgl("golden check --shard 1/3", 1).has(" a (").has(" d (").has("2 passed, 1 failed");
    folder.irisgl("golden check --shard 2/3", 0).has(" b (").has("1 passed");
    folder.irisgl("golden check --shard 3/3", 0).has(" c (").has("1 passed");
    folder.irisgl("golden check --shard 5/5", 0).has("0 passed");
}

#[test]
fn a_passing_run_removes_its_own_old_report_and_no_other_file() {
    let folder = passing_suite(&["a"]);
    folder.draws("a/frame-0001", &dots(&[(1, 1, WHITE)]));
    folder.irisgl("golden check", 1).has("irisgl-out/report.html");
    assert_eq!(folder.list("irisgl-out"), ["report.html"]);
    folder.draws("a/frame-0001", &dots(&[]));
    folder.irisgl("golden check", 0);
    assert!(folder.list("irisgl-out").is_empty());
    folder.write("mine.html", "<!DOCTYPE html>\n".repeat(9));
    folder.irisgl("golden check -o mine.html", 0);
    assert!(folder.path("mine.html").exists());
}

#[test]
fn the_results_are_not_written_over_a_file_of_another_kind() {
    let folder = passing_suite(&["a"]);
    for options in ["-o golden/suite.toml", "--junit golden/suite.toml", "-o golden"] {
        folder.irisgl(&format!("golden check {options}"), 2).has("will not be written over");
    }
}

#[test]
fn the_advice_names_the_suite_that_failed() {
    let folder = passing_suite(&["a"]);
    folder.draws("a/frame-0001", &dots(&[(1, 1, WHITE)]));
    folder.irisgl("golden check -s ./golden", 1).has("update --suite ./golden/suite.toml\n");
}

#[test]
fn junit_tells_failures_from_errors_and_keeps_output_as_text() {
    let folder = passing_suite(&["a", "b"]);
    let crash = shell_case("c", r#"printf '<b>&"\033\377]]>'; exit 3"#, "");
    folder.write_suite(&[copying_case("a", ""), copying_case("b", ""), crash]);
    folder.draws("b/frame-0001", &dots(&[(1, 1, WHITE)]));
    folder.irisgl("golden check --junit ci/results.xml", 1);
    let xml = folder.text("ci/results.xml");
    Said(xml.clone()).has(r#"tests="3" failures="1" errors="1""#).lacks("<b>");

    let page = folder.path("irisgl-out/report.html");
    let Some(mut browser) = crate::browser::Browser::open(&page) else { return };
    browser.eval(&format!("var xml = new DOMParser().parseFromString({xml:?}, 'text/xml')"));
    assert_eq!(browser.eval("xml.querySelector('parsererror')"), "null");
    let outline = "[...xml.querySelectorAll('testsuites > testsuite > testcase')]
        .map(test => `${test.getAttribute('name')} ${test.firstElementChild?.tagName ?? 'ok'}`)";
    assert_eq!(browser.eval(outline), "a ok,b failure,c error");
    Said(browser.eval("xml.querySelector('error').textContent")).has("| <b>&\"\u{fffd}\u{fffd}]]>");
}
