//! The character position, and strings drawn from it.

use std::sync::Arc;

use glam::Vec4;

use super::Canvas;
use crate::constants::iris2400::FB_CMOV;

/// Far enough outside any window to be as good as infinity, and far from overflowing.
const FARTHEST: i32 = 1 << 20;

#[derive(Clone, Copy, Debug)]
pub(super) struct CharacterPosition {
    pub x: i32,
    pub y: i32,
    /// The depth and the fog there.
    pub vertex: crate::raster::Vertex,
    pub is_lit: bool,
}

impl CharacterPosition {
    pub fn advance(&mut self, x: i32, y: i32) {
        self.x = self.x.saturating_add(x).clamp(-FARTHEST, FARTHEST);
        self.y = self.y.saturating_add(y).clamp(-FARTHEST, FARTHEST);
    }
}

impl Canvas {
    /// A point outside the viewing volume leaves the position undefined, and text undrawn.
    pub fn move_character_position(&mut self, point: Vec4) {
        let corner = self.corner(point);
        let vertex = self.pipeline.snapped(&corner.screen);
        let [x, y] = [vertex.position.x, vertex.position.y]
            .map(|coordinate| (coordinate + 0.5).floor() as i32);
        let position = (corner.outside == 0).then_some(CharacterPosition {
            x,
            y,
            vertex,
            is_lit: self.is_lit(),
        });
        self.scratch.character_position = position;
        if let (Some(_), Some(probe)) = (position, &mut self.pipeline.probe) {
            probe.receive(FB_CMOV, &[vertex], 0);
        }
    }

    /// In screen coordinates.
    pub fn character_position(&self) -> Option<(i32, i32)> {
        self.scratch
            .character_position
            .map(|position| (position.x + self.origin.0, position.y + self.origin.1))
    }

    pub fn draw_text(&mut self, codes: impl Iterator<Item = u32>) {
        let Some(mut position) = self.scratch.character_position else { return };
        let is_shown = self.is_ready_for_pixels();
        let mut style = position.vertex;
        if let Some(cue) = &self.pipeline.depth_cue {
            style.color = cue.color_at(style.position.z);
        } else if !(position.is_lit && self.is_lit()) {
            style.color = self.attributes.ink.color;
        }
        let font = Arc::clone(&self.attributes.font);
        for glyph in codes.filter_map(|code| font.glyph(code)) {
            if is_shown && !glyph.rows.is_empty() {
                let (left, bottom) = (position.x + glyph.offset.0, position.y + glyph.offset.1);
                self.framebuffer.bitmap(left, bottom, glyph.width, &glyph.rows, &style);
            }
            position.advance(glyph.advance.0, glyph.advance.1);
        }
        self.scratch.character_position = Some(position);
    }
}
