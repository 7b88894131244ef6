//! Runs of triangles. Meshes have so many that a triangle is merely appended when it is given. The
//! run is measured when it ends, and searched by each band, a vector of triangles at a time.

use super::Rect;
use super::batch::{NO_ROWS, packed_rows, reaching};
use super::corner::{Corner, Corners};
use super::pipeline::Canvas;
use super::scan::{self, Outline};
use super::wide::{Kernel, Lanes, MOST_LANES};

pub const LONGEST_RUN: usize = 128;

/// Finds where a run can draw.
pub struct Measure<'a> {
    pub triangles: &'a [[Corner; 3]],
    pub clip: Rect,
    /// Receives each triangle's packed rows, and some padding.
    pub rows: &'a mut Vec<u32>,
    /// Receives the box round them all, and the sum of their own boxes' areas.
    pub result: &'a mut (Rect, usize),
}

impl Kernel for Measure<'_> {
    fn run<L: Lanes>(self) {
        L::enter(
            #[inline(always)]
            || {
                let (mut least, mut most) = ([L::signed(i32::MAX); 2], [L::signed(i32::MIN); 2]);
                let mut pixels = L::float(0.0);
                for group in self.triangles.chunks(L::COUNT) {
                    let corners = Corners::<L>::new(|lane| &group[lane.min(group.len() - 1)]);
                    let ([left, right, bottom, top], visible) = corners.centres_within(self.clip);
                    let visible = visible & L::first(group.len() as i32);
                    for (axis, (low, high)) in
                        [(left, right), (bottom, top)].into_iter().enumerate()
                    {
                        least[axis] = visible.select(least[axis].min(low), least[axis]);
                        most[axis] = visible.select(most[axis].max(high), most[axis]);
                    }
                    pixels = pixels.fadd((((right - left) * (top - bottom)) & visible).to_float());
                    let rows = visible.select(packed_rows(bottom, top), L::splat(NO_ROWS));
                    self.rows.extend_from_slice(&rows.to_array()[..L::COUNT]);
                }
                let [left, bottom] = [least[0].to_array(), least[1].to_array()];
                let [right, top] = [most[0].to_array(), most[1].to_array()];
                let pixels = pixels.to_array();
                for i in 0..self.triangles.len().min(L::COUNT) {
                    let [left, right, bottom, top] =
                        [left[i], right[i], bottom[i], top[i]].map(u32::cast_signed);
                    self.result.0 = self.result.0.hull(Rect { left, right, bottom, top });
                    self.result.1 += f32::from_bits(pixels[i]) as usize;
                }
            },
        );
    }
}

/// Draws those of a run that reach the canvas. `rows` is what [`Measure`] gave.
#[inline(always)]
pub fn draw<L: Lanes>(canvas: &mut Canvas<'_>, run: Outline<'_>, rows: &[u32]) {
    let triangles = run.corners.as_chunks().0;
    let (mut numbers, mut count) = ([0; LONGEST_RUN + MOST_LANES], 0);
    for first in (0..triangles.len()).step_by(L::COUNT) {
        let mut hits = reaching::<L>(&rows[first..], canvas.clip);
        while hits != 0 {
            numbers[count] = (first + hits.trailing_zeros() as usize) as u8;
            count += 1;
            hits &= hits - 1;
        }
    }
    scan::draw_triangles::<L>(canvas, triangles, run.mappings.as_chunks().0, &numbers[..count]);
}
