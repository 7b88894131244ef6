//! The state of the n-prefixed patch calls, which is apart from that of their namesakes.

use std::sync::Arc;

use super::bases::{Bases, MAX_CURVES, count_within};
use super::{Outcome, fault};
use crate::constants::types::Triangle;
use crate::spline::Basis;

/// User code that is handed triangles. It runs with the machine unlocked.
pub type Intercept = Arc<dyn Fn(&Triangle) + Send + Sync>;

pub struct SolidPatches {
    pub bases: Bases,
    chosen: Option<[i32; 2]>,
    intervals: [usize; 2],
    intercept: Option<Intercept>,
    is_intercepting: bool,
}

impl Default for SolidPatches {
    fn default() -> Self {
        Self {
            bases: Bases::default(),
            chosen: None,
            intervals: [2; 2],
            intercept: None,
            is_intercepting: false,
        }
    }
}

impl SolidPatches {
    pub fn choose_bases(&mut self, ids: [i32; 2]) -> Outcome {
        self.chosen = Some(self.bases.check(ids)?);
        Ok(())
    }

    /// Fewer than two curves mean three, as in the thesis.
    pub fn set_curves(&mut self, u_curves: i32, v_curves: i32) -> Outcome {
        let intervals = |curves: i32| {
            count_within(if curves < 2 { 3 } else { curves }, 2, MAX_CURVES).map(|count| count - 1)
        };
        self.intervals = [intervals(u_curves)?, intervals(v_curves)?];
        Ok(())
    }

    /// The basis and the number of intervals along u, then v.
    pub fn grid(&self) -> Outcome<[(Basis, usize); 2]> {
        let [u, v] = self
            .chosen
            .ok_or_else(|| fault!("no bases have been chosen"; "call npatchbasis first"))?;
        Ok([(self.bases.get(u)?, self.intervals[0]), (self.bases.get(v)?, self.intervals[1])])
    }

    /// Returns the old intercept, which the caller must drop with the machine unlocked: what it
    /// owns may call the library.
    #[must_use]
    pub fn replace_intercept(&mut self, intercept: Option<Intercept>) -> Option<Intercept> {
        std::mem::replace(&mut self.intercept, intercept)
    }

    pub fn switch_intercept(&mut self, is_on: bool) {
        self.is_intercepting = is_on;
    }

    /// The intercept, if one is set and switched on.
    pub fn active_intercept(&self) -> Option<&Intercept> {
        self.intercept.as_ref().filter(|_| self.is_intercepting)
    }
}
