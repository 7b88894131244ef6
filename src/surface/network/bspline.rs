//! One clamped B-spline.

use glam::DVec3;

use super::grid::MAX_DEGREE;
use crate::spline::Curve;
use crate::spline::nurbs::Knots;

/// A B-spline of degree 1 to 3 that starts at its first control point and ends at its last.
///
/// Its parameter runs from 0 to its last knot. Knots are whole numbers, since scaling them all
/// alike does not change a curve.
#[derive(Clone, Debug, PartialEq)]
pub struct BSpline {
    degree: usize,
    knots: Vec<f64>,
    pub(super) points: Vec<DVec3>,
}

impl BSpline {
    /// `widths` are positive, and there are `degree` fewer of them than of `points`.
    pub(super) fn from_widths(
        degree: usize,
        widths: impl IntoIterator<Item = f64>,
        points: Vec<DVec3>,
    ) -> Self {
        let mut knots = Vec::with_capacity(points.len() + degree + 1);
        knots.resize(degree + 1, 0.);
        let mut end = 0.;
        for width in widths {
            end += width;
            knots.push(end);
        }
        knots.resize(knots.len() + degree, end);
        Self { degree, knots, points }
    }

    /// 1 for a line or a polyline, 2 or 3 for a curve.
    pub fn degree(&self) -> usize {
        self.degree
    }

    /// The whole knot vector, with each end `degree + 1` times.
    pub fn knots(&self) -> &[f64] {
        &self.knots
    }

    /// The control points.
    pub fn points(&self) -> &[DVec3] {
        &self.points
    }

    /// The same curve as a cubic Bézier curve for each span. Each starts exactly where the one
    /// before it ends.
    pub fn beziers(&self) -> Vec<Curve> {
        let basis = self.basis();
        let last = self.points.len() - 1;
        let mut start = self.points[0];
        let convert = |span: usize| {
            let [from, to] = [self.knots[span], self.knots[span + 1]];
            let at = |t, order| {
                blend(&self.points[basis.controls(span)], weights(basis, span, t, order))
            };
            let end = if span == last { self.points[last] } else { at(to, 0) };
            let third = (to - from) / 3.;
            let points = [start, start + at(from, 1) * third, end - at(to, 1) * third, end];
            start = end;
            Curve::bezier(points)
        };
        basis.spans().map(convert).collect()
    }

    /// The different knots.
    pub(super) fn breaks(&self) -> &[f64] {
        &self.knots[self.degree..=self.points.len()]
    }

    pub(super) fn basis(&self) -> Knots<'_> {
        Knots::new(&self.knots, self.degree).expect("the widths are positive")
    }

    pub(super) fn map(mut self, change: impl Fn(DVec3) -> DVec3) -> Self {
        self.points.iter_mut().for_each(|point| *point = change(*point));
        self
    }
}

/// The `order`-th derivatives of the basis functions of `span`, and zeros after them.
pub(super) fn weights(basis: Knots, span: usize, t: f64, order: usize) -> [f64; MAX_DEGREE + 1] {
    let mut weights = [0.; MAX_DEGREE + 1];
    basis.basis_derivative(span, t, order, &mut weights);
    weights
}

fn blend(points: &[DVec3], weights: [f64; MAX_DEGREE + 1]) -> DVec3 {
    points.iter().zip(weights).map(|(point, weight)| point * weight).sum()
}
