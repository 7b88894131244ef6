//! Rational parametric patches.

use std::f64::consts::PI;

use irisgl::glam::DVec3;
use irisgl::surface::algebraic::{Bounds, Error, RationalPatch};

use crate::contours::points_on;

const SPHERE: [&str; 3] = ["2s/(1+s^2+t^2)", "2t/(1+s^2+t^2)", "(1-s^2-t^2)/(1+s^2+t^2)"];

fn patch(coordinates: [&str; 3], reach: f64) -> Result<RationalPatch, Error> {
    RationalPatch::new(
        &coordinates.map(|text| text.parse().unwrap()),
        [-reach, reach],
        [-reach, reach],
    )
}

#[test]
fn a_clipped_sphere_is_a_cap_of_the_right_area() {
    let bounds = Bounds { min: DVec3::new(-2., -2., 0.3), max: DVec3::splat(2.) };
    for reach in [1., 300.] {
        let mesh = patch(SPHERE, reach).unwrap().mesh(bounds, 1e-3).unwrap();
        assert!(
            points_on(&mesh)
                .all(|point| (point.length() - 1.).abs() <= 1e-3 && point.z > 0.3 - 1e-12)
        );
        assert!((mesh.area() - 2. * PI * 0.7).abs() < 0.01);
        let topology = mesh.topology();
        assert_eq!((topology.components, topology.euler_characteristic()), (1, 1));
        assert!(topology.is_consistently_wound());
        assert!(
            mesh.corners()
                .zip(&mesh.normals)
                .all(|(at, normals)| at[0].distance(normals[0]) < 0.01)
        );
    }
}

#[test]
fn a_pole_in_the_domain_is_refused_with_its_place() {
    for pole in ["1/(s - 0.5)", "1/((s - 0.5)^2 + t^2)"] {
        let error = patch(["s", "t", pole], 1.).err().unwrap().to_string();
        assert!(
            error.contains("zero near s = 0.5") || error.contains("zero near s = 0.49"),
            "{error}"
        );
    }
}
