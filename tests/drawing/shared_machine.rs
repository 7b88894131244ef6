//! The program's one machine, which only a process of its own can test.

use std::process::Command;

use irisgl::*;

/// Runs the calling test again in a new process, where `program` runs instead. The parent gets its
/// exit status and the library's messages.
fn in_own_process(variables: &[(&str, &str)], program: fn()) -> (Option<i32>, Vec<String>) {
    const MARK: &str = "IRISGL_TEST_CHILD";
    if std::env::var_os(MARK).is_some() {
        program();
        std::process::exit(0);
    }
    let frames = tempfile::tempdir().unwrap();
    let output = Command::new(std::env::current_exe().unwrap())
        .args(["--exact", std::thread::current().name().unwrap()])
        .envs([(MARK, "1"), ("IRISGL_HEADLESS", "1")].iter().chain(variables).copied())
        .env("IRISGL_OUT", frames.path())
        .output()
        .unwrap();
    let lines = String::from_utf8(output.stderr).unwrap().lines().map(String::from).collect();
    (output.status.code(), lines)
}

fn three_kinds_of_mistake() {
    ginit();
    for id in 1..100 {
        curvebasis(id);
        patchbasis(id, id);
        popmatrix();
    }
}

#[test]
fn each_kind_of_mistake_is_printed_once() {
    let (status, lines) = in_own_process(&[], three_kinds_of_mistake);
    assert_eq!((status, lines.len()), (Some(0), 3), "{lines:?}");
    assert_eq!(
        lines[0],
        "irisgl: curvebasis: basis 1 is not defined; call defbasis first, or ndefbasis for npatch"
    );
}

#[test]
fn under_strict_the_first_mistake_is_fatal() {
    let (status, lines) = in_own_process(&[("IRISGL_STRICT", "1")], three_kinds_of_mistake);
    assert_eq!((status, lines.len()), (Some(2), 1), "{lines:?}");
}

#[test]
fn calls_from_several_threads_each_take_effect_whole() {
    fn stripes(first_row: i32) {
        for y in (first_row..768).step_by(4) {
            for x in (0..1024).step_by(64) {
                rectfi(x, y, x + 63, y);
            }
            // These contend for the objects, the intercept and the rasterizer's flush.
            delobj(genobj());
            Set_User_Routine_for_npatch(|triangle| polf(triangle));
            ntriangles([[[-9.; 3]; 3]]);
            let mut pixel = [0];
            rectread(1023, y as i16, 1023, y as i16, &mut pixel);
            assert_eq!(pixel, [GREEN]);
        }
    }
    let outcome = in_own_process(&[("IRISGL_STRICT", "1")], || {
        ginit();
        cursoff();
        color(GREEN);
        User_Routine(true);
        std::thread::scope(|scope| (0..4).for_each(|row| drop(scope.spawn(move || stripes(row)))));
        assert!(capture() == Picture::filled(1024, 768, [0, 255, 0]));
    });
    assert_eq!(outcome, (Some(0), vec![]));
}
