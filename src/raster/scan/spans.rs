//! A triangle's pixels within one band, by rows and by columns.

use super::edge::Walk;
use crate::raster::Rect;
use crate::raster::corner::{Corner, ceiling};
use crate::raster::layout::ROWS;
use crate::raster::pipeline::Span;
use crate::raster::wide::Lanes;

pub struct Spans {
    /// For each row from the bottom of `area`, and unclipped. Those above `area` mean nothing.
    starts: [u32; ROWS],
    ends: [u32; ROWS],
    /// Holds the pixels that are to be drawn. It may be void.
    pub area: Rect,
}

impl Spans {
    /// `area` is the part of the triangle's box that lies within the clip, and is not void.
    #[inline(always)]
    pub fn new<L: Lanes>([a, b, c]: &[Corner; 3], area: Rect) -> Self {
        let (a, b) = if a.y <= b.y { (a, b) } else { (b, a) };
        let (b, &high) = if b.y <= c.y { (b, c) } else { (c, b) };
        let (&low, &middle) = if a.y <= b.y { (a, b) } else { (b, a) };
        let bend = ceiling(middle.y).max(area.bottom) - area.bottom;
        let (long, lower) =
            (Walk::new(low, high, area.bottom), Walk::new(low, middle, area.bottom));
        let upper = Walk::new(middle, high, area.bottom + bend);
        let (mut starts, mut ends) = ([0; ROWS], [0; ROWS]);
        for row in (0..ROWS).step_by(L::COUNT) {
            let first = row as i32;
            let one = L::first(bend - first).select(lower.ahead(first), upper.ahead(first - bend));
            let other = long.ahead(first);
            one.min(other).store(&mut starts[row..]);
            one.max(other).store(&mut ends[row..]);
        }
        // The sides are straight, so the triangle is widest at an end of one.
        let (mut left, mut end, last) = (i32::MAX, i32::MIN, area.top - area.bottom);
        for row in [0, bend - 1, bend, last] {
            let row = row.min(last).max(0) as usize % ROWS;
            (left, end) = (left.min(starts[row] as i32), end.max(ends[row] as i32));
        }
        Self { starts, ends, area: area.within(Rect { left, right: end - 1, ..area }) }
    }

    #[inline(always)]
    pub fn row(&self, y: i32) -> Span {
        let row = (y - self.area.bottom) as usize % ROWS;
        Span { y, start: self.starts[row] as i32, end: self.ends[row] as i32 }
    }

    /// The first row that reaches into the vector at `x`, and how many do.
    #[inline(always)]
    pub fn rows_at<L: Lanes>(&self, x: i32) -> Option<(i32, usize)> {
        let mut rows = 0;
        for row in (0..ROWS).step_by(L::COUNT) {
            let reaches = L::load(&self.ends[row..]).greater(L::signed(x))
                & L::signed(x + L::COUNT as i32).greater(L::load(&self.starts[row..]));
            rows |= reaches.bits() << row;
        }
        rows &= u32::MAX >> (u32::BITS as usize - self.area.rows());
        let first = rows.trailing_zeros();
        Some((self.area.bottom + first as i32, (rows.checked_ilog2()? + 1 - first) as usize))
    }
}
