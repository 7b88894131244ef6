//! What the five programs of Gary W. Taylor's 1986 thesis have in common.

use irisgl::*;

/// The sixteen control points, as a matrix for each coordinate.
pub const X: Matrix = [
    [0., 100., 200., 300.],
    [0., 100., 200., 300.],
    [1000., 900., 800., 700.],
    [1000., 900., 800., 700.],
];
pub const Y: Matrix = [
    [400., 500., 600., 700.],
    [0., 200., 400., 600.],
    [0., 200., 400., 600.],
    [400., 500., 600., 700.],
];
pub const Z: Matrix = [[0., 200., 400., 800.]; 4];

/// The numbers that [`start`] gives to the bases.
pub const BEZIER_ID: i32 = 1;
pub const CARDINAL_ID: i32 = 2;
pub const BSPLINE_ID: i32 = 3;

/// Takes the screen, and defines the bases for both `patch` and `npatch`.
pub fn start() {
    ginit();
    cursoff();
    super::listen_for_quit();
    ortho(0., 1023., 0., 1023., -1023., 1023.);
    for (id, basis) in [(BEZIER_ID, BEZIER), (CARDINAL_ID, CARDINAL), (BSPLINE_ID, BSPLINE)] {
        defbasis(id, &basis);
        ndefbasis(id, &basis);
    }
}
