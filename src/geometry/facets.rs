//! Which way a flat polygon faces and how bright it is, by the 1986 thesis's rules.

use std::f64::consts::FRAC_PI_2;

use glam::{DVec3, Vec3};

fn precise(point: [f32; 3]) -> DVec3 {
    Vec3::from_array(point).as_dvec3()
}

/// The normal that the corners' order gives, and whether it points towards `interior`.
fn normal(points: &[[f32; 3]], interior: [f32; 3]) -> (DVec3, bool) {
    let centre = points.iter().map(|&point| precise(point)).sum::<DVec3>() / points.len() as f64;
    let [first, second] = [points[0], points[1]].map(|point| precise(point) - centre);
    let normal = first.cross(second);
    // Rounding the centre leaves a polygon with no area a tiny normal that points anywhere.
    let has_area =
        normal.length_squared() > 1e-20 * first.length_squared() * second.length_squared();
    if has_area {
        (normal, normal.dot(precise(interior) - centre) > 0.)
    } else {
        (DVec3::ZERO, false)
    }
}

/// Whether the corners run clockwise, seen from the side away from `interior`.
pub fn is_clockwise(points: &[[f32; 3]], interior: [f32; 3]) -> bool {
    normal(points, interior).1
}

/// From 1 when the polygon's outer side faces `light`, linearly in the angle down to 0.
pub fn brightness(points: &[[f32; 3]], interior: [f32; 3], light: [f32; 3]) -> f64 {
    let (normal, points_inwards) = normal(points, interior);
    let outward = if points_inwards { -normal } else { normal };
    let cosine = outward.normalize_or_zero().dot(precise(light).normalize_or_zero());
    if cosine > 0. { 1. - libm::acos(cosine.min(1.)) / FRAC_PI_2 } else { 0. }
}
