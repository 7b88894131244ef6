//! Vertices as they arrive, and rounded to the fixed point that everything after works in.

use glam::Vec4;

use super::wide::{Lanes, low_bytes, rounded, with_last};
use super::{Rect, State};

/// Positions, depths and indices count in steps of one part in this many.
pub const ONE: i32 = 1 << FRACTION;
pub const FRACTION: u32 = 8;

/// A corner in window coordinates: the origin is the lower left, and pixel centres are integers.
/// Every field is finite, and x and y lie within ±40,000.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Vertex {
    /// x, y, the depth (within 24 signed bits), and 1/w for perspective-correct texturing.
    pub position: Vec4,
    /// Red, green, blue and alpha from 0 to 255, or a colour index in the first lane.
    /// Colours are interpolated in screen space and rounded to nearest.
    pub color: Vec4,
    /// s and t.
    pub texture: [f32; 2],
    /// How much of the fog colour shows, from 0 to 1.
    pub fog: f32,
}

impl Vertex {
    /// s/w, t/w, 1/w and fog: what textures and fog need, each linear on the screen.
    #[inline]
    pub(super) fn mapping(&self) -> Vec4 {
        let ([s, t], q) = (self.texture, self.position.w);
        Vec4::new(s * q, t * q, q, self.fog)
    }
}

/// A vertex in fixed point.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct Corner {
    pub x: i32,
    pub y: i32,
    pub depth: i32,
    /// A packed colour, or an index with its fraction.
    pub color: u32,
}

impl Corner {
    #[inline(always)]
    pub fn new(vertex: &Vertex, state: &State) -> Self {
        const LIMIT: f32 = 41_000.0;
        let lowest = Vec4::new(-LIMIT, -LIMIT, -8_388_608.0, 0.0);
        let highest = Vec4::new(LIMIT, LIMIT, 8_388_607.0, 0.0);
        let position = vertex.position.max(lowest).min(highest);
        let mut fixed = rounded(position * ONE as f32);
        if !state.subpixel {
            // Snapping the rounded position sends a half up even if float error left it short.
            for (lane, unit) in fixed.iter_mut().zip([ONE, ONE, 1, 1]) {
                *lane = (*lane + unit / 2) & -unit;
            }
        }
        let [x, y, depth, color] = with_last(fixed, fixed_color(vertex.color, state.rgb));
        Self { x, y, depth, color: color as u32 }
    }

    /// The position along a line's major axis, then along its minor one.
    #[inline(always)]
    pub fn along(self, steep: bool) -> (i32, i32) {
        if steep { (self.y, self.x) } else { (self.x, self.y) }
    }

    /// The pixel that holds it.
    #[inline(always)]
    pub fn pixel(self) -> (i32, i32) {
        (nearest(self.x), nearest(self.y))
    }
}

/// The corners of a triangle in each lane.
#[derive(Clone, Copy)]
pub struct Corners<L> {
    pub x: [L; 3],
    pub y: [L; 3],
    pub depth: [L; 3],
    pub color: [L; 3],
}

impl<L: Lanes> Corners<L> {
    #[inline(always)]
    pub fn new<'a>(triangle: impl Fn(usize) -> &'a [Corner; 3]) -> Self {
        let zero = [L::splat(0); 3];
        let mut all = Self { x: zero, y: zero, depth: zero, color: zero };
        for i in 0..3 {
            [all.x[i], all.y[i], all.depth[i], all.color[i]] = L::transposed(
                #[inline(always)]
                |lane| {
                    let Corner { x, y, depth, color } = triangle(lane)[i];
                    [x as u32, y as u32, depth as u32, color]
                },
            );
        }
        all
    }

    /// What [`centres`] gives for each triangle: left, right, bottom and top.
    #[inline(always)]
    pub fn centres(&self) -> [L; 4] {
        let ([xa, xb, xc], [ya, yb, yc]) = (self.x, self.y);
        let (up, down) = (L::signed(ONE - 1), L::signed(-1));
        [
            (xa.min(xb).min(xc) + up).shr_signed(FRACTION),
            (xa.max(xb).max(xc) + down).shr_signed(FRACTION),
            (ya.min(yb).min(yc) + up).shr_signed(FRACTION),
            (ya.max(yb).max(yc) + down).shr_signed(FRACTION),
        ]
    }

    /// The same within `clip`, and a mask of those that are not empty.
    #[inline(always)]
    pub fn centres_within(&self, clip: Rect) -> ([L; 4], L) {
        let [left, right, bottom, top] = self.centres();
        let (left, right) = (left.max(L::signed(clip.left)), right.min(L::signed(clip.right)));
        let (bottom, top) = (bottom.max(L::signed(clip.bottom)), top.min(L::signed(clip.top)));
        ([left, right, bottom, top], !(left.greater(right) | bottom.greater(top)))
    }
}

/// The box round some corners, in fixed point.
#[inline(always)]
pub fn extent(corners: &[Corner]) -> Rect {
    let mut all = Rect::NOTHING;
    for &Corner { x, y, .. } in corners {
        all = all.hull(Rect { left: x, right: x, bottom: y, top: y });
    }
    all
}

/// The pixels whose centres lie in a fixed-point box, less its right and top sides.
#[inline(always)]
pub fn centres(extent: Rect) -> Rect {
    Rect {
        left: ceiling(extent.left),
        right: ceiling(extent.right) - 1,
        bottom: ceiling(extent.bottom),
        top: ceiling(extent.top) - 1,
    }
}

#[inline(always)]
pub fn ceiling(fixed: i32) -> i32 {
    (fixed + (ONE - 1)) >> FRACTION
}

#[inline(always)]
pub fn nearest(fixed: i32) -> i32 {
    (fixed + ONE / 2) >> FRACTION
}

/// The nearest integer to a value within ±2⁵¹, modulo 2³². The sum leaves it in the low bits of
/// the mantissa, which is quicker than a cast and the same on every machine.
#[inline(always)]
pub fn wrapped(value: f64) -> u32 {
    (value + (3u64 << 51) as f64).to_bits() as u32
}

#[inline(always)]
fn fixed_color(color: Vec4, rgb: bool) -> u32 {
    const LARGEST_INDEX: f32 = 32_767.0;
    let color = color.max(Vec4::ZERO);
    if rgb {
        // A little more sends a tie up.
        low_bytes(rounded(color.min(Vec4::splat(255.0)) + 1.0 / 512.0))
    } else {
        rounded(color.min(Vec4::splat(LARGEST_INDEX)) * ONE as f32)[0] as u32
    }
}
