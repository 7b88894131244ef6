//! The pixels of a line: one for each step along its major axis, the nearest across it.
//!
//! A track always runs towards greater major coordinates, so a line has the same pixels and values
//! whichever end it is drawn from.

use super::Outline;
use crate::raster::Rect;
use crate::raster::corner::{Corner, FRACTION, ONE, ceiling};
use crate::raster::shading::{Palette, Ramp, Sample};

pub const MINOR_FRACTION: u32 = 40;
/// A half, to round to nearest, and more than stepping can lose, so that a tie goes up.
const ROUNDING: i64 = (1 << (MINOR_FRACTION - 1)) + (1 << 18);

#[derive(Clone, Copy, Debug, Default)]
pub struct Track {
    /// The major axis is y.
    pub steep: bool,
    /// The line was given from its greater end.
    pub reversed: bool,
    /// Major coordinates. There are no pixels if they cross.
    pub first: i32,
    pub last: i32,
    /// The minor coordinate where the major one is zero, and its step.
    pub intercept: i64,
    pub slope: i64,
}

impl Track {
    /// Without `closed`, a centre at the right or top end is left out.
    #[inline(always)]
    pub fn new(from: Corner, to: Corner, closed: bool) -> Self {
        let steep = (to.y - from.y).abs() > (to.x - from.x).abs();
        let (from, to) = (from.along(steep), to.along(steep));
        let reversed = to.0 < from.0;
        let (low, high) = if reversed { (to, from) } else { (from, to) };
        let slope = f64::from(high.1 - low.1) / f64::from((high.0 - low.0).max(1));
        let slope = (slope * (1u64 << MINOR_FRACTION) as f64) as i64;
        let first = ceiling(low.0);
        let at_first = (i64::from(low.1) << (MINOR_FRACTION - FRACTION))
            + ((slope * i64::from(first * ONE - low.0)) >> FRACTION);
        let intercept = at_first + ROUNDING - slope * i64::from(first);
        let last = ceiling(high.0 + i32::from(closed)) - 1;
        Self { steep, reversed, first, last, intercept, slope }
    }

    /// The one pixel that holds a corner.
    pub fn dot(at: Corner, steep: bool) -> Self {
        let (major, minor) = at.along(steep);
        let first = crate::raster::corner::nearest(major);
        let intercept = (i64::from(minor) << (MINOR_FRACTION - FRACTION)) + ROUNDING;
        Self { steep, reversed: false, first, last: first, intercept, slope: 0 }
    }

    #[inline(always)]
    pub fn count(&self) -> i32 {
        (self.last - self.first + 1).max(0)
    }

    /// The fixed-point minor coordinate.
    #[inline(always)]
    pub fn exact_minor(&self, major: i32) -> i64 {
        self.intercept + self.slope * i64::from(major)
    }

    #[inline(always)]
    pub fn minor(&self, major: i32) -> i32 {
        (self.exact_minor(major) >> MINOR_FRACTION) as i32
    }

    /// x and y.
    #[inline(always)]
    pub fn place(&self, major: i32, minor: i32) -> (i32, i32) {
        if self.steep { (minor, major) } else { (major, minor) }
    }

    #[inline(always)]
    pub fn pixel(&self, major: i32) -> (i32, i32) {
        self.place(major, self.minor(major))
    }

    /// The major coordinates of the pixels drawn first and last.
    #[inline(always)]
    pub fn ends(&self) -> [i32; 2] {
        if self.reversed { [self.last, self.first] } else { [self.first, self.last] }
    }

    /// Leaves out the pixel that would be drawn first, or the last, or both.
    #[inline(always)]
    pub fn trim(&mut self, start: bool, end: bool) {
        let (low, high) = if self.reversed { (end, start) } else { (start, end) };
        self.first += i32::from(low);
        self.last -= i32::from(high);
    }

    /// The track of the lowest or leftmost pixels of a line `width` across.
    #[inline(always)]
    pub fn side(mut self, width: i32) -> Self {
        self.intercept -= i64::from(width - 1) << (MINOR_FRACTION - 1);
        self
    }

    /// The part where any of `width` pixels, from the track up, lies within `clip`.
    #[inline(always)]
    pub fn within(mut self, clip: Rect, width: i32) -> Self {
        let clip = clip.transposed_if(self.steep);
        (self.first, self.last) = (self.first.max(clip.left), self.last.min(clip.right));
        let lowest = i64::from(clip.bottom - (width - 1)) << MINOR_FRACTION;
        let highest = (i64::from(clip.top + 1) << MINOR_FRACTION) - 1;
        let (start, end) = (self.exact_minor(self.first), self.exact_minor(self.last));
        // How far the start falls short of the clip, and the end runs past it.
        let (short, past) = if self.slope < 0 {
            (start - highest, lowest - end)
        } else {
            (lowest - start, end - highest)
        };
        let steps = |distance: i64| {
            (distance as u64).div_ceil(self.slope.unsigned_abs().max(1)).min(1 << 20) as i32
        };
        if short > 0 {
            self.first += steps(short);
        }
        if past > 0 {
            self.last -= steps(past);
        }
        self
    }
}

/// The values along a line. Beyond its ends they stay as they are there.
pub struct Stretch {
    pub ramp: Ramp,
    last: i32,
}

impl Stretch {
    #[inline(always)]
    pub fn new(
        outline: Outline<'_>,
        [from, to]: [usize; 2],
        track: &Track,
        palette: Palette,
    ) -> Self {
        let (low, high) = if track.reversed { (to, from) } else { (from, to) };
        let major = |corner: usize| outline.corners[corner].along(track.steep).0;
        let (first, length) = (ceiling(major(low)), major(high) - major(low));
        let start = outline.sample(low, palette);
        let per_length = f64::from(ONE) / f64::from(length.max(1));
        let slope = start.slope_to(&outline.sample(high, palette), per_length);
        let lead = f64::from((first * ONE - major(low)).min(length)) / f64::from(ONE);
        let ramp = Ramp::new(first, &start.moved(&slope, lead), &slope, &Sample::default());
        Self { ramp, last: major(high) >> FRACTION }
    }

    /// Where on the ramp a major coordinate takes its values from.
    #[inline(always)]
    pub fn position(&self, major: i32) -> i32 {
        major.min(self.last).max(self.ramp.origin)
    }
}
