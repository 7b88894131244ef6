//! Calls for the rest of the workstation, and those that are not built.

use irisgl::*;

use crate::support::*;

#[test]
fn calls_with_no_meaning_today_keep_their_state() {
    play("", || {
        open();
        assert_eq!(getmonitor(), HZ60);
        setmonitor(NTSC);
        setvideo(3, 77);
        textport(1, 2, 3, 4);
        lampon(15);
        clkon();
        ringbell();
        assert_eq!((getmonitor(), getvideo(3), gettp()), (NTSC, 77, (1, 2, 3, 4)));
        getvideo(-1);
        assert_refused("no video register -1");
    });
}

#[test]
fn a_blank_screen_hides_drawing_and_keeps_it() {
    play("", || {
        open();
        blankscreen(true);
        fill(RED);
        assert_eq!(shown(0, 0), [0; 3]);
        blankscreen(false);
        assert_eq!(shown(0, 0), rgb(RED));
    });
}

#[test]
fn a_call_that_is_not_built_says_so() {
    play("", || {
        assert_eq!(videocmd(1), -1);
        assert_refused("videocmd: the video board is not built");
    });
}

#[test]
fn rcapture_saves_a_part_of_the_screen() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("part.png");
    play("", || {
        open();
        fill(RED);
        rcapture(path.to_str().unwrap(), &[[0; 3], [9; 3]], 100, 109, 50, 54);
    });
    assert_eq!(std::fs::read(path).unwrap(), Picture::filled(10, 5, [9; 3]).to_png().unwrap());
}
