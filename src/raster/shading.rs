//! How depth, colour and texture coordinates vary over a primitive.
//!
//! Slopes are worked out in doubles, and then stepped in wrapping integers with so many fraction
//! bits that no error reaches a pixel. Integer sums are the same in any order, so a pixel's value
//! does not depend on where a loop began, and it stays within the corners' range with no clamp.

use glam::{DVec4, Vec4};

use super::Rect;
use super::corner::{Corner, FRACTION, ONE, extent, wrapped};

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

/// The values over a triangle.
#[derive(Clone, Copy)]
pub struct Facet {
    /// The corners that decide the slopes, by number.
    order: [usize; 3],
    first: Corner,
    /// From the first corner to the other two.
    sides: [[f64; 2]; 2],
    per_area: f64,
}

impl Facet {
    #[inline(always)]
    pub fn new(corners: &[Corner; 3]) -> Self {
        /// Slopes across a triangle thinner than a subpixel over this would overflow.
        const THINNEST: f64 = 64.0;
        let [a, b, c] = *corners;
        let sides = [side(a, b), side(a, c)];
        let area = cross(sides);
        let reach = extent(corners);
        let length = (reach.right - reach.left).max(reach.top - reach.bottom);
        if area.abs() * THINNEST <= f64::from(length) {
            return Self::sliver(corners, reach);
        }
        Self { order: [0, 1, 2], first: a, sides, per_area: 1.0 / area }
    }

    /// Shades a triangle of next to no width as its longest side.
    #[cold]
    fn sliver(corners: &[Corner; 3], reach: Rect) -> Self {
        let steep = reach.rows() > reach.columns();
        let mut order = [0, 1, 2];
        order.sort_by_key(|&i| corners[i].along(steep));
        let [low, _, high] = order;
        let across = if steep { [1.0, 0.0] } else { [0.0, 1.0] };
        let sides = [side(corners[low], corners[high]), across];
        let per_area = if reach.rows() + reach.columns() == 2 { 0.0 } else { 1.0 / cross(sides) };
        Self { order: [low, high, low], first: corners[low], sides, per_area }
    }

    #[inline(always)]
    fn pick<T: Copy>(&self, all: &[T; 3]) -> [T; 3] {
        [all[self.order[0]], all[self.order[1]], all[self.order[2]]]
    }

    /// The change for each subpixel in x and in y, times `scale`.
    #[inline(always)]
    fn slopes<T>(&self, [a, b, c]: [T; 3], scale: f64) -> [T; 2]
    where
        T: Copy + std::ops::Sub<Output = T> + std::ops::Mul<f64, Output = T>,
    {
        let [[x1, y1], [x2, y2]] = self.sides;
        let (to_b, to_c, scale) = (b - a, c - a, self.per_area * scale);
        [(to_b * y2 - to_c * y1) * scale, (to_c * x1 - to_b * x2) * scale]
    }

    /// The depth at pixel (0, 0), and its steps in x and y.
    #[inline(always)]
    pub fn depths(&self, corners: &[Corner; 3]) -> [i64; 3] {
        let [a, b, c] = self.pick(corners);
        let [x, y] = self.slopes([a.depth.into(), b.depth.into(), f64::from(c.depth)], DEPTH_SCALE);
        let (x, y) = (x as i64, y as i64);
        let at_corner = (i64::from(a.depth) << (DEPTH_FRACTION - FRACTION)) + DEPTH_BIAS;
        let back = x.wrapping_mul(a.x.into()).wrapping_add(y.wrapping_mul(a.y.into()));
        [at_corner.wrapping_sub(back), x << FRACTION, y << FRACTION]
    }

    /// The colour at pixel (0, 0), and its steps in x and y.
    #[inline(always)]
    pub fn colors(&self, corners: &[Corner; 3], palette: Palette) -> [[u32; 4]; 3] {
        let [a, b, c] = self.pick(corners);
        let channels =
            [palette.channels(a.color), palette.channels(b.color), palette.channels(c.color)];
        let [x, y] = self.slopes(channels, ONE.into());
        let fraction = |fixed: i32| f64::from(fixed & (ONE - 1)) / f64::from(ONE);
        let near = channels[0] - x * fraction(a.x) - y * fraction(a.y);
        let [near, x, y] = [wrapped_channels(near), wrapped_channels(x), wrapped_channels(y)];
        let values = |color| Values { depth: 0, color };
        let origin = values(near).stepped(values(x), -(a.x >> FRACTION));
        [origin.stepped(values(y), -(a.y >> FRACTION)).color, x, y]
    }
}

#[inline(always)]
fn side(from: Corner, to: Corner) -> [f64; 2] {
    [f64::from(to.x - from.x), f64::from(to.y - from.y)]
}

#[inline(always)]
fn cross([[x1, y1], [x2, y2]]: [[f64; 2]; 2]) -> f64 {
    x1 * y2 - x2 * y1
}

/// A triangle's values, ready to give a ramp for any row.
pub struct Plane {
    /// At pixel (0, 0), and the steps in x and y.
    values: [Values; 3],
    first: Corner,
    /// At the first corner, and the slopes in x and y.
    mapping: [DVec4; 3],
}

impl Plane {
    #[inline(always)]
    pub fn new(corners: &[Corner; 3], mappings: [Vec4; 3], palette: Palette) -> Self {
        let facet = Facet::new(corners);
        let (depths, colors) = (facet.depths(corners), facet.colors(corners, palette));
        let mappings = facet.pick(&mappings).map(|mapping| mapping.as_dvec4());
        let [x, y] = facet.slopes(mappings, ONE.into());
        Self {
            values: [0, 1, 2].map(|i| Values { depth: depths[i], color: colors[i] }),
            first: facet.first,
            mapping: [mappings[0], x, y],
        }
    }

    #[inline(always)]
    pub fn row(&self, x: i32, y: i32) -> Ramp {
        let [origin, step, up] = self.values;
        let [mapping, per_x, per_y] = self.mapping;
        let from = |pixel: i32, corner: i32| f64::from(pixel * ONE - corner) / f64::from(ONE);
        let mapping = mapping + per_x * from(x, self.first.x) + per_y * from(y, self.first.y);
        Ramp {
            origin: x,
            start: origin.stepped(step, x).stepped(up, y),
            step,
            mapping: mapping.as_vec4(),
            mapping_slopes: [per_x.as_vec4(), per_y.as_vec4()],
        }
    }
}
