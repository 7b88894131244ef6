//! The values over small triangles, worked out for a vector of triangles at once.
//!
//! Setting a small triangle up takes longer than drawing it. Over so few pixels single precision and
//! narrower fixed point are accurate enough, which lets each lane take one triangle. Which triangles
//! count as small depends on their corners alone, so every loop shades them alike.

use super::{DEPTH_FRACTION, INDEX_FRACTION, Palette, RGB_FRACTION, Values};
use crate::raster::corner::{Corner, Corners, FRACTION, ONE};
use crate::raster::wide::{Lanes, Scalar};

/// The widest and the tallest that a small triangle is, in pixels.
const LARGEST: [i32; 2] = [16, 32];
/// A bound on a value's range times the triangle's thinness, which keeps depths within a unit.
const MOST_SWING: f32 = (1 << 28) as f32;
/// The range that stands for colours in that product.
const COLOR_RANGE: u32 = 1 << 18;
/// Depths closer than this to the ends of their range could wrap round.
const DEPTH_MARGIN: i32 = 3 * ONE;
pub const SMALL_INDEX_FRACTION: u32 = 16;

/// A value at the lower left centre of the triangle's box, and its steps to the right and up.
pub type Linear<L> = [L; 3];

pub struct Small<L> {
    /// A mask of the triangles that are small. The rest means nothing for the others.
    pub fits: L,
    /// Twice the signed area.
    pub area: L,
    /// The lower left centre of the box.
    pub origin: [L; 2],
    /// In 256ths, and from the first corner's.
    pub depth: Linear<L>,
    /// Red, green, blue and alpha in 256ths, or an index in the first.
    pub channels: [Linear<L>; 4],
}

/// How the differences from the first corner to the other two weigh in each term of a [`Linear`].
struct Weights<L>([[L; 2]; 3]);

impl<L: Lanes> Weights<L> {
    #[inline(always)]
    fn fit(&self, first: L, to_b: L, to_c: L) -> Linear<L> {
        let (to_b, to_c, mut terms) = (to_b.to_float(), to_c.to_float(), [first; 3]);
        for (term, [b, c]) in terms.iter_mut().zip(self.0) {
            let exact = to_b.fmul(b).fadd(to_c.fmul(c));
            *term = exact.fadd(exact & L::splat(1 << 31) | L::float(0.5)).to_integer();
        }
        [first + terms[0], terms[1], terms[2]]
    }
}

#[inline(always)]
fn range<L: Lanes>([a, b, c]: [L; 3]) -> [L; 2] {
    [a.min(b).min(c), a.max(b).max(c)]
}

impl<L: Lanes> Small<L> {
    #[inline(always)]
    pub fn new(corners: &Corners<L>, palette: Palette) -> Self {
        let Corners { x, y, depth, color } = *corners;
        let (x1, y1, x2, y2) = (x[1] - x[0], y[1] - y[0], x[2] - x[0], y[2] - y[0]);
        let area = x1 * y2 - x2 * y1;
        let per_area = L::float(ONE as f32).fdiv(area.to_float());
        let [left, _, bottom, _] = corners.centres();
        let (dx, dy) = (left.shl(FRACTION) - x[0], bottom.shl(FRACTION) - y[0]);
        let (zero, per_pixel) = (L::splat(0), per_area.fmul(L::float(1.0 / ONE as f32)));
        let weights = Weights([
            [
                (dx * y2 - dy * x2).to_float().fmul(per_pixel),
                (dy * x1 - dx * y1).to_float().fmul(per_pixel),
            ],
            [y2.to_float().fmul(per_area), (zero - y1).to_float().fmul(per_area)],
            [(zero - x2).to_float().fmul(per_area), x1.to_float().fmul(per_area)],
        ]);
        let mut channels = [[zero; 3]; 4];
        if palette == Palette::Rgb {
            for (number, channel) in channels.iter_mut().enumerate() {
                let (at, byte) = (8 * number as u32, L::splat(0xff00));
                let (a, b) = (color[0].shr(at).shl(8) & byte, color[1].shr(at).shl(8) & byte);
                *channel =
                    weights.fit(a + L::splat(128), b - a, (color[2].shr(at).shl(8) & byte) - a);
            }
        } else {
            let (a, b, c) = (color[0].shl(8), color[1].shl(8), color[2].shl(8));
            channels[0] = weights.fit(a + L::splat(257 << 7), b - a, c - a);
        }
        Self {
            fits: Self::fit(corners, area, palette),
            area,
            origin: [left, bottom],
            depth: weights.fit(L::splat(128), depth[1] - depth[0], depth[2] - depth[0]),
            channels,
        }
    }

    #[inline(always)]
    fn fit(corners: &Corners<L>, area: L, palette: Palette) -> L {
        let ([left, right], [bottom, top]) = (range(corners.x), range(corners.y));
        let (width, height, one) = (right - left, top - bottom, L::signed(ONE));
        let [nearest, farthest] = range(corners.depth);
        let mut half_range =
            (farthest.shr_signed(1) - nearest.shr_signed(1)).max(L::splat(COLOR_RANGE / 2));
        if palette == Palette::Indexed {
            let [lowest, highest] = range(corners.color);
            half_range = half_range.max((highest - lowest).shl(7));
        }
        let swing = half_range.to_float().fmul(((width + one) * (height + one)).to_float());
        let allowed = area.max(L::splat(0) - area).to_float().fmul(L::float(MOST_SWING / 2.0));
        // Floats that are not negative compare as their bits do.
        !(width.greater(L::signed(LARGEST[0] * ONE))
            | height.greater(L::signed(LARGEST[1] * ONE))
            | farthest.greater(L::signed(i32::MAX - DEPTH_MARGIN))
            | L::signed(i32::MIN + DEPTH_MARGIN).greater(nearest)
            | swing.greater(allowed))
    }
}

/// If a triangle is small, its values at pixel (0, 0) and their steps in x and y.
pub fn values(corners: &[Corner; 3], palette: Palette) -> Option<[Values; 3]> {
    let small = Small::new(&Corners::<Scalar>::new(|_| corners), palette);
    if small.fits.get() == 0 {
        return None;
    }
    let widen = match palette {
        Palette::Rgb => RGB_FRACTION - FRACTION,
        Palette::Indexed => INDEX_FRACTION - SMALL_INDEX_FRACTION,
    };
    let [mut first, right, up] = [0, 1, 2].map(|term| Values {
        depth: i64::from(small.depth[term].get() as i32) << (DEPTH_FRACTION - FRACTION),
        color: small.channels.map(|channel| channel[term].get() << widen),
    });
    first.depth += i64::from(corners[0].depth) << (DEPTH_FRACTION - FRACTION);
    let [x, y] = small.origin.map(|at| -(at.get() as i32));
    Some([first.stepped(right, x).stepped(up, y), right, up])
}
