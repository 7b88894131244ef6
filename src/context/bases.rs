//! Numbered basis matrices, and the limits on how finely curves are drawn.

use std::collections::HashMap;

use super::{Outcome, fault, require};
use crate::constants::types::Matrix;
use crate::spline::Basis;

/// The most line segments in one curve.
pub const MAX_SEGMENTS: usize = 10_000;
/// The most curves across a patch, in each direction.
pub const MAX_CURVES: usize = 4096;

#[derive(Default)]
pub struct Bases(HashMap<i32, Basis>);

impl Bases {
    pub fn define(&mut self, id: i32, matrix: &Matrix) -> Outcome {
        require!(matrix.as_flattened().iter().all(|entry| entry.is_finite()),
            "the matrix has an entry that is NaN or infinite"; "pass finite numbers");
        self.0.insert(id, Basis::from_matrix(matrix));
        Ok(())
    }

    pub fn get(&self, id: i32) -> Outcome<Basis> {
        let basis = self.0.get(&id).copied();
        basis.ok_or_else(
            || fault!("basis {id} is not defined"; "call defbasis first, or ndefbasis for npatch"),
        )
    }

    /// The same numbers, once they are known to be defined.
    pub fn check<const N: usize>(&self, ids: [i32; N]) -> Outcome<[i32; N]> {
        ids.iter().try_for_each(|&id| self.get(id).map(drop))?;
        Ok(ids)
    }
}

/// A number of curves or segments, if it lies within `least` and `most`.
pub fn count_within(count: i32, least: usize, most: usize) -> Outcome<usize> {
    let within = usize::try_from(count).ok().filter(|count| (least..=most).contains(count));
    within.ok_or_else(|| fault!("the count {count} is not within {least} to {most}"; "pass a count in that range"))
}
