//! Lines: thin or wide, solid or stippled.

use super::track::{MINOR_FRACTION, Stretch, Track};
use super::{Outline, smooth, whole_width};
use crate::raster::LineStyle;
use crate::raster::pipeline::{Brush, Canvas};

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
    let (state, corners) = (&canvas.stages.state, outline.corners);
    if state.smooth.lines {
        return smooth::draw_line(canvas, outline, segment);
    }
    let simple = canvas.plain && state.line.stipple == !0 && state.line.width < 1.5;
    if simple && canvas.depth.is_empty() && corners[0].color == corners[1].color {
        draw_flat(canvas, &segment.track, corners[0].color);
    } else {
        draw_styled(canvas, outline, segment);
    }
}

/// A thin, solid line of one colour, in a plain state with no depth test.
#[inline(always)]
pub(super) fn draw_flat(canvas: &mut Canvas<'_>, track: &Track, color: u32) {
    let pixel = canvas.stages.palette.flat(color) & canvas.stages.state.planes;
    let track = track.within(canvas.clip, 1);
    if track.count() == 0 {
        return;
    }
    let (along, across) = if track.steep { (canvas.stride, 1) } else { (1, canvas.stride) };
    let (x, y) = track.pixel(track.first);
    let mut at = canvas.offset(x, y);
    let mut minor = track.exact_minor(track.first) & ((1 << MINOR_FRACTION) - 1);
    let plane = &mut *canvas.colors[0];
    for _ in 0..track.count() {
        plane[at.wrapping_add_signed((minor >> MINOR_FRACTION) as isize * across as isize)] = pixel;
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
