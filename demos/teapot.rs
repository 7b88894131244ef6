//! Martin Newell's teapot, as an IRIS 2400 could have drawn it: `npatch` divides its 32 patches,
//! and an intercept fills each triangle in one shade from a ramp of the colour map.

use irisgl::glam::{Mat3, Vec3};
use irisgl::*;

const BACKDROP: Colorindex = 8;
const RAMP: Colorindex = 256;
const SHADES: u16 = 256;
/// How far above the horizon the eye is, in tenths of a degree.
const ELEVATION: Angle = 220;

pub fn run() {
    ginit();
    cursoff();
    doublebuffer();
    gconfig();
    super::listen_for_quit();
    make_colors();
    setdepth(-0x4000, 0x3fff);
    zbuffer(true);
    ndefbasis(1, &BEZIER);
    npatchbasis(1, 1);
    npatchcurves(33, 33);
    User_Routine(true);
    // Outlines would let neighbouring triangles overlap, which shows on so fine a mesh.
    glcompat(GLC_OLDPOLYGON, 0);
    subpixel(true);
    let patches: Vec<[Matrix; 3]> = spline::teapot().iter().map(spline::Patch::geometry).collect();

    for turn in (0..3600).step_by(6).cycle() {
        color(BACKDROP);
        clear();
        zclear();
        perspective(280, 4. / 3., 6., 18.);
        polarview(12., 0, 900 - ELEVATION, 0);
        translate(0., 0., -1.45);
        rotate(turn, 'z');

        // Triangles arrive in the teapot's coordinates, so the light is turned the other way.
        let (sin, cos) = gl_sincos(-i32::from(turn));
        let to_teapot = Mat3::from_cols(Vec3::new(cos, sin, 0.), Vec3::new(-sin, cos, 0.), Vec3::Z);
        let [light, eye] = [Vec3::new(-0.5, -0.7, 0.75), Vec3::new(0., -0.93, 0.37)]
            .map(|way| to_teapot * way.normalize());
        Set_User_Routine_for_npatch(move |triangle| {
            color(RAMP + (brightness(triangle, light, eye) * f32::from(SHADES - 1)) as Colorindex);
            polf(triangle);
        });
        for [x, y, z] in &patches {
            npatch(x, y, z);
        }
        swapbuffers();
        if super::wants_to_quit() {
            break;
        }
    }
    gexit();
}

/// From 0 to 1: mostly by Lambert's law, with a little from the eye's side and a highlight.
fn brightness(triangle: &Triangle, light: Vec3, eye: Vec3) -> f32 {
    let [a, b, c] = triangle.map(Vec3::from_array);
    let normal = (b - a).cross(c - a).normalize_or(Vec3::Z);
    // Every other triangle of npatch winds backwards, so take the side that faces the eye.
    let normal = normal * normal.dot(eye).signum();
    let highlight =
        (0..5).fold(normal.dot((light + eye).normalize()).max(0.), |power, _| power * power);
    0.58 * normal.dot(light).max(0.) + 0.17 * normal.dot(eye) + 0.25 * highlight
}

/// A ramp from deep brown through copper to white.
fn make_colors() {
    mapcolor(BACKDROP, 22, 28, 44);
    let [dark, copper, white] =
        [Vec3::new(34., 12., 8.), Vec3::new(226., 122., 56.), Vec3::new(255., 250., 236.)];
    for shade in 0..SHADES {
        let level = f32::from(shade) / f32::from(SHADES - 1);
        let rgb = if level < 0.72 {
            dark.lerp(copper, level / 0.72)
        } else {
            copper.lerp(white, (level - 0.72) / 0.28)
        };
        mapcolor(RAMP + shade, rgb.x as i32, rgb.y as i32, rgb.z as i32);
    }
}
