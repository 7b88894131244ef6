//! One buffer's pixels within one band.

use std::ops::Range;

use super::{Layer, Pattern, Rect};

/// Planes are numbered: two for each layer, and then these.
pub const DEPTH: usize = 8;
pub const STENCIL: usize = 9;
pub const PLANES: usize = 10;

/// The number of the first of a layer's two planes.
pub fn first_of(layer: Layer) -> usize {
    2 * layer as usize
}

/// The size of a band's planes.
#[derive(Clone, Copy)]
pub struct Layout {
    /// The band's pixels.
    pub area: Rect,
    /// From one row to the next.
    pub stride: usize,
}

/// It remembers what it was last cleared to, and which columns have been drawn in since. So it
/// needs no memory until it is drawn in, and clearing it again costs only what was drawn.
#[derive(Default)]
pub struct Plane {
    pixels: Vec<u32>,
    background: u32,
    drawn: Range<usize>,
}

impl Plane {
    pub fn filled(background: u32) -> Self {
        Self { background, ..Self::default() }
    }

    /// The pixels, to be drawn in. [`Self::note_drawn`] must follow.
    #[inline]
    pub fn open(&mut self, layout: Layout) -> &mut [u32] {
        if self.pixels.is_empty() {
            self.pixels = vec![self.background; layout.stride * layout.area.rows()];
        }
        &mut self.pixels
    }

    #[inline]
    pub fn note_drawn(&mut self, area: Rect) {
        let (start, end) = (area.left as usize, area.right as usize + 1);
        self.drawn = match self.drawn.is_empty() {
            true => start..end,
            false => self.drawn.start.min(start)..self.drawn.end.max(end),
        };
    }

    pub fn read(&self, layout: Layout, x: usize, y: i32, into: &mut [u32]) {
        if self.drawn.is_empty() {
            return into.fill(self.background);
        }
        let start = (y - layout.area.bottom) as usize * layout.stride + x;
        into.copy_from_slice(&self.pixels[start..start + into.len()]);
    }

    /// Makes every pixel `value`.
    #[inline(always)]
    pub fn reset(&mut self, layout: Layout, value: u32) {
        let stale = if value == self.background { self.drawn.clone() } else { 0..layout.stride };
        if !stale.is_empty() {
            for row in self.pixels.chunks_exact_mut(layout.stride) {
                row[stale.clone()].fill(value);
            }
        }
        (self.background, self.drawn) = (value, 0..0);
    }

    /// Changes the pixels of `area` that the pattern has.
    #[inline(always)]
    pub fn change(
        &mut self,
        layout: Layout,
        area: Rect,
        pattern: Option<&Pattern>,
        new: impl Fn(u32) -> u32,
    ) {
        let rows = self.open(layout).chunks_exact_mut(layout.stride);
        for (y, row) in
            (area.bottom..=area.top).zip(rows.skip((area.bottom - layout.area.bottom) as usize))
        {
            let row = &mut row[area.left as usize..=area.right as usize];
            match pattern.map(|pattern| pattern[y as usize % 64]) {
                None => row.iter_mut().for_each(|pixel| *pixel = new(*pixel)),
                Some(bits) => (area.left..)
                    .zip(row)
                    .filter(|(x, _)| bits >> (x % 64) & 1 == 1)
                    .for_each(|(_, pixel)| *pixel = new(*pixel)),
            }
        }
        self.note_drawn(area);
    }

    /// Takes over the pixels of a plane of another size, where the two overlap.
    pub fn copy_from(&mut self, layout: Layout, old: &Self, old_layout: Layout) {
        let common = layout.area.within(old_layout.area);
        if common.is_void() || (old.drawn.is_empty() && old.background == self.background) {
            return;
        }
        for (y, row) in
            (common.bottom..=common.top).zip(self.open(layout).chunks_exact_mut(layout.stride))
        {
            old.read(old_layout, 0, y, &mut row[..common.columns()]);
        }
        self.note_drawn(common);
    }
}
