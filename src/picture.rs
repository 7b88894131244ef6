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
        Self { width, height, pixels: [color].repeat(width as usize * height as usize) }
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

// Processors move words much faster than threes of bytes, so these two take four pixels as three
// words. In a word, red is the lowest byte.

/// Appends what `convert` makes of each pixel as a word, whose highest byte means nothing.
#[inline]
pub(crate) fn extend_with_words(
    words: &mut Vec<u32>,
    pixels: &[[u8; 3]],
    convert: impl Fn(u32) -> u32,
) {
    let (fours, rest) = pixels.as_flattened().as_chunks::<12>();
    words.extend(fours.iter().flat_map(|bytes| {
        let word = |at: usize| u32::from_le_bytes([0, 1, 2, 3].map(|byte| bytes[at + byte]));
        [word(0), word(3), word(6), word(8) >> 8].map(&convert)
    }));
    words
        .extend(rest.chunks(3).map(|rgb| convert(u32::from_le_bytes([rgb[0], rgb[1], rgb[2], 0]))));
}

/// Sets each pixel from what `convert` makes of a word. The highest byte of that must be zero.
#[inline]
pub(crate) fn fill_from_words(pixels: &mut [[u8; 3]], words: &[u32], convert: impl Fn(u32) -> u32) {
    let (fours, rest) = pixels.as_flattened_mut().as_chunks_mut::<12>();
    let last_words = &words[fours.len() * 4..];
    for (bytes, words) in fours.iter_mut().zip(words.as_chunks::<4>().0) {
        let [a, b, c, d] = words.map(&convert);
        bytes[..8].copy_from_slice(
            &(u64::from(a) | u64::from(b) << 24 | u64::from(c) << 48).to_le_bytes(),
        );
        bytes[8..].copy_from_slice(&(c >> 16 | d << 8).to_le_bytes());
    }
    for (bytes, &word) in rest.chunks_mut(3).zip(last_words) {
        bytes.copy_from_slice(&convert(word).to_le_bytes()[..3]);
    }
}
