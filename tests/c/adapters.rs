//! The calls whose C form is written by hand take their arguments in the manual's order.

use crate::project::{IRISGL, Project, assert_checks_pass, sample};

#[test]
fn drawing_calls() {
    assert_checks_pass(&["drawing.c"]);
}

#[test]
fn desktop_calls() {
    let project = Project::new(&[]);
    let arguments = ["run", &sample("desktop.c"), "--input", &sample("desktop.input")];
    assert_eq!(project.run(IRISGL, &arguments, &[]).quiet_output(), "done\n");
    let part = irisgl::golden::read_picture(project.path("part.png")).unwrap();
    assert_eq!(part, irisgl::Picture::filled(3, 2, [77, 0, 0]));
}
