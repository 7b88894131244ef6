//! One window's drawing state and pixels.
#![allow(unused_variables)]

use super::Model;
use crate::raster::*;

/// What `drawmode` selects, and so which colour map `mapcolor` changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DrawMode {
    Planes(Layer),
    Cursor,
}

pub struct Canvas {
    pub framebuffer: Framebuffer,
}

impl Canvas {
    pub fn new(model: Model, width: usize, height: usize) -> Self {
        let state = State {
            target: Target { layer: Layer::Normal, front: true, back: false, depth: false },
            rgb: false,
            scissor: Rect { left: 0, right: 0, bottom: 0, top: 0 },
            planes: 0xfff,
            write_mask: !0,
            combine: Combine::Replace,
            subpixel: false,
            depth_test: None,
            depth_write_mask: !0,
            stencil_test: None,
            stencil_write_mask: !0,
            alpha_test: None,
            pattern: None,
            line: LineStyle { width: 1., stipple: !0, repeat: 1, solid_end: false },
            point_size: 1.,
            smooth: Smooth::default(),
            texturing: None,
            fog_color: None,
        };
        Self { framebuffer: Framebuffer::new(width, height, model.depth_limits().1, state) }
    }
    /// Changes the window's size. The viewport stays until the program asks for a new one.
    pub fn resize(&mut self, width: usize, height: usize) {}
    /// Tells where the window's lower left corner is on the screen, to which patterns are aligned.
    pub fn set_origin(&mut self, x: i32, y: i32) {}
    /// Makes the viewport the whole window.
    pub fn reshape_viewport(&mut self) {}
    /// Makes the viewport the whole window, and the matrix one unit to a pixel.
    pub fn use_pixel_coordinates(&mut self) {}
    /// Gives every drawing attribute its first value.
    pub fn reset(&mut self) {}
    /// Puts the requested colour and buffer modes into effect.
    pub fn configure(&mut self) {}
    /// Exchanges the buffers of a layer, if it has two.
    pub fn swap_buffers(&mut self, layer: Layer) {}
    pub fn draw_mode(&self) -> DrawMode {
        DrawMode::Planes(Layer::Normal)
    }
    pub fn set_draw_mode(&mut self, mode: DrawMode) {}
    /// Whether the normal planes hold `0xAABBGGRR` in place of indices.
    pub fn is_rgb(&self) -> bool {
        false
    }
}
