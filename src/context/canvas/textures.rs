//! The texture and environment that are bound to a window, and generated coordinates.

use std::sync::Arc;

use glam::Vec4;

use super::attributes::Switched;
use super::lights::Bound;
use crate::geometry::texgen::Generator;
use crate::raster::{Environment, Texture, Texturing};

pub struct Textures {
    pub texture: Bound<Arc<Texture>>,
    pub environment: Bound<Environment>,
    /// For s, then t.
    pub generators: [Switched<Generator>; 2],
}

impl Default for Textures {
    fn default() -> Self {
        let generators =
            [Vec4::X, Vec4::Y].map(|plane| Switched::off(Generator::ObjectPlane(plane)));
        Self { texture: None, environment: None, generators }
    }
}

impl Textures {
    /// Texturing is on while both a texture and an environment are bound.
    pub(super) fn texturing(&self) -> Option<Texturing> {
        let ((_, texture), (_, environment)) = (self.texture.as_ref()?, self.environment?);
        Some(Texturing { texture: Arc::clone(texture), environment })
    }
}
