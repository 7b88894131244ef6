//! Rectangles, circles and arcs, all in the plane z = 0.

use crate::constants::types::{Angle, Coord, Icoord, Scoord};
use crate::context::canvas::Style::{Filled, Outline};

pub(super) fn floats<T: Into<f64>, const N: usize>(values: [T; N]) -> [f32; N] {
    values.map(|value| value.into() as f32)
}

macro_rules! in_each_form {
    ($($T:ident: $rect:ident $rectf:ident $sbox:ident $sboxf:ident $circ:ident $circf:ident $arc:ident $arcf:ident;)*) => { calls! { $(
        /// Draws the outline of a rectangle between two opposite corners.
        [Iris2400] fn $rect(x1: $T, y1: $T, x2: $T, y2: $T) = record |gl| gl.canvas()?.rectangle(floats([x1, y1, x2, y2]), Outline);
        /// Fills a rectangle, outline included: from (10, 10) to (20, 20) is 11 pixels a side.
        [Iris2400] fn $rectf(x1: $T, y1: $T, x2: $T, y2: $T) = record |gl| gl.canvas()?.rectangle(floats([x1, y1, x2, y2]), Filled);
        /// Draws the outline of a rectangle that stays upright on the screen, however its corners turn.
        [Iris4d] fn $sbox(x1: $T, y1: $T, x2: $T, y2: $T) = record |gl| gl.canvas()?.screen_box(floats([x1, y1, x2, y2]), Outline);
        /// Fills a rectangle that stays upright on the screen, however its corners turn.
        [Iris4d] fn $sboxf(x1: $T, y1: $T, x2: $T, y2: $T) = record |gl| gl.canvas()?.screen_box(floats([x1, y1, x2, y2]), Filled);
        /// Draws a circle, as 80 lines.
        [Iris2400] fn $circ(x: $T, y: $T, radius: $T) = record |gl| gl.canvas()?.circle(floats([x, y, radius]), Outline);
        /// Fills a circle, outline included.
        [Iris2400] fn $circf(x: $T, y: $T, radius: $T) = record |gl| gl.canvas()?.circle(floats([x, y, radius]), Filled);
        /// Draws part of a circle, anticlockwise from `start` to `end`.
        [Iris2400] fn $arc(x: $T, y: $T, radius: $T, start: Angle, end: Angle)
            = record |gl| gl.canvas()?.arc(floats([x, y, radius]), start, end, Outline);
        /// Fills a wedge of a circle, anticlockwise from `start` to `end`.
        [Iris2400] fn $arcf(x: $T, y: $T, radius: $T, start: Angle, end: Angle)
            = record |gl| gl.canvas()?.arc(floats([x, y, radius]), start, end, Filled);
    )* } };
}

in_each_form! {
    Coord: rect rectf sbox sboxf circ circf arc arcf;
    Icoord: recti rectfi sboxi sboxfi circi circfi arci arcfi;
    Scoord: rects rectfs sboxs sboxfs circs circfs arcs arcfs;
}
