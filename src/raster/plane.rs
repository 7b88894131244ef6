//! One buffer's pixels within one band.

use super::layout::{COLUMN, Cell, Layout, Tiles, cell, offset};
use super::{Layer, Pattern, Rect};

/// Planes are numbered: two for each layer, and then these.
pub const DEPTH: usize = 8;
pub const STENCIL: usize = 9;
pub const PLANES: usize = 10;

/// In words.
const CACHE_LINE: usize = 16;

/// The number of the first of a layer's two planes.
pub fn first_of(layer: Layer) -> usize {
    2 * layer as usize
}

/// What a plane was last cleared to, and where it has been drawn in since.
///
/// A clear only changes this. A tile is filled when it is first drawn in, so it is in the cache for
/// the drawing, and one that stays bare costs nothing.
#[derive(Default)]
pub struct Ground {
    value: u32,
    /// The memory of the other tiles means nothing.
    pub filled: Tiles,
}

impl Ground {
    /// Makes some tiles ready to be drawn in.
    #[inline(always)]
    pub fn fill(&mut self, pixels: &mut [u32], layout: Layout, tiles: Tiles) {
        for cells in layout.cells_of(tiles & !self.filled) {
            pixels.as_chunks_mut().0[cells].fill([self.value; COLUMN]);
        }
        self.filled |= tiles;
    }
}

/// It needs no memory until it is drawn in.
#[derive(Default)]
pub struct Plane {
    memory: Vec<u32>,
    /// The first word of `memory` that starts a cache line.
    start: usize,
    ground: Ground,
}

impl Plane {
    /// Makes every pixel `value`.
    pub fn clear(&mut self, value: u32) {
        self.ground = Ground { value, filled: 0 };
    }

    /// The pixels, to be drawn in where the ground has been filled.
    #[inline]
    pub fn open(&mut self, layout: Layout) -> (&mut [u32], &mut Ground) {
        let length = layout.cell_count() * COLUMN;
        if self.memory.is_empty() {
            self.memory = vec![0; length + CACHE_LINE];
            self.start = (self.memory.as_ptr().addr() / 4).wrapping_neg() % CACHE_LINE;
        }
        (&mut self.memory[self.start..][..length], &mut self.ground)
    }

    /// The cell that holds a pixel.
    #[inline(always)]
    fn cell_at(&self, layout: Layout, x: i32, y: i32) -> Cell {
        match self.ground.filled & layout.tiles(x, x) {
            0 => [self.ground.value; COLUMN],
            _ => self.memory[self.start..].as_chunks().0[cell(x, y)],
        }
    }

    /// Copies the whole cells of a row that hold the pixels from `left` to `right` to their places
    /// in `row`, which has the band's width.
    pub fn read(&self, layout: Layout, [left, right]: [i32; 2], y: i32, row: &mut [u32]) {
        let (cells, rest) = row.as_chunks_mut();
        for column in left as usize / COLUMN..=right as usize / COLUMN {
            let pixels = self.cell_at(layout, (column * COLUMN) as i32, y);
            match cells.get_mut(column) {
                Some(cell) => *cell = pixels,
                None => rest.copy_from_slice(&pixels[..rest.len()]),
            }
        }
    }

    /// Changes the pixels of `area` that the pattern has.
    #[inline(always)]
    pub fn change(
        &mut self,
        layout: Layout,
        area: Rect,
        pattern: Option<&Pattern>,
        new: impl Fn(u32) -> u32,
    ) {
        let (pixels, ground) = self.open(layout);
        ground.fill(pixels, layout, layout.tiles(area.left, area.right));
        let cells: &mut [Cell] = pixels.as_chunks_mut().0;
        for x in (area.left & -(COLUMN as i32)..area.right + 1).step_by(COLUMN) {
            let within = 0xff << (area.left - x).max(0) & 0xff >> (x + 7 - area.right).max(0);
            for (y, cell) in (area.bottom..).zip(&mut cells[cell(x, area.bottom)..][..area.rows()])
            {
                let bits: u32 =
                    within & pattern.map_or(!0, |rows| (rows[y as usize % 64] >> (x % 64)) as u32);
                for (lane, pixel) in cell.iter_mut().enumerate() {
                    let mask = if bits & 1 << lane == 0 { 0 } else { !0 };
                    *pixel ^= (*pixel ^ new(*pixel)) & mask;
                }
            }
        }
    }

    /// Takes over the pixels of a plane of another size, where the two overlap.
    pub fn copy_from(&mut self, layout: Layout, old: &Self, old_layout: Layout) {
        let common = layout.area.within(old_layout.area);
        if common.is_void() || (old.ground.filled == 0 && old.ground.value == self.ground.value) {
            return;
        }
        let (pixels, ground) = self.open(layout);
        ground.fill(pixels, layout, layout.tiles(0, common.right));
        for x in 0..=common.right {
            for y in common.bottom..=common.top {
                pixels[offset(x, y)] = old.cell_at(old_layout, x, y)[x as usize % COLUMN];
            }
        }
    }
}
