//! The short loops for plain states.

use super::{Canvas, Cursor, Span};
use crate::raster::shading::{Palette, Ramp, Values};
use crate::raster::wide::{Lanes, Scalar};

/// A canvas in a plain state, with or without the depth test, in one colour or shaded. It is a
/// small value, so that a loop keeps it in registers.
pub struct Plain<'a, const DEPTH: bool, const SHADED: bool> {
    color: &'a mut [u32],
    depth: &'a mut [u32],
    palette: Palette,
    planes: u32,
    /// The colour, if not shaded.
    flat: u32,
}

impl<'a, const DEPTH: bool, const SHADED: bool> Plain<'a, DEPTH, SHADED> {
    #[inline(always)]
    pub fn new(canvas: &'a mut Canvas<'_>, flat: u32) -> Self {
        let (palette, planes) = (canvas.stages.palette, canvas.stages.state.planes);
        let color = &mut *canvas.colors[0];
        // With equal lengths, one bounds check serves both.
        let depth = &mut canvas.depth[..if DEPTH { color.len() } else { 0 }];
        Self { color, depth, palette, planes, flat: flat & planes }
    }

    /// Draws the `live` lanes of one vector.
    #[inline(always)]
    pub fn write<L: Lanes>(&mut self, at: usize, mut live: L, cursor: Cursor<L>) {
        if DEPTH {
            let plane = &mut self.depth[at..at + L::COUNT];
            let (depth, stored) = (cursor.depth(), L::load(plane));
            live = live & !depth.greater(stored);
            live.select(depth, stored).store(plane);
        }
        let color = match SHADED {
            true => cursor.color(self.palette) & L::splat(self.planes),
            false => L::splat(self.flat),
        };
        let plane = &mut self.color[at..at + L::COUNT];
        live.select(color, L::load(plane)).store(plane);
    }

    /// Draws `count` pixels of a row.
    #[inline(always)]
    pub fn run<L: Lanes>(
        &mut self,
        mut at: usize,
        mut count: i32,
        mut cursor: Cursor<L>,
        stride: Cursor<L>,
    ) {
        while count > L::COUNT as i32 {
            self.write(at, L::splat(!0), cursor);
            cursor = cursor.plus(stride);
            at += L::COUNT;
            count -= L::COUNT as i32;
        }
        self.write(at, L::first(count), cursor);
    }
}

impl Canvas<'_> {
    #[inline(always)]
    pub(super) fn plain_span<L: Lanes>(&mut self, span: Span, ramp: &Ramp) {
        let (at, count) = (self.offset(span.start, span.y), span.end - span.start);
        let start = ramp.at(span.start);
        let cursor = Cursor::<L>::splat(start).plus(Cursor::counting(ramp.step));
        let stride = Cursor::stride(ramp.step);
        let flat = Cursor::<Scalar>::splat(start).color(self.stages.palette).get();
        match (self.depth.is_empty(), ramp.step.color == [0; 4]) {
            (true, true) => Plain::<false, false>::new(self, flat).run(at, count, cursor, stride),
            (true, false) => Plain::<false, true>::new(self, flat).run(at, count, cursor, stride),
            (false, true) => Plain::<true, false>::new(self, flat).run(at, count, cursor, stride),
            (false, false) => Plain::<true, true>::new(self, flat).run(at, count, cursor, stride),
        }
    }

    #[inline(always)]
    pub(super) fn plain_pixel(&mut self, at: usize, values: Values) {
        let (live, cursor) = (Scalar::splat(!0), Cursor::splat(values));
        if self.depth.is_empty() {
            Plain::<false, true>::new(self, 0).write(at, live, cursor);
        } else {
            Plain::<true, true>::new(self, 0).write(at, live, cursor);
        }
    }
}
