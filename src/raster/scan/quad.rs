//! When a quadrilateral is drawn as two triangles, which is several times quicker than sweeping it.

use crate::raster::corner::{Corner, ONE};
use crate::raster::shading::Palette;

/// The corners of the two triangles.
pub const HALVES: [[usize; 3]; 2] = [[0, 1, 2], [0, 2, 3]];

/// How much the sums of opposite corners may differ. The diagonal is off by a quarter of that.
const RGB_TWIST: i32 = 8;
const INDEX_TWIST: i32 = 2 * ONE;

/// Whether [`HALVES`] have the same pixels as the polygon, and no crease that could be seen.
#[inline(always)]
pub fn splits(corners: &[Corner], palette: Palette) -> bool {
    let &[a, b, c, d] = corners else { return false };
    let side_of_diagonal = |corner: Corner| {
        (i64::from(c.x - a.x) * i64::from(corner.y - a.y)
            - i64::from(c.y - a.y) * i64::from(corner.x - a.x))
        .signum()
    };
    let twist = |shift: u32, mask: u32| {
        let value = |corner: Corner| (corner.color >> shift & mask) as i32;
        (value(a) - value(b) + value(c) - value(d)).abs()
    };
    side_of_diagonal(b) * side_of_diagonal(d) <= 0
        && match palette {
            Palette::Rgb => [0, 8, 16, 24].into_iter().all(|shift| twist(shift, 0xff) <= RGB_TWIST),
            Palette::Indexed => twist(0, !0) <= INDEX_TWIST,
        }
}
