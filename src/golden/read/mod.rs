//! Picture files. The format is told from the content, since old captures carry any extension.

mod sgi;

use std::io::Cursor;
use std::path::Path;

use image::{DynamicImage, ImageDecoder, ImageFormat, ImageReader};

use crate::Picture;
use crate::files::{FileError, decode_text, read_bytes};

/// Enough for 7680×4320.
const MAX_PIXELS: u64 = 1 << 25;

/// Reads a picture file by the rules of [`decode_picture`].
pub fn read_picture(path: impl AsRef<Path>) -> Result<Picture, FileError> {
    decode_picture(&read_bytes(&path)?).map_err(|error| error.in_file(path))
}

/// Decodes a PNG, a PPM (or PGM or PBM), or an SGI image (.rgb or .bw, run-length encoded or not).
///
/// As on the screen, there is no alpha and a channel has eight bits: alpha is dropped, and deeper
/// channels are rounded.
///
/// ```
/// let picture = irisgl::golden::decode_picture(b"P3 2 1 255  255 0 0  0 0 255\n")?;
/// assert_eq!(picture.at(1, 0), Some([0, 0, 255]));
/// # Ok::<(), irisgl::files::FileError>(())
/// ```
pub fn decode_picture(bytes: &[u8]) -> Result<Picture, FileError> {
    let (name, picture) = match bytes {
        [0x89, b'P', b'N', b'G', ..] => ("PNG", decode_with_image(bytes, ImageFormat::Png)),
        [b'P', b'1'..=b'7', ..] => ("PPM", decode_with_image(bytes, ImageFormat::Pnm)),
        [0x01, 0xda, ..] | [0xda, 0x01, ..] => ("SGI", sgi::decode(bytes)),
        // A text PPM that an editor gave a byte-order mark.
        [0xef, 0xbb, 0xbf, b'P', ..] | [0xff, 0xfe, b'P', ..] | [0xfe, 0xff, 0, b'P', ..] => {
            ("PPM", decode_with_image(decode_text(bytes)?.as_bytes(), ImageFormat::Pnm))
        }
        [] => return Err(FileError::new("is empty")),
        _ if bytes.starts_with(b"version https://git-lfs") => {
            return Err(FileError::new("is a Git LFS pointer, not a picture; run `git lfs pull`"));
        }
        _ => return Err(FileError::new("is not a PNG, PPM or SGI picture; convert it to one")),
    };
    picture.map_err(|cause| FileError::new(format!("cannot be read as {name}: {cause}")))
}

fn decode_with_image(bytes: &[u8], format: ImageFormat) -> Result<Picture, String> {
    let explain = |error| match error {
        image::ImageError::IoError(_) => CUT_SHORT.to_owned(),
        _ => error.to_string(),
    };
    let reader = ImageReader::with_format(Cursor::new(bytes), format);
    let decoder = reader.into_decoder().map_err(explain)?;
    let (width, height) = decoder.dimensions();
    check_size(width, height)?;
    let rgb = DynamicImage::from_decoder(decoder).map_err(explain)?.into_rgb8();
    let pixels = rgb.as_chunks().0[..width as usize * height as usize].to_vec();
    Picture::from_pixels(width, height, pixels).ok_or_else(|| CUT_SHORT.to_owned())
}

const CUT_SHORT: &str = "it is cut short or damaged";

fn check_size(width: u32, height: u32) -> Result<(), String> {
    match u64::from(width) * u64::from(height) {
        0 => Err(format!("its size is {width}×{height}, which holds no pixels")),
        1..=MAX_PIXELS => Ok(()),
        _ => Err(format!("{width}×{height} is over the limit of {MAX_PIXELS} pixels")),
    }
}
