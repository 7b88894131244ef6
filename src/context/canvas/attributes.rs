//! The settings that drawing depends on.

use std::sync::Arc;

use glam::Vec4;

use super::{Canvas, DrawMode};
use crate::context::fonts::Font;
use crate::context::{Model, Outcome, fault, require};
use crate::geometry::depth_effects::{DepthCue, Fog};
use crate::geometry::{PolygonMode, Shading};
use crate::raster::{Comparison, DepthTest, Layer, LineStyle, Pattern, Rect, Smooth, StencilTest};

const MAX_ATTRIBUTE_DEPTH: usize = 256;

/// What each set of planes keeps for itself.
#[derive(Clone, Copy, Debug)]
pub struct Ink {
    /// Red, green, blue and alpha from 0 to 255, or an index in the first lane.
    pub color: Vec4,
    pub write_mask: u32,
    pub front: bool,
    pub back: bool,
}

impl Ink {
    pub const FIRST: Self = Self { color: Vec4::ZERO, write_mask: !0, front: true, back: false };
}

/// The settings that `pushattributes` saves.
#[derive(Clone)]
pub struct Attributes {
    pub(super) draw_mode: DrawMode,
    /// The ink of the planes being drawn into.
    pub ink: Ink,
    /// The inks of the other planes, by [`Layer`].
    pub(super) resting_inks: [Ink; 4],
    /// The index that `spclos` gives to the corners that follow.
    pub shade: u16,
    pub draw_into_depth: bool,
    pub shading: Shading,
    pub line: LineStyle,
    pub line_style_id: i32,
    /// Whether each line of a path starts the line style afresh.
    pub restart_line_style: bool,
    pub pattern: Option<Arc<Pattern>>,
    pub pattern_id: i32,
    pub font_id: i32,
    pub font: Arc<Font>,
}

impl Attributes {
    pub(super) fn new(model: Model) -> Self {
        Self {
            draw_mode: DrawMode::Planes(Layer::Normal),
            ink: Ink::FIRST,
            resting_inks: [Ink::FIRST; 4],
            shade: 0,
            draw_into_depth: false,
            shading: Shading::Gouraud,
            line: LineStyle { width: 1., stipple: !0, repeat: 1, solid_end: false },
            line_style_id: 0,
            restart_line_style: model == Model::Iris2400,
            pattern: None,
            pattern_id: 0,
            font_id: 0,
            font: Font::built_in(),
        }
    }
}

/// A setting that is defined by one call and switched on by another.
#[derive(Clone, Copy, Debug)]
pub struct Switched<T> {
    pub value: T,
    pub is_on: bool,
}

impl<T: Copy> Switched<T> {
    pub const fn off(value: T) -> Self {
        Self { value, is_on: false }
    }

    pub fn get(&self) -> Option<T> {
        self.is_on.then_some(self.value)
    }
}

/// The settings that `pushattributes` leaves alone.
pub struct Settings {
    pub screen_mask: Rect,
    pub subpixel: bool,
    /// Whether the old-style fills include their outline.
    pub outline_old_fills: bool,
    pub polygon_mode: PolygonMode,
    pub cull_front: bool,
    pub cull_back: bool,
    /// In eye coordinates.
    pub clip_planes: [Switched<Vec4>; 6],
    pub point_size: f32,
    pub smooth: Smooth,
    pub depth_test: Switched<DepthTest>,
    pub depth_write_mask: u32,
    pub stencil_test: Option<StencilTest>,
    pub stencil_write_mask: u8,
    pub alpha_test: Option<(Comparison, u8)>,
    /// The source and stored factors, as `blendfunction` numbers them.
    pub blend_factors: [i32; 2],
    pub blend_color: u32,
    pub logic_op: i32,
    pub depth_cue_on: bool,
    pub index_cue: DepthCue,
    pub rgb_cue: DepthCue,
    /// With its colour, from 0 to 255.
    pub fog: Switched<(Fog, [f32; 3])>,
}

impl Settings {
    pub(super) fn new(model: Model, whole_window: Rect) -> Self {
        use crate::constants::iris4d::{BF_ONE, BF_ZERO, LO_SRC};

        let (near, far) = model.first_depth_range();
        let cue = |near_color| DepthCue {
            near_color,
            far_color: Vec4::ZERO,
            near: near as f32,
            far: far as f32,
        };
        Self {
            screen_mask: whole_window,
            subpixel: false,
            outline_old_fills: true,
            polygon_mode: PolygonMode::Fill,
            cull_front: false,
            cull_back: false,
            clip_planes: [Switched::off(Vec4::ZERO); 6],
            point_size: 1.,
            smooth: Smooth::default(),
            depth_test: Switched::off(DepthTest {
                passes: Comparison::LessOrEqual,
                on_color: false,
            }),
            depth_write_mask: !0,
            stencil_test: None,
            stencil_write_mask: !0,
            alpha_test: None,
            blend_factors: [BF_ONE, BF_ZERO],
            blend_color: 0,
            logic_op: LO_SRC,
            depth_cue_on: false,
            index_cue: cue(Vec4::X * 7.),
            rgb_cue: cue(Vec4::splat(255.)),
            fog: Switched::off((Fog::Exponential { density: 0. }, [0.; 3])),
        }
    }
}

impl Canvas {
    pub fn push_attributes(&mut self) -> Outcome {
        let stack = &mut self.scratch.attribute_stack;
        require!(stack.len() < MAX_ATTRIBUTE_DEPTH,
            "the attribute stack is full, at {MAX_ATTRIBUTE_DEPTH}"; "match each pushattributes with a popattributes");
        stack.push(self.attributes.clone());
        Ok(())
    }

    pub fn pop_attributes(&mut self) -> Outcome {
        let saved = self.scratch.attribute_stack.pop();
        *self.attributes_mut() = saved
            .ok_or_else(|| fault!("the attribute stack is empty"; "call pushattributes first"))?;
        Ok(())
    }
}
