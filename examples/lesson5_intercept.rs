//! Lesson 5: `npatch` hands each triangle to a function of yours, which lights it. Any key quits.

use irisgl::glam::Vec3;
use irisgl::*;

const X: Matrix = [[-3.; 4], [-1.; 4], [1.; 4], [3.; 4]];
const Y: Matrix = [[-3., -1., 1., 3.]; 4];
const Z: Matrix = [[0., 1., 1., 0.], [0.5, 2.5, 2.5, 1.], [0.5, 2.5, 2.5, 1.], [0., 1., 1., 0.]];

/// Lambert's law: brightness is the cosine of the angle between the normal and the light.
fn intercept(triangle: &Triangle) {
    let [a, b, c] = triangle.map(Vec3::from);
    let mut normal = (b - a).cross(c - a).normalize();
    // Every other triangle winds backwards, and its normal points into the hill.
    if normal.z < 0. {
        normal = -normal;
    }
    let to_light = Vec3::new(-2., -1., 2.).normalize();
    let brightness = 0.2 + 0.8 * normal.dot(to_light).max(0.);
    c3f(&[0.4, 0.7, 1.].map(|part| part * brightness));
    polf(triangle);
}

pub fn lesson() {
    prefsize(800, 600);
    winopen("An intercept");
    RGBmode();
    gconfig();
    zbuffer(true);
    czclear(0x281e18, getgdesc(GD_ZMAX));
    perspective(240, 800. / 600., 1., 50.);
    polarview(17., 250, 620, 0);
    translate(0., 0., -0.6);

    ndefbasis(1, &BEZIER);
    npatchbasis(1, 1);
    npatchcurves(10, 10);
    Set_User_Routine_for_npatch(intercept);
    User_Routine(true);
    npatch(&X, &Y, &Z);

    qdevice(KEYBD);
    while qread().0 != KEYBD {}
}

fn main() {
    run_main(lesson);
}
