//! Lines: thin or wide, solid or stippled.

use super::track::{MINOR_FRACTION, Stretch, Track};
use super::{Outline, smooth, whole_width};
use crate::raster::pipeline::{Brush, Canvas, Cursor, Paint, Plain};
use crate::raster::wide::{Lanes, Scalar};
use crate::raster::{LineStyle, Rect};

/// A line as its polyline leaves it: trimmed at the joints, and some way into the stipple.
#[derive(Clone, Copy, Debug)]
pub struct Segment {
    pub track: Track,
    /// How many pixels of the stipple came before.
    pub phase: u32,
}

impl Segment {
    /// Whether the stipple lets through the pixels at a major coordinate.
    #[inline(always)]
    pub(super) fn shows(&self, major: i32, style: &LineStyle) -> bool {
        if style.stipple == !0 {
            return true;
        }
        let [start, end] = self.track.ends();
        let major = major.min(self.track.last).max(self.track.first);
        let bit = self.phase.wrapping_add(major.abs_diff(start)) / style.repeat.max(1) % 16;
        style.stipple >> bit & 1 == 1 || (style.solid_end && major.abs_diff(end) < 2)
    }
}

/// `area` is the part of the line's box that lies within the clip.
#[inline(always)]
pub fn draw_line<L: Lanes>(
    canvas: &mut Canvas<'_>,
    outline: Outline<'_>,
    segment: &Segment,
    area: Rect,
) {
    if canvas.plain && canvas.stages.thin_lines {
        return draw_thin::<L>(canvas, outline, [0, 1], &segment.track);
    }
    canvas.touch::<L>(area.left, area.right);
    if canvas.stages.state.smooth.lines {
        smooth::draw_line(canvas, outline, segment);
    } else {
        draw_styled(canvas, outline, segment);
    }
}

/// A solid line one pixel wide between two corners, in a plain state.
#[inline(always)]
pub(super) fn draw_thin<L: Lanes>(
    canvas: &mut Canvas<'_>,
    outline: Outline<'_>,
    ends: [usize; 2],
    track: &Track,
) {
    let track = track.within(canvas.clip, 1);
    if track.count() == 0 {
        return;
    }
    let (from, to) = (track.pixel(track.first).0, track.pixel(track.last).0);
    canvas.touch::<L>(from.min(to), from.max(to));
    let colors = [outline.corners[ends[0]].color, outline.corners[ends[1]].color];
    match (!canvas.depth.is_empty(), colors[0] != colors[1]) {
        (false, false) => step_along::<false, false>(canvas, outline, ends, &track),
        (false, true) => step_along::<false, true>(canvas, outline, ends, &track),
        (true, false) => step_along::<true, false>(canvas, outline, ends, &track),
        (true, true) => step_along::<true, true>(canvas, outline, ends, &track),
    }
}

#[inline(always)]
fn step_along<const DEPTH: bool, const SHADED: bool>(
    canvas: &mut Canvas<'_>,
    outline: Outline<'_>,
    ends: [usize; 2],
    track: &Track,
) {
    let palette = canvas.stages.palette;
    let (major, minor) = (i64::from(track.first) << MINOR_FRACTION, track.exact_minor(track.first));
    let ([mut x, mut y], [right, up]) = match track.steep {
        true => ([minor, major], [track.slope, 1 << MINOR_FRACTION]),
        false => ([major, minor], [1 << MINOR_FRACTION, track.slope]),
    };
    let ramp = if DEPTH || SHADED {
        Stretch::new(outline, ends, track, palette).ramp
    } else {
        Default::default()
    };
    let (mut cursor, step) = (Cursor::splat(ramp.at(track.first)), Cursor::splat(ramp.step));
    let paint = Paint::<SHADED>::new(canvas.stages, palette.flat(outline.corners[ends[0]].color));
    let mut target = Plain::<DEPTH>::new(canvas);
    for _ in 0..track.count() {
        let at = ((x as u64 >> MINOR_FRACTION) as i32, (y >> MINOR_FRACTION) as i32);
        target.column(at, 1, |_| paint.at(cursor, Scalar::splat(!0)));
        (x, y, cursor) = (x + right, y + up, cursor.plus(step));
    }
}

fn draw_styled(canvas: &mut Canvas<'_>, outline: Outline<'_>, segment: &Segment) {
    let style = canvas.stages.state.line;
    let width = whole_width(style.width);
    let track = segment.track.side(width).within(canvas.clip, width);
    let clip = canvas.clip.transposed_if(track.steep);
    let stretch = Stretch::new(outline, [0, 1], &track, canvas.stages.palette);
    for major in (track.first..track.last + 1).filter(|&major| segment.shows(major, &style)) {
        let (lowest, position) = (track.minor(major), stretch.position(major));
        for minor in lowest.max(clip.bottom)..(lowest + width).min(clip.top + 1) {
            canvas.plot(track.place(major, minor), &stretch.ramp, position, Brush::STROKE);
        }
    }
}
