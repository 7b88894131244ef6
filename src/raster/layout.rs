//! Where a band's pixels lie in memory.
//!
//! A band is cut into columns one vector wide, and each column is stored in one piece. So every
//! vector is aligned, and pixels that are close on the screen share cache lines and pages, which
//! those of neighbouring rows would not in a plain array.

use std::ops::Range;

use super::Rect;
use super::wide::{Lanes, MOST_LANES};

/// The height of a band.
pub const ROWS: usize = 32;
/// The width of a column.
pub const COLUMN: usize = MOST_LANES;
/// The cells from one column to the next. A cache line of padding keeps those of a row from
/// evicting each other.
const PITCH: usize = ROWS + 2;

/// One row of one column.
pub type Cell = [u32; COLUMN];

/// A bit for each tile of a band. A tile is a few whole columns.
pub type Tiles = u64;

/// The number of the cell that holds a pixel.
#[inline(always)]
pub fn cell(x: i32, y: i32) -> usize {
    x as u32 as usize / COLUMN * PITCH + y as usize % ROWS
}

/// The number of a pixel.
#[inline(always)]
pub fn offset(x: i32, y: i32) -> usize {
    cell(x, y) * COLUMN + x as usize % COLUMN
}

/// The first pixel of the vector that holds `x`.
#[inline(always)]
pub fn aligned<L: Lanes>(x: i32) -> i32 {
    x & -(L::COUNT as i32)
}

#[derive(Clone, Copy)]
pub struct Layout {
    /// The band's pixels.
    pub area: Rect,
    /// The logarithm of a tile's width.
    tile_shift: u32,
}

impl Layout {
    pub fn new(area: Rect) -> Self {
        let tile = area.columns().div_ceil(Tiles::BITS as usize).max(COLUMN).next_power_of_two();
        Self { area, tile_shift: tile.ilog2() }
    }

    /// The tiles that hold the pixels from `left` to `right`.
    #[inline(always)]
    pub fn tiles(self, left: i32, right: i32) -> Tiles {
        let (first, last) = (left as u32 >> self.tile_shift, right as u32 >> self.tile_shift);
        Tiles::wrapping_shl(2, last).wrapping_sub(Tiles::wrapping_shl(1, first))
    }

    /// The cells of each of some tiles.
    #[inline(always)]
    pub fn cells_of(self, mut tiles: Tiles) -> impl Iterator<Item = Range<usize>> {
        let length = cell(1 << self.tile_shift, 0);
        std::iter::from_fn(move || {
            let start = (tiles != 0).then(|| tiles.trailing_zeros() as usize * length)?;
            tiles &= tiles - 1;
            Some(start..start + length)
        })
    }

    /// How many cells a plane has.
    pub fn cell_count(self) -> usize {
        cell((self.area.columns() as u32).next_multiple_of(1 << self.tile_shift) as i32, 0)
    }
}
