//! Frames as an animated GIF that plays at the speed of the run.
//!
//! Frames are encoded as they come, into a nameless file, so that memory does not grow with the
//! run and no half-written GIF is ever seen.

use std::fs::File;
use std::io::{Seek, copy};
use std::path::{Path, PathBuf};

use image::codecs::gif::{GifEncoder, Repeat};
use image::{Delay, Frame, Rgba, RgbaImage};

use super::Time;
use super::film::scratch_file_beside;
use crate::Picture;
use crate::files::{FileError, write_whole_with};

/// In hundredths of a second. Browsers slow down anything shorter, so faster frames are left out.
const SHORTEST_DELAY: u64 = 2;
const LONGEST_DELAY: u64 = u16::MAX as u64;
/// From 1 to 30. It matters only for frames of more than 256 colours.
const QUANTIZER_SPEED: i32 = 10;

pub struct Gif {
    path: PathBuf,
    spool: File,
    encoder: GifEncoder<File>,
    /// The first frame's size, to which the others are cut or padded.
    size: Option<(u32, u32)>,
    /// The frame whose delay is not known yet, and the hundredth at which it appeared.
    pending: Option<(Picture, u64)>,
}

impl Gif {
    pub fn new(path: &Path) -> Result<Self, FileError> {
        let spool = scratch_file_beside(path)?;
        let writer = spool.try_clone().map_err(|error| unwritable(path, error))?;
        let mut encoder = GifEncoder::new_with_speed(writer, QUANTIZER_SPEED);
        encoder.set_repeat(Repeat::Infinite).map_err(|error| unwritable(path, error))?;
        Ok(Self { path: path.to_owned(), spool, encoder, size: None, pending: None })
    }

    pub fn add(&mut self, at: Time, picture: &Picture) -> Result<(), FileError> {
        let at = hundredths(at);
        match &mut self.pending {
            Some((pending, _)) if pending == picture => {}
            Some((pending, since)) if at < *since + SHORTEST_DELAY => pending.clone_from(picture),
            _ => {
                self.write_pending(at)?;
                self.pending = Some((picture.clone(), at));
            }
        }
        Ok(())
    }

    pub fn finish(mut self, at: Time) -> Result<(), FileError> {
        if self.pending.is_none() {
            return Err(unwritable(&self.path, "the program showed no frame"));
        }
        self.write_pending(hundredths(at))?;
        // The encoder ends the file when it is dropped.
        drop(self.encoder);
        write_whole_with(&self.path, |out| {
            self.spool.rewind()?;
            copy(&mut self.spool, out).map(drop)
        })
    }

    fn write_pending(&mut self, until: u64) -> Result<(), FileError> {
        let Some((picture, since)) = self.pending.take() else { return Ok(()) };
        let (width, height) = *self.size.get_or_insert((picture.width(), picture.height()));
        let image = RgbaImage::from_fn(width, height, |x, row| {
            let y = picture.height().checked_sub(row + 1);
            let [red, green, blue] = y.and_then(|y| picture.at(x, y)).unwrap_or_default();
            Rgba([red, green, blue, 255])
        });
        let delay = until.saturating_sub(since).clamp(SHORTEST_DELAY, LONGEST_DELAY);
        let frame =
            Frame::from_parts(image, 0, 0, Delay::from_numer_denom_ms(delay as u32 * 10, 1));
        self.encoder.encode_frame(frame).map_err(|error| unwritable(&self.path, error))
    }
}

fn hundredths(time: Time) -> u64 {
    time.count(Time::MILLISECOND * 10)
}

fn unwritable(path: &Path, cause: impl std::fmt::Display) -> FileError {
    FileError::new(format!("cannot be written: {cause}")).in_file(path)
}
