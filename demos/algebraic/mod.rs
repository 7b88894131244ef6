//! Implicit surfaces as one more source of triangles for `npatch`'s intercept.

pub mod blend;
pub mod joint;

use irisgl::figure::{Light, Paint, phong};
use irisgl::glam::{DVec3, dvec3};
use irisgl::surface::Mesh;
use irisgl::*;

use super::wants_to_quit;

const STEEL: [u8; 3] = [150, 165, 185];
const COPPER: [u8; 3] = [235, 135, 65];

fn open_window(title: &str) {
    prefsize(900, 700);
    winopen(title);
    RGBmode();
    doublebuffer();
    gconfig();
    zbuffer(true);
    subpixel(true);
    User_Routine(true);
    super::listen_for_quit();
}

fn begin_frame() {
    reshapeviewport();
    czclear(0xff2c_1c16, getgdesc(GD_ZMAX));
}

/// Looks from `eye` at `centre`, with z up, and draws each mesh in its colour.
fn draw(eye: DVec3, centre: DVec3, meshes: &[(&Mesh, [u8; 3])]) {
    let distance = eye.distance(centre) as f32;
    perspective(280, 9. / 7., distance / 2., distance * 2.);
    let upright = glam::dcamera::rh::view::look_at_mat4(eye, centre, DVec3::Z);
    multmatrix(&upright.as_mat4().to_cols_array_2d());
    let direction = (eye - centre).normalize() + dvec3(0., 0., 0.8);
    for &(mesh, rgb) in meshes {
        let light = Light { direction, eye, ambient: 0.25, paint: Paint::Rgb(rgb) };
        Set_User_Routine_for_npatch(phong(light, 30.));
        ntriangles(mesh.single_precision());
    }
}

/// Writes in the lower left corner of the viewport.
fn caption(text: &str) {
    ortho2(0., 1., 0., 1.);
    zbuffer(false);
    cpack(0xffff_ffff);
    cmov2(0.04, 0.04);
    charstr(text);
    zbuffer(true);
}
