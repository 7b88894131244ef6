//! Joins lines into a polyline that has each joint's pixel once, and one stipple throughout.

use super::State;
use super::corner::{Corner, ONE};
use super::scan::{Segment, Track};

/// What a polyline has drawn so far.
#[derive(Default)]
pub struct Stroke {
    /// How many pixels of the stipple have gone by.
    pub phase: u32,
    /// The first and the latest pixel of a subpixel polyline.
    ends: Option<[(i32, i32); 2]>,
}

/// A line, and whether a pixel must be added at each of its ends to join it up.
pub struct Joined {
    pub track: Track,
    pub bridges: [bool; 2],
}

impl Stroke {
    /// `joined` and `closing` are as for [`super::Framebuffer::line`].
    #[inline(always)]
    pub fn join(
        &mut self,
        [from, to]: [Corner; 2],
        joined: bool,
        closing: bool,
        state: &State,
    ) -> Joined {
        let mut track = Track::new(from, to, !state.subpixel && !state.smooth.lines);
        let mut bridges = [false; 2];
        if state.smooth.lines {
        } else if state.subpixel {
            bridges = self.join_half_open(&mut track, [from, to], joined, closing);
        } else {
            track.trim(joined, closing);
        }
        Joined { track, bridges }
    }

    /// Half-open lines meet exactly where a polyline runs on. Where it turns, both may have the
    /// joint's pixel, or neither.
    #[inline(always)]
    fn join_half_open(
        &mut self,
        track: &mut Track,
        [from, to]: [Corner; 2],
        joined: bool,
        closing: bool,
    ) -> [bool; 2] {
        let before = self.ends.filter(|_| joined);
        self.ends = before;
        if track.count() == 0 {
            let gap =
                before.is_some_and(|[first, latest]| closing && leaves_gap(latest, to, first));
            return [false, gap];
        }
        let [start, end] = track.ends();
        let (start, end) = (track.pixel(start), track.pixel(end));
        let Some([first, latest]) = before else {
            self.ends = Some([start, end]);
            return [false; 2];
        };
        self.ends = Some([first, end]);
        track.trim(start == latest, closing && end == first);
        [leaves_gap(latest, from, start), closing && leaves_gap(end, to, first)]
    }

    /// Gives a track its place in the stipple.
    #[inline(always)]
    pub fn advance(&mut self, track: Track, state: &State) -> Segment {
        let segment = Segment { track, phase: self.phase };
        self.phase = self.phase.wrapping_add(track.count() as u32);
        if self.phase >= 1 << 30 {
            self.phase %= state.line.repeat.max(1).saturating_mul(16);
        }
        segment
    }
}

/// Whether the pixel that holds a joint is missing between the pixels on either side of it.
#[inline(always)]
fn leaves_gap(before: (i32, i32), joint: Corner, after: (i32, i32)) -> bool {
    let apart = (before.0 - after.0).abs().max((before.1 - after.1).abs()) > 1;
    let on_centre = (joint.x | joint.y) & (ONE - 1) == 0;
    (apart || on_centre) && joint.pixel() != before && joint.pixel() != after
}
