//! Which pixels a primitive covers, within one band.

mod edge;
mod line;
mod marks;
mod polygon;
mod quad;
mod small;
mod smooth;
mod spans;
mod sweep;
mod track;
mod triangle;

use glam::Vec4;

pub use edge::LONGEST_WALK;
pub use line::{Segment, draw_line};
pub use polygon::{Fill, Scratch, draw_polygon};
pub use quad::{HALVES, splits};
pub use smooth::STRIP;
pub use track::Track;
pub use triangle::draw_triangles;

use super::Rect;
use super::corner::{Corner, ONE, nearest};
use super::pipeline::{Brush, Canvas, Span};
use super::shading::{Palette, Ramp, Sample};
use super::wide::Lanes;

/// Lines and points are drawn no wider than this.
const WIDEST: f32 = 1024.0;

/// A primitive's corners.
#[derive(Clone, Copy)]
pub struct Outline<'a> {
    pub corners: &'a [Corner],
    /// One for each corner, or none if the state has no use for them.
    pub mappings: &'a [Vec4],
}

impl Outline<'_> {
    #[inline(always)]
    fn mapping(&self, corner: usize) -> Vec4 {
        self.mappings.get(corner).copied().unwrap_or_default()
    }

    #[inline(always)]
    fn sample(&self, corner: usize, palette: Palette) -> Sample {
        Sample::new(self.corners[corner], self.mapping(corner), palette)
    }

    /// Each side as the numbers of its two corners.
    #[inline(always)]
    fn sides(&self) -> impl Iterator<Item = [usize; 2]> + use<> {
        let count = self.corners.len();
        (0..count).map(move |from| [from, if from + 1 == count { 0 } else { from + 1 }])
    }
}

/// A line's width or a point's size in whole pixels.
#[inline(always)]
pub fn whole_width(width: f32) -> i32 {
    ((width.min(WIDEST) + 0.5) as i32).max(1)
}

/// The pixels of a point that is not smooth.
pub fn point_square(at: Corner, size: f32) -> Rect {
    let size = whole_width(size);
    let first = |centre: i32| nearest(centre - (size - 1) * ONE / 2);
    Rect::sized(first(at.x), first(at.y), size as usize, size as usize)
}

/// `area` is the part of the point's square that lies within the clip.
#[inline(always)]
pub fn draw_point<L: Lanes>(canvas: &mut Canvas<'_>, outline: Outline<'_>, area: Rect) {
    let ramp = Ramp::constant(&outline.sample(0, canvas.stages.palette));
    if canvas.stages.state.smooth.points {
        return smooth::draw_point(canvas, outline.corners[0], &ramp);
    }
    for y in area.bottom..area.top + 1 {
        canvas.span::<L>(Span { y, start: area.left, end: area.right + 1 }, &ramp, Brush::STROKE);
    }
}

/// `words` holds a word for each pixel of `area`, which is drawn unless it is zero.
pub fn draw_glyph(canvas: &mut Canvas<'_>, outline: Outline<'_>, area: Rect, words: &[u32]) {
    let ramp = Ramp::constant(&outline.sample(0, canvas.stages.palette));
    for (y, row) in (area.bottom..=area.top).zip(words.chunks(area.columns())) {
        for (x, _) in (area.left..).zip(row).filter(|(_, word)| **word != 0) {
            canvas.plot((x, y), &ramp, 0, Brush::GLYPH);
        }
    }
}
