//! Texture images and how they colour a pixel.

use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wrap {
    Repeat,
    Clamp,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Filter {
    Nearest,
    Bilinear,
}

/// Which of the halved images a shrunken texture is read from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mipmap {
    Off,
    Nearest,
    Linear,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sampling {
    pub magnify: Filter,
    pub minify: Filter,
    pub mipmap: Mipmap,
    /// Along s, then t.
    pub wrap: [Wrap; 2],
}

/// An image of any size, with its mipmaps.
#[derive(Debug)]
pub struct Texture {}

impl Texture {
    /// `texels` are `0xAABBGGRR`, in rows from the bottom. An intensity is given as grey, and a
    /// missing alpha as 255.
    pub fn new(width: usize, height: usize, texels: Vec<u32>, sampling: Sampling) -> Self {
        let _ = (width, height, texels, sampling);
        Self {}
    }
}

/// How a texel and the primitive's own colour are joined.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Environment {
    /// Their product.
    Modulate,
    /// The texel over the colour, by the texel's alpha. The colour's alpha is kept.
    Decal,
    /// From the colour towards this packed one by the texel's intensity. Alphas are multiplied.
    Blend(u32),
    /// The colour, with its alpha multiplied by the texel's intensity.
    Alpha,
}

#[derive(Clone, Debug)]
pub struct Texturing {
    pub texture: Arc<Texture>,
    pub environment: Environment,
}

impl PartialEq for Texturing {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.texture, &other.texture) && self.environment == other.environment
    }
}
