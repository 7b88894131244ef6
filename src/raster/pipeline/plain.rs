//! The short loops for plain states.

use super::{Canvas, Cursor, Span, Stages};
use crate::raster::layout::{COLUMN, Cell, aligned, cell};
use crate::raster::shading::{Palette, Ramp, Values};
use crate::raster::wide::{Lanes, Scalar};

/// A vector of pixels to be drawn.
pub struct Fragments<L> {
    /// A mask of those that the primitive covers.
    pub live: L,
    pub depth: L,
    pub color: L,
}

/// A canvas in a plain state, with or without the depth test. It is a small value, so that a loop
/// keeps it in registers.
pub struct Plain<'a, const DEPTH: bool> {
    colors: &'a mut [Cell],
    depths: &'a mut [Cell],
}

impl<'a, const DEPTH: bool> Plain<'a, DEPTH> {
    #[inline(always)]
    pub fn new(canvas: &'a mut Canvas<'_>) -> Self {
        let colors = canvas.colors[0].as_chunks_mut().0;
        // With equal lengths, one bounds check serves both.
        let depths = &mut canvas.depth.as_chunks_mut().0[..if DEPTH { colors.len() } else { 0 }];
        Self { colors, depths }
    }

    /// Draws the vector that holds a pixel, and those above it. `next` is told which it is to give.
    #[inline(always)]
    pub fn column<L: Lanes>(
        &mut self,
        (x, y): (i32, i32),
        rows: usize,
        mut next: impl FnMut(usize) -> Fragments<L>,
    ) {
        let (cells, lane) = (cell(x, y)..cell(x, y) + rows, aligned::<L>(x) as usize % COLUMN);
        let depths = if DEPTH { &mut self.depths[cells.clone()] } else { &mut [] };
        for (row, colors) in self.colors[cells].iter_mut().enumerate() {
            let Fragments { mut live, depth, color } = next(row);
            let old_color = L::load(&colors[lane..]);
            if DEPTH {
                let depths = &mut depths[row][lane..];
                live = live & !depth.greater(L::load(depths));
                live.select(depth, L::load(depths)).store(depths);
            }
            live.select(color, old_color).store(&mut colors[lane..]);
        }
    }
}

/// Where a primitive's colours come from: its cursor, or one for all.
#[derive(Clone, Copy)]
pub struct Paint<const SHADED: bool> {
    palette: Palette,
    planes: u32,
    flat: u32,
}

impl<const SHADED: bool> Paint<SHADED> {
    #[inline(always)]
    pub fn new(stages: &Stages, flat: u32) -> Self {
        let planes = stages.state.planes;
        Self { palette: stages.palette, planes, flat: flat & planes }
    }

    #[inline(always)]
    pub fn at<L: Lanes>(self, cursor: Cursor<L>, live: L) -> Fragments<L> {
        let color = match SHADED {
            true => cursor.color(self.palette) & L::splat(self.planes),
            false => L::splat(self.flat),
        };
        Fragments { live, depth: cursor.depth(), color }
    }
}

impl Canvas<'_> {
    #[inline(always)]
    pub(super) fn plain_span<L: Lanes>(&mut self, span: Span, ramp: &Ramp) {
        match (self.depth.is_empty(), ramp.step.color == [0; 4]) {
            (true, true) => self.plain_row::<L, false, false>(span, ramp),
            (true, false) => self.plain_row::<L, false, true>(span, ramp),
            (false, true) => self.plain_row::<L, true, false>(span, ramp),
            (false, false) => self.plain_row::<L, true, true>(span, ramp),
        }
    }

    #[inline(always)]
    fn plain_row<L: Lanes, const DEPTH: bool, const SHADED: bool>(
        &mut self,
        span: Span,
        ramp: &Ramp,
    ) {
        let start = ramp.at(aligned::<L>(span.start));
        let mut cursor = Cursor::<L>::splat(start).plus(Cursor::counting(ramp.step));
        let stride = Cursor::stride(ramp.step);
        let flat = Cursor::<Scalar>::splat(start).color(self.stages.palette).get();
        let paint = Paint::<SHADED>::new(self.stages, flat);
        let mut target = Plain::<DEPTH>::new(self);
        for x in span.vectors::<L>() {
            target.column(
                (x, span.y),
                1,
                #[inline(always)]
                |_| paint.at(cursor, span.live(x)),
            );
            cursor = cursor.plus(stride);
        }
    }

    #[inline(always)]
    pub(super) fn plain_pixel(&mut self, at: (i32, i32), values: Values) {
        let paint = Paint::<true>::new(self.stages, 0);
        let pixel = |_| paint.at(Cursor::splat(values), Scalar::splat(!0));
        if self.depth.is_empty() {
            Plain::<false>::new(self).column(at, 1, pixel);
        } else {
            Plain::<true>::new(self).column(at, 1, pixel);
        }
    }
}
