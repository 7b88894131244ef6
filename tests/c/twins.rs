//! The thesis's programs in C draw the same frames as in Rust.

use crate::project::{IRISGL, Project};

fn assert_same_frames(name: &str, count: usize) {
    let project = Project::new(&[]);
    let source = format!("{}/demos/c/{name}.c", env!("CARGO_MANIFEST_DIR"));
    let [c, rust] = [["run", &source], ["demo", name]].map(|[command, program]| {
        let arguments = [command, program, "--frames", &count.to_string(), "--out", command];
        project.run(IRISGL, &arguments, &[("IRISGL_STRICT", "1")]).assert_says(0, &[]);
        let frame = |number| project.path(&format!("{command}/frame-{number:04}.png"));
        (1..=count).map(|number| std::fs::read(frame(number)).unwrap()).collect::<Vec<_>>()
    });
    assert!(c == rust, "{name}.c and {name}.rs draw different frames");
}

#[test]
fn wireframes() {
    assert_same_frames("wireframes", 20);
}

#[test]
fn object() {
    assert_same_frames("object", 1);
}

#[test]
fn intercepts() {
    assert_same_frames("intercepts", 5);
}

#[test]
fn lit_up_to_its_first_random_number() {
    assert_same_frames("lit", 1);
}

#[test]
fn benchmark_into_its_second_half() {
    assert_same_frames("benchmark", 101);
}
