//! SGI's image format: a 512-byte header, then each channel's rows from the bottom, either as they
//! are or run-length encoded behind a table of their offsets.

use super::{CUT_SHORT, check_size};
use crate::Picture;

const HEADER_BYTES: usize = 512;

/// The bytes of a file. Ports of SGI's image library to little-endian machines swapped every field.
#[derive(Clone, Copy)]
struct File<'a> {
    bytes: &'a [u8],
    is_swapped: bool,
}

impl File<'_> {
    fn number(self, offset: usize, size: usize) -> Result<usize, &'static str> {
        let bytes = self.bytes.get(offset..).and_then(|rest| rest.get(..size)).ok_or(CUT_SHORT)?;
        let append = |number: usize, &byte: &u8| number << 8 | usize::from(byte);
        Ok(if self.is_swapped {
            bytes.iter().rfold(0, append)
        } else {
            bytes.iter().fold(0, append)
        })
    }
}

struct Image<'a> {
    file: File<'a>,
    is_encoded: bool,
    sample_bytes: usize,
    /// The sample that stands for full brightness.
    white: usize,
    width: usize,
    height: usize,
    channels: usize,
}

pub fn decode(bytes: &[u8]) -> Result<Picture, String> {
    let image = Image::new(File { bytes, is_swapped: bytes.first() == Some(&0xda) })?;
    let (width, height) = (image.width as u32, image.height as u32);
    check_size(width, height)?;
    let mut picture = Picture::filled(width, height, [0; 3]);
    let mut samples = Vec::new();
    for (y, row) in picture.pixels_mut().rchunks_mut(image.width).enumerate() {
        for channel in 0..3 {
            // Grey, with or without alpha, gives its one channel to all three.
            let plane = if image.channels < 3 { 0 } else { channel };
            image.read_row(plane * image.height + y, &mut samples)?;
            for (pixel, &sample) in row.iter_mut().zip(&samples) {
                pixel[channel] = sample;
            }
        }
    }
    Ok(picture)
}

impl<'a> Image<'a> {
    fn new(file: File<'a>) -> Result<Self, String> {
        let kind = file.number(2, 2)?;
        let (storage, sample_bytes) = (kind >> 8, kind & 0xff);
        let dimensions = file.number(4, 2)?;
        let height = if dimensions == 1 { 1 } else { file.number(8, 2)? };
        let channels = if dimensions < 3 { 1 } else { file.number(10, 2)? };
        if storage > 1
            || !(1..=2).contains(&sample_bytes)
            || !(1..=3).contains(&dimensions)
            || channels == 0
        {
            return Err("its header is damaged".into());
        }
        // Early writers left rubbish in this field, so only the defined values count.
        if let 1..=3 = file.number(104, 4)? {
            return Err("it holds colour indices or a colour map; convert it to RGB".into());
        }
        let width = file.number(6, 2)?;
        // Two bytes may hold 8, 10 or 12 bits, and then the header's largest value says which.
        let white = match file.number(16, 4)? {
            _ if sample_bytes == 1 => 255,
            largest @ (255 | 1023 | 4095) => largest,
            _ => 65535,
        };
        Ok(Self { file, is_encoded: storage == 1, sample_bytes, white, width, height, channels })
    }

    /// Reads the row with this index among all the channels' rows.
    fn read_row(&self, row: usize, samples: &mut Vec<u8>) -> Result<(), &'static str> {
        samples.clear();
        if self.is_encoded {
            return self.read_runs(self.file.number(HEADER_BYTES + 4 * row, 4)?, samples);
        }
        let mut offset = HEADER_BYTES + row * self.width * self.sample_bytes;
        for _ in 0..self.width {
            samples.push(self.level(self.take(&mut offset)?));
        }
        Ok(())
    }

    fn read_runs(&self, mut offset: usize, samples: &mut Vec<u8>) -> Result<(), &'static str> {
        while samples.len() < self.width {
            let code = self.take(&mut offset)?;
            let end = samples.len() + (code & 0x7f);
            if end == samples.len() || end > self.width {
                return Err("the runs of a row do not add up to its width");
            }
            if code & 0x80 == 0 {
                samples.resize(end, self.level(self.take(&mut offset)?));
            }
            while samples.len() < end {
                samples.push(self.level(self.take(&mut offset)?));
            }
        }
        Ok(())
    }

    fn take(&self, offset: &mut usize) -> Result<usize, &'static str> {
        let number = self.file.number(*offset, self.sample_bytes)?;
        *offset += self.sample_bytes;
        Ok(number)
    }

    fn level(&self, sample: usize) -> u8 {
        ((sample * 255 + self.white / 2) / self.white).min(255) as u8
    }
}
