//! Cursors that a program defines.

use irisgl::*;

use crate::support::*;

/// Every pixel that is not black, from the bottom.
fn marks() -> Vec<(u32, u32, Rgb)> {
    let picture = capture();
    let places = (0..picture.height()).flat_map(|y| (0..picture.width()).map(move |x| (x, y)));
    places.map(|(x, y)| (x, y, picture.at(x, y).unwrap())).filter(|it| it.2 != [0; 3]).collect()
}

fn two_corners() -> [u16; 16] {
    let mut bits = [0; 16];
    (bits[0], bits[15]) = (0x8000, 0x0001);
    bits
}

#[test]
fn a_cursor_follows_the_mouse_by_its_origin_and_leaves_the_pixels_alone() {
    play("move 40 30", || {
        open();
        settle();
        assert_eq!(marks(), []);
        defcursor(1, &two_corners());
        setcursor(1, 0, 0);
        assert_eq!(marks(), [(40, 30, rgb(RED)), (55, 45, rgb(RED))]);
        curorigin(1, 15, 15);
        assert_eq!(marks(), [(25, 15, rgb(RED)), (40, 30, rgb(RED))]);
        assert_eq!(readdisplay(140, 80, 140, 80, 0), [0xff00_0000]);
        cursoff();
        assert_eq!((marks(), getcursor()), (vec![], (1, 0, 0, false)));
        curson();
        assert_eq!(marks().len(), 2);
    });
}

#[test]
fn a_large_cursor_of_two_planes_takes_its_colours_from_the_cursor_map() {
    play("move 40 30", || {
        open();
        settle();
        drawmode(CURSORDRAW);
        (1..4).for_each(|index| mapcolor(index, index.into(), 0, 0));
        drawmode(NORMALDRAW);
        let mut bits = [0; 128];
        (bits[0], bits[3], bits[64 + 3], bits[64 + 62]) = (0x8000, 1, 1, 0x4000);
        curstype(C32X2);
        defcursor(2, &bits);
        setcursor(2, 0, 0);
        assert_eq!(marks(), [(40, 30, [1, 0, 0]), (71, 31, [3, 0, 0]), (41, 61, [2, 0, 0])]);
    });
}

#[test]
fn a_cross_hair_spans_the_window() {
    play("move 40 30", || {
        open();
        settle();
        curstype(CCROSS);
        defcursor(1, &[]);
        setcursor(1, 0, 0);
        assert_eq!(marks().len(), 200 + 150 - 1);
        assert!(marks().iter().all(|&(x, y, _)| x == 40 || y == 30));
    });
}

#[test]
fn on_a_2400_the_cursor_has_the_colour_that_setcursor_gives() {
    play("", || {
        ginit();
        defcursor(1, &two_corners());
        setcursor(1, GREEN, 0xfff);
        attachcursor(DIAL0, DIAL1);
        setvaluator(DIAL0, 7, 0, 100);
        setvaluator(DIAL1, 8, 0, 100);
        assert_eq!(marks(), [(7, 8, rgb(GREEN)), (22, 23, rgb(GREEN))]);
        assert_eq!(getdev(&[CURSORX, CURSORY]), [7, 8]);
    });
}

#[test]
fn bad_cursors_are_refused() {
    play("", || {
        open();
        defcursor(0, &[0; 16]);
        assert_refused("cursor 0 cannot be defined");
        defcursor(1, &[0; 15]);
        assert_refused("15 words where its type needs 16");
        setcursor(1, 0, 0);
        assert_refused("cursor 1 is not defined");
        assert_eq!(getcursor().0, 0);
    });
}
