//! Point-sampled triangles. Small ones are handed to `small`, and the others drawn from their spans.

use glam::Vec4;

use super::small::Group;
use super::spans::Spans;
use crate::raster::corner::{Corner, Corners, centres, extent};
use crate::raster::pipeline::{Brush, Canvas, Cursor, Paint, Plain, Span};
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
    let Some(spans) = touched_spans::<L>(canvas, corners) else { return };
    let plane = Plane::new(corners, mappings, canvas.stages.palette);
    for y in spans.area.bottom..spans.area.top + 1 {
        let (whole, span) = (spans.row(y), spans.row(y).within(spans.area));
        if span.start < span.end {
            canvas.general_span::<L>(span, &plane.row(whole.start, y), span.start, Brush::FILL);
        }
    }
}

#[inline(always)]
fn touched_spans<L: Lanes>(canvas: &mut Canvas<'_>, corners: &[Corner; 3]) -> Option<Spans> {
    let area = centres(extent(corners)).within(canvas.clip);
    if area.is_void() {
        return None;
    }
    let spans = Spans::new::<L>(corners, area);
    if spans.area.is_void() {
        return None;
    }
    canvas.touch::<L>(spans.area.left, spans.area.right);
    Some(spans)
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
                        by_columns::<L, DEPTH, false>(canvas, corners);
                    } else {
                        by_columns::<L, DEPTH, true>(canvas, corners);
                    }
                }
            }
        },
    );
}

#[inline(always)]
fn by_columns<L: Lanes, const DEPTH: bool, const SHADED: bool>(
    canvas: &mut Canvas<'_>,
    corners: &[Corner; 3],
) {
    L::enter(
        #[inline(always)]
        || {
            let Some(spans) = touched_spans::<L>(canvas, corners) else { return };
            let (area, palette) = (spans.area, canvas.stages.palette);
            let [origin, right, up] = Facet::new(corners).values(corners, palette);
            let (lanes, step) = (Cursor::<L>::counting(right), Cursor::splat(up));
            let paint = Paint::<SHADED>::new(canvas.stages, palette.flat(corners[0].color));
            let mut target = Plain::<DEPTH>::new(canvas);
            let width = Span { y: area.bottom, start: area.left, end: area.right + 1 };
            for x in width.vectors::<L>() {
                let Some((bottom, rows)) = spans.rows_at::<L>(x) else { continue };
                // A lane outside the clip is put where no span reaches.
                let pixels =
                    width.live::<L>(x).select(L::signed(x) + L::counting(), L::signed(i32::MAX));
                let mut cursor =
                    Cursor::splat(origin.stepped(right, x).stepped(up, bottom)).plus(lanes);
                target.column(
                    (x, bottom),
                    rows,
                    #[inline(always)]
                    |row| {
                        let fragments =
                            paint.at(cursor, spans.row(bottom + row as i32).holds(pixels));
                        cursor = cursor.plus(step);
                        fragments
                    },
                );
            }
        },
    );
}
