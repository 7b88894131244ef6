//! Frames as an animated GIF that plays at the speed of the run.
//!
//! Frames are encoded as they come, into a nameless file, so that memory does not grow with the
//! run and no half-written GIF is ever seen. Each holds only the rectangle that has changed.

use std::fs::File;
use std::io::{BufWriter, Seek, copy};
use std::path::{Path, PathBuf};

use gif::{DisposalMethod, Encoder, EncodingError, Frame, Repeat};

use super::Time;
use super::film::scratch_file_beside;
use super::palette::quantize;
use crate::Picture;
use crate::files::{FileError, write_whole_with};

/// In hundredths of a second. Browsers slow down anything shorter, so faster frames are left out.
const SHORTEST_DELAY: u64 = 2;
const LONGEST_DELAY: u64 = u16::MAX as u64;

pub struct Animation {
    path: PathBuf,
    spool: File,
    /// From the first frame on, with the picture that it has reached.
    encoder: Option<(Encoder<BufWriter<File>>, Picture)>,
    /// The frame whose delay is not known yet, and the hundredth at which it appeared.
    pending: Option<(Picture, u64)>,
}

impl Animation {
    pub fn new(path: &Path) -> Result<Self, FileError> {
        let spool = scratch_file_beside(path)?;
        Ok(Self { path: path.to_owned(), spool, encoder: None, pending: None })
    }

    pub fn add(&mut self, at: Time, picture: &Picture) -> Result<(), FileError> {
        let at = hundredths(at);
        match &mut self.pending {
            Some((pending, _)) if pending == picture => {}
            Some((pending, since)) if at < *since + SHORTEST_DELAY => pending.clone_from(picture),
            _ => {
                self.write_pending(at).map_err(|error| FileError::unwritable(&self.path, error))?;
                self.pending = Some((picture.clone(), at));
            }
        }
        Ok(())
    }

    pub fn finish(mut self, at: Time) -> Result<(), FileError> {
        self.write_pending(hundredths(at))
            .map_err(|error| FileError::unwritable(&self.path, error))?;
        let Some((encoder, _)) = self.encoder else {
            return Err(FileError::unwritable(&self.path, "the program showed no frame"));
        };
        let buffered =
            encoder.into_inner().map_err(|error| FileError::unwritable(&self.path, error))?;
        write_whole_with(&self.path, |out| {
            let mut spool = buffered.into_inner()?;
            spool.rewind()?;
            copy(&mut spool, out).map(drop)
        })
    }

    fn write_pending(&mut self, until: u64) -> Result<(), EncodingError> {
        let Some((picture, since)) = self.pending.take() else { return Ok(()) };
        let delay = until.saturating_sub(since).clamp(SHORTEST_DELAY, LONGEST_DELAY) as u16;
        let (mut encoder, shown) = match self.encoder.take() {
            Some((encoder, shown)) => (encoder, Some(shown)),
            None => (self.begin(&picture)?, None),
        };
        let picture = match &shown {
            Some(shown) => fitted(picture, shown.width(), shown.height()),
            None => picture,
        };
        encoder.write_frame(&Frame { delay, ..difference(shown.as_ref(), &picture) })?;
        self.encoder = Some((encoder, picture));
        Ok(())
    }

    fn begin(&self, first: &Picture) -> Result<Encoder<BufWriter<File>>, EncodingError> {
        let (width, height) = (u16::try_from(first.width()), u16::try_from(first.height()));
        let too_large = |_| std::io::Error::other("the frame is too large for a GIF");
        let out = BufWriter::new(self.spool.try_clone()?);
        let mut encoder =
            Encoder::new(out, width.map_err(too_large)?, height.map_err(too_large)?, &[])?;
        encoder.set_repeat(Repeat::Infinite)?;
        Ok(encoder)
    }
}

fn hundredths(time: Time) -> u64 {
    time.count(Time::MILLISECOND * 10)
}

fn rows(picture: &Picture) -> std::slice::Chunks<'_, [u8; 3]> {
    picture.pixels().chunks(picture.width() as usize)
}

/// A GIF has one size, so a window that changes its own is cut or padded at the right and bottom.
fn fitted(picture: Picture, width: u32, height: u32) -> Picture {
    if (picture.width(), picture.height()) == (width, height) {
        return picture;
    }
    let mut fitted = Picture::filled(width, height, [0; 3]);
    for (row, source) in fitted.pixels_mut().chunks_mut(width as usize).zip(rows(&picture)) {
        row.iter_mut().zip(source).for_each(|(pixel, &color)| *pixel = color);
    }
    fitted
}

/// The frame that turns `shown` into `picture`.
fn difference(shown: Option<&Picture>, picture: &Picture) -> Frame<'static> {
    let whole = [0, picture.width() as usize - 1, 0, picture.height() as usize - 1];
    let [left, right, top, bottom] = shown.map_or(whole, |shown| {
        let changes = rows(shown).zip(rows(picture)).enumerate().filter_map(|(y, (old, new))| {
            let mut changed = (0..new.len()).filter(|&x| old[x] != new[x]);
            let first = changed.next()?;
            Some([first, changed.next_back().unwrap_or(first), y, y])
        });
        changes.reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1]), a[2], b[3]]).unwrap_or_default()
    });
    let part = rows(picture).take(bottom + 1).skip(top).map(|row| &row[left..=right]);
    let (palette, indices) = quantize(&part.collect::<Vec<_>>().concat());
    Frame {
        left: left as u16,
        top: top as u16,
        width: (right + 1 - left) as u16,
        height: (bottom + 1 - top) as u16,
        dispose: DisposalMethod::Keep,
        palette: Some(palette.into_flattened()),
        buffer: indices.into(),
        ..Frame::default()
    }
}
