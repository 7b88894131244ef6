//! One window's pixels, and the primitives that wait to be drawn into them.
#![allow(unused_variables)]

use glam::Vec4;

use super::{Layer, Rect, State};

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

/// Which of a polygon's pixels are drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fill {
    /// Those whose centres are inside: left and bottom edges in, right and top out.
    Sampled,
    /// The sampled pixels and those of a solid line of width 1 round the border, each once. The
    /// pattern applies to both. A polygon with no area still shows as its border.
    Outlined,
    /// Only the sampled pixels that have a neighbour outside, with the values a fill gives them.
    Hollow,
}

/// Something to read pixels from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Buffer {
    Front(Layer),
    Back(Layer),
    /// Signed depths, as their bits.
    Depth,
}

/// Pixels to be written as they are.
#[derive(Clone, Copy, Debug)]
pub struct Image<'a> {
    pub left: i32,
    pub bottom: i32,
    pub width: usize,
    /// Rows from the bottom.
    pub pixels: &'a [u32],
    /// The depth that every pixel has for the depth test.
    pub depth: i32,
}

/// Colour, depth and stencil planes. Drawing may be put off; every read finishes it first.
/// Planes take memory only once used. Colours start at zero, and depths at the farthest value.
pub struct Framebuffer {
    width: usize,
    height: usize,
    pixels: Vec<u32>,
}

impl Framebuffer {
    pub fn new(width: usize, height: usize, farthest_depth: i32, state: State) -> Self {
        Self { width, height, pixels: vec![0; width * height] }
    }

    /// Width and height.
    pub fn size(&self) -> (usize, usize) {
        (self.width, self.height)
    }

    /// Changes the size. Pixels keep their coordinates.
    pub fn resize(&mut self, width: usize, height: usize) {}

    /// Sets the state for what is drawn from now on.
    pub fn set_state(&mut self, state: State) {}

    pub fn point(&mut self, at: &Vertex) {}

    /// Starts the line stipple afresh. Otherwise it runs on from one line to the next.
    pub fn restart_stipple(&mut self) {}

    /// `joined` says that the previous line ended at `from`, whose pixel is then not drawn again.
    /// `closing` says the same of `to`, where the first line of a loop began.
    pub fn line(&mut self, from: &Vertex, to: &Vertex, joined: bool, closing: bool) {}

    /// A point-sampled triangle of either winding.
    pub fn triangle(&mut self, a: &Vertex, b: &Vertex, c: &Vertex) {}

    /// A polygon of either winding: convex, concave or self-crossing (by the even-odd rule).
    pub fn polygon(&mut self, corners: &[Vertex], fill: Fill) {}

    /// Draws the set bits of a glyph in the colour and depth of `style`, whose x and y are unused.
    /// Rows run from the bottom, each in whole words with the highest bit leftmost. Pattern and
    /// texture do not apply.
    pub fn bitmap(&mut self, left: i32, bottom: i32, width: usize, rows: &[u16], style: &Vertex) {}

    /// Writes pixels through every stage from the alpha test on.
    pub fn image(&mut self, image: Image<'_>) {}

    /// Fills the scissor of the target buffers, through the write mask and the pattern only.
    pub fn clear_color(&mut self, value: u32) {}

    /// Fills the scissor, through the depth write mask.
    pub fn clear_depth(&mut self, value: i32) {}

    /// Fills the scissor, through the stencil write mask.
    pub fn clear_stencil(&mut self, value: u8) {}

    /// Exchanges a layer's front and back buffers.
    pub fn swap(&mut self, layer: Layer) {}

    /// Zeroes both buffers of a layer.
    pub fn discard(&mut self, layer: Layer) {}

    /// Draws everything that was put off.
    pub fn flush(&mut self) {}

    /// A whole buffer in rows from the bottom, or `None` for colour planes never drawn into.
    pub fn pixels(&mut self, buffer: Buffer) -> Option<&[u32]> {
        Some(&self.pixels)
    }

    /// A number that changes whenever a front buffer may have, and costs no flush.
    pub fn front_revision(&self) -> u64 {
        0
    }

    /// Starts or stops collecting a rectangle that holds every pixel drawn.
    pub fn track_bounds(&mut self, on: bool) {}

    /// What was collected since the last call, if anything was.
    pub fn take_bounds(&mut self) -> Option<Rect> {
        None
    }
}
