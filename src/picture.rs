//! A finished RGB picture: what a frame, a screenshot and a golden image all are.

use std::path::Path;

use image::ImageEncoder;
use image::codecs::png::{CompressionType, FilterType, PngEncoder};

use crate::files::{FileError, write_whole};

/// Eight-bit RGB pixels in rows from the top, as image files keep them.
#[derive(Clone, PartialEq, Eq)]
pub struct Picture {
    width: u32,
    height: u32,
    pixels: Vec<[u8; 3]>,
}

impl Picture {
    /// A picture of one colour.
    pub fn filled(width: u32, height: u32, color: [u8; 3]) -> Self {
        Self { width, height, pixels: vec![color; width as usize * height as usize] }
    }

    /// A picture from its rows, top first; `None` unless there are `width × height` pixels.
    pub fn from_pixels(width: u32, height: u32, pixels: Vec<[u8; 3]>) -> Option<Self> {
        (pixels.len() == width as usize * height as usize).then_some(Self { width, height, pixels })
    }

    /// The number of columns.
    pub fn width(&self) -> u32 {
        self.width
    }

    /// The number of rows.
    pub fn height(&self) -> u32 {
        self.height
    }

    /// Every pixel, row by row from the top.
    pub fn pixels(&self) -> &[[u8; 3]] {
        &self.pixels
    }

    /// Every pixel, row by row from the top, to change.
    pub fn pixels_mut(&mut self) -> &mut [[u8; 3]] {
        &mut self.pixels
    }

    /// The pixel at IRIS coordinates, whose origin is the lower left; `None` outside the picture.
    pub fn at(&self, x: u32, y: u32) -> Option<[u8; 3]> {
        (x < self.width && y < self.height)
            .then(|| self.pixels[(self.height - 1 - y) as usize * self.width as usize + x as usize])
    }

    /// The picture as the bytes of a PNG file. A picture with no pixels has no such form.
    pub fn to_png(&self) -> Result<Vec<u8>, FileError> {
        let mut png = Vec::new();
        PngEncoder::new_with_quality(&mut png, CompressionType::Level(3), FilterType::Up)
            .write_image(
                self.pixels.as_flattened(),
                self.width,
                self.height,
                image::ExtendedColorType::Rgb8,
            )
            .map_err(|error| FileError::new(format!("cannot be made a PNG: {error}")))?;
        Ok(png)
    }

    /// Writes a PNG file, whole or not at all.
    pub fn save_png(&self, path: impl AsRef<Path>) -> Result<(), FileError> {
        let png = self.to_png().map_err(|error| error.in_file(&path))?;
        write_whole(path, &png)
    }
}

impl std::fmt::Debug for Picture {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(out, "Picture({}×{})", self.width, self.height)
    }
}
