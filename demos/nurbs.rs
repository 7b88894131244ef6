//! A vase that is one rational NURBS surface, with windows trimmed out of it, lit on both sides.
//!
//! The right button brings up a menu.

use std::f64::consts::FRAC_1_SQRT_2;

use irisgl::*;

/// A circle is exactly a quadratic through the sides and corners of a square, if the corners
/// weigh less: x, y and weight.
const CIRCLE: [[f64; 3]; 9] = {
    const W: f64 = FRAC_1_SQRT_2;
    [
        [1., 0., 1.],
        [1., 1., W],
        [0., 1., 1.],
        [-1., 1., W],
        [-1., 0., 1.],
        [-1., -1., W],
        [0., -1., 1.],
        [1., -1., W],
        [1., 0., 1.],
    ]
};
const CIRCLE_KNOTS: [f64; 12] = [0., 0., 0., 1., 1., 2., 2., 3., 3., 4., 4., 4.];
/// The vase's outline: radius and height.
const OUTLINE: [[f64; 2]; 7] =
    [[0., -1.5], [1., -1.55], [1.55, -0.7], [1.35, 0.4], [0.35, 0.8], [0.5, 1.3], [0.9, 1.5]];
const OUTLINE_KNOTS: [f64; 11] = [0., 0., 0., 0., 1., 2., 3., 4., 4., 4., 4.];

pub fn run() {
    prefsize(720, 720);
    winopen("NURBS vase");
    RGBmode();
    doublebuffer();
    gconfig();
    zbuffer(true);
    subpixel(true);
    super::listen_for_quit();
    qdevice(RIGHTMOUSE);
    set_scene();
    let menu = defpup("Vase %t|Solid|Triangles|Borders|Quit", &[]);

    for turn in (0..3600).step_by(5).cycle() {
        czclear(0xff2c_1c16, getgdesc(GD_ZMAX));
        pushmatrix();
        polarview(8., turn, 700, 0);
        draw_vase();
        popmatrix();
        swapbuffers();
        while qtest() != 0 {
            match qread() {
                (ESCKEY | WINQUIT, _) => return gexit(),
                (RIGHTMOUSE, 1) => match dopup(menu) {
                    1 => display(N_FILL, 16.),
                    2 => display(N_OUTLINE_POLY, 80.),
                    3 => display(N_OUTLINE_PATCH, 16.),
                    4 => return gexit(),
                    _ => {}
                },
                _ => {}
            }
        }
    }
}

fn display(how: f32, longest_edge: f32) {
    setnurbsproperty(N_DISPLAY, how);
    setnurbsproperty(N_PIXEL_TOLERANCE, longest_edge);
}

fn set_scene() {
    mmode(MVIEWING);
    perspective(300, 1., 4., 12.);
    lmdef(
        DEFMATERIAL,
        1,
        &[DIFFUSE, 0.1, 0.5, 0.55, AMBIENT, 0.2, 0.5, 0.6, SPECULAR, 0.7, 0.7, 0.7, SHININESS, 40.],
    );
    lmdef(DEFMATERIAL, 2, &[DIFFUSE, 0.9, 0.6, 0.15, AMBIENT, 0.9, 0.55, 0.1]);
    lmdef(DEFLIGHT, 1, &[POSITION, -3., 4., -2., 1.]);
    lmdef(DEFLIGHT, 2, &[POSITION, 1., -0.3, 0.4, 0., LCOLOR, 0.45, 0.35, 0.3]);
    lmdef(DEFLMODEL, 1, &[TWOSIDE, 1., LOCALVIEWER, 1.]);
    for (target, id) in [(MATERIAL, 1), (BACKMATERIAL, 2), (LIGHT0, 1), (LIGHT1, 2), (LMODEL, 1)] {
        lmbind(target, id);
    }
    display(N_FILL, 16.);
}

fn draw_vase() {
    // A rational point is given as its coordinates times its weight, then the weight.
    let net = CIRCLE.map(|[x, y, w]| {
        OUTLINE.map(|[radius, height]| [x * radius * w, y * radius * w, height * w, w])
    });
    let (u_stride, v_stride) = (size_of_val(&net[0]) as i32, size_of_val(&net[0][0]) as i32);
    bgnsurface();
    nurbssurface(
        &CIRCLE_KNOTS,
        &OUTLINE_KNOTS,
        u_stride,
        v_stride,
        net.as_flattened().as_flattened(),
        3,
        4,
        N_V3DR,
    );
    bgntrim();
    pwlcurve(4, &[0., 0., 4., 0., 4., 4., 0., 4.], 16, N_P2D);
    endtrim();
    for centre in [0.5, 1.5, 2.5, 3.5] {
        // What lies left of a loop is kept, so a hole runs clockwise.
        let hole = CIRCLE.map(|[x, y, w]| [(centre + 0.27 * x) * w, (1.45 - 0.55 * y) * w, w]);
        bgntrim();
        nurbscurve(&CIRCLE_KNOTS, 24, hole.as_flattened(), 3, N_P2DR);
        endtrim();
    }
    endsurface();
}
