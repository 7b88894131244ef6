//! Which pixels the current polygon has, so that none is drawn twice.

use crate::raster::Rect;
use crate::raster::pipeline::Span;

/// A set of pixels. Each polygon marks with a new number, so that emptying it is nearly free.
pub struct Marks {
    area: Rect,
    stamps: Vec<u8>,
    stamp: u8,
}

impl Default for Marks {
    fn default() -> Self {
        Self { area: Rect::NOTHING, stamps: Vec::new(), stamp: 0 }
    }
}

impl Marks {
    /// Empties the set, and makes it ready for pixels within `area`.
    #[inline]
    pub fn begin(&mut self, area: Rect) {
        if self.stamp == u8::MAX {
            self.stamps.fill(0);
            self.stamp = 0;
        }
        self.stamp += 1;
        self.area = area;
        self.stamps.resize(self.stamps.len().max(area.columns() * area.rows()), 0);
    }

    #[inline(always)]
    fn offset(&self, x: i32, y: i32) -> usize {
        (y - self.area.bottom) as usize * self.area.columns() + (x - self.area.left) as usize
    }

    #[inline(always)]
    pub fn add_span(&mut self, span: Span) {
        let Span { y, start, end } = span.within(self.area);
        if start < end {
            let at = self.offset(start, y);
            self.stamps[at..at + (end - start) as usize].fill(self.stamp);
        }
    }

    /// Says whether the pixel is new to the set.
    #[inline(always)]
    pub fn add(&mut self, (x, y): (i32, i32)) -> bool {
        let at = self.offset(x, y);
        std::mem::replace(&mut self.stamps[at], self.stamp) != self.stamp
    }

    #[inline(always)]
    pub fn has(&self, x: i32, y: i32) -> bool {
        self.stamps[self.offset(x, y)] == self.stamp
    }
}
