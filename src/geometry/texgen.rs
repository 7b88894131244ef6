//! Texture coordinates made from a vertex's position or normal.

use glam::{Vec3, Vec4};

use super::corner::dot;

#[derive(Clone, Copy, Debug)]
pub enum Generator {
    /// The distance from a plane that moves with the object.
    ObjectPlane(Vec4),
    /// The distance from a plane that is fixed in eye coordinates.
    EyePlane(Vec4),
    /// Where the reflected line of sight meets a picture of a mirror ball.
    SphereMap,
}

impl Generator {
    /// `axis` is 0 for s and 1 for t. The normal is in eye coordinates.
    pub fn coordinate(self, axis: usize, object: Vec4, eye: Vec4, normal: Vec3) -> f32 {
        match self {
            Self::ObjectPlane(plane) => dot(plane, object),
            Self::EyePlane(plane) => dot(plane, eye),
            Self::SphereMap => {
                let reflected = eye.truncate().normalize_or_zero().reflect(normal);
                reflected[axis] / (2. * (reflected + Vec3::Z).length()) + 0.5
            }
        }
    }
}
