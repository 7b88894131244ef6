//! Which planes a window has, which are drawn into, and clearing them.

use super::attributes::Ink;
use super::{Canvas, pack};
use crate::context::{Outcome, require};
use crate::raster::{Comparison, Layer, State, Target};

/// What `drawmode` selects, and so which colour map `mapcolor` changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DrawMode {
    Planes(Layer),
    Cursor,
}

/// The modes that take effect at `gconfig`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Configuration {
    pub rgb: bool,
    /// By [`Layer`].
    pub double_buffered: [bool; 4],
    pub overlay_planes: u32,
    pub underlay_planes: u32,
    pub stencil_planes: u32,
    pub has_accumulation: bool,
}

impl Default for Configuration {
    fn default() -> Self {
        Self {
            rgb: false,
            double_buffered: [false; 4],
            overlay_planes: 2,
            underlay_planes: 0,
            stencil_planes: 0,
            has_accumulation: false,
        }
    }
}

const LAYERS: [Layer; 4] = [Layer::Normal, Layer::Underlay, Layer::Overlay, Layer::Popup];

impl Canvas {
    pub fn configuration(&self) -> &Configuration {
        &self.configuration
    }

    /// Puts the requested colour and buffer modes into effect.
    pub fn configure(&mut self) {
        let (old, new) =
            (std::mem::replace(&mut self.configuration, self.requested), self.requested);
        // Old pixels would be read in the wrong format, or have bits that the planes now lack.
        for (layer, has_changed) in [
            (Layer::Normal, old.rgb != new.rgb),
            (Layer::Overlay, old.overlay_planes > new.overlay_planes),
            (Layer::Underlay, old.underlay_planes > new.underlay_planes),
        ] {
            if has_changed {
                self.framebuffer.discard(layer);
                *self.ink_of(layer) = Ink::FIRST;
            }
        }
        for layer in LAYERS {
            let is_double = new.double_buffered[layer as usize];
            let ink = self.ink_of(layer);
            (ink.front, ink.back, ink.write_mask) = (!is_double, is_double, !0);
        }
        self.is_stale = true;
    }

    fn ink_of(&mut self, layer: Layer) -> &mut Ink {
        if self.draw_mode() == DrawMode::Planes(layer) {
            &mut self.attributes.ink
        } else {
            &mut self.attributes.resting_inks[layer as usize]
        }
    }

    /// Exchanges the buffers of a layer, if it has two.
    pub fn swap_buffers(&mut self, layer: Layer) {
        if self.configuration.double_buffered[layer as usize] {
            self.framebuffer.swap(layer);
        }
    }

    #[inline]
    pub fn draw_mode(&self) -> DrawMode {
        self.attributes.draw_mode
    }

    pub fn set_draw_mode(&mut self, mode: DrawMode) {
        let attributes = self.attributes_mut();
        if let DrawMode::Planes(layer) = attributes.draw_mode {
            attributes.resting_inks[layer as usize] = attributes.ink;
        }
        if let DrawMode::Planes(layer) = mode {
            attributes.ink = attributes.resting_inks[layer as usize];
        }
        attributes.draw_mode = mode;
    }

    /// The planes that buffer calls refer to. The cursor has none of its own.
    pub fn layer(&self) -> Layer {
        match self.draw_mode() {
            DrawMode::Planes(layer) => layer,
            DrawMode::Cursor => Layer::Normal,
        }
    }

    /// Whether the normal planes hold `0xAABBGGRR` in place of indices.
    #[inline]
    pub fn is_rgb(&self) -> bool {
        self.configuration.rgb
    }

    /// Whether the planes being drawn into do.
    #[inline]
    pub fn draws_rgb(&self) -> bool {
        self.is_rgb() && self.draw_mode() == DrawMode::Planes(Layer::Normal)
    }

    pub fn is_double_buffered(&self) -> bool {
        self.configuration.double_buffered[self.layer() as usize]
    }

    pub fn request_double_buffer(&mut self, is_double: bool) {
        self.requested.double_buffered[self.layer() as usize] = is_double;
    }

    /// The bits of a pixel in the planes being drawn into, alpha aside.
    #[inline]
    pub fn plane_count(&self) -> u32 {
        match self.draw_mode() {
            DrawMode::Planes(Layer::Normal) if self.is_rgb() => 24,
            DrawMode::Planes(Layer::Normal) => 12,
            DrawMode::Planes(Layer::Overlay) => self.configuration.overlay_planes,
            DrawMode::Planes(Layer::Underlay) => self.configuration.underlay_planes,
            DrawMode::Planes(Layer::Popup) | DrawMode::Cursor => 2,
        }
    }

    #[inline]
    pub fn plane_mask(&self) -> u32 {
        if self.draws_rgb() { !0 } else { (1 << self.plane_count()) - 1 }
    }

    pub fn target(&self) -> Target {
        let Ink { front, back, .. } = self.attributes.ink;
        let depth = self.attributes.draw_into_depth && self.layer() == Layer::Normal;
        let (front, back) = match (self.draw_mode(), self.is_double_buffered()) {
            (DrawMode::Cursor, _) => (false, false),
            (_, true) => (front, back),
            // A single buffer can be switched off only in favour of the z-buffer.
            (_, false) => (front || !depth, false),
        };
        Target { layer: self.layer(), front, back, depth }
    }

    /// Readies the framebuffer for writing pixels directly, unless a probe has its place.
    pub(super) fn is_ready_for_pixels(&mut self) -> bool {
        self.prepare();
        self.pipeline.probe.is_none()
    }

    /// Runs `draw` under a changed rasterizer state.
    pub(super) fn with_state(
        &mut self,
        change: impl FnOnce(&mut State),
        draw: impl FnOnce(&mut Self),
    ) {
        self.prepare();
        let mut state = self.raster_state();
        change(&mut state);
        self.framebuffer.set_state(state);
        draw(self);
        self.is_stale = true;
    }

    pub fn clear(&mut self) {
        if self.is_ready_for_pixels() {
            let color = self.attributes.ink.color;
            let value = if self.draws_rgb() { pack(color) } else { (color.x + 0.5) as u32 };
            self.framebuffer.clear_color(value & self.plane_mask());
        }
    }

    pub fn clear_depth(&mut self) {
        if self.is_ready_for_pixels() {
            self.framebuffer.clear_depth(self.model.depth_limits().1);
        }
    }

    /// Clears colour and depth to given values, whatever the pattern and write masks are.
    pub fn clear_color_and_depth(&mut self, color: u32, depth: i32) {
        if !self.is_ready_for_pixels() {
            return;
        }
        let depth = self.model.nearest_depth(depth);
        let depth = if self.means_unsigned(depth) { self.model.depth_limits().1 } else { depth };
        let unmasked = |state: &mut State| {
            (state.pattern, state.write_mask, state.depth_write_mask) = (None, !0, !0)
        };
        self.with_state(unmasked, |canvas| {
            canvas.framebuffer.clear_color(color & canvas.plane_mask());
            canvas.framebuffer.clear_depth(depth);
        });
    }

    /// The GT's depths had no sign, so its programs clear to all ones to mean the farthest. Taken
    /// as negative, such a depth would hide everything that they draw.
    fn means_unsigned(&self, depth: i32) -> bool {
        let (near, far) = self.viewport().depths();
        let passes = self.settings.depth_test.value.passes;
        depth < 0
            && 0 <= near
            && near < far
            && matches!(passes, Comparison::Less | Comparison::LessOrEqual)
    }

    pub fn clear_stencil(&mut self, value: u32) -> Outcome {
        self.require_stencil()?;
        if self.is_ready_for_pixels() {
            self.framebuffer.clear_stencil(value as u8);
        }
        Ok(())
    }

    pub fn require_stencil(&self) -> Outcome {
        require!(self.configuration.stencil_planes > 0,
            "the window has no stencil planes"; "call stensize and gconfig first");
        Ok(())
    }
}
