//! Meshes from patches: watertight, outward, and as close as they were asked to be.

use irisgl::glam::DVec3;
use irisgl::spline::Patch;
use irisgl::surface::Mesh;
use irisgl::surface::patches::{Detail, Error, Model};

use crate::support::{assert_near, bumpy_patch, mesh_error, open_edges, teapot};

/// The teapot's body, closed at the top by a mirror image of its lower half.
fn closed_pot() -> Vec<Patch> {
    let teapot = irisgl::spline::teapot();
    let lower = teapot[8..12].iter().chain(&teapot[28..]).copied();
    let mirror =
        |patch: Patch| Patch::bezier(patch.points.map(|row| row.map(|p| p.with_z(1.8 - p.z))));
    lower.clone().chain(lower.map(mirror)).collect()
}

#[track_caller]
fn assert_sphere_like(mesh: &Mesh) {
    let topology = mesh.topology();
    assert!(topology.is_closed() && topology.is_consistently_wound(), "{topology:?}");
    assert_eq!(topology.euler_characteristic(), 2);
    assert!(mesh.volume() > 0.);
    for ([a, b, c], normals) in mesh.corners().zip(&mesh.normals) {
        assert!((b - a).cross(c - a).dot(normals.iter().sum()) > 0.);
    }
}

#[test]
fn a_uniform_patch_is_a_grid() {
    let mesh = Model::from_patches([bumpy_patch(0)]).tessellate(Detail::Uniform(7)).unwrap();
    assert_eq!((mesh.positions.len(), mesh.triangles.len()), (64, 98));
}

#[test]
fn a_closed_model_is_closed_and_outward_however_its_patches_face() {
    let turned = |(index, patch): (usize, Patch)| match index % 3 {
        0 => patch.transposed(),
        1 => patch.part([1., 0.], [0., 1.]),
        _ => patch,
    };
    let model = Model::from_patches(closed_pot().into_iter().enumerate().map(turned));
    for detail in [Detail::Uniform(5), Detail::Tolerance(0.05), Detail::Tolerance(0.003)] {
        assert_sphere_like(&model.tessellate(detail).unwrap());
    }
}

#[test]
fn t_junctions_are_sewn() {
    let mut patches = closed_pot();
    for (index, (u, v)) in [(1, (0.3, 0.5)), (15, (0.5, 0.5)), (17, (0.7, 0.2))] {
        let pieces = patches.remove(index).split(u, v);
        patches.extend(pieces.as_flattened());
    }
    let model = Model::from_patches(patches);
    for detail in [Detail::Uniform(4), Detail::Uniform(5), Detail::Tolerance(0.01)] {
        assert_sphere_like(&model.tessellate(detail).unwrap());
    }
}

#[test]
fn the_teapot_is_open_only_where_newell_left_it_open() {
    let inside_out = Model::from_patches(teapot().patches().map(|patch| patch.transposed()));
    for detail in [Detail::Uniform(6), Detail::Tolerance(0.004)] {
        let mesh = inside_out.tessellate(detail).unwrap();
        assert!(mesh.topology().is_consistently_wound());
        for end in open_edges(&mesh).into_iter().flatten() {
            let (rims, spout) = ((end.z - 2.4).abs() < 1e-9, (end.x - 1.7).abs() < 1e-9);
            let handle = (-2.001..-1.499).contains(&end.x) && end.y.abs() < 0.23;
            assert!(rims || spout || handle, "a crack at {end}");
        }
        let corners = mesh.corners().flatten().zip(mesh.normals.as_flattened());
        let mut at_tip = 0;
        for (point, &normal) in corners {
            assert!(normal.is_normalized());
            if point.distance(DVec3::Z * 3.15) < 1e-9 {
                assert_near(normal, DVec3::Z, 1e-9);
                at_tip += 1;
            }
        }
        assert!(at_tip >= 4);
    }
}

#[test]
fn adaptive_needs_fewer_triangles_than_the_uniform_grid_of_the_same_error() {
    let teapot = teapot();
    let uniform = teapot.tessellate(Detail::Uniform(16)).unwrap();
    let error = mesh_error(&teapot, &uniform, 0.02);
    let adaptive = teapot.tessellate(Detail::Tolerance(error)).unwrap();
    println!(
        "error {error}: {} uniform, {} adaptive",
        uniform.triangles.len(),
        adaptive.triangles.len()
    );
    assert!(mesh_error(&teapot, &adaptive, 0.02) <= error);
    assert!(adaptive.triangles.len() * 10 < uniform.triangles.len() * 7);
}

#[test]
fn the_tolerance_holds_on_random_patches() {
    for seed in 0..24 {
        let (model, tolerance) =
            (Model::from_patches([bumpy_patch(seed)]), [0.1, 0.02, 0.004][seed % 3]);
        let mesh = model.tessellate(Detail::Tolerance(tolerance)).unwrap();
        assert!(mesh_error(&model, &mesh, 2. * tolerance) <= tolerance, "seed {seed}");
        assert_eq!(mesh.topology().euler_characteristic(), 1);
    }
}

#[test]
fn impossible_details_are_refused() {
    for (detail, expected) in [
        (Detail::Uniform(0), Error::Resolution),
        (Detail::Uniform(354), Error::TooManyTriangles),
        (Detail::Uniform(usize::MAX), Error::TooManyTriangles),
        (Detail::Tolerance(-1.), Error::Tolerance(-1.)),
        (Detail::Tolerance(1e-9), Error::TooManyTriangles),
    ] {
        assert_eq!(teapot().tessellate(detail), Err(expected));
    }
}
