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
pub struct Texture {
    /// Every level, the largest first.
    pub(super) texels: Vec<u32>,
    /// Where each level starts.
    pub(super) starts: Vec<u32>,
    pub(super) size: [u32; 2],
    pub(super) sampling: Sampling,
}

impl Texture {
    /// `texels` are `0xAABBGGRR`, in rows from the bottom. An intensity is given as grey, and a
    /// missing alpha as 255.
    pub fn new(width: usize, height: usize, mut texels: Vec<u32>, sampling: Sampling) -> Self {
        let mut size = [width.max(1), height.max(1)];
        texels.resize(size[0] * size[1], 0);
        let mut texture = Self { texels, starts: vec![0], size: size.map(|n| n as u32), sampling };
        let mut start = 0;
        while sampling.mipmap != Mipmap::Off && size != [1, 1] {
            let half = size.map(|n| (n / 2).max(1));
            let level = shrink(&texture.texels[start..], size, half);
            (start, size) = (texture.texels.len(), half);
            texture.starts.push(start as u32);
            texture.texels.extend(level);
        }
        texture
    }
}

/// Each new texel is the mean of the old ones that it overlaps.
fn shrink(texels: &[u32], from: [usize; 2], to: [usize; 2]) -> Vec<u32> {
    let overlapped = |axis: usize, at: usize| {
        at * from[axis] / to[axis]..((at + 1) * from[axis]).div_ceil(to[axis])
    };
    let mean = |at: usize| {
        let (columns, rows) = (overlapped(0, at % to[0]), overlapped(1, at / to[0]));
        let count = columns.len() * rows.len();
        let mut sums = [count / 2; 4];
        for texel in rows.flat_map(|row| &texels[row * from[0]..][columns.clone()]) {
            for (sum, channel) in sums.iter_mut().zip(texel.to_le_bytes()) {
                *sum += usize::from(channel);
            }
        }
        u32::from_le_bytes(sums.map(|sum| (sum / count) as u8))
    };
    (0..to[0] * to[1]).map(mean).collect()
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
