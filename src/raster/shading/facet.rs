//! The values over a triangle of any size.

use glam::{DVec4, Vec4};

use super::{
    DEPTH_BIAS, DEPTH_FRACTION, DEPTH_SCALE, Palette, Ramp, Values, small, wrapped_channels,
};
use crate::raster::Rect;
use crate::raster::corner::{Corner, FRACTION, ONE, extent};

/// The shape of a triangle, from which slopes follow.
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

    /// The values at pixel (0, 0), and their steps in x and y, unless the triangle is small.
    #[inline(always)]
    pub fn values(&self, corners: &[Corner; 3], palette: Palette) -> [Values; 3] {
        let (depths, colors) = (self.depths(corners), self.colors(corners, palette));
        let term = |term: usize| Values { depth: depths[term], color: colors[term] };
        [term(0), term(1), term(2)]
    }

    #[inline(always)]
    fn depths(&self, corners: &[Corner; 3]) -> [i64; 3] {
        let [a, b, c] = self.pick(corners);
        let [x, y] = self.slopes([a.depth.into(), b.depth.into(), f64::from(c.depth)], DEPTH_SCALE);
        let (x, y) = (x as i64, y as i64);
        let at_corner = (i64::from(a.depth) << (DEPTH_FRACTION - FRACTION)) + DEPTH_BIAS;
        let back = x.wrapping_mul(a.x.into()).wrapping_add(y.wrapping_mul(a.y.into()));
        [at_corner.wrapping_sub(back), x << FRACTION, y << FRACTION]
    }

    #[inline(always)]
    fn colors(&self, corners: &[Corner; 3], palette: Palette) -> [[u32; 4]; 3] {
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
        let values =
            small::values(corners, palette).unwrap_or_else(|| facet.values(corners, palette));
        let mappings = facet.pick(&mappings).map(|mapping| mapping.as_dvec4());
        let [x, y] = facet.slopes(mappings, ONE.into());
        Self { values, first: facet.first, mapping: [mappings[0], x, y] }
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
