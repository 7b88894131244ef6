//! Curves and patches against de Casteljau's construction and finite differences.

use std::array::from_fn;

use irisgl::glam::{DVec3, dvec3};
use irisgl::spline::{Basis, Continuity, Patch, teapot};

use crate::support::{BASES, assert_near, bumpy_patch, parameters};

fn de_casteljau(mut points: [DVec3; 4], t: f64) -> DVec3 {
    for count in (1..4).rev() {
        for i in 0..count {
            points[i] = points[i].lerp(points[i + 1], t);
        }
    }
    points[0]
}

fn in_every_pair_of_bases() -> impl Iterator<Item = Patch> {
    let pairs = BASES.into_iter().flat_map(|u| BASES.map(|v| (u, v)));
    pairs.enumerate().map(|(seed, (u_basis, v_basis))| Patch {
        u_basis,
        v_basis,
        ..bumpy_patch(seed)
    })
}

#[test]
fn a_bezier_patch_is_de_casteljaus() {
    let patch = bumpy_patch(0);
    for (u, v) in parameters(5) {
        let expected = de_casteljau(patch.points.map(|row| de_casteljau(row, v)), u);
        assert_near(patch.point(u, v), expected, 1e-13);
    }
}

#[test]
fn weights_make_the_point_and_derivatives_match_differences() {
    const STEP: f64 = 1e-5;
    for patch in in_every_pair_of_bases() {
        let (u, v) = (0.3, 0.8);
        let weights = patch.weights(u, v);
        let terms = weights.as_flattened().iter().zip(patch.points.as_flattened());
        assert_near(terms.map(|(weight, point)| weight * point).sum(), patch.point(u, v), 1e-13);
        for (i, j) in (0..4).flat_map(|i| (0..4).map(move |j| (i, j))) {
            let at = |du, dv| patch.derivative(u + du, v + dv, i, j) / (2. * STEP);
            assert_near(patch.derivative(u, v, i + 1, j), at(STEP, 0.) - at(-STEP, 0.), 1e-6);
            assert_near(patch.derivative(u, v, i, j + 1), at(0., STEP) - at(0., -STEP), 1e-6);
        }
    }
}

#[test]
fn changing_basis_and_splitting_keep_the_shape() {
    for (patch, target) in in_every_pair_of_bases().zip(BASES.into_iter().cycle().skip(1)) {
        let converted = patch.in_bases(target, Basis::cardinal(0.5)).unwrap();
        assert_eq!((converted.u_basis, converted.v_basis), (target, Basis::cardinal(0.5)));
        let [[_, top_left], [bottom_right, _]] = patch.split(0.25, 0.5);
        for (u, v) in parameters(3) {
            assert_near(converted.point(u, v), patch.point(u, v), 1e-11);
            assert_near(patch.to_bezier().point(u, v), patch.point(u, v), 1e-12);
            assert_near(top_left.point(u, v), patch.point(u / 4., 0.5 + v / 2.), 1e-12);
            assert_near(bottom_right.point(u, v), patch.point(0.25 + 0.75 * u, v / 2.), 1e-12);
        }
    }
    assert_eq!(bumpy_patch(0).in_bases(Basis::cardinal(0.), Basis::BEZIER), None);
}

#[test]
fn geometry_is_what_patch_takes() {
    let patch = bumpy_patch(1);
    let geometry = patch.geometry();
    assert_eq!(geometry[2][1][3], patch.points[1][3].z as f32);
    let back = Patch::from_geometry(Basis::BEZIER, Basis::BEZIER, &geometry);
    assert_near(back.point(0.2, 0.9), patch.point(0.2, 0.9), 1e-6);
}

#[test]
fn neighbours_in_one_net_meet_as_their_basis_promises() {
    let rows: [_; 5] =
        from_fn(|i| bumpy_patch(i).points[0].map(|point| point + DVec3::X * i as f64));
    for (u_basis, expected) in [
        (Basis::BSPLINE, Continuity::C2),
        (Basis::cardinal(0.5), Continuity::C1),
        (Basis::BEZIER, Continuity::Gap),
    ] {
        let window =
            |first: usize| Patch { u_basis, ..Patch::bezier(from_fn(|i| rows[first + i])) };
        assert_eq!(window(0).continuity(&window(1)), expected);
    }
}

#[test]
fn joining_gives_exactly_the_continuity_asked_for() {
    let (first, second) = (bumpy_patch(2), bumpy_patch(3));
    for wanted in [Continuity::Gap, Continuity::C0, Continuity::G1, Continuity::C1, Continuity::C2]
    {
        let joined = first.join(&second, wanted);
        assert_eq!(first.continuity(&joined), wanted);
        assert_eq!(joined.points[3], second.points[3]);
    }
    let folded_back = first.part([1., 0.], [0., 1.]);
    assert_eq!(first.continuity(&folded_back), Continuity::C0);
}

#[test]
fn the_teapot_has_newells_points_and_true_normals_at_its_poles() {
    let teapot = teapot();
    let mut points: Vec<_> = teapot.iter().flat_map(|patch| patch.points).flatten().collect();
    points.sort_by(|a, b| a.to_array().partial_cmp(&b.to_array()).unwrap());
    points.dedup();
    // Of the 306 in his list, some are repeated and some unused.
    assert_eq!(points.len(), 290);
    assert_eq!(points[289], dvec3(3.525, 0.25, 2.49375));
    for u in [0., 0.4, 1.] {
        assert_near(teapot[20].normal(u, 0.).unwrap(), DVec3::Z, 1e-12);
        assert_near(teapot[31].normal(u, 1.).unwrap(), -DVec3::Z, 1e-12);
    }
    assert_near(teapot[4].normal(0., 1.).unwrap(), DVec3::X, 1e-12);
}

#[test]
fn a_normal_survives_doubled_rows_but_not_a_patch_without_area() {
    let mut patch = Patch::bezier(from_fn(|i| from_fn(|j| dvec3(i as f64, j as f64, 0.) + 1e6)));
    patch.points[1] = patch.points[0];
    patch = patch.transposed();
    patch.points[1] = patch.points[0];
    assert_near(patch.normal(0., 0.).unwrap(), -DVec3::Z, 1e-6);
    assert_eq!(Patch::bezier([patch.points[0]; 4]).normal(0.5, 0.5), None);
}
