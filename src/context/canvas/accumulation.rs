//! The accumulation buffer.

use glam::Vec4;

use super::{Canvas, pack, unpack};
use crate::context::{Outcome, require};
use crate::geometry::saturate;
use crate::raster::{Combine, Image, State};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Accumulation {
    Clear,
    Accumulate,
    ClearAndAccumulate,
    Return,
    Multiply,
    Add,
}

/// What a signed 16-bit component holds.
const LIMIT: f32 = 32_767.;

impl Canvas {
    /// Applies an operation to the part of the buffer under the screen mask.
    pub fn accumulate(&mut self, operation: Accumulation, value: f32) -> Outcome {
        self.require_rgb()?;
        require!(self.configuration.has_accumulation, "the window has no accumulation buffer"; "call acsize and gconfig first");
        require!(value.is_finite(), "the value is NaN or infinite"; "pass a finite number");
        let ((width, height), mask) = (self.framebuffer.size(), self.settings.screen_mask);
        let clipped = |low: i32, high: i32, limit: usize| {
            low.max(0) as usize..((high + 1).max(0) as usize).min(limit)
        };
        let (columns, rows) =
            (clipped(mask.left, mask.right, width), clipped(mask.bottom, mask.top, height));
        if columns.is_empty() || !self.is_ready_for_pixels() {
            return Ok(());
        }
        self.accumulated.resize(width * height, Vec4::ZERO);
        let spans = rows.map(|row| (row, row * width + columns.start..row * width + columns.end));
        if operation == Accumulation::Return {
            let untested = |state: &mut State| {
                (state.combine, state.depth_test, state.stencil_test, state.alpha_test) =
                    (Combine::Replace, None, None, None);
            };
            self.with_state(untested, |canvas| {
                for (row, span) in spans {
                    let pixels: Vec<u32> = canvas.accumulated[span]
                        .iter()
                        .map(|&sum| pack(saturate(sum * value, 255.)))
                        .collect();
                    let (left, bottom) = (columns.start as i32, row as i32);
                    canvas.framebuffer.image(Image {
                        left,
                        bottom,
                        width: pixels.len(),
                        pixels: &pixels,
                        depth: 0,
                    });
                }
            });
            return Ok(());
        }
        let buffer = self.read_buffer();
        let pixels = self.framebuffer.pixels(buffer);
        for index in spans.flat_map(|(_, span)| span) {
            let (sum, incoming) = (
                self.accumulated[index],
                pixels.map_or(Vec4::ZERO, |pixels| unpack(pixels[index]) * value),
            );
            let result = match operation {
                Accumulation::Clear => Vec4::splat(value),
                Accumulation::Accumulate => sum + incoming,
                Accumulation::ClearAndAccumulate => incoming,
                Accumulation::Multiply => sum * value,
                Accumulation::Add => sum + value,
                Accumulation::Return => sum,
            };
            self.accumulated[index] = result.clamp(Vec4::splat(-LIMIT), Vec4::splat(LIMIT));
        }
        Ok(())
    }
}
