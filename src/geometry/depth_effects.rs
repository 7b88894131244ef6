//! Colour that depends on distance: depth cueing and fog.

use glam::Vec4;

/// Replaces colours by a ramp over screen depth.
#[derive(Clone, Copy, Debug)]
pub struct DepthCue {
    pub near_color: Vec4,
    pub far_color: Vec4,
    pub near: f32,
    pub far: f32,
}

impl DepthCue {
    pub fn color_at(&self, depth: f32) -> Vec4 {
        self.near_color
            + (self.far_color - self.near_color)
                * fraction((depth - self.near) / (self.far - self.near))
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Fog {
    Exponential { density: f32 },
    ExponentialSquared { density: f32 },
    Linear { start: f32, end: f32 },
}

/// The Programming Guide's constant: a density of 1 leaves under 1/255 of a colour at distance 1.
const OPACITY: f32 = 5.5;

impl Fog {
    /// How much of the fog's colour shows at a point in eye coordinates.
    pub fn amount_at(self, eye: Vec4) -> f32 {
        let distance = (eye.z / eye.w).abs();
        fraction(match self {
            Self::Exponential { density } => 1. - libm::expf(-OPACITY * density * distance),
            Self::ExponentialSquared { density } => {
                1. - libm::expf(-OPACITY * (density * distance) * (density * distance))
            }
            Self::Linear { start, end } => (distance - start) / (end - start),
        })
    }
}

/// Limits to the range from 0 to 1. NaN becomes 0.
fn fraction(value: f32) -> f32 {
    if value > 0. { value.min(1.) } else { 0. }
}
