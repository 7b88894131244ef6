//! The control points that bring a curve with given knots closest to some samples.
//!
//! A miss along the curve is no miss at all, so it counts for little. That couples the three axes,
//! but gets in three or four rounds what plain least squares needs dozens for.

use glam::{DMat3, DVec3};

use super::band::Band;
use crate::surface::network::BSpline;
use crate::surface::network::bspline::weights;
use crate::surface::network::grid::MAX_DEGREE;

/// A pull on each control point towards where it was, which settles one that no sample does.
const INERTIA: f64 = 1e-9;

/// A point that the curve should pass near.
pub struct Sample {
    pub point: DVec3,
    /// Its distance along the chain, as a share of the whole.
    pub place: f64,
    /// How far from it the curve may be.
    pub slack: f64,
    /// Where the curve is nearest to it.
    pub parameter: f64,
    /// The curve's unit tangent there, or zero while that is not known.
    pub tangent: DVec3,
    pub weight: f64,
}

/// Moves all of the control points but the two ends. A miss along the tangent counts for `drag`,
/// against 1 for a miss across it.
pub fn solve(spline: &mut BSpline, samples: &[Sample], drag: f64) {
    let (basis, degree, origin) = (spline.basis(), spline.degree(), spline.points[0]);
    let size = 3 * spline.points.len();
    let mut matrix = Band::<{ 3 * MAX_DEGREE + 2 }>::new(size);
    let mut sums = vec![DVec3::ZERO; spline.points.len()];
    // The products of control point i with i, i + 1, i + 2 and i + 3.
    let mut blocks = vec![[DMat3::ZERO; MAX_DEGREE + 1]; spline.points.len()];
    for sample in samples {
        let span = basis.span(sample.parameter);
        let (first, weights) = (span - degree, weights(basis, span, sample.parameter, 0));
        let (tangent, discount) = (sample.tangent, sample.tangent * (1. - drag));
        let along =
            DMat3::from_cols(tangent * discount.x, tangent * discount.y, tangent * discount.z);
        let metric = (DMat3::IDENTITY - along) * sample.weight;
        let pull = metric * (sample.point - origin);
        for i in 0..=degree {
            sums[first + i] += pull * weights[i];
            for j in i..=degree {
                blocks[first + i][j - i] += metric * (weights[i] * weights[j]);
            }
        }
    }
    for (i, row) in blocks.iter_mut().enumerate() {
        row[0] += DMat3::IDENTITY * INERTIA;
        sums[i] += (spline.points[i] - origin) * INERTIA;
        for (j, block) in (i..spline.points.len()).zip(row) {
            for (axis, entries) in block.to_cols_array_2d().iter().enumerate() {
                matrix.entries(3 * i + axis, 3 * j, 3).copy_from_slice(entries);
                matrix.entries(3 * j + axis, 3 * i, 3).copy_from_slice(entries);
            }
        }
    }
    for end in [0, spline.points.len() - 1] {
        (0..3).for_each(|axis| matrix.pin(3 * end + axis));
        sums[end] = spline.points[end] - origin;
    }
    let mut values: Vec<f64> = sums.iter().flat_map(|sum| sum.to_array()).collect();
    matrix.solve(&mut values);
    for (point, &solved) in spline.points.iter_mut().zip(values.as_chunks().0) {
        *point = DVec3::from_array(solved) + origin;
    }
}
