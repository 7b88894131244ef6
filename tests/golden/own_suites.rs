//! The suites in golden/. `irisgl golden update --suite FILE` accepts a change that is meant.

use std::path::{Path, PathBuf};
use std::process::Command;

use irisgl::golden::read_picture;

use crate::support::{Folder, Said, in_project};

/// The files of a kind in one of the project's folders, as paths from its root.
fn files(folder: &str, extension: &str) -> Vec<PathBuf> {
    let entries = in_project(folder).read_dir().unwrap();
    let mut files: Vec<_> = entries
        .map(|entry| Path::new(folder).join(entry.unwrap().file_name()))
        .filter(|path| path.extension().is_some_and(|found| found == extension))
        .collect();
    assert!(!files.is_empty(), "no .{extension} file in {folder}");
    files.sort();
    files
}

fn golden(action: &str, suite: &Path) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_irisgl"));
    command.args(["golden", action, "--suite"]).arg(suite).current_dir(in_project(""));
    command
}

fn check_every_suite(threads: &str) {
    let failure = |suite: &PathBuf| {
        let name = format!("{}-{threads}.html", suite.file_stem().unwrap().display());
        let mut check = golden("check", suite);
        check.arg("-o").arg(Path::new(env!("CARGO_TARGET_TMPDIR")).join(name));
        let output = check.env("IRISGL_THREADS", threads).output().unwrap();
        (!output.status.success()).then(|| [output.stderr, output.stdout].concat())
    };
    let failures: Vec<_> = files("golden", "toml").iter().filter_map(failure).collect();
    assert!(failures.is_empty(), "{}", String::from_utf8_lossy(&failures.concat()));
}

#[test]
fn every_suite_passes_on_one_thread() {
    check_every_suite("1");
}

#[test]
fn every_suite_passes_on_three_threads() {
    check_every_suite("3");
}

#[test]
fn every_demo_has_a_case() {
    let list = |suite: &PathBuf| Said::by(&mut golden("list", suite), 0).0;
    let commands = Said(files("golden", "toml").iter().map(list).collect());
    for demo in Folder::new().irisgl("demo", 0).has("teapot").0.lines() {
        commands.has(&format!("irisgl demo {}\n", demo.split_whitespace().next().unwrap()));
    }
    for source in files("demos/c", "c") {
        commands.has(&format!("irisgl run ../{}\n", source.display()));
    }
}

#[test]
fn one_level_in_one_pixel_fails_the_suite() {
    const IMAGE: &str = "golden/suite-images/object/frame-0001.png";
    let folder = Folder::new();
    folder.write("golden/suite.toml", std::fs::read(in_project("golden/suite.toml")).unwrap());
    let mut picture = read_picture(in_project(IMAGE)).unwrap();
    folder.save(IMAGE, &picture);
    folder.irisgl("golden check object", 0);
    picture.pixels_mut()[0][2] ^= 1;
    folder.save(IMAGE, &picture);
    folder
        .irisgl("golden check object", 1)
        .has("frame-0001 changed: 1 pixel differs at (0, 767); largest channel difference 1");
}
