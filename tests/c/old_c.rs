//! Old C runs as it was written.

use crate::project::{IRISGL, Project, assert_checks_pass, run};

#[test]
fn the_k_and_r_dialect() {
    assert_checks_pass(&["dialect.c", "dialect-other.c"]);
}

#[test]
fn long_has_32_bits_and_holds_an_address() {
    assert_checks_pass(&["long.c"]);
}

#[test]
fn random_numbers_are_the_old_ones() {
    assert_checks_pass(&["random.c"]);
}

#[test]
fn own_names_win_and_no_header_is_needed() {
    assert_checks_pass(&["own-names.c", "own-names-other.c"]);
}

#[test]
fn arrays_of_int_and_of_long() {
    assert_checks_pass(&["arrays.c"]);
}

#[test]
fn options_arguments_and_status_pass_through() {
    let project = Project::new(&[(
        "old.c",
        r#"#include <own.h>
        main(argc, argv) char **argv; { printf("%s %s %d", argv[0], argv[2], ONE + TWO); return argc; }"#,
    )]);
    std::fs::create_dir(project.path("headers")).unwrap();
    std::fs::write(project.path("headers/own.h"), "#define ONE 1").unwrap();
    let ending = project.irisgl("run -Iheaders -DTWO=2 old.c -- a --frames");
    assert_eq!((ending.status, &*ending.stdout), (Some(3), "old --frames 3"));
}

#[test]
fn the_header_and_the_calls_pick_the_machine() {
    let width = |header: &str, call: &str, option: &str, model: &str| {
        let source = format!(
            "#include {header}\nmain() {{ short l, r, b, t; ginit(); {call};
            getviewport(&l, &r, &b, &t); printf(\"%d %d\", r, XMAXSCREEN); }}"
        );
        let arguments: Vec<&str> =
            ["run", "old.c"].into_iter().chain(option.split_terminator(' ')).collect();
        Project::new(&[("old.c", &source)])
            .run(IRISGL, &arguments, &[("IRISGL_MODEL", model)])
            .quiet_output()
    };
    assert_eq!(width("<gl.h>", "", "", ""), "1023 1023");
    assert_eq!(width("<gl/gl.h>", "", "", ""), "1279 1279");
    assert_eq!(width("\"gl.h\"", "mmode(MVIEWING)", "", ""), "1279 1279");
    assert_eq!(width("\"gl.h\"", "", "", "4d"), "1279 1279");
    assert_eq!(width("<gl/gl.h>", "", "--model iris2400", "4d"), "1023 1023");
}

#[test]
fn a_call_with_the_wrong_number_of_arguments_is_fitted_and_named() {
    let ending = run("main() {\nginit(1, 2);\ncolor(3); color(); printf(\"%d\", getcolor(5)); }");
    ending.assert_says(0, &["old.c:2: ginit is given 2 arguments and takes 0", "old.c:3: color"]);
    assert_eq!(ending.stdout, "0");
}

#[test]
fn text_in_any_8_bit_encoding_keeps_its_bytes() {
    let project = Project::new(&[]);
    let source =
        b"\xef\xbb\xbf/* \xe9 */\r\nmain() { printf(\"%d\", strlen(\"\xe9\xa0\xc3\xa9\")); }\r\n";
    std::fs::write(project.path("old.c"), source).unwrap();
    assert_eq!(project.irisgl("run old.c").quiet_output(), "4");
}

#[test]
fn a_forked_child_can_draw() {
    let source = r#"#include <gl/gl.h>
        paint() { int i; for (i = 0; i < 20; i++) color(i), circfi(500, 500, 400); }
        main() {
            int status = -1;
            ginit(), paint();
            if (fork() == 0) alarm(20), paint(), finish(), exit(7);
            wait(&status), printf("%d", status >> 8);
        }"#;
    assert_eq!(run(source).quiet_output(), "7");
}
