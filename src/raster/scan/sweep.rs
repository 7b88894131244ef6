//! The inside of any polygon by the even-odd rule, row by row.
//!
//! Values are interpolated along the sides and then across each span. That needs no triangles, so
//! a shaded quadrilateral has no crease on a diagonal, and a value never leaves the corners' range.

use super::edge::Walk;
use super::{HALVES, Outline, splits};
use crate::raster::Rect;
use crate::raster::corner::{ONE, ceiling};
use crate::raster::pipeline::Span;
use crate::raster::shading::{Palette, Plane, Ramp, Sample};

/// A side that crosses some of the rows being swept.
struct Side {
    walk: Walk,
    /// The rows that it crosses.
    rows: std::ops::Range<i32>,
    /// The position and values of its lower end, and how x and the values change with y.
    foot: [f64; 2],
    start: Sample,
    lean: f64,
    slope: Sample,
}

/// Where a side crosses a row.
#[derive(Clone, Copy)]
struct Crossing {
    pixel: i32,
    x: f64,
    side: usize,
}

/// Lists that are kept from one polygon to the next, to save allocating them.
#[derive(Default)]
pub struct Sweep {
    sides: Vec<Side>,
    crossings: Vec<Crossing>,
}

impl Sweep {
    /// Gives each span that reaches into `area`, unclipped, with its values.
    #[inline(always)]
    pub fn run(
        &mut self,
        outline: Outline<'_>,
        area: Rect,
        palette: Palette,
        mut draw: impl FnMut(Span, &Ramp),
    ) {
        let halved = splits(outline.corners, palette);
        for half in &HALVES[..1 + usize::from(halved)] {
            let pieces = halved
                .then(|| (half.map(|i| outline.corners[i]), half.map(|i| outline.mapping(i))));
            let piece = pieces
                .as_ref()
                .map_or(outline, |(corners, mappings)| Outline { corners, mappings });
            self.run_whole(piece, area, palette, &mut draw);
        }
    }

    #[inline(always)]
    fn run_whole(
        &mut self,
        outline: Outline<'_>,
        area: Rect,
        palette: Palette,
        draw: &mut impl FnMut(Span, &Ramp),
    ) {
        self.find_sides(outline, area, palette);
        // A triangle has the same values however it is drawn.
        let plane = <&[_; 3]>::try_from(outline.corners)
            .ok()
            .map(|corners| Plane::new(corners, [0, 1, 2].map(|i| outline.mapping(i)), palette));
        for y in area.bottom..area.top + 1 {
            self.cross(y);
            for &[left, right] in self.crossings.as_chunks().0 {
                if left.pixel.max(area.left) < right.pixel.min(area.right + 1) {
                    let ramp = match &plane {
                        Some(plane) => plane.row(left.pixel, y),
                        None => self.ramp(left, right, y),
                    };
                    draw(Span { y, start: left.pixel, end: right.pixel }, &ramp);
                }
            }
        }
    }

    #[inline(always)]
    fn find_sides(&mut self, outline: Outline<'_>, area: Rect, palette: Palette) {
        self.sides.clear();
        for [from, to] in outline.sides() {
            let rising = outline.corners[from].y < outline.corners[to].y;
            let (lower, upper) = if rising { (from, to) } else { (to, from) };
            let (low, high) = (outline.corners[lower], outline.corners[upper]);
            let rows = ceiling(low.y).max(area.bottom)..ceiling(high.y).min(area.top + 1);
            if rows.is_empty() {
                continue;
            }
            let (start, rise) = (outline.sample(lower, palette), f64::from(high.y - low.y));
            self.sides.push(Side {
                walk: Walk::new(low, high, rows.start),
                rows,
                foot: [low.x, low.y].map(|fixed| f64::from(fixed) / f64::from(ONE)),
                start,
                lean: f64::from(high.x - low.x) / rise,
                slope: start.slope_to(&outline.sample(upper, palette), f64::from(ONE) / rise),
            });
        }
    }

    /// Lists the crossings of a row from left to right.
    #[inline(always)]
    fn cross(&mut self, y: i32) {
        self.crossings.clear();
        for (number, side) in self.sides.iter_mut().enumerate() {
            if side.rows.contains(&y) {
                let x = side.foot[0] + side.lean * (f64::from(y) - side.foot[1]);
                self.crossings.push(Crossing { pixel: side.walk.advance(), x, side: number });
            }
        }
        match &mut self.crossings[..] {
            [one, other] if one.pixel > other.pixel => std::mem::swap(one, other),
            [_, _] => {}
            many => many.sort_unstable_by(|a, b| {
                a.pixel.cmp(&b.pixel).then(a.x.total_cmp(&b.x)).then(a.side.cmp(&b.side))
            }),
        }
    }

    #[inline(always)]
    fn ramp(&self, left: Crossing, right: Crossing, y: i32) -> Ramp {
        let (near, far) = (&self.sides[left.side], &self.sides[right.side]);
        let start = near.start.moved(&near.slope, f64::from(y) - near.foot[1]);
        let end = far.start.moved(&far.slope, f64::from(y) - far.foot[1]);
        let width = (right.x - left.x).max(1e-9);
        let slope = start.slope_to(&end, 1.0 / width);
        let lead = (f64::from(left.pixel) - left.x).clamp(0.0, width);
        let upward = near.slope.moved(&slope, -near.lean);
        Ramp::new(left.pixel, &start.moved(&slope, lead), &slope, &upward)
    }
}
