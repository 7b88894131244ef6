//! One cubic curve.

use glam::DVec3;

use super::Basis;

/// A cubic curve over `0 ≤ t ≤ 1`: four control points, and the basis that gives them meaning.
///
/// ```
/// use irisgl::glam::dvec3;
/// use irisgl::spline::{Basis, Curve};
///
/// let arch = Curve::bezier([[0., 0.], [0., 4.], [4., 4.], [4., 0.]].map(|[x, y]| dvec3(x, y, 0.)));
/// assert_eq!(arch.point(0.5), dvec3(2., 3., 0.));
///
/// let same = arch.in_basis(Basis::HERMITE).unwrap();
/// assert_eq!(same.points[2], arch.derivative(0., 1));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Curve {
    /// How the points are blended.
    pub basis: Basis,
    /// The control points. In the Hermite basis the last two are tangents.
    pub points: [DVec3; 4],
}

impl Curve {
    /// A curve in the Bézier basis.
    pub const fn bezier(points: [DVec3; 4]) -> Self {
        Self { basis: Basis::BEZIER, points }
    }

    /// The point at `t`.
    pub fn point(&self, t: f64) -> DVec3 {
        weighted_sum(&self.points, self.basis.weights(t))
    }

    /// The `order`-th derivative at `t`. The first is the tangent.
    pub fn derivative(&self, t: f64, order: usize) -> DVec3 {
        weighted_sum(&self.points, self.basis.derivative_weights(t, order))
    }

    /// The same curve with control points for another basis; `None` if that basis is singular.
    pub fn in_basis(&self, basis: Basis) -> Option<Self> {
        let conversion = self.basis.conversion_to(basis)?;
        Some(Self { basis, points: conversion.map(|row| weighted_sum(&self.points, row)) })
    }

    /// The same curve in the Bézier basis, whose control points enclose it.
    pub fn to_bezier(&self) -> Self {
        if self.basis == Basis::BEZIER { *self } else { self.part(0., 1.) }
    }

    /// The stretch from `start` to `end`, as a Bézier curve of its own. It runs backwards if `end`
    /// is the smaller, and goes on past this curve's ends if they are outside 0 to 1.
    pub fn part(&self, start: f64, end: f64) -> Self {
        let reach = |t| self.derivative(t, 1) * (end - start) / 3.;
        let (first, last) = (self.point(start), self.point(end));
        Self::bezier([first, first + reach(start), last - reach(end), last])
    }

    /// The two Bézier curves that meet at `t` and together are this one.
    pub fn split(&self, t: f64) -> [Self; 2] {
        [self.part(0., t), self.part(t, 1.)]
    }

    /// The matrix to give to `crv`.
    pub fn geometry(&self) -> [[f32; 3]; 4] {
        self.points.map(|point| point.as_vec3().to_array())
    }
}

#[inline]
pub(super) fn weighted_sum(points: &[DVec3; 4], weights: [f64; 4]) -> DVec3 {
    (points[0] * weights[0] + points[3] * weights[3])
        + (points[1] * weights[1] + points[2] * weights[2])
}
