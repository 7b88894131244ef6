//! What goes wrong is named, and gives a status other than 0.

use crate::project::{IRISGL, Project, run};

#[test]
fn no_compiler() {
    let project = Project::new(&[("old.c", "main() {}")]);
    let ending = project.run(IRISGL, &["run", "old.c"], &[("PATH", "/nowhere")]);
    ending.assert_says(2, &["C compiler `cc` cannot be run", "IRISGL_CC"]);
}

#[test]
fn files_that_cannot_be_compiled() {
    let project = Project::new(&[("new.cpp", "int main() {}"), ("part.c", "part() {}")]);
    project.irisgl("run absent.c").assert_says(2, &["absent.c: cannot be read"]);
    project.irisgl("run new.cpp").assert_says(2, &["new.cpp: is not a .c file"]);
    project.irisgl("run part.c").assert_says(2, &["has no main"]);
    project.irisgl("cc part.c").assert_says(2, &["has no main"]);
    project.irisgl("cc -o part.c part.c").assert_says(2, &["would be lost"]);
    project.irisgl("cc -q part.c").assert_says(2, &["-q is not an option"]);
}

#[test]
fn a_compile_error_keeps_its_line() {
    let ending =
        run("#include <gl/gl.h>\nlong a;\nmain() { charstr(\"a\"\n\"b\");\n a = nothing; }");
    ending.assert_says(2, &["old.c:5:", "nothing", "old.c does not compile"]);
}

#[test]
fn an_unknown_function() {
    run("main() {\n ginit();\n drawteapot(); }").assert_says(2, &["old.c:3: drawteapot"]);
}

#[test]
fn a_crash_says_why_and_keeps_what_was_printed() {
    let ending = run(r#"int *volatile p; main() { printf("so far"); *p = 1; }"#);
    ending.assert_says(139, &["segmentation fault", "null pointer"]);
    assert_eq!(ending.stdout, "so far");
    run("main() { abort(); }").assert_says(134, &["abort"]);
    let endless =
        "deeper(a) char *a; { char b[999]; return deeper(b) + *a; } main() { deeper(\"\"); }";
    run(endless).assert_says(139, &["segmentation fault"]);
}

#[test]
fn null_pointers_and_wild_counts_are_bad_calls() {
    let ending = run(r#"#include <gl/gl.h>
        float points[3][3]; short buffer[4];
        main() {
            ginit(); v3f(0); charstr(0); getsize(0, 0); qread(0); poly(3, 0); callfunc(0, 0);
            polf(-1, points); crvn(1 << 30, points); pick(buffer, -4); lmdef(DEFLIGHT, 1, 5, 0);
            rectwrite(-32768, -32768, 32767, 32767, buffer); callfunc(main, 99);
            printf("alive");
        }"#);
    let calls = ["v3f", "charstr", "getsize", "qread", "poly", "callfunc", "lmdef"];
    for call in calls {
        let line =
            ending.stderr.lines().find(|line| line.starts_with(&format!("irisgl: {call}: ")));
        assert!(line.is_some_and(|line| line.contains("null pointer")), "{call}: {ending:#?}");
    }
    let counts = ["polf: the count -1", "crvn: the count 1073741824", "pick: the count -4"];
    ending.assert_says(0, &counts);
    ending.assert_says(0, &["rectwrite: the count 4294967296", "callfunc: the count 99"]);
    assert_eq!(ending.stdout, "alive");
}

#[test]
fn a_program_can_ask_for_the_last_error_or_have_it_end_the_run() {
    let source = r#"#include <gl/gl.h>
        main() { ginit(); v3f(0); puts(irisgl_last_error()); printf("%d", !irisgl_last_error()); }"#;
    let project = Project::new(&[("old.c", source)]);
    let output = project.irisgl("run old.c").stdout;
    assert!(
        output.starts_with("v3f: the array is a null pointer") && output.ends_with("\n1"),
        "{output}"
    );
    let strict = project.run(IRISGL, &["run", "old.c"], &[("IRISGL_STRICT", "1")]);
    assert_eq!((strict.status, &*strict.stdout), (Some(2), ""));
}
