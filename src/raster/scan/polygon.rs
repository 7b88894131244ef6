//! Polygons: filled, filled with their border, hollow or smooth.

use super::line::draw_thin;
use super::marks::Marks;
use super::smooth::{Coverage, for_each_polygon_strip};
use super::sweep::Sweep;
use super::track::{Stretch, Track};
use super::{HALVES, Outline, draw_triangles, splits};
use crate::raster::Rect;
use crate::raster::pipeline::{Brush, Canvas};
use crate::raster::shading::Ramp;
use crate::raster::wide::Lanes;

/// Which of a polygon's pixels are drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fill {
    /// Those whose centres are inside: left and bottom edges in, right and top out.
    Sampled,
    /// The sampled pixels and those of a solid line of width 1 round the border, each once. The
    /// pattern applies to both. A polygon with no area still shows as its border.
    Outlined,
    /// Only the sampled pixels that have a neighbour outside, with the values a fill gives them.
    Hollow,
}

/// Memory that one polygon leaves to the next.
#[derive(Default)]
pub struct Scratch {
    sweep: Sweep,
    marks: Marks,
}

/// `area` is the part of the polygon's box that lies within the clip.
#[inline(always)]
pub fn draw_polygon<L: Lanes>(
    canvas: &mut Canvas<'_>,
    outline: Outline<'_>,
    fill: Fill,
    area: Rect,
    scratch: &mut Scratch,
) {
    if fill == Fill::Hollow {
        return draw_hollow(canvas, outline, area, scratch);
    }
    if canvas.stages.state.smooth.polygons {
        return for_each_polygon_strip(outline, area, |strip, coverage| {
            draw_smooth(canvas, outline, strip, coverage, scratch);
        });
    }
    // A plain state does not show that a pixel was drawn twice, so it need not be prevented.
    let marked = fill == Fill::Outlined && !canvas.stages.plain;
    if fill == Fill::Outlined && !marked {
        draw_plain_border::<L>(canvas, outline);
    }
    if canvas.plain && splits(outline.corners, canvas.stages.palette) {
        let halves = HALVES.map(|half| half.map(|corner| outline.corners[corner]));
        return draw_triangles::<L>(canvas, &halves, &[], &[0, 1]);
    }
    if canvas.plain
        && let ([triangle], []) = outline.corners.as_chunks()
    {
        return draw_triangles::<L>(canvas, &[*triangle], &[], &[0]);
    }
    let Scratch { sweep, marks } = scratch;
    if marked {
        marks.begin(area);
    }
    L::enter(
        #[inline(always)]
        || {
            sweep.run(
                outline,
                area,
                canvas.stages.palette,
                #[inline(always)]
                |span, ramp| {
                    canvas.span::<L>(span, ramp, Brush::FILL);
                    if marked {
                        marks.add_span(span);
                    }
                },
            );
        },
    );
    if marked {
        draw_border(canvas, outline, area, marks, None);
    }
}

#[inline(always)]
fn draw_plain_border<L: Lanes>(canvas: &mut Canvas<'_>, outline: Outline<'_>) {
    for side @ [from, to] in outline.sides() {
        draw_thin::<L>(
            canvas,
            outline,
            side,
            &Track::new(outline.corners[from], outline.corners[to], true),
        );
    }
    // Only a snapped line is sure to reach the pixels of its ends.
    if canvas.stages.state.subpixel {
        for (number, &corner) in outline.corners.iter().enumerate() {
            draw_thin::<L>(canvas, outline, [number; 2], &Track::dot(corner, false));
        }
    }
}

/// The brush for a pixel, unless a smooth polygon misses it.
#[inline(always)]
fn brush(coverage: Option<&Coverage>, (x, y): (i32, i32)) -> Option<Brush> {
    let coverage = coverage.map(|coverage| coverage.at(x, y));
    (coverage != Some(0)).then_some(Brush { coverage, ..Brush::FILL })
}

/// Draws the unmarked pixels at the corners and along the sides. They take their values from the
/// side, because those of the inside would overshoot out here.
fn draw_border(
    canvas: &mut Canvas<'_>,
    outline: Outline<'_>,
    area: Rect,
    marks: &mut Marks,
    coverage: Option<&Coverage>,
) {
    let palette = canvas.stages.palette;
    for (number, corner) in outline.corners.iter().enumerate() {
        let at = corner.pixel();
        if area.holds(at.0, at.1)
            && marks.add(at)
            && let Some(brush) = brush(coverage, at)
        {
            canvas.plot(at, &Ramp::constant(&outline.sample(number, palette)), 0, brush);
        }
    }
    // A smooth side touches the pixels next to its own as well.
    let margin = i32::from(coverage.is_some());
    let width = 1 + 2 * margin;
    for side in outline.sides() {
        let whole = Track::new(outline.corners[side[0]], outline.corners[side[1]], true);
        let longer = Track { first: whole.first - margin, last: whole.last + margin, ..whole };
        let track = longer.side(width).within(area, width);
        if track.count() == 0 {
            continue;
        }
        let stretch = Stretch::new(outline, side, &track, palette);
        let across = area.transposed_if(track.steep);
        for major in track.first..track.last + 1 {
            let lowest = track.minor(major);
            for minor in lowest.max(across.bottom)..(lowest + width).min(across.top + 1) {
                let at = track.place(major, minor);
                if marks.add(at)
                    && let Some(brush) = brush(coverage, at)
                {
                    canvas.plot(at, &stretch.ramp, stretch.position(major), brush);
                }
            }
        }
    }
}

fn draw_smooth(
    canvas: &mut Canvas<'_>,
    outline: Outline<'_>,
    area: Rect,
    coverage: &Coverage,
    Scratch { sweep, marks }: &mut Scratch,
) {
    marks.begin(area);
    sweep.run(outline, area, canvas.stages.palette, |span, ramp| {
        marks.add_span(span);
        let span = span.within(area);
        for x in span.start..span.end {
            if let Some(brush) = brush(Some(coverage), (x, span.y)) {
                canvas.plot((x, span.y), ramp, x, brush);
            }
        }
    });
    draw_border(canvas, outline, area, marks, Some(coverage));
}

fn draw_hollow(canvas: &mut Canvas<'_>, outline: Outline<'_>, area: Rect, scratch: &mut Scratch) {
    let (Scratch { sweep, marks }, palette) = (scratch, canvas.stages.palette);
    marks.begin(area.grown(1));
    sweep.run(outline, area.grown(1), palette, |span, _| marks.add_span(span));
    sweep.run(outline, area, palette, |span, ramp| {
        let (y, span) = (span.y, span.within(area));
        for x in span.start..span.end {
            let neighbours = [(x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)];
            if !neighbours.into_iter().all(|(x, y)| marks.has(x, y)) {
                canvas.plot((x, y), ramp, x, Brush::FILL);
            }
        }
    });
}
