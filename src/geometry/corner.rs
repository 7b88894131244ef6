//! A vertex on its way to the screen.

use glam::{Vec4, Vec4Swizzles};

use crate::raster::Vertex;

/// The bits of [`Corner::outside`] for the six sides of the viewing volume.
pub const VOLUME_SIDES: u32 = 0x3f;
/// The bit of [`Corner::outside`] for the first of the user's clipping planes.
pub const FIRST_USER_PLANE: usize = 6;
/// The bit of [`Corner::outside`] for a vertex that is NaN or infinite.
pub const NOT_FINITE: u32 = 1 << 31;

/// Rounding can put a point that is on the border of the volume just outside it, and programs
/// expect a frame drawn along their `ortho2` limits to show.
const BORDER_SLACK: f32 = 1.000_002;

#[derive(Clone, Copy, Debug, Default)]
pub struct Corner {
    /// The position in it has meaning only while `outside` is zero.
    pub screen: Vertex,
    pub clip: Vec4,
    /// Filled in only when fog or a clipping plane needs it.
    pub eye: Vec4,
    /// The colour under two-sided lighting, seen from behind.
    pub back_color: Vec4,
    /// A bit for each plane that cuts the corner off: left, right, bottom, top, near, far, then
    /// the user's.
    pub outside: u32,
}

impl Corner {
    /// A line from one that is not is dropped, and so leaves the pixel at its far end undrawn.
    #[inline]
    pub fn is_finite(&self) -> bool {
        self.outside & NOT_FINITE == 0
    }
}

/// The sides of the viewing volume that a point is beyond.
#[inline(always)]
pub fn outcode(clip: Vec4) -> u32 {
    let limit = clip.wwww() * BORDER_SLACK;
    if clip.abs().cmple(limit).all() && (f32::MIN_POSITIVE..f32::MAX).contains(&clip.w) {
        return 0;
    }
    sides_beyond(clip, limit)
}

#[inline(never)]
fn sides_beyond(clip: Vec4, limit: Vec4) -> u32 {
    let (below, above) = (clip.cmplt(-limit).bitmask(), clip.cmpgt(limit).bitmask());
    let sides =
        (0..3).map(|axis| (below >> axis & 1 | (above >> axis & 1) << 1) << (2 * axis)).sum();
    if sides == 0 || !clip.is_finite() { NOT_FINITE } else { sides }
}

/// Limits each lane to the range from 0 to `top`. NaN becomes 0.
#[inline]
pub fn saturate(value: Vec4, top: f32) -> Vec4 {
    clamp(value, Vec4::ZERO, Vec4::splat(top))
}

/// Unlike `Vec4::clamp`, treats NaN alike on every instruction set: it becomes `least`.
#[inline]
pub fn clamp(value: Vec4, least: Vec4, most: Vec4) -> Vec4 {
    let raised = Vec4::select(value.cmpgt(least), value, least);
    Vec4::select(raised.cmplt(most), raised, most)
}

/// A dot product that is summed in one order everywhere.
#[inline]
pub fn dot(a: Vec4, b: Vec4) -> f32 {
    let product = a * b;
    product.x + product.y + product.z + product.w
}
