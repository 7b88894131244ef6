//! The map from the viewing volume to pixels and depths.

use glam::{Vec4, Vec4Swizzles};

use super::corner::clamp;
use crate::raster::Rect;

/// Adding and subtracting this rounds x and y to 1/256 of a pixel. `ortho2(0, width, 0, height)`
/// puts whole coordinates exactly between two pixels, where rounding noise would otherwise decide
/// which one each gets.
const TO_256THS: Vec4 = Vec4::new(49152., 49152., 0., 0.);

#[derive(Clone, Copy, Debug)]
pub struct Viewport {
    area: Rect,
    depths: (i32, i32),
    scale: Vec4,
    centre: Vec4,
    least: Vec4,
    most: Vec4,
}

impl Viewport {
    /// `depths` are those of the near and far planes, in either order.
    pub fn new(area: Rect, depths: (i32, i32)) -> Self {
        let side = |low: i32, high: i32| {
            let margin = if low <= high { 0.5 } else { -0.5 };
            (low as f32 - margin, high as f32 + margin)
        };
        let ((left, right), (bottom, top)) =
            (side(area.left, area.right), side(area.bottom, area.top));
        let from = Vec4::new(left, bottom, depths.0 as f32, 0.);
        let to = Vec4::new(right, top, depths.1 as f32, 0.);
        Self {
            area,
            depths,
            scale: (to - from) * 0.5,
            centre: (to + from) * 0.5,
            least: from.min(to),
            most: from.max(to),
        }
    }

    pub fn area(&self) -> Rect {
        self.area
    }

    pub fn depths(&self) -> (i32, i32) {
        self.depths
    }

    /// x, y, depth and 1/w of a point in the viewing volume.
    #[inline]
    pub fn project(&self, clip: Vec4) -> Vec4 {
        let position = (self.project_unclipped(clip) + TO_256THS) - TO_256THS;
        clamp(position, self.least, self.most).with_w(1. / clip.w)
    }

    /// x, y and depth of any point in front of the eye.
    #[inline]
    pub fn project_unclipped(&self, clip: Vec4) -> Vec4 {
        clip / clip.wwww() * self.scale + self.centre
    }

    /// The x and y that a pixel has in the viewing volume, from −1 to 1.
    pub fn unproject(&self, x: f32, y: f32) -> [f32; 2] {
        [(x - self.centre.x) / self.scale.x, (y - self.centre.y) / self.scale.y]
    }

    /// Moves a position on the right or top border, which would snap to the pixel beyond, into the
    /// last pixel. Point-sampled fills must not be moved: they leave those borders out themselves.
    #[inline]
    pub fn pull_inside(&self, position: Vec4) -> Vec4 {
        position.min(self.most + Vec4::new(-1. / 16., -1. / 16., 0., f32::MAX))
    }
}
