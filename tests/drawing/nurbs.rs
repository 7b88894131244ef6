use std::f64::consts::{FRAC_1_SQRT_2, PI};

use irisgl::glam::Vec3;
use irisgl::*;

use crate::support::*;

const W: f64 = FRAC_1_SQRT_2;
const QUARTER: [[f64; 3]; 3] = [[1., 0., 1.], [W, W, W], [0., 1., 1.]];
const QUADRATIC: [f64; 6] = [0., 0., 0., 1., 1., 1.];
const LINEAR: [f64; 4] = [0., 0., 1., 1.];

fn plane() {
    let corners = [[0., 0., 0.], [0., 60., 0.], [60., 0., 0.], [60., 60., 0.]];
    nurbssurface(&LINEAR, &LINEAR, 48, 24, corners.as_flattened(), 2, 2, N_V3D);
}

/// A quarter of a cylinder of radius 50 about the y axis, from x = 0 round to z = 0.
fn cylinder() {
    let net = QUARTER.map(|[z, x, w]| [0., 60.].map(|y| [50. * x, y * w, 50. * z, w]));
    bgnsurface();
    nurbssurface(&QUADRATIC, &LINEAR, 64, 32, net.as_flattened().as_flattened(), 3, 2, N_V3DR);
    endsurface();
}

fn trim(corners: &[f64]) {
    bgntrim();
    pwlcurve(corners.len() as i32 / 2, corners, 16, N_ST);
    endtrim();
}

fn longest_side(triangles: &[Triangle]) -> f32 {
    let sides = triangles.iter().flat_map(|&[a, b, c]| [(a, b), (b, c), (c, a)]);
    sides.map(|(a, b)| (a[0] - b[0]).hypot(a[1] - b[1])).fold(0., f32::max)
}

#[test]
fn a_rational_curve_is_a_circle_in_short_lines() {
    on_2400(|| {
        setnurbsproperty(N_PIXEL_TOLERANCE, 20.);
        let lines = fed_back(|| {
            bgncurve();
            nurbscurve(
                &QUADRATIC,
                32,
                QUARTER.map(|[x, y, w]| [500. * x, 500. * y, 0., w]).as_flattened(),
                3,
                N_V3DR,
            );
            endcurve();
        });
        assert!((40..60).contains(&lines.len()));
        for (_, ends) in lines {
            assert!((f64::from(ends[1][0]).hypot(ends[1][1].into()) - 500.).abs() < 0.71);
            assert!(
                f64::from(ends[1][0] - ends[0][0]).hypot((ends[1][1] - ends[0][1]).into()) <= 20.
            );
        }
    });
}

#[test]
fn triangles_lie_on_the_surface_and_meet_the_tolerance() {
    indexed(|| {
        let counts = [20., 5.].map(|tolerance| {
            setnurbsproperty(N_PIXEL_TOLERANCE, tolerance);
            let triangles = intercepted(cylinder);
            assert!(
                triangles.as_flattened().iter().all(|[x, _, z]| (x.hypot(*z) - 50.).abs() < 1e-4)
            );
            assert!(
                longest_side(&triangles) <= tolerance
                    && getnurbsproperty(N_PIXEL_TOLERANCE) == tolerance
            );
            triangles.len()
        });
        assert!(counts[1] > 8 * counts[0] && drawn().is_empty());
    });
}

#[test]
fn surfaces_are_lit_by_their_own_normals_also_from_an_object() {
    rgb(|| {
        mmode(MVIEWING);
        ortho(-0.5, 63.5, -0.5, 63.5, -99., 99.);
        subpixel(true);
        setnurbsproperty(N_PIXEL_TOLERANCE, 3.);
        for (kind, target) in [(DEFMATERIAL, MATERIAL), (DEFLIGHT, LIGHT0), (DEFLMODEL, LMODEL)] {
            lmdef(kind, 1, &[]);
            lmbind(target, 1);
        }
        makeobj(1);
        cylinder();
        closeobj();
        callobj(1);
        // At x = 30 and 40 the normal's z is 0.8 and 0.6.
        assert_near(
            [0, 30, 40].map(|x| rgba(x, 30)[0]),
            [1., 0.8, 0.6].map(|z| 255. * (0.04 + 0.8 * z)),
            1.,
        );
    });
}

#[test]
fn a_colour_surface_paints_the_shape() {
    rgb(|| {
        bgnsurface();
        plane();
        let colors = [[0., 0., 0., 1.], [0., 1., 0., 1.], [1., 0., 0., 1.], [1., 1., 0., 1.]];
        nurbssurface(&LINEAR, &LINEAR, 64, 32, colors.as_flattened(), 2, 2, N_C4D);
        endsurface();
        assert_near(rgba(12, 36), [51., 153., 0., 255.], 1.);
    });
}

#[test]
fn trimming_keeps_exactly_what_is_left_of_the_loops() {
    indexed(|| {
        setnurbsproperty(N_PIXEL_TOLERANCE, 9.);
        let triangles = intercepted(|| {
            bgnsurface();
            plane();
            bgntrim();
            nurbscurve(&QUADRATIC, 24, QUARTER.as_flattened(), 3, N_STW);
            pwlcurve(3, &[0., 1., 0., 0., 1., 0.], 16, N_ST);
            endtrim();
            trim(&[0.1, 0.1, 0.1, 0.6, 0.6, 0.1]);
            trim(&[0.2, 0.2, 0.3, 0.2, 0.3, 0.3, 0.2, 0.3]);
            endsurface();
        });
        let areas = triangles
            .iter()
            .map(|t| t.map(Vec3::from_array))
            .map(|[a, b, c]| (b - a).cross(c - a).z / 2.);
        assert!(areas.clone().all(|area| area > 0.) && longest_side(&triangles) <= 9.);
        assert_near([areas.sum::<f32>() / 3600.], [PI / 4. - 0.125 + 0.01], 2e-3);
    });
}

#[test]
fn crossing_loops_and_bad_knots_are_refused() {
    indexed(|| {
        bgnsurface();
        plane();
        trim(&[0.1, 0.13, 0.9, 0.8, 0.9, 0.1, 0.1, 0.9]);
        endsurface();
        assert_refused("endsurface", "cross");
        bgncurve();
        nurbscurve(&[0., 1., 0., 1.], 24, &[0.; 6], 2, N_V3D);
        assert_refused("nurbscurve", "knots");
        nurbscurve(&LINEAR, 24, &[0.; 5], 2, N_V3D);
        assert_refused("nurbscurve", "need 6 numbers");
        assert!(drawn().is_empty());
    });
}
