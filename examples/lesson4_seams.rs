//! Lesson 4: the same two patches, joined in four ways. Any key quits.

use std::array::from_fn;

use irisgl::figure::{Light, Paint, smooth_phong};
use irisgl::glam::dvec3;
use irisgl::spline::{Continuity, Patch};
use irisgl::*;

const CURVES: i32 = 41;

/// An arched strip, from the x and z of its four rows.
fn strip(rows: [[f64; 2]; 4]) -> Patch {
    let arch = [0., 0.5, 0.5, 0.];
    Patch::bezier(rows.map(|[x, z]| from_fn(|j| dvec3(x, j as f64 - 1.5, z + arch[j]))))
}

fn draw_lit(patch: Patch, paint: [u8; 3]) {
    let (direction, eye) = (dvec3(-1., -0.5, 2.), dvec3(0., -14., 8.));
    let light = Light { direction, eye, ambient: 0.2, paint: Paint::Rgb(paint) };
    Set_User_Routine_for_npatch(smooth_phong(light, 20., patch, [CURVES; 2]));
    let [x, y, z] = patch.geometry();
    npatch(&x, &y, &z);
}

pub fn lesson() {
    prefsize(960, 640);
    winopen("Seams");
    RGBmode();
    gconfig();
    zbuffer(true);
    subpixel(true);
    ndefbasis(1, &BEZIER);
    npatchbasis(1, 1);
    npatchcurves(CURVES, CURVES);
    User_Routine(true);

    let first = strip([[-3., 0.], [-2., 1.], [-1., 1.], [0., 0.5]]);
    let second = strip([[0.3, 0.5], [1.8, 1.5], [2.4, 0.8], [3.4, -0.5]]);
    let seams = [Continuity::C0, Continuity::G1, Continuity::C1, Continuity::C2];
    for (number, wanted) in (0..).zip(seams) {
        let (left, bottom) = (number % 2 * 480, 320 - number / 2 * 320);
        viewport(left, left + 479, bottom, bottom + 319);
        czclear(0x281e18, getgdesc(GD_ZMAX));
        perspective(200, 1.5, 1., 50.);
        polarview(16., 0, 600, 0);

        let joined = first.join(&second, wanted);
        draw_lit(first, [88, 148, 214]);
        draw_lit(joined, [88, 148, 214]);

        cpack(0xffffff);
        cmov(-0.1, 0., 2.4);
        charstr(&first.continuity(&joined).to_string());
    }

    qdevice(KEYBD);
    while qread().0 != KEYBD {}
}

fn main() {
    run_main(lesson);
}
