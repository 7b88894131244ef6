//! Where a side of a polygon crosses each row, exactly.

use crate::raster::corner::{Corner, FRACTION, ONE};
use crate::raster::wide::Lanes;

/// For how many rows a walk stays exact.
pub const LONGEST_WALK: usize = 64;

/// Gives, row by row, the first pixel whose centre is to the right of a side. A centre on the side
/// counts as just above it or, if the side is upright, just to its right.
///
/// That pixel is `ceil(n / rise)` for a whole `n`, or `floor((n - ½) / rise) + 1`. The quotient is
/// then at least 2⁻²⁶ from a whole number, which is more than stepping in 2⁻³² can lose.
#[derive(Clone, Copy, Debug, Default)]
pub struct Walk {
    x: i64,
    step: i64,
}

impl Walk {
    /// Starts at `row`. The result means something only for rows that the side crosses.
    #[inline(always)]
    pub fn new(low: Corner, high: Corner, row: i32) -> Self {
        let (run, rise) = (i64::from(high.x - low.x), i64::from(high.y - low.y));
        let scaled = i64::from(low.x) * rise + i64::from(row * ONE - low.y) * run;
        let n = (scaled + i64::from(ONE - 1) + i64::from(run > 0)) >> FRACTION;
        let per_rise = (1u64 << 32) as f64 / rise as f64;
        Self {
            x: (((n + rise) as f64 - 0.5) * per_rise) as i64,
            step: (run as f64 * per_rise) as i64,
        }
    }

    /// What it gives for a vector of rows, which starts `rows` on from the present one.
    #[inline(always)]
    pub fn ahead<L: Lanes>(self, rows: i32) -> L {
        let first = self.x.wrapping_add(self.step.wrapping_mul(rows.into()));
        L::high_halves(L::long_add(L::long_splat(first), L::long_counting(self.step)))
    }

    #[inline(always)]
    pub fn advance(&mut self) -> i32 {
        let pixel = (self.x >> 32) as i32;
        self.x = self.x.wrapping_add(self.step);
        pixel
    }
}
