//! Welding, triangulating, topology and normals.

use irisgl::glam::{DVec3, dvec3};
use irisgl::surface::Mesh;

use crate::shapes::{Shape, cube, cylinder, noise, on_circle, prism, sheet};

fn mesh(shape: &Shape) -> Mesh {
    Mesh::parse(shape.obj().as_bytes()).unwrap()
}

#[test]
fn near_points_are_welded_wherever_they_lie() {
    let mut random = noise(1);
    let mut jolt = |size: f64| dvec3(random(), random(), random()) * size;
    let mut soup = Mesh::default();
    for first in (0..3000).step_by(6) {
        let points = [(); 3].map(|()| jolt(200.) - 100.);
        soup.positions.extend(points);
        soup.positions.extend(points.map(|point| point + jolt(0.019) - 0.0095));
        soup.triangles.extend([[0, 1, 2], [3, 4, 5]].map(|corners| corners.map(|i| first + i)));
    }
    assert_eq!(soup.welded(0.01).positions.len(), 1500);
    assert_eq!(soup.welded(0.), soup);
}

#[test]
fn topology_tells_surfaces_apart() {
    let torus =
        sheet(12, 8, |u, v| on_circle(u) * (3. + on_circle(v).x) + DVec3::Z * on_circle(v).y);
    let topology = mesh(&torus).topology();
    assert!(topology.is_closed() && topology.is_consistently_wound());
    assert_eq!(
        (topology.vertices, topology.euler_characteristic(), topology.components),
        (96, 0, 1)
    );

    let mut faulty = mesh(&cube());
    assert_eq!(faulty.topology().euler_characteristic(), 2);
    faulty.triangles[0].swap(0, 1);
    assert_eq!(faulty.topology().miswound_edges, 3);
    faulty.triangles.push(faulty.triangles[5]);
    assert_eq!(faulty.topology().branching_edges, 3);
    faulty.positions.extend([DVec3::X, DVec3::Y, DVec3::Z, DVec3::ONE].map(|point| point * 5.));
    faulty.triangles.push([8, 9, 10]);
    let topology = faulty.topology();
    assert_eq!((topology.boundary_edges, topology.components, topology.vertices), (3, 2, 11));
}

#[test]
fn concave_faces_are_covered_exactly_once() {
    let mut random = noise(2);
    for corners in 4..60 {
        let at = |i| on_circle(f64::from(i) / f64::from(corners)) * (0.2 + random());
        let star: Vec<DVec3> = (0..corners).map(at).collect();
        let sides = || star.iter().zip(star.iter().cycle().skip(1));
        let area: f64 = sides().map(|(a, b)| a.cross(*b).z / 2.).sum();
        let rim: f64 = sides().map(|(a, b)| a.distance(*b)).sum();
        let solid = mesh(&prism(&star));
        assert!((solid.area() - 2. * area - rim).abs() < 1e-4, "{corners} corners");
        assert!((solid.volume() - area).abs() < 1e-4 && solid.topology().is_closed());
    }
}

#[test]
fn a_face_with_a_slit_to_its_hole_leaves_the_hole_open() {
    let text = "v 0 0 0\nv 3 0 0\nv 3 3 0\nv 0 3 0\nv 1 1 0\nv 1 2 0\nv 2 2 0\nv 2 1 0\nf 1 2 3 4 1 5 6 7 8 5";
    assert_eq!(Mesh::parse(text.as_bytes()).unwrap().area(), 8.);
}

#[test]
fn normals_are_smooth_round_a_cylinder_and_creased_at_its_rims() {
    let can = mesh(&cylinder(24));
    for (points, normals) in can.corners().zip(can.creased_normals(30.)) {
        let is_cap = points.iter().all(|point| point.z == points[0].z);
        for (point, normal) in points.into_iter().zip(normals) {
            let expected = if is_cap { DVec3::Z * (2. * point.z - 1.) } else { point.with_z(0.) };
            assert!(normal.distance(expected) < 1e-5);
        }
    }
}
