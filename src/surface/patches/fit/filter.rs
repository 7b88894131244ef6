//! Estimates a value and a slope from the evenly spaced samples around one of them.

use crate::spline::Basis;

/// Fewer intervals than this leave a cubic undetermined, or too loosely held to smooth anything.
const SMOOTHED_REACH: usize = 4;

/// For each sample from `before` samples back, its weight in the value and in the slope.
pub struct Filter {
    pub before: usize,
    pub weights: Vec<[f64; 2]>,
}

impl Filter {
    /// The filter for a vertex whose patches reach this many intervals back and ahead. A reach of
    /// 0 is the edge of the grid.
    pub fn new(reach: [usize; 2]) -> Self {
        let exact = |before, weights: &[[f64; 2]]| Self { before, weights: weights.to_vec() };
        match reach {
            _ if reach.iter().all(|&side| side == 0 || side >= SMOOTHED_REACH) => {
                least_squares(reach)
            }
            [0, 1] => exact(0, &[[1., -1.], [0., 1.]]),
            [1, 0] => exact(1, &[[0., -1.], [1., 1.]]),
            [0, _] => exact(0, &[[1., -1.5], [0., 2.], [0., -0.5]]),
            [_, 0] => exact(2, &[[0., 0.5], [0., -2.], [1., 1.5]]),
            _ => exact(1, &[[0., -0.5], [1., 0.], [0., 0.5]]),
        }
    }
}

/// Fits two cubics that meet with C¹ continuity at the vertex, and reads off their value and
/// slope there. The unknowns are those two, then the same at the far end of each cubic.
fn least_squares([before, after]: [usize; 2]) -> Filter {
    let unit = before.max(after) as f64;
    let row = |sample: usize| {
        let (side, length, heading) =
            if sample < before || after == 0 { (2, before, -1.) } else { (4, after, 1.) };
        let [near, far, near_slope, far_slope] =
            Basis::HERMITE.weights(sample.abs_diff(before) as f64 / length as f64);
        let mut row = [near, near_slope * heading * length as f64 / unit, 0., 0., 0., 0.];
        (row[side], row[side + 1]) = (far, far_slope);
        row
    };
    let rows: Vec<_> = (0..=before + after).map(row).collect();
    let gram = |a: usize, b: usize| rows.iter().map(|row| row[a] * row[b]).sum();
    let [value, slope] =
        first_rows_of_inverse(std::array::from_fn(|a| std::array::from_fn(|b| gram(a, b))));
    let dot = |a: &[f64; 6], b: &[f64; 6]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let weights = rows.iter().map(|row| [dot(row, &value), dot(row, &slope) / unit]);
    Filter { before, weights: weights.collect() }
}

/// Gauss–Jordan elimination in place. The matrix is positive definite but for the unknowns of a
/// cubic that is not there, whose rows are zero.
fn first_rows_of_inverse(mut matrix: [[f64; 6]; 6]) -> [[f64; 6]; 2] {
    for k in 0..6 {
        let pivot = std::mem::replace(&mut matrix[k][k], 1.);
        if pivot == 0. {
            continue;
        }
        let scaled = matrix[k].map(|entry| entry / pivot);
        for row in &mut matrix {
            let factor = std::mem::take(&mut row[k]);
            *row = std::array::from_fn(|j| row[j] - factor * scaled[j]);
        }
        matrix[k] = scaled;
    }
    [matrix[0], matrix[1]]
}
