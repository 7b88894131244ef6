//! Primitives that wait to be drawn, in the order they were given.
//!
//! A batch is not sorted into bands. Each band searches a compact list of row ranges, a vector at
//! a time, which costs the caller nothing and keeps a batch's size independent of the picture's.

use glam::Vec4;

use super::Rect;
use super::corner::Corner;
use super::pipeline::Stages;
use super::scan::{Fill, Outline, Segment};
use super::wide::{Lanes, MOST_LANES, Scalar};

/// Packed rows that reach no band.
pub const NO_ROWS: u32 = 0xffff;

#[inline(always)]
pub fn packed_rows<L: Lanes>(bottom: L, top: L) -> L {
    bottom | top.shl(16)
}

/// A bit for each of a vector of packed rows that reaches `band`.
#[inline(always)]
pub fn reaching<L: Lanes>(rows: &[u32], band: Rect) -> u32 {
    let rows = L::load(rows);
    let above = (rows & L::splat(0xffff)).greater(L::signed(band.top));
    (!(above | L::signed(band.bottom).greater(rows.shr(16)))).bits()
}

#[derive(Clone, Copy, Debug)]
pub enum Shape {
    Point,
    /// By its place in [`Batch::segments`].
    Line(u32),
    /// A run of them, by where their rows start in [`Batch::words`].
    Triangles {
        count: u8,
        rows: u32,
    },
    Polygon {
        corners: u32,
        fill: Fill,
    },
    /// By where its pixels start in [`Batch::words`].
    Glyph(u32),
    /// One row, by where it is in [`Batch::words`]: its depth [`MOST_LANES`] times, then its pixels.
    Image(u32),
    Clear(Cleared, u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cleared {
    Color,
    Depth,
    Stencil,
}

#[derive(Clone, Copy, Debug)]
pub struct Primitive {
    pub shape: Shape,
    /// Its place in [`Batch::states`].
    pub state: u16,
    first_corner: u16,
    /// The leftmost and rightmost that it can touch.
    columns: [u16; 2],
}

pub struct Batch {
    primitives: Vec<Primitive>,
    /// Those that each primitive can touch, as [`packed_rows`] gives them.
    rows: Vec<u32>,
    pub states: Vec<Stages>,
    pub corners: Vec<Corner>,
    /// For the corners with the same numbers, as far as any needs one.
    pub mappings: Vec<Vec4>,
    pub segments: Vec<Segment>,
    pub words: Vec<u32>,
    /// Holds every pixel that can be touched.
    pub bounds: Rect,
    /// Roughly how many nanoseconds it takes to draw. Nothing adds less than it takes in bytes over
    /// eight, so a limit on this is a limit on memory too.
    pub cost: usize,
}

impl Default for Batch {
    fn default() -> Self {
        Self {
            primitives: Vec::new(),
            rows: Vec::new(),
            states: Vec::new(),
            corners: Vec::new(),
            mappings: Vec::new(),
            segments: Vec::new(),
            words: Vec::new(),
            bounds: Rect::NOTHING,
            cost: 0,
        }
    }
}

impl Batch {
    pub fn is_empty(&self) -> bool {
        self.primitives.is_empty()
    }

    /// Empties it, and keeps its memory.
    pub fn reset(&mut self) {
        self.primitives.clear();
        self.rows.clear();
        self.states.clear();
        self.corners.clear();
        self.mappings.clear();
        self.segments.clear();
        self.words.clear();
        (self.bounds, self.cost) = (Rect::NOTHING, 0);
    }

    /// Adds a primitive in the latest state. `area` must lie within the framebuffer.
    #[inline(always)]
    pub fn push(&mut self, shape: Shape, first_corner: usize, area: Rect) {
        self.primitives.push(Primitive {
            shape,
            state: (self.states.len() - 1) as u16,
            first_corner: first_corner as u16,
            columns: [area.left as u16, area.right as u16],
        });
        self.rows.push(packed_rows(Scalar::signed(area.bottom), Scalar::signed(area.top)).get());
        self.bounds = self.bounds.hull(area);
    }

    /// Pads the lists that are read a vector at a time. Nothing can be added afterwards.
    pub fn seal(&mut self) {
        self.rows.extend([NO_ROWS; MOST_LANES]);
        self.words.extend([0; MOST_LANES]);
    }

    /// The first primitive from `start` on that reaches the rows of `band`.
    #[inline(always)]
    pub fn next_in<L: Lanes>(&self, band: Rect, mut start: usize) -> Option<usize> {
        while start < self.primitives.len() {
            let hits = reaching::<L>(&self.rows[start..], band);
            if hits != 0 {
                return Some(start + hits.trailing_zeros() as usize);
            }
            start += L::COUNT;
        }
        None
    }

    /// A primitive, and the rectangle that holds its pixels.
    #[inline(always)]
    pub fn get(&self, number: usize) -> (Primitive, Rect) {
        let (primitive, rows) = (self.primitives[number], self.rows[number] as i32);
        let [left, right] = primitive.columns;
        (
            primitive,
            Rect { left: left.into(), right: right.into(), bottom: rows & 0xffff, top: rows >> 16 },
        )
    }

    #[inline(always)]
    pub fn outline(&self, primitive: Primitive, count: usize) -> Outline<'_> {
        let range = primitive.first_corner as usize..primitive.first_corner as usize + count;
        Outline {
            corners: &self.corners[range.clone()],
            mappings: self.mappings.get(range).unwrap_or(&[]),
        }
    }
}
