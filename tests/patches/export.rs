//! The programs that the lab exports compile, and draw what it drew.

use std::path::{Path, PathBuf};
use std::process::Command;

use irisgl::Picture;

use crate::lab::Session;
use crate::support::{picture, succeeds};

/// Where the lab's picture starts in its window.
const PICTURE_BOTTOM: u32 = 46;
const EACH_LOOK: &str = "type 1\nsnapshot 1\ntype 2\nsnapshot 2\ntype 3\nsnapshot 3\n\
                         type 4\nsnapshot 4\ntype 5\nsnapshot 5\ntype 6\nsnapshot 6\n";

/// Two patches in unlike bases, with unlike counts, seen from a place of the user's own.
fn export() -> Session {
    let edits =
        "pace 0ms\ntype jkuuTvvvccp\nclick 1102 588\ndrag 30 100 70 120\ntype nbfer\npace 50ms";
    let session = Session::run("", &format!("{edits}\n{EACH_LOOK}"));
    std::fs::write(session.folder().join("looks"), format!("version 1\n{EACH_LOOK}")).unwrap();
    session
}

/// The pixels of a program's picture that are unlike the lab's, as a share of those it drew.
fn share_unlike(lab: &Picture, program: &Picture) -> f64 {
    let (mut drawn, mut unlike) = (0, 0);
    for (x, y) in (0..program.width()).flat_map(|x| (0..program.height()).map(move |y| (x, y))) {
        let [ours, theirs] = [lab.at(x, y + PICTURE_BOTTOM), program.at(x, y)].map(Option::unwrap);
        drawn += u32::from(Some(theirs) != program.at(0, 0));
        unlike += u32::from((0..3).any(|part| ours[part].abs_diff(theirs[part]) > 16));
    }
    assert!(drawn > 3000, "the program drew only {drawn} pixels");
    f64::from(unlike) / f64::from(drawn)
}

fn assert_same_pictures(session: &Session, most_unlike: f64) {
    for look in 1..=6 {
        let drawn = picture(&session.folder().join(format!("drawn/{look}.png")));
        let unlike = share_unlike(&session.snapshot(&look.to_string()), &drawn);
        println!("look {look}: {unlike}");
        assert!(unlike <= most_unlike, "look {look} differs in {unlike} of its pixels");
    }
}

#[test]
fn the_c_program_draws_every_look_as_the_lab_does() {
    if !crate::tools::has("cc") {
        return;
    }
    let session = export();
    succeeds(session.folder(), "run lab.c --headless --strict --input looks --out drawn");
    assert_same_pictures(&session, 0.01);
}

/// The library that was built last, which is the one that these tests are linked with.
fn library(dependencies: &Path) -> PathBuf {
    let paths = dependencies.read_dir().unwrap().map(|entry| entry.unwrap().path());
    let is_ours = |path: &PathBuf| {
        let name = path.file_name().unwrap().to_string_lossy();
        name.starts_with("libirisgl-") && name.ends_with(".rlib")
    };
    paths.filter(is_ours).max_by_key(|path| path.metadata().unwrap().modified().unwrap()).unwrap()
}

#[test]
fn the_rust_program_draws_every_look_as_the_lab_does() {
    if !crate::tools::has("rustc") {
        return;
    }
    let (session, this_test) = (export(), std::env::current_exe().unwrap());
    let dependencies = this_test.parent().unwrap();
    let mut compile = Command::new("rustc");
    compile.args(["--edition=2024", "-Dwarnings", "lab.rs", "-o", "program"]);
    compile.arg(format!("--extern=irisgl={}", library(dependencies).display()));
    compile.arg("-L").arg(dependencies);
    let mut run = Command::new(session.folder().join("program"));
    run.envs([("IRISGL_HEADLESS", "1"), ("IRISGL_INPUT", "looks"), ("IRISGL_OUT", "drawn")]);
    for mut command in [compile, run] {
        let output = command.current_dir(session.folder()).output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    }
    assert_same_pictures(&session, 0.001);
}
