//! Lesson 6: the lit teapot. Keys 1, 2 and 3 choose Lambert, Phong, and Phong with true normals.
//! Any other key quits.

use irisgl::figure::{Light, Paint, lambert, phong, smooth_phong};
use irisgl::glam::dvec3;
use irisgl::*;

const CURVES: i32 = 17;
const SHININESS: f64 = 30.;
const EYE: [f32; 3] = [5., -13., 7.];

fn draw_teapot(shading: u8) {
    let light = Light {
        direction: dvec3(-0.3, -1., 1.),
        eye: glam::Vec3::from(EYE).as_dvec3(),
        ambient: 0.25,
        paint: Paint::Rgb([226, 140, 66]),
    };
    for patch in spline::teapot() {
        match shading {
            b'1' => Set_User_Routine_for_npatch(lambert(light)),
            b'2' => Set_User_Routine_for_npatch(phong(light, SHININESS)),
            _ => Set_User_Routine_for_npatch(smooth_phong(light, SHININESS, patch, [CURVES; 2])),
        }
        let [x, y, z] = patch.geometry();
        npatch(&x, &y, &z);
    }
}

pub fn lesson() {
    prefsize(800, 600);
    winopen("The teapot");
    RGBmode();
    doublebuffer();
    gconfig();
    zbuffer(true);
    subpixel(true);
    qdevice(KEYBD);
    perspective(210, 800. / 600., 1., 50.);
    // `lookat` keeps y up, and the teapot stands along z.
    lookat(EYE[0], EYE[2], -EYE[1], 0.2, 1.5, 0., 0);
    rotate(-900, 'x');

    ndefbasis(1, &BEZIER);
    npatchbasis(1, 1);
    npatchcurves(CURVES, CURVES);
    User_Routine(true);

    let mut shading = b'3';
    while (b'1'..=b'3').contains(&shading) {
        czclear(0x281e18, getgdesc(GD_ZMAX));
        draw_teapot(shading);
        swapbuffers();
        if let (KEYBD, key) = qread() {
            shading = key as u8;
        }
    }
}

fn main() {
    run_main(lesson);
}
