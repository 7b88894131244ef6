//! The box that a surface is drawn in.

use glam::DVec3;

use super::Error;
use crate::surface::mesh;

/// The largest coordinate. Squares and cubes of lengths must stay finite in an `f32` picture.
pub(super) const MAX_COORDINATE: f64 = 1e12;

/// A box with its sides along the axes. A rectangle, for plane curves, has z from 0 to 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    /// The corner with the least coordinates.
    pub min: DVec3,
    /// The corner with the greatest.
    pub max: DVec3,
}

impl Bounds {
    /// The cube from `-reach` to `reach` along each axis.
    pub const fn cube(reach: f64) -> Self {
        Self { min: DVec3::splat(-reach), max: DVec3::splat(reach) }
    }

    /// The least box that holds the points, if there are any.
    pub fn around(points: impl IntoIterator<Item = DVec3>) -> Option<Self> {
        mesh::bounds(points).map(|[min, max]| Self { min, max })
    }

    /// The length of its diagonal.
    pub fn diagonal(&self) -> f64 {
        self.min.distance(self.max)
    }

    /// 2 for a rectangle and 3 for a box; an error for anything else.
    pub(super) fn dimensions(&self) -> Result<usize, Error> {
        check_coordinates(&[self.min, self.max])?;
        let dimensions = if self.min.z == 0. && self.max.z == 0. { 2 } else { 3 };
        match (0..dimensions).find(|&axis| self.min[axis] >= self.max[axis]) {
            None => Ok(dimensions),
            Some(axis) => Err(Error::Invalid(format!(
                "the box is empty: {} runs from {} to {}; give the smaller bound first",
                ["x", "y", "z"][axis],
                self.min[axis],
                self.max[axis]
            ))),
        }
    }

    /// Refuses a tolerance that is not positive, or that is lost in the rounding of coordinates.
    pub(super) fn check_tolerance(&self, tolerance: f64) -> Result<(), Error> {
        let least = 1e-9 * self.min.abs().max(self.max.abs()).max_element();
        if tolerance >= least.max(1e-30) && tolerance.is_finite() {
            return Ok(());
        }
        let cause =
            format!("the tolerance is {tolerance:?}; it must be finite and at least {least:.0e}");
        Err(Error::Invalid(cause))
    }
}

pub(super) fn check_coordinates(points: &[DVec3]) -> Result<(), Error> {
    if points.iter().all(|point| point.is_finite() && point.abs().max_element() <= MAX_COORDINATE) {
        return Ok(());
    }
    Err(Error::Invalid(format!("coordinates must be numbers within ±{MAX_COORDINATE:e}")))
}
