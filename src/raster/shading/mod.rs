//! How depth, colour and texture coordinates vary over a primitive.
//!
//! Slopes are worked out in doubles, and then stepped in wrapping integers with so many fraction
//! bits that no error reaches a pixel. Integer sums are the same in any order, so a pixel's value
//! does not depend on where a loop began, and it stays within the corners' range with no clamp.

mod facet;
mod small;

use glam::{DVec4, Vec4};

pub use facet::{Facet, Plane};
pub use small::{Linear, SMALL_INDEX_FRACTION, Small};

use super::corner::{Corner, FRACTION, ONE, wrapped};

const DEPTH_FRACTION: u32 = 32;
/// What takes a corner's depth to the scale of [`Values::depth`].
const DEPTH_SCALE: f64 = (1u64 << (DEPTH_FRACTION - FRACTION)) as f64;
/// A half, to round to nearest, and a little more, so that a tie goes up despite stepping errors.
const DEPTH_BIAS: i64 = (ONE as i64 + 1) << (DEPTH_FRACTION - FRACTION - 1);
const RGB_FRACTION: u32 = 24;
const INDEX_FRACTION: u32 = 20;

/// What the colour of a corner or a pixel means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Palette {
    Rgb,
    Indexed,
}

impl Palette {
    /// The fraction bits of the first channel.
    #[inline(always)]
    pub fn fraction(self) -> u32 {
        if self == Self::Rgb { RGB_FRACTION } else { INDEX_FRACTION }
    }

    /// A corner's colour as a pixel.
    #[inline(always)]
    pub fn flat(self, color: u32) -> u32 {
        if self == Self::Rgb { color } else { (color + ONE as u32 / 2) >> FRACTION }
    }

    /// A corner's colour at the scale of [`Values::color`], biased as depths are.
    #[inline(always)]
    fn channels(self, color: u32) -> DVec4 {
        let half = 0.5 + 0.5 / f64::from(ONE);
        if self == Self::Rgb {
            let bytes = DVec4::from_array(color.to_le_bytes().map(f64::from));
            (bytes + (0.5 + 1.0 / 4096.0)) * f64::from(1 << RGB_FRACTION)
        } else {
            let index = f64::from(color) / f64::from(ONE);
            DVec4::new((index + half) * f64::from(1 << INDEX_FRACTION), 0.0, 0.0, 0.0)
        }
    }
}

/// Depth and colour in wrapping fixed point: a value, or the step from one pixel to the next.
#[derive(Clone, Copy, Debug, Default)]
pub struct Values {
    /// The depth is the high half.
    pub depth: i64,
    /// Each channel, or an index in the first, fills the high bits.
    pub color: [u32; 4],
}

impl Values {
    #[inline(always)]
    pub fn stepped(self, step: Self, count: i32) -> Self {
        let channel =
            |i: usize| self.color[i].wrapping_add(step.color[i].wrapping_mul(count as u32));
        Self {
            depth: self.depth.wrapping_add(step.depth.wrapping_mul(count.into())),
            color: [channel(0), channel(1), channel(2), channel(3)],
        }
    }
}

#[inline(always)]
fn wrapped_channels(color: DVec4) -> [u32; 4] {
    [wrapped(color.x), wrapped(color.y), wrapped(color.z), wrapped(color.w)]
}

/// Everything that is interpolated, unrounded.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sample {
    depth: f64,
    color: DVec4,
    mapping: DVec4,
}

impl Sample {
    #[inline(always)]
    pub fn new(corner: Corner, mapping: Vec4, palette: Palette) -> Self {
        Self {
            depth: f64::from(corner.depth) * DEPTH_SCALE + DEPTH_BIAS as f64,
            color: palette.channels(corner.color),
            mapping: mapping.as_dvec4(),
        }
    }

    /// The change for each unit of the way to `end`, which is `1 / per_length` away.
    #[inline(always)]
    pub fn slope_to(&self, end: &Self, per_length: f64) -> Self {
        Self {
            depth: (end.depth - self.depth) * per_length,
            color: (end.color - self.color) * per_length,
            mapping: (end.mapping - self.mapping) * per_length,
        }
    }

    #[inline(always)]
    pub fn moved(&self, slope: &Self, distance: f64) -> Self {
        Self {
            depth: self.depth + slope.depth * distance,
            color: self.color + slope.color * distance,
            mapping: self.mapping + slope.mapping * distance,
        }
    }

    #[inline(always)]
    fn values(&self) -> Values {
        Values { depth: self.depth as i64, color: wrapped_channels(self.color) }
    }
}

/// The values along a row of pixels, or along a line's major axis.
#[derive(Clone, Copy, Debug, Default)]
pub struct Ramp {
    /// Where `start` and `mapping` hold.
    pub origin: i32,
    pub start: Values,
    pub step: Values,
    pub mapping: Vec4,
    /// How the mapping changes along the ramp, and across it.
    pub mapping_slopes: [Vec4; 2],
}

impl Ramp {
    /// `across` matters only to the choice of mipmap.
    #[inline(always)]
    pub fn new(origin: i32, start: &Sample, slope: &Sample, across: &Sample) -> Self {
        Self {
            origin,
            start: start.values(),
            step: slope.values(),
            mapping: start.mapping.as_vec4(),
            mapping_slopes: [slope.mapping.as_vec4(), across.mapping.as_vec4()],
        }
    }

    #[inline(always)]
    pub fn constant(sample: &Sample) -> Self {
        Self::new(0, sample, &Sample::default(), &Sample::default())
    }

    #[inline(always)]
    pub fn at(&self, position: i32) -> Values {
        self.start.stepped(self.step, position - self.origin)
    }
}
