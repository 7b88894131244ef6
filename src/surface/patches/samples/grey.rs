//! A greyscale PNG as heights: the grey level is the height, and a transparent pixel is missing.

use std::io::Cursor;

use glam::DVec2;
use image::codecs::png::PngDecoder;
use image::{DynamicImage, ImageDecoder};

use super::{Grid, check_size};
use crate::files::FileError;

pub fn parse(bytes: &[u8]) -> Result<Grid, FileError> {
    let damaged = |error| FileError::new(format!("is a damaged PNG: {error}"));
    let decoder = PngDecoder::new(Cursor::new(bytes)).map_err(damaged)?;
    let (width, height) = decoder.dimensions();
    check_size([width as usize, height as usize]).map_err(FileError::new)?;
    let color = decoder.color_type();
    // Widening to 16 bits multiplies 8-bit levels by 257.
    let level = if color.bytes_per_pixel() == color.channel_count() { 257. } else { 1. };
    let image = DynamicImage::from_decoder(decoder).map_err(damaged)?.into_rgba16();
    let heights = image.enumerate_pixels().map(|(x, y, pixel)| match pixel.0 {
        [.., 0] => Ok(f64::NAN),
        [red, green, blue, _] if red == green && green == blue => Ok(f64::from(red) / level),
        _ => Err(FileError::new(format!(
            "the pixel at column {x}, row {y} is coloured: save the heights as a greyscale PNG"
        ))),
    });
    let heights = heights.collect::<Result<Vec<_>, _>>()?;
    Ok(Grid::from_heights(&heights, width as usize, DVec2::ZERO, DVec2::ONE, "grey levels"))
}
