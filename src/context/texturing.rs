//! Numbered textures and texture environments, which all windows share.

use std::collections::HashMap;
use std::sync::Arc;

use glam::Vec4;

use super::canvas::pack;
use super::lighting::{look_up, rebind};
use super::properties::PropertyList;
use super::styles::require_own_number;
use super::{Context, Outcome, fault, require};
use crate::constants::iris4d::*;
use crate::geometry::saturate;
use crate::raster::{Environment, Filter, Mipmap, Sampling, Texture, Wrap};

const MAX_TEXTURE_SIDE: i32 = 4096;

#[derive(Default)]
pub struct TextureDefinitions {
    textures: HashMap<i32, Arc<Texture>>,
    environments: HashMap<i32, Environment>,
}

/// The layout of an image for `texdef2d`: bytes fill each word from its high end, and each row
/// starts a new word.
#[derive(Clone, Copy)]
pub struct TextureLayout {
    components: usize,
    width: usize,
    height: usize,
}

impl TextureLayout {
    pub fn new(components: i32, width: i32, height: i32) -> Outcome<Self> {
        require!((1..=4).contains(&components), "a texel cannot have {components} components"; "pass 1, 2, 3 or 4");
        require!([width, height].iter().all(|side| (1..=MAX_TEXTURE_SIDE).contains(side)),
            "{width}×{height} is not within 1 to {MAX_TEXTURE_SIDE} a side"; "pass an image of such a size");
        Ok(Self { components: components as usize, width: width as usize, height: height as usize })
    }

    fn row_words(self) -> usize {
        (self.width * self.components).div_ceil(4)
    }

    pub fn words(self) -> usize {
        self.row_words() * self.height
    }

    fn texels(self, image: &[u32]) -> Outcome<Vec<u32>> {
        require!(image.len() >= self.words(),
            "the image needs {} words, but has {}", self.words(), image.len(); "pad each row to a whole word");
        let texel = |row: &[u32], column: usize| {
            let byte = |component: usize| {
                let at = column * self.components + component;
                row[at / 4].to_be_bytes()[at % 4]
            };
            u32::from_be_bytes(match self.components {
                1 => [255, byte(0), byte(0), byte(0)],
                2 => [byte(0), byte(1), byte(1), byte(1)],
                3 => [255, byte(0), byte(1), byte(2)],
                _ => [byte(0), byte(1), byte(2), byte(3)],
            })
        };
        let rows = image.chunks(self.row_words()).take(self.height);
        Ok(rows.flat_map(|row| (0..self.width).map(move |column| texel(row, column))).collect())
    }
}

fn sampling(list: &[f32]) -> Outcome<Sampling> {
    let mut sampling = Sampling {
        magnify: Filter::Bilinear,
        minify: Filter::Bilinear,
        mipmap: Mipmap::Linear,
        wrap: [Wrap::Repeat; 2],
    };
    for (name, values) in PropertyList::Texture.parse(list)? {
        let wrap = if values[0] == TX_CLAMP { Wrap::Clamp } else { Wrap::Repeat };
        match (name, values[0]) {
            (TX_MAGFILTER, TX_POINT) => sampling.magnify = Filter::Nearest,
            (TX_MAGFILTER, TX_BILINEAR) => sampling.magnify = Filter::Bilinear,
            (TX_MINFILTER, filter) => (sampling.minify, sampling.mipmap) = minification(filter)?,
            (TX_WRAP, TX_REPEAT | TX_CLAMP) => sampling.wrap = [wrap; 2],
            (TX_WRAP_S, TX_REPEAT | TX_CLAMP) => sampling.wrap[0] = wrap,
            (TX_WRAP_T, TX_REPEAT | TX_CLAMP) => sampling.wrap[1] = wrap,
            (TX_TILE, _) => {
                return Err(
                    fault!("TX_TILE is not built"; "define the whole image as one texture"),
                );
            }
            (_, value) => {
                return Err(
                    fault!("{value} is no value for property {name}"; "pass one of its TX_ constants"),
                );
            }
        }
    }
    Ok(sampling)
}

fn minification(filter: f32) -> Outcome<(Filter, Mipmap)> {
    match filter {
        TX_POINT => Ok((Filter::Nearest, Mipmap::Off)),
        TX_BILINEAR => Ok((Filter::Bilinear, Mipmap::Off)),
        TX_MIPMAP_POINT => Ok((Filter::Nearest, Mipmap::Nearest)),
        TX_MIPMAP_LINEAR => Ok((Filter::Nearest, Mipmap::Linear)),
        TX_MIPMAP_BILINEAR => Ok((Filter::Bilinear, Mipmap::Nearest)),
        TX_MIPMAP | TX_MIPMAP_TRILINEAR => Ok((Filter::Bilinear, Mipmap::Linear)),
        _ => Err(
            fault!("{filter} is no filter"; "pass TX_POINT, TX_BILINEAR or one of the TX_MIPMAP constants"),
        ),
    }
}

fn environment(list: &[f32]) -> Outcome<Environment> {
    let (mut kind, mut color) = (TV_MODULATE, !0);
    for (name, values) in PropertyList::Environment.parse(list)? {
        match name {
            TV_COLOR => color = pack(saturate(Vec4::from_slice(values) * 255., 255.)),
            _ => kind = name,
        }
    }
    Ok(match kind {
        TV_BLEND => Environment::Blend(color),
        TV_DECAL => Environment::Decal,
        TV_ALPHA => Environment::Alpha,
        _ => Environment::Modulate,
    })
}

fn require_only_target(target: i32) -> Outcome {
    require!(target == 0, "{target} is no target"; "pass TX_TEXTURE_0 to texbind and TV_ENV0 to tevbind");
    Ok(())
}

impl Context {
    pub fn define_texture(
        &mut self,
        id: i32,
        layout: TextureLayout,
        image: &[u32],
        list: &[f32],
    ) -> Outcome {
        require_own_number(id)?;
        let texture = Arc::new(Texture::new(
            layout.width,
            layout.height,
            layout.texels(image)?,
            sampling(list)?,
        ));
        self.desktop.canvases().for_each(|canvas| {
            rebind(&mut canvas.textures_mut().texture, id, Arc::clone(&texture))
        });
        self.texturing.textures.insert(id, texture);
        Ok(())
    }

    pub fn define_environment(&mut self, id: i32, list: &[f32]) -> Outcome {
        require_own_number(id)?;
        let environment = environment(list)?;
        self.desktop
            .canvases()
            .for_each(|canvas| rebind(&mut canvas.textures_mut().environment, id, environment));
        self.texturing.environments.insert(id, environment);
        Ok(())
    }

    pub fn bind_texture(&mut self, target: i32, id: i32) -> Outcome {
        require_only_target(target)?;
        self.canvas()?.textures_mut().texture =
            look_up(&self.texturing.textures, id, "call texdef2d first")?;
        Ok(())
    }

    pub fn bind_environment(&mut self, target: i32, id: i32) -> Outcome {
        require_only_target(target)?;
        self.canvas()?.textures_mut().environment =
            look_up(&self.texturing.environments, id, "call tevdef first")?;
        Ok(())
    }
}
