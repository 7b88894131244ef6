//! Depth and colour for a vector of pixels, as it moves over a primitive.

use crate::raster::shading::{Palette, Values};
use crate::raster::wide::Lanes;

/// [`Values`] in each lane. Whatever a loop does not read, the compiler leaves out.
#[derive(Clone, Copy)]
pub struct Cursor<L: Lanes> {
    depth: L::Long,
    color: [L; 4],
}

impl<L: Lanes> Cursor<L> {
    #[inline(always)]
    pub fn splat(Values { depth, color: [r, g, b, a] }: Values) -> Self {
        let color = [L::splat(r), L::splat(g), L::splat(b), L::splat(a)];
        Self { depth: L::long_splat(depth), color }
    }

    /// How far each lane is from the first.
    #[inline(always)]
    pub fn counting(step: Values) -> Self {
        let ([r, g, b, a], lane) = (Self::splat(step).color, L::counting());
        Self {
            depth: L::long_counting(step.depth),
            color: [r * lane, g * lane, b * lane, a * lane],
        }
    }

    /// How far each vector is from the one before.
    #[inline(always)]
    pub fn stride(step: Values) -> Self {
        Self::splat(Values::default().stepped(step, L::COUNT as i32))
    }

    #[inline(always)]
    pub fn plus(self, other: Self) -> Self {
        let (a, b) = (self.color, other.color);
        let color = [a[0] + b[0], a[1] + b[1], a[2] + b[2], a[3] + b[3]];
        Self { depth: L::long_add(self.depth, other.depth), color }
    }

    #[inline(always)]
    pub fn depth(self) -> L {
        L::high_halves(self.depth)
    }

    /// The packed colour. An index needs no case of its own, since its other channels are zero.
    #[inline(always)]
    pub fn color(self, palette: Palette) -> L {
        let ([r, g, b, a], high) = (self.color, L::splat(0xff00_0000));
        r.shr(palette.fraction()) | (g & high).shr(16) | (b & high).shr(8) | (a & high)
    }
}
