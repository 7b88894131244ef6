//! Lesson 3: a patch is a curve of curves. The white one sweeps it out. Any key quits.

use irisgl::spline::{Basis, Patch};
use irisgl::*;

// The first index runs along u.
const X: Matrix = [[-3.; 4], [-1.; 4], [1.; 4], [3.; 4]];
const Y: Matrix = [[-3., -1., 1., 3.]; 4];
const Z: Matrix = [[0., 1., 1., 0.], [0.5, 2.5, 2.5, 1.], [0.5, 2.5, 2.5, 1.], [0., 1., 1., 0.]];

pub fn lesson() {
    prefsize(800, 600);
    winopen("A patch");
    doublebuffer();
    gconfig();
    qdevice(KEYBD);
    perspective(240, 800. / 600., 1., 50.);
    polarview(17., 250, 620, 0);
    translate(0., 0., -0.6);

    defbasis(1, &BEZIER);
    patchbasis(1, 1);
    patchcurves(9, 9);
    patchprecision(24, 24);
    curvebasis(1);
    curveprecision(24);
    let hill = Patch::from_geometry(Basis::BEZIER, Basis::BEZIER, &[X, Y, Z]);

    for frame in (0..=200).cycle() {
        color(BLACK);
        clear();
        color(CYAN);
        linewidth(1);
        patch(&X, &Y, &Z);

        // Blending the four rows at this u gives the control points of a curve along v.
        let curve = hill.curve_along_v(f64::from(frame) / 200.).geometry();
        color(YELLOW);
        bgnline();
        curve.iter().for_each(v3f);
        endline();
        color(WHITE);
        linewidth(3);
        crv(&curve);

        swapbuffers();
        if qtest() != 0 && qread().0 == KEYBD {
            return;
        }
    }
}

fn main() {
    run_main(lesson);
}
