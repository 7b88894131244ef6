//! Lines: thin or wide, solid or stippled.

use super::track::{MINOR_FRACTION, Stretch, Track};
use super::{Outline, smooth, whole_width};
use crate::raster::LineStyle;
use crate::raster::pipeline::{Brush, Canvas, Cursor, Plain};
use crate::raster::wide::{Lanes, Scalar};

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

#[inline(always)]
pub fn draw_line(canvas: &mut Canvas<'_>, outline: Outline<'_>, segment: &Segment) {
    let state = &canvas.stages.state;
    if state.smooth.lines {
        smooth::draw_line(canvas, outline, segment);
    } else if canvas.plain && state.line.stipple == !0 && state.line.width < 1.5 {
        draw_thin(canvas, outline, [0, 1], &segment.track);
    } else {
        draw_styled(canvas, outline, segment);
    }
}

/// A solid line one pixel wide between two corners, in a plain state.
#[inline(always)]
pub(super) fn draw_thin(
    canvas: &mut Canvas<'_>,
    outline: Outline<'_>,
    ends: [usize; 2],
    track: &Track,
) {
    let track = track.within(canvas.clip, 1);
    if track.count() == 0 {
        return;
    }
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
    let (along, across) = if track.steep { (canvas.stride, 1) } else { (1, canvas.stride) };
    let (x, y) = track.pixel(track.first);
    let mut at = canvas.offset(x, y);
    let mut minor = track.exact_minor(track.first) & ((1 << MINOR_FRACTION) - 1);
    let ramp = if DEPTH || SHADED {
        Stretch::new(outline, ends, track, palette).ramp
    } else {
        Default::default()
    };
    let (mut cursor, step) = (Cursor::splat(ramp.at(track.first)), Cursor::splat(ramp.step));
    let mut target =
        Plain::<DEPTH, SHADED>::new(canvas, palette.flat(outline.corners[ends[0]].color));
    for _ in 0..track.count() {
        let aside = (minor >> MINOR_FRACTION) as isize * across as isize;
        target.write(at.wrapping_add_signed(aside), Scalar::splat(!0), cursor);
        cursor = cursor.plus(step);
        minor += track.slope;
        at += along;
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
