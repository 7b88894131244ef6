//! Contours: topology, accuracy and singular points.

use std::f64::consts::{PI, TAU};

use irisgl::glam::{DVec2, DVec3};
use irisgl::surface::Mesh;
use irisgl::surface::algebraic::{Bounds, Contour, Error, Simplex, Spline};
use proptest::prelude::*;

use crate::{TORUS, number, polynomial, seeded};

fn contour(equation: &str, bounds: Bounds, tolerance: f64) -> Contour {
    Spline::in_box(&polynomial(equation), bounds).unwrap().contour(tolerance).unwrap()
}

/// A box that shares no symmetry with the surfaces.
fn lopsided(reach: f64) -> Bounds {
    Bounds {
        min: DVec3::new(-1.13, -1.02, -1.31) * reach,
        max: DVec3::new(1.07, 1.4, 1.01) * reach,
    }
}

/// The number of parts and the total genus of a mesh that must be closed.
fn parts_and_genus(mesh: &Mesh) -> (usize, i64) {
    let topology = mesh.topology();
    assert!(topology.is_closed() && topology.is_consistently_wound(), "{topology:?}");
    (topology.components, topology.components as i64 - topology.euler_characteristic() / 2)
}

/// Corners, middles of edges and centres of all triangles.
pub fn points_on(mesh: &Mesh) -> impl Iterator<Item = DVec3> {
    mesh.corners()
        .flat_map(|[a, b, c]| [a, (a + b) / 2., (b + c) / 2., (c + a) / 2., (a + b + c) / 3.])
}

#[test]
fn closed_surfaces_have_the_right_genus_at_any_tolerance() {
    for (equation, reach, expected) in [
        ("x^2 + y^2 + z^2 = 1", 2., (1, 0)),
        ("x^2 + y^2 + z^2 = 1", 1., (1, 0)),
        (TORUS, 4., (1, 1)),
        ("(x^2 + y^2 + z^2 + 1 - 0.05^2)^2 = 4(x^2 + y^2)", 2., (1, 1)),
        ("(x^2(1 - x^2) - y^2)^2 + z^2/2 = 1/100", 1.5, (1, 2)),
        ("x^4 - 5x^2 + y^4 - 5y^2 + z^4 - 5z^2 + 11.8", 3., (1, 5)),
        ("x^4 - 5x^2 + y^4 - 5y^2 + z^4 - 5z^2 + 14", 3., (8, 0)),
        ("(x^2 + y^2 + z^2 - 1)(x^2 + y^2 + z^2 - 2)", 2., (2, 0)),
        ("(x - 0.3)^2 + (y - 0.7)^2 + (z - 0.1)^2 = 0.03^2", 2., (1, 0)),
    ] {
        for (bounds, tolerance) in [(Bounds::cube(reach), 0.03), (lopsided(reach), 10.)] {
            let Contour { mesh, doubtful, .. } = contour(equation, bounds, tolerance);
            assert_eq!(parts_and_genus(&mesh), expected, "{equation} to {tolerance}");
            assert!(mesh.volume() > 0. && doubtful.is_empty(), "{equation}");
        }
    }
}

#[test]
fn a_torus_is_within_the_tolerance_and_has_its_normals() {
    let off_ring = |point: DVec3| point - point.with_z(0.).normalize() * 2.;
    for tolerance in [0.2, 0.01] {
        let mesh = contour(TORUS, lopsided(3.), tolerance).mesh;
        let worst =
            points_on(&mesh).map(|at| (off_ring(at).length() - 1.).abs()).fold(0., f64::max);
        assert!(worst <= tolerance && worst > tolerance / 10., "{worst} for {tolerance}");
        assert!((mesh.volume() - 4. * PI * PI).abs() < tolerance * 8. * PI * PI);
        for (corners, normals) in mesh.corners().zip(&mesh.normals) {
            assert!(off_ring(corners[0]).normalize().distance(normals[0]) < 1e-3);
        }
    }
}

#[test]
fn flat_parts_get_larger_triangles() {
    let mesh = contour("z = x^8 - 1/2", Bounds::cube(1.), 0.002).mesh;
    let count_near = |x: f64| mesh.positions.iter().filter(|at| (at.x - x).abs() < 0.15).count();
    assert!(count_near(0.8) > 5 * count_near(0.));
}

#[test]
fn a_plane_through_the_lattice_points_is_covered_once() {
    for (equation, area) in [("z", 16.), ("x = y", 16. * 2f64.sqrt())] {
        let mesh = contour(equation, Bounds::cube(2.), 0.01).mesh;
        assert!((mesh.area() - area).abs() < 1e-9, "{equation}");
        assert_eq!(mesh.topology().euler_characteristic(), 1);
    }
}

#[test]
fn a_cones_tip_is_reported_and_does_not_hang() {
    for bounds in [Bounds::cube(1.), lopsided(1.)] {
        let Contour { mesh, doubtful, .. } = contour("x^2 + y^2 = z^2", bounds, 0.005);
        let distance = |at: DVec3| (at.truncate().length() - at.z.abs()).abs() / 2f64.sqrt();
        assert!(points_on(&mesh).all(|point| distance(point) <= 0.005));
        assert!(!doubtful.is_empty() && doubtful.iter().all(|point| point.length() < 0.02));
        assert!(mesh.topology().is_consistently_wound());
    }
}

#[test]
fn surfaces_that_cross_themselves_have_no_cracks() {
    for equation in ["x^2 = y^2 z", "xyz", "x^2y^2 + y^2z^2 + z^2x^2 = xyz"] {
        let bounds = lopsided(1.);
        let mesh = contour(equation, bounds, 0.05).mesh;
        let mut sides: Vec<_> =
            mesh.triangles.iter().flat_map(|&[a, b, c]| [(a, b), (b, c), (c, a)]).collect();
        sides.sort_unstable();
        for &(from, _) in sides.iter().filter(|&&(a, b)| sides.binary_search(&(b, a)).is_err()) {
            let point = mesh.positions[from as usize];
            assert!(
                (point - bounds.min).min(bounds.max - point).min_element() < 1e-12,
                "{equation}"
            );
        }
        assert!(!sides.is_empty());
    }
}

#[test]
fn the_size_of_the_coefficients_does_not_matter() {
    let plain = contour("x^2 + y^2 + z^2 - 1", lopsided(1.), 0.1).mesh;
    for scaled in
        ["2^1000 * 2^1000 (x^2 + y^2 + z^2 - 1)", "(x^2 + y^2 + z^2 - 1) / 2^1000 / 2^1000"]
    {
        assert_eq!(contour(scaled, lopsided(1.), 0.1).mesh, plain);
    }
}

#[test]
fn weights_that_differ_by_rounding_are_still_sewn() {
    let exact = Spline::in_box(&polynomial("x^2 + y^2 + z^2 = 1"), lopsided(1.2)).unwrap();
    let disturbed = exact.simplices().iter().enumerate().map(|(n, simplex)| {
        let factor = number(&format!("1 + {n}e-13"));
        Simplex::new(simplex.corners(), 2, simplex.weights().iter().map(|w| w * &factor).collect())
            .unwrap()
    });
    let mesh = Spline::new(disturbed.collect()).unwrap().contour(0.05).unwrap().mesh;
    assert_eq!(parts_and_genus(&mesh), (1, 0));
}

#[test]
fn plane_curves_are_chained_with_the_inside_on_the_left() {
    let square = Bounds { min: DVec3::new(-2.1, -2., 0.), max: DVec3::new(2., 2.3, 0.) };
    let [circle] = &contour("x^2 + y^2 = 1", square, 1e-4).curves[..] else { panic!("one curve") };
    assert_eq!(circle.first(), circle.last());
    let chords = || circle.windows(2).map(|ends| [ends[0].truncate(), ends[1].truncate()]);
    assert!(chords().all(|[a, b]| (a.midpoint(b).length() - 1.).abs() <= 1e-4));
    assert!((chords().map(|[a, b]| DVec2::perp_dot(a, b)).sum::<f64>() - TAU).abs() < 1e-3);

    let curves = contour("y^2 = x^3 - x", square, 1e-3).curves;
    let closed: Vec<_> = curves.iter().map(|curve| curve.first() == curve.last()).collect();
    assert_eq!(closed, [false, true]);
}

#[test]
fn bad_boxes_and_tolerances_are_refused() {
    let sphere = polynomial("x^2 + y^2 + z^2 = 1");
    for tolerance in [0., -1., f64::NAN, f64::INFINITY, 1e-12] {
        assert!(
            sphere.mesh(Bounds::cube(2.), tolerance).unwrap_err().to_string().contains("tolerance")
        );
    }
    for reach in [0., -1., f64::NAN, 1e13] {
        assert!(matches!(sphere.mesh(Bounds::cube(reach), 1.), Err(Error::Invalid(_))));
    }
}

proptest! {
    #![proptest_config(seeded(25))]

    /// The quartic terms keep the surface inside the box, whatever the others are.
    #[test]
    fn random_quartics_are_closed(c in prop::array::uniform8(-9..=9)) {
        let [a, b, c, d, e, f, g, h] = c;
        let equation = format!(
            "10(x^4 + y^4 + z^4) + {a}x^2 + {b}y^2 + {c}z^2 + {d}xyz + {e}xy + {f}yz + {g}x + {h}/3 - 1/7"
        );
        let mesh = contour(&equation, lopsided(2.), 0.1).mesh;
        if !mesh.triangles.is_empty() {
            parts_and_genus(&mesh);
            prop_assert!(mesh.volume() > 0.);
        }
    }
}

#[test]
fn triangles_reach_the_intercept_of_npatch() {
    let mesh = contour(TORUS, Bounds::cube(4.), 0.5).mesh;
    let (sender, received) = std::sync::mpsc::channel();
    irisgl::offscreen(|| {
        irisgl::ginit();
        irisgl::Set_User_Routine_for_npatch(move |triangle| sender.send(triangle[2]).unwrap());
        irisgl::User_Routine(true);
        irisgl::ntriangles(mesh.single_precision());
    });
    let last_corners =
        mesh.triangles.iter().map(|&[.., c]| mesh.positions[c as usize].as_vec3().to_array());
    assert!(received.try_iter().eq(last_corners) && mesh.triangles.len() > 100);
}
