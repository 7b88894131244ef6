//! Reading the suite file.

use crate::support::{Folder, Said, in_project};

pub const VERSION_1: &str = "tests/golden/fixtures/version1/suite.toml";

#[test]
fn version_1_is_still_read() {
    let folder = Folder::new();
    let run = |line| Said::by(folder.command(line).arg("--suite").arg(in_project(VERSION_1)), 0);
    run("golden check copied twin forgiving").has("3 passed");
    assert_eq!(
        run("golden list unrun-*").0,
        "unrun-demo: PICTURE=drawn.ppm IRISGL_FRAMES=3 IRISGL_INPUT=lit.input \
         IRISGL_MODEL=iris2400 IRISGL_STRICT=1 irisgl demo lit\n\
         unrun-sources: PICTURE=drawn.ppm irisgl run -DFAST main.c more.c -- 'two words'\n"
    );
}

#[test]
fn encodings_letter_case_and_blank_lines_read_the_same() {
    let text = "version = 1\n[defaults]\nstrict = true # true\nkeep = 'last'\nshift = false\n\
                [[case]]\nname = 'b'\ndemo = 'lit'\nmodel = '4d'\n\
                [[case]]\nname = 'a'\ndemo = 'teapot'\nsame_as = 'b'\n";
    let utf16 = |unit: fn(u16) -> [u8; 2]| -> Vec<u8> {
        format!("\u{feff}{text}").encode_utf16().flat_map(unit).collect()
    };
    let folder = Folder::new();
    for variant in [
        text.into(),
        format!("\u{feff}{}", text.replace('\n', "\r\n")).into(),
        text.replace('\n', "\n\n \t\n").into(),
        text.to_uppercase().into(),
        text.replacen("[[case]]", "[[Case]]", 1).replace("true", "True").into(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
    ] {
        folder.write("golden/suite.toml", variant);
        assert_eq!(
            folder.irisgl("golden list", 0).0,
            "b: IRISGL_MODEL=4d IRISGL_STRICT=1 irisgl demo lit\n\
             a: IRISGL_STRICT=1 irisgl demo teapot\n"
        );
    }
}

#[test]
fn mending_a_boolean_leaves_text_alone() {
    let folder = Folder::new();
    let keys = "strict = TRUE\nargs = ['TRUE', '''\nx = TRUE\n''']";
    folder.write_suite(&[format!("[[case]]\nname = 'a'\ndemo = 'lit'\n{keys}")]);
    folder.irisgl("golden list", 0).has("STRICT=1 irisgl demo lit TRUE 'x = TRUE\n'");
}

#[test]
fn a_mistake_in_a_case_gets_its_file_line_and_cause() {
    let too_many_regions = format!("ignore = [{}]", "[0, 0, 1, 1],".repeat(257));
    let folder = Folder::new();
    for (fifth_line, message) in [
        ("frams = 3", "5: `frams` is not known here; there are name, demo,"),
        ("frames = 0", "5: `frames` must be a whole number from 1 to"),
        ("frames = '3'", "5: `frames` must be a whole number"),
        ("tolerance = 256", "5: `tolerance` must be a whole number from 0 to 255"),
        ("timeout = 99999999999999999999", "5: `timeout` must be a whole number"),
        ("shift = 'yes'", "5: `shift` must be true or false"),
        ("args = '-x'", "5: `args` must be a list"),
        ("args = [\n'a',\n2]", "7: `args` must be text in quotes"),
        ("keep = []", "5: `keep` must be \"all\""),
        ("keep = 'first'", "5: `keep` must be \"all\""),
        ("model = 'o2'", "5: `model` must be"),
        ("ignore = [0, 0, 9, 9]", "5: `ignore` must be a list of [X1, Y1, X2, Y2]"),
        (&too_many_regions, "5: `ignore` must be a list of at most 256"),
        ("env = { 'A=B' = 'c' }", "5: \"A=B\" cannot name"),
        ("Name = 'b'", "5: `name` is given twice"),
        ("input = a.input", "5: is not TOML"),
        ("command = []", "5: `command` must be a list that is not empty"),
        ("command = ['x']", "2: a case needs exactly one of"),
        ("flags = ['-O']", "2: `flags` are for compiling"),
        ("same_as = 'a'", "2: `same_as` needs a case with its own images"),
        ("same_as = 'b'", "2: `same_as` needs a case with its own images"),
        ("[[case]]\ndemo = 'lit'", "5: a case needs a `name`"),
        ("[[case]]\nname = '../up'", "6: `name` must be fit for a folder"),
        ("[[case]]\nname = 'A'\ndemo = 'lit'", "5: the case on line 2 is also named `a`"),
        ("[defaults]\nname = 'b'", "6: `name` is not known here; there are frames,"),
        ("[[cases]]", "5: `cases` is not known here"),
    ] {
        folder.write_suite(&[format!("[[case]]\nname = 'a'\ndemo = 'lit'\n{fifth_line}\n")]);
        folder.irisgl("golden check", 2).has(&format!("golden/suite.toml:{message}"));
    }
}

#[test]
fn a_line_from_a_word_processor_gets_a_hint() {
    for line in ["name = “a”", "name =\u{a0}'a'"] {
        let folder = Folder::with_suite(&[format!("[[case]]\n{line}\n")]);
        folder.irisgl("golden list", 2).has("suite.toml:3: is not TOML").has("as plain ones");
    }
}

#[test]
fn a_mistake_that_shows_only_in_the_run_gets_its_line_and_cause_too() {
    let folder = Folder::with_suite(&[
        "[[case]]\nname = 'a'\ndemo = 'tepot'\n".into(),
        "[[case]]\nname = 'b'\ndemo = 'lit'\ninput = 'b.input'\n".into(),
    ]);
    folder.write("golden/b.input", "version 1\nclack\n");
    let check = folder.irisgl("golden check", 1);
    check.has("golden/suite.toml:2: exited with status 2").has("'tepot'").has("'teapot'");
    check
        .has("golden/suite.toml:5: exited with status 2")
        .has("b.input:2: \"clack\" is no command");
}

#[test]
fn a_file_that_is_no_suite_is_refused() {
    let folder = Folder::new();
    folder.irisgl("golden check", 2).has("golden/suite.toml: there is no such suite");
    for (text, message) in [
        ("", ":1: a suite must begin with `version = 1`"),
        ("\nversion = 2\nnew = 1", ":2: this irisgl reads suites of version 1, not 2"),
        ("version = 1", ": has no cases"),
        ("version = 1\n[case]", ":2: `case` must be a list of tables: write [[case]]"),
        (&format!("version = {}", "[".repeat(100_000)), ":1: is not TOML"),
        (&"#".repeat((1 << 20) + 1), ": is over the limit of 1 MiB"),
    ] {
        folder.write("golden/suite.toml", text);
        folder.irisgl("golden update", 2).has(&format!("golden/suite.toml{message}"));
    }
}
