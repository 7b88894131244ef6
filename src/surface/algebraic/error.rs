//! What can go wrong in this module, and the meter that stops exact arithmetic in time.

use std::fmt;

/// A surface, family or blend that cannot be made. Each message names the cause and the mend.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The input does not describe what was asked for.
    #[error("{0}")]
    Invalid(String),
    /// The input is sound, but nothing meets its conditions.
    #[error("{0}")]
    NoSolution(String),
    /// The job is past one of the stated limits.
    #[error("{0}")]
    Limit(String),
}

impl Error {
    pub(super) fn invalid(cause: impl fmt::Display) -> Self {
        Self::Invalid(cause.to_string())
    }
}

/// An allowance of exact arithmetic, counted in operations on machine words.
///
/// Exact elimination can take for ever on a small input. Counting work in place of time makes the
/// refusal the same on every machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Work {
    limit: u64,
    spent: u64,
}

impl Work {
    /// The allowance that [`Work::default`] gives: some seconds' worth.
    pub const DEFAULT_LIMIT: u64 = 2_000_000_000;

    /// What it costs to find a term and allocate its coefficient, however small.
    const OVERHEAD: u64 = 64;

    /// An allowance of `limit` operations.
    pub fn new(limit: u64) -> Self {
        Self { limit, spent: 0 }
    }

    /// Pays for `count` products of numbers of these lengths in bits.
    pub(super) fn spend(&mut self, count: usize, bits: [u64; 2]) -> Result<(), Error> {
        let [a, b] = bits.map(|bits| bits / 64 + 1);
        let each = a.saturating_mul(b).saturating_add(Self::OVERHEAD);
        self.spent = self.spent.saturating_add(each.saturating_mul(count as u64));
        if self.spent <= self.limit {
            return Ok(());
        }
        Err(Error::Limit(format!(
            "the exact computation needs more than its limit of {} operations; \
             use lower degrees or shorter numbers",
            self.limit
        )))
    }
}

impl Default for Work {
    fn default() -> Self {
        Self::new(Self::DEFAULT_LIMIT)
    }
}
