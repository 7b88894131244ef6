//! The current colour and write mask.

use glam::Vec4;

use super::Canvas;
use crate::context::{Model, Outcome, require};
use crate::geometry::saturate;

/// `0xAABBGGRR` from lanes that run from 0 to 255.
pub fn pack(color: Vec4) -> u32 {
    u32::from_le_bytes(color.to_array().map(|lane| (lane + 0.5) as u8))
}

/// Lanes from 0 to 255, from `0xAABBGGRR`.
pub fn unpack(color: u32) -> Vec4 {
    Vec4::from_array(color.to_le_bytes().map(f32::from))
}

impl Canvas {
    #[inline]
    pub fn require_indices(&self) -> Outcome {
        require!(!self.draws_rgb(), "the window is in RGB mode"; "use the RGB calls, or call cmode and gconfig");
        Ok(())
    }

    #[inline]
    pub fn require_rgb(&self) -> Outcome {
        require!(self.draws_rgb(), "the planes being drawn into hold colour indices"; "call RGBmode and gconfig first");
        Ok(())
    }

    /// An index as a colour. The 2400 drops the bits that it has no planes for; the 4D clamps.
    #[inline]
    pub(super) fn index_color(&self, index: f32) -> Vec4 {
        let largest = self.plane_mask() & 0xfff;
        match self.model {
            Model::Iris2400 if index > largest as f32 => Vec4::X * (index as u32 & largest) as f32,
            _ => saturate(Vec4::new(index, 0., 0., 0.), largest as f32),
        }
    }

    #[inline]
    pub fn set_index(&mut self, index: f32) -> Outcome {
        self.require_indices()?;
        self.attributes.ink.color = self.index_color(index);
        self.attributes.shade = self.attributes.ink.color.x as u16;
        self.scratch.current.is_colored = true;
        Ok(())
    }

    /// Only the 2400 keeps the shade apart from the colour.
    pub fn set_shade(&mut self, index: u16) -> Outcome {
        if self.model == Model::Iris4d {
            self.set_index(index.into())?;
        }
        self.attributes.shade = index;
        Ok(())
    }

    /// Takes lanes from 0 to 255.
    #[inline]
    pub fn set_rgb(&mut self, color: Vec4) -> Outcome {
        self.require_rgb()?;
        self.take_rgb(color);
        Ok(())
    }

    #[inline]
    pub(super) fn take_rgb(&mut self, color: Vec4) {
        let color = saturate(color, 255.);
        if self.lights.take_color(color) {
            self.attributes.ink.color = color;
            self.scratch.current.is_colored = true;
        }
    }

    pub fn write_mask(&self) -> u32 {
        self.attributes.ink.write_mask & self.plane_mask()
    }
}
