//! Patches through, or near, a grid of samples.

mod adaptive;
mod filter;
mod interpolate;

use rayon::prelude::*;

use super::{Error, Model, Samples, checked_tolerance};
use crate::spline::Patch;

/// As many as a model file may list.
pub const MAX_ADAPTIVE_PATCHES: usize = 1_000_000;
const ROWS_PER_REPORT: usize = 64;

/// A fitted model and how well it fits.
///
/// An error is the distance from a sample to the surface's point for that place in the grid: for
/// heights, the difference in height. Missing samples do not count.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fit {
    /// The patches.
    pub model: Model,
    /// The largest error.
    pub largest_error: f64,
    /// The root of the mean squared error.
    pub rms_error: f64,
}

impl Samples {
    /// The C² surface through every sample: a B-spline patch for each cell of the grid. Its ends
    /// are "not a knot", so that samples of a bicubic polynomial give that polynomial back.
    /// `progress` is told how much is done, from 0 to 1.
    ///
    /// ```
    /// use irisgl::glam::dvec3;
    /// use irisgl::surface::patches::Samples;
    ///
    /// let saddle = Samples::from_fn([9, 9], |i, j| dvec3(i as f64, j as f64, (i * j) as f64))?;
    /// assert_eq!(saddle.interpolate(|_| {}).model.len(), 64);
    /// assert_eq!(saddle.approximate(0.001, |_| {})?.model.len(), 1);
    /// # Ok::<(), irisgl::surface::patches::Error>(())
    /// ```
    pub fn interpolate(&self, progress: impl Fn(f64)) -> Fit {
        let model = interpolate::interpolate(self);
        let [rows, columns] = self.size().map(|samples| samples - 1);
        let row_misfit = |i: usize| {
            let cell =
                |j: usize| self.misfit(&model.patch(i * columns + j), [[i, i + 1], [j, j + 1]]);
            (0..columns).map(cell).fold(Misfit::default(), Misfit::and)
        };
        let mut misfits = Vec::new();
        for start in (0..rows).step_by(ROWS_PER_REPORT) {
            progress(start as f64 / rows as f64);
            let batch = start..rows.min(start + ROWS_PER_REPORT);
            misfits.par_extend(batch.into_par_iter().map(row_misfit));
        }
        self.report(model, misfits.into_iter())
    }

    /// A C¹ surface of Bézier patches within `tolerance` of every sample, with small patches only
    /// where the samples need them. `progress` is told how much is done, from 0 to 1.
    pub fn approximate(&self, tolerance: f64, progress: impl Fn(f64)) -> Result<Fit, Error> {
        let (model, misfits) =
            adaptive::approximate(self, checked_tolerance(tolerance)?, progress)?;
        Ok(self.report(model, misfits.into_iter()))
    }

    fn report(&self, model: Model, misfits: impl Iterator<Item = Misfit>) -> Fit {
        let Misfit { largest, squares } = misfits.fold(Misfit::default(), Misfit::and);
        let known = self.size().iter().product::<usize>() - self.missing();
        Fit { model, largest_error: largest, rms_error: (squares / known as f64).sqrt() }
    }

    /// Measures a patch that spans these samples, both ends included.
    fn misfit(&self, patch: &Patch, [rows, columns]: Span) -> Misfit {
        let share =
            |index: usize, [start, end]: [usize; 2]| (index - start) as f64 / (end - start) as f64;
        // A sample on a seam is summed by the patch after it only.
        let owns =
            |index: usize, end: usize, axis: usize| index < end || end + 1 == self.size()[axis];
        let (mut largest, mut squares) = (0_f64, 0.);
        for i in rows[0]..=rows[1] {
            let curve = patch.curve_along_v(share(i, rows));
            for j in (columns[0]..=columns[1]).filter(|&j| self.is_known(i, j)) {
                let square = curve.point(share(j, columns)).distance_squared(self.point(i, j));
                largest = largest.max(square);
                if owns(i, rows[1], 0) && owns(j, columns[1], 1) {
                    squares += square;
                }
            }
        }
        Misfit { largest: largest.sqrt(), squares }
    }
}

/// The first and last sample along u, then along v.
type Span = [[usize; 2]; 2];

#[derive(Clone, Copy, Default)]
struct Misfit {
    largest: f64,
    squares: f64,
}

impl Misfit {
    fn and(self, other: Self) -> Self {
        Self { largest: self.largest.max(other.largest), squares: self.squares + other.squares }
    }
}
