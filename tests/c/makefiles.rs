//! `irisgl cc` in old Makefiles.

use crate::project::{IRISGL, Project, has, sample};

const MAKEFILE: &str = "\
CFLAGS = -O -Zg -float -Olimit 1000 -cckr
old: old.o libparts.a
\t$(CC) $(CFLAGS) -o old old.o -L. -lparts -lgl -lgl_s -lgl2 -lX11 -lm -lc_s
\tstrip old
libparts.a: width.o spare.o
\tar rc libparts.a width.o spare.o
";

#[test]
fn make_builds_a_program_that_runs() {
    if !has("make") {
        return;
    }
    let project = Project::new(&[
        ("Makefile", MAKEFILE),
        (
            "old.c",
            "#include <gl/gl.h>\nmain(argc, argv) char **argv;
            { ginit(); printf(\"%d %s\", width(), argv[1]); exit(3); }",
        ),
        // Alone, this file is for the 2400. The program is not.
        ("width.c", "#include \"gl.h\"\nwidth() { return XMAXSCREEN; }"),
        ("spare.c", "#include \"gl.h\"\nmain() { missing(); }"),
    ]);
    project.run("make", &[&format!("CC='{IRISGL}' cc")], &[]).quiet_output();
    let ending = project.run(project.path("old"), &["--help"], &[]);
    assert_eq!((ending.status, &*ending.stdout), (Some(3), "1279 --help"));
    assert_eq!(project.irisgl("run --frames 1 old -- again").stdout, "1279 again");
}

#[test]
fn own_functions_win_across_separate_compilation() {
    let project = Project::new(&[]);
    for name in ["own-names.c", "own-names-other.c"] {
        project.run(IRISGL, &["cc", "-c", &sample(name)], &[]).quiet_output();
    }
    project.irisgl("cc own-names.o own-names-other.o").quiet_output();
    assert_eq!(project.run(project.path("a.out"), &[], &[]).quiet_output(), "done\n");
}

#[test]
fn a_damaged_object_is_named() {
    let project = Project::new(&[("old.c", "main() {}")]);
    project.irisgl("cc -c old.c").quiet_output();
    let object = std::fs::read(project.path("old.o")).unwrap();
    std::fs::write(project.path("old.o"), &object[..object.len() - 9]).unwrap();
    project.irisgl("cc old.o").assert_says(2, &["old.o: is damaged"]);
}
