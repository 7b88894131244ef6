//! `irisgl golden update`: what it changes, and what it must leave alone.

use crate::check::passing_suite;
use crate::support::{Folder, Said, WHITE, copying_case, dots, shell_case};

#[test]
fn an_update_says_what_it_adds_replaces_and_removes() {
    let folder = passing_suite(&["a", "b"]);
    folder.draws("a/frame-0001", &dots(&[(1, 2, WHITE)]));
    folder.draws("a/Pressed", &dots(&[]));
    folder.expects("a/frame-0009", &dots(&[]));
    folder.expects("gone/frame-0001", &dots(&[]));
    folder.write("golden/suite-images/a/notes.txt", "mine");
    folder
        .irisgl("golden update", 0)
        .has("updated a (2 pictures)")
        .has("frame-0001 replaced: 1 pixel differs at (1, 2)")
        .has("pressed added")
        .has("frame-0009 removed")
        .has("gone/frame-0001 removed")
        .has("ok      b");
    assert_eq!(folder.list("golden/suite-images"), ["a", "b"]);
    assert_eq!(
        folder.list("golden/suite-images/a"),
        ["frame-0001.png", "notes.txt", "pressed.png"]
    );
    Said(folder.text("irisgl-out/report.html")).has("1 pixel differs at (1, 2)");
    folder.irisgl("golden check", 0);
}

#[test]
fn an_update_passes_on_what_the_library_said_and_sums_up_a_long_list() {
    let keys = "demo = 'overlay'\nframes = 1\ninput = 'late.input'";
    let folder = Folder::with_suite(&[format!("[[case]]\nname = 'a'\n{keys}")]);
    folder.write("golden/late.input", "version 1\nwait 1 s\nsnapshot late");
    (1..=25).for_each(|number| folder.expects(&format!("gone/{number}"), &dots(&[])));
    let warning = "late.input:3: the run ended before snapshot";
    folder.irisgl("golden update", 0).has(warning).has("and 5 more, which the report lists");
    folder.irisgl("golden check", 0).lacks(warning);
}

#[test]
fn a_named_update_leaves_the_rest() {
    let folder = passing_suite(&["a", "b"]);
    folder.draws("b/frame-0001", &dots(&[(1, 2, WHITE)]));
    folder.expects("gone/frame-0001", &dots(&[]));
    folder.irisgl("golden update a", 0);
    folder.irisgl("golden check", 1).has("frame-0001 changed").has("orphaned");
}

#[test]
fn a_case_that_fails_or_is_within_tolerance_keeps_its_images() {
    let folder = passing_suite(&["a", "b"]);
    let crash = shell_case("a", r#"cp drawn/a/* "$IRISGL_OUT"; exit 1"#, "");
    folder.write_suite(&[crash, copying_case("b", "budget = 1")]);
    folder.draws("a/frame-0001", &dots(&[(1, 2, WHITE)]));
    folder.draws("b/frame-0001", &dots(&[(1, 2, WHITE)]));
    folder.irisgl("golden update", 1).has("1 unchanged, 0 updated, 1 failed");
    for case in ["a", "b"] {
        assert_eq!(
            folder.picture(&format!("golden/suite-images/{case}/frame-0001.png")),
            dots(&[])
        );
    }
}

#[test]
fn a_write_that_fails_part_way_leaves_the_old_image() {
    let folder = passing_suite(&["a"]);
    let link = r#"ln -s "$PWD/noise.png" "$IRISGL_OUT/frame-0001.png""#;
    folder.write_suite(&[shell_case("a", link, "")]);
    let noise = (0..1200u32).map(|n| (n * n * n % 251) as u8).map(|n| [n, n.reverse_bits(), !n]);
    let noise = irisgl::Picture::from_pixels(40, 30, noise.collect()).unwrap();
    folder.save("golden/noise.png", &noise);
    // Files may hold one block, and going over is an error like a full disk's.
    let mut update = std::process::Command::new("sh");
    update.args(["-c", r#"trap '' XFSZ; ulimit -f 1; exec "$0" golden update"#]);
    update.arg(env!("CARGO_BIN_EXE_irisgl")).current_dir(folder.path(""));
    Said::by(&mut update, 2).has("not updated").has("frame-0001.png: cannot be written");
    assert_eq!(folder.list("golden/suite-images/a"), ["frame-0001.png"]);
    assert_eq!(folder.picture("golden/suite-images/a/frame-0001.png"), dots(&[]));
}

#[test]
fn a_capture_can_be_a_golden_image_and_is_never_replaced() {
    let folder = Folder::with_suite(&[copying_case("a", "")]);
    folder.write(
        "golden/suite-images/a/frame-0001.ppm",
        [&b"P6 40 30 255\n"[..], &[100; 3600]].concat(),
    );
    folder.draws("a/frame-0001", &dots(&[]));
    folder.irisgl("golden check", 0);
    folder.draws("a/frame-0001", &dots(&[(1, 2, WHITE)]));
    folder.irisgl("golden update", 1).has("is a capture");
    assert_eq!(folder.picture("golden/suite-images/a/frame-0001.ppm"), dots(&[]));
}

#[test]
fn a_twin_must_draw_the_updated_images_of_its_original() {
    let cases = [copying_case("twin", "same_as = 'original'"), copying_case("original", "")];
    let folder = Folder::with_suite(&cases);
    folder.draws("twin/frame-0001", &dots(&[]));
    folder.draws("original/frame-0001", &dots(&[]));
    folder.irisgl("golden update", 0).has("ok      twin");
    folder.draws("twin/frame-0001", &dots(&[(1, 2, WHITE)]));
    folder.irisgl("golden update", 1).has("the images are those of `original`");
    assert_eq!(folder.list("golden/suite-images"), ["original"]);
    folder.irisgl("golden check original", 0);
}

#[test]
fn keep_chooses_the_golden_images() {
    let folder = Folder::new();
    for name in ["frame-0001", "frame-9999", "frame-10000", "open"] {
        folder.draws(&format!("a/{name}"), &dots(&[]));
    }
    for (keep, kept) in [
        ("'all'", "frame-0001.png frame-10000.png frame-9999.png open.png"),
        ("'frames'", "frame-0001.png frame-10000.png frame-9999.png"),
        ("'snapshots'", "open.png"),
        ("'last'", "frame-10000.png"),
        ("[1, 'Open']", "frame-0001.png open.png"),
    ] {
        folder.write_suite(&[copying_case("a", &format!("keep = {keep}"))]);
        folder.irisgl("golden update", 0);
        assert_eq!(folder.list("golden/suite-images/a").join(" "), kept);
    }
    folder.write_suite(&[copying_case("a", "keep = [1, 2]")]);
    folder.irisgl("golden update", 1).has("drew no frame-0002");
}
