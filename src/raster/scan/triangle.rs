//! Point-sampled triangles. Small ones are handed to `small`, and the others walked row by row.

use glam::Vec4;

use super::edge::Walk;
use super::small::Group;
use crate::raster::Rect;
use crate::raster::corner::{Corner, Corners, ceiling, centres, extent};
use crate::raster::pipeline::{Brush, Canvas, Cursor, Plain, Span};
use crate::raster::shading::{Facet, Plane};
use crate::raster::wide::{Lanes, MOST_LANES};

/// Draws the triangles with the given numbers. `mappings` is empty if the state has no use for it.
#[inline(always)]
pub fn draw_triangles<L: Lanes>(
    canvas: &mut Canvas<'_>,
    triangles: &[[Corner; 3]],
    mappings: &[[Vec4; 3]],
    numbers: &[u8],
) {
    if !canvas.plain {
        for number in numbers.iter().copied().map(usize::from) {
            general::<L>(
                canvas,
                &triangles[number],
                mappings.get(number).copied().unwrap_or_default(),
            );
        }
    } else if canvas.depth.is_empty() {
        plain::<L, false>(canvas, triangles, numbers);
    } else {
        plain::<L, true>(canvas, triangles, numbers);
    }
}

#[inline(always)]
fn general<L: Lanes>(canvas: &mut Canvas<'_>, corners: &[Corner; 3], mappings: [Vec4; 3]) {
    let plane = Plane::new(corners, mappings, canvas.stages.palette);
    for_each_span(
        corners,
        centres(extent(corners)).within(canvas.clip),
        #[inline(always)]
        |span| {
            let (ramp, span) = (plane.row(span.start, span.y), span.within(canvas.clip));
            canvas.general_span::<L>(span, &ramp, span.start, Brush::FILL);
        },
    );
}

#[inline(always)]
fn plain<L: Lanes, const DEPTH: bool>(
    canvas: &mut Canvas<'_>,
    triangles: &[[Corner; 3]],
    numbers: &[u8],
) {
    L::enter(
        #[inline(always)]
        || {
            for numbers in numbers.chunks(L::COUNT) {
                let mut members = [&triangles[usize::from(numbers[0])]; MOST_LANES];
                for (member, &number) in members.iter_mut().zip(numbers) {
                    *member = &triangles[usize::from(number)];
                }
                let group = Group::new(canvas, &Corners::<L>::new(|lane| members[lane]));
                let mut waiting = group.visible & ((1 << numbers.len()) - 1);
                while waiting != 0 {
                    let lane = waiting.trailing_zeros() as usize % MOST_LANES;
                    waiting &= waiting - 1;
                    let corners @ [a, b, c] = members[lane];
                    if group.small >> lane & 1 == 1 {
                        group.draw::<L, DEPTH>(canvas, lane);
                    } else if a.color == b.color && a.color == c.color {
                        walk::<L, DEPTH, false>(canvas, corners);
                    } else {
                        walk::<L, DEPTH, true>(canvas, corners);
                    }
                }
            }
        },
    );
}

#[inline(always)]
fn walk<L: Lanes, const DEPTH: bool, const SHADED: bool>(
    canvas: &mut Canvas<'_>,
    corners: &[Corner; 3],
) {
    L::enter(
        #[inline(always)]
        || {
            let (area, palette) =
                (centres(extent(corners)).within(canvas.clip), canvas.stages.palette);
            let [origin, right, up] = Facet::new(corners).values(corners, palette);
            let (lanes, stride) = (Cursor::<L>::counting(right), Cursor::stride(right));
            let mut row = origin.stepped(up, area.bottom);
            let (mut at, next_row) = (canvas.offset(0, area.bottom), canvas.stride);
            let mut target = Plain::<DEPTH, SHADED>::new(canvas, palette.flat(corners[0].color));
            for_each_span(
                corners,
                area,
                #[inline(always)]
                |span| {
                    let span = span.within(area);
                    let x = span.start.min(area.right);
                    let cursor = Cursor::splat(row.stepped(right, x)).plus(lanes);
                    target.run(at + x as usize, span.end - span.start, cursor, stride);
                    row = row.stepped(up, 1);
                    at += next_row;
                },
            );
        },
    );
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
