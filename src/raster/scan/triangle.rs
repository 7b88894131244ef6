//! Point-sampled triangles.
//!
//! A narrow triangle tests every pixel of its box against its three sides, a vector at a time, and
//! has no branch that depends on its shape. Any other is walked a row at a time. Both are exact.

use super::Outline;
use super::edge::Walk;
use crate::raster::Rect;
use crate::raster::corner::{Corner, FRACTION, ONE, ceiling, extent};
use crate::raster::pipeline::{Brush, Canvas, Cursor, Plain, Span};
use crate::raster::shading::{Facet, Plane, Values};
use crate::raster::wide::Lanes;

/// The widest and the tallest box, in pixels, that is tested whole.
const SMALL: (i32, i32) = (16, 64);

/// `area` is the part of the triangle's box that lies within the clip.
#[inline(always)]
pub fn draw_triangle<L: Lanes>(canvas: &mut Canvas<'_>, outline: Outline<'_>, area: Rect) {
    let Some(corners) = outline.corners.first_chunk::<3>() else { return };
    if !canvas.plain {
        return L::enter(
            #[inline(always)]
            || general::<L>(canvas, corners, outline, area),
        );
    }
    let [a, b, c] = corners;
    match (!canvas.depth.is_empty(), a.color != b.color || a.color != c.color) {
        (false, false) => plain::<L, false, false>(canvas, corners, area),
        (false, true) => plain::<L, false, true>(canvas, corners, area),
        (true, false) => plain::<L, true, false>(canvas, corners, area),
        (true, true) => plain::<L, true, true>(canvas, corners, area),
    }
}

#[inline(always)]
fn general<L: Lanes>(
    canvas: &mut Canvas<'_>,
    corners: &[Corner; 3],
    outline: Outline<'_>,
    area: Rect,
) {
    let plane = Plane::new(corners, [0, 1, 2].map(|i| outline.mapping(i)), canvas.stages.palette);
    for_each_span(
        corners,
        area,
        #[inline(always)]
        |span| canvas.span::<L>(span, &plane.row(span.start, span.y), Brush::FILL),
    );
}

#[inline(always)]
fn plain<L: Lanes, const DEPTH: bool, const SHADED: bool>(
    canvas: &mut Canvas<'_>,
    corners: &[Corner; 3],
    area: Rect,
) {
    L::enter(
        #[inline(always)]
        || {
            let (facet, palette) = (Facet::new(corners), canvas.stages.palette);
            let (depths, colors) = (facet.depths(corners), facet.colors(corners, palette));
            let values = |i: usize| Values { depth: depths[i], color: colors[i] };
            let (right, up) = (values(1), values(2));
            let patch = Patch {
                area,
                start: canvas.offset(area.left, area.bottom),
                stride: canvas.stride,
                first: values(0).stepped(right, area.left).stepped(up, area.bottom),
                right,
                up,
            };
            let target = Plain::<DEPTH, SHADED>::new(canvas, palette.flat(corners[0].color));
            let reach = extent(corners);
            if reach.right - reach.left <= SMALL.0 * ONE
                && reach.top - reach.bottom <= SMALL.1 * ONE
            {
                patch.test_box::<L, DEPTH, SHADED>(target, corners);
            } else {
                patch.walk_rows::<L, DEPTH, SHADED>(target, corners);
            }
        },
    );
}

/// The box that a triangle is drawn in.
struct Patch {
    area: Rect,
    /// Where its lower left pixel is in the planes.
    start: usize,
    stride: usize,
    /// The values at that pixel, and their steps.
    first: Values,
    right: Values,
    up: Values,
}

impl Patch {
    #[inline(always)]
    fn test_box<L: Lanes, const DEPTH: bool, const SHADED: bool>(
        &self,
        mut target: Plain<'_, DEPTH, SHADED>,
        &[a, b, c]: &[Corner; 3],
    ) {
        let turn = ((b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y)).signum();
        let side = |from, to| Side::new(from, to, turn, self.area);
        let sides = [side(a, b), side(b, c), side(c, a)];
        let mut foot = Cursor::<L>::splat(self.first).plus(Cursor::counting(self.right));
        let up = Cursor::splat(self.up);
        let mut column = 0;
        while column < self.area.columns() {
            let lanes = L::counting() + L::splat(column as u32);
            let beyond = L::splat(self.area.columns() as u32 - 1) - lanes;
            let mut inside = [sides[0].at(lanes), sides[1].at(lanes), sides[2].at(lanes)];
            let (mut cursor, mut at) = (foot, self.start + column);
            for _ in 0..self.area.rows() {
                let live = (inside[0] | inside[1] | inside[2] | beyond).greater(L::signed(-1));
                target.write(at, live, cursor);
                for (inside, side) in inside.iter_mut().zip(&sides) {
                    *inside = *inside + L::signed(side.up);
                }
                cursor = cursor.plus(up);
                at += self.stride;
            }
            foot = foot.plus(Cursor::stride(self.right));
            column += L::COUNT;
        }
    }

    #[inline(always)]
    fn walk_rows<L: Lanes, const DEPTH: bool, const SHADED: bool>(
        &self,
        mut target: Plain<'_, DEPTH, SHADED>,
        corners: &[Corner; 3],
    ) {
        let (lanes, stride) = (Cursor::<L>::counting(self.right), Cursor::stride(self.right));
        let (mut row, mut at) = (self.first, self.start);
        for_each_span(
            corners,
            self.area,
            #[inline(always)]
            |span| {
                let span = span.within(self.area);
                let column = span.start.min(self.area.right) - self.area.left;
                let cursor = Cursor::splat(row.stepped(self.right, column)).plus(lanes);
                target.run(at + column as usize, span.end - span.start, cursor, stride);
                row = row.stepped(self.up, 1);
                at += self.stride;
            },
        );
    }
}

/// A linear function of the pixel that is negative outside one side of a small triangle.
struct Side {
    first: i32,
    right: i32,
    up: i32,
}

impl Side {
    /// `turn` is 1 for a counterclockwise triangle, -1 for a clockwise one and 0 for a flat one.
    #[inline(always)]
    fn new(from: Corner, to: Corner, turn: i32, area: Rect) -> Self {
        let (right, up) = ((from.y - to.y) * turn, (to.x - from.x) * turn);
        let exact = right * (area.left * ONE - from.x) + up * (area.bottom * ONE - from.y);
        // A centre on the side is inside only for a left side or a bottom one.
        let is_left_or_bottom = right * 2 + i32::from(up > 0) > 0;
        Self { first: (exact - i32::from(!is_left_or_bottom)) >> FRACTION, right, up }
    }

    #[inline(always)]
    fn at<L: Lanes>(&self, columns: L) -> L {
        L::signed(self.first) + L::signed(self.right) * columns
    }
}

/// Gives the triangle's span, which may be empty, on every row of `area` from the bottom up.
#[inline(always)]
fn for_each_span(corners: &[Corner; 3], area: Rect, mut draw: impl FnMut(Span)) {
    let [a, b, c] = corners;
    let (a, b) = if a.y <= b.y { (a, b) } else { (b, a) };
    let (b, &high) = if b.y <= c.y { (b, c) } else { (c, b) };
    let (&low, &middle) = if a.y <= b.y { (a, b) } else { (b, a) };
    let bend = ceiling(middle.y).max(area.bottom);
    let mut long = Walk::new(low, high, area.bottom);
    let (mut short, upper) = (Walk::new(low, middle, area.bottom), Walk::new(middle, high, bend));
    for y in area.bottom..area.top + 1 {
        if y == bend {
            short = upper;
        }
        let (one, other) = (long.advance(), short.advance());
        draw(Span { y, start: one.min(other), end: one.max(other) });
    }
}
