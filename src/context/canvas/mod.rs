//! One window's drawing state and pixels.
//!
//! Calls change settings freely. What the rasterizer and the vertex path need of them is worked
//! out once, by [`Canvas::prepare`], when something is next drawn.

mod accumulation;
mod attributes;
mod buffers;
mod colors;
mod curves;
mod lights;
mod names;
mod nurbs;
mod pen;
mod pixel_format;
mod pixels;
mod prepare;
mod primitives;
mod shapes;
mod text;
mod textures;
mod vertex;
mod view;

use glam::Vec4;

pub use accumulation::Accumulation;
pub use attributes::{Attributes, Settings};
pub use buffers::{Configuration, DrawMode};
pub use colors::{pack, unpack};
pub use curves::Curves;
pub use lights::{ColorTarget, Lights};
pub use nurbs::Nurbs;
pub use pixel_format::PixelFormat;
pub use primitives::Primitive;
pub use shapes::{MAX_POLYGON_CORNERS, Style};
pub use textures::Textures;
pub use vertex::homogeneous;

use super::Model;
use crate::geometry::matrices::Matrices;
use crate::geometry::{Pipeline, Viewport};
use crate::raster::{Framebuffer, Rect};

pub struct Canvas {
    pub framebuffer: Framebuffer,
    model: Model,
    /// Where the window's lower left corner is on the screen.
    origin: (i32, i32),
    /// The buffer modes in effect, and those that `gconfig` will put into effect.
    configuration: Configuration,
    pub requested: Configuration,
    accumulated: Vec<Vec4>,
    matrices: Matrices,
    pipeline: Pipeline,
    attributes: Attributes,
    settings: Settings,
    lights: Lights,
    textures: Textures,
    /// Whether anything that [`Self::prepare`] reads has changed.
    is_stale: bool,
    /// Whether vertices need more than a position and a colour.
    has_vertex_effects: bool,
    pub scratch: Scratch,
}

/// What `greset` simply starts afresh.
#[derive(Default)]
pub struct Scratch {
    attribute_stack: Vec<Attributes>,
    viewport_stack: Vec<view::Saved>,
    pub current: vertex::Current,
    assembly: primitives::Assembly,
    pen: pen::Pen,
    corners: Vec<crate::geometry::Corner>,
    character_position: Option<text::CharacterPosition>,
    pub names: names::Names,
    pub curves: Curves,
    pub nurbs: Nurbs,
    pub pixels: pixels::Transfer,
    touched: Option<Rect>,
}

impl Canvas {
    pub fn new(model: Model, width: usize, height: usize) -> Self {
        let whole = view::whole_window(width, height);
        let settings = Settings::new(model, whole);
        let mut canvas = Self {
            framebuffer: Framebuffer::new(
                width,
                height,
                model.depth_limits().1,
                prepare::first_state(whole),
            ),
            model,
            origin: (0, 0),
            configuration: Configuration::default(),
            requested: Configuration::default(),
            accumulated: Vec::new(),
            matrices: Matrices::new(glam::Mat4::IDENTITY),
            pipeline: Pipeline::new(Viewport::new(whole, model.first_depth_range())),
            attributes: Attributes::new(model),
            settings,
            lights: Lights::default(),
            textures: Textures::default(),
            is_stale: true,
            has_vertex_effects: false,
            scratch: Scratch::default(),
        };
        canvas.use_pixel_coordinates();
        canvas
    }

    /// Gives every drawing attribute and buffer mode its first value. The pixels stay.
    pub fn reset(&mut self) {
        let (width, height) = self.framebuffer.size();
        let mut fresh = Self { origin: self.origin, ..Self::new(self.model, width, height) };
        self.requested = fresh.requested;
        self.configure();
        self.framebuffer.track_bounds(false);
        std::mem::swap(&mut fresh.framebuffer, &mut self.framebuffer);
        *self = fresh;
    }

    /// Changes the window's size. The viewport stays until the program asks for a new one.
    pub fn resize(&mut self, width: usize, height: usize) {
        self.framebuffer.resize(width, height);
        self.accumulated = Vec::new();
    }

    /// Tells where the window's lower left corner is on the screen, to which patterns are aligned.
    pub fn set_origin(&mut self, x: i32, y: i32) {
        self.origin = (x, y);
        self.is_stale = true;
    }

    pub fn model(&self) -> Model {
        self.model
    }

    pub fn origin(&self) -> (i32, i32) {
        self.origin
    }

    pub fn attributes(&self) -> &Attributes {
        &self.attributes
    }

    pub fn attributes_mut(&mut self) -> &mut Attributes {
        self.is_stale = true;
        &mut self.attributes
    }

    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    pub fn settings_mut(&mut self) -> &mut Settings {
        self.is_stale = true;
        &mut self.settings
    }

    pub fn lights_mut(&mut self) -> &mut Lights {
        self.is_stale = true;
        &mut self.lights
    }

    pub fn textures_mut(&mut self) -> &mut Textures {
        self.is_stale = true;
        &mut self.textures
    }

    pub fn matrices(&self) -> &Matrices {
        &self.matrices
    }
}
