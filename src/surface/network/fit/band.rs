//! Banded linear systems, solved in linear time.

use std::ops::{Mul, SubAssign};

/// A square matrix that is zero further than `REACH` from its diagonal.
pub struct Band<const REACH: usize> {
    entries: Vec<f64>,
    size: usize,
}

impl<const REACH: usize> Band<REACH> {
    pub fn new(size: usize) -> Self {
        Self { entries: vec![0.; size * (2 * REACH + 1)], size }
    }

    /// `count` entries of a row, from `column` on.
    pub fn entries(&mut self, row: usize, column: usize, count: usize) -> &mut [f64] {
        &mut self.entries[Self::place(row, column)..][..count]
    }

    /// Makes a row say that its unknown equals its right-hand side.
    pub fn pin(&mut self, row: usize) {
        self.entries[row * (2 * REACH + 1)..][..2 * REACH + 1].fill(0.);
        self.entries[Self::place(row, row)] = 1.;
    }

    fn place(row: usize, column: usize) -> usize {
        row * 2 * REACH + column + REACH
    }

    /// Replaces the right-hand sides with the solution. It does not pivot: B-spline collocation
    /// matrices and normal equations are both stable without.
    pub fn solve<T: Copy + Mul<f64, Output = T> + SubAssign>(mut self, values: &mut [T]) {
        let size = self.size;
        let after = |pivot: usize| pivot + 1..size.min(pivot + REACH + 1);
        for pivot in 0..size {
            let count = after(pivot).len();
            for row in after(pivot) {
                let (above, below) = self.entries.split_at_mut(Self::place(row, pivot));
                let above = &above[Self::place(pivot, pivot)..][..=count];
                let factor = below[0] / above[0];
                for (entry, subtracted) in below[..=count].iter_mut().zip(above) {
                    *entry -= subtracted * factor;
                }
                values[row] -= values[pivot] * factor;
            }
        }
        for row in (0..size).rev() {
            for column in after(row) {
                values[row] -= values[column] * self.entries[Self::place(row, column)];
            }
            values[row] = values[row] * self.entries[Self::place(row, row)].recip();
        }
    }
}
