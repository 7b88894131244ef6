//! `pixmode`: how pixels are packed in a program's memory and changed on their way.

use crate::constants::iris4d::*;
use crate::context::{Outcome, fault, require};

#[derive(Clone, Copy, Debug)]
pub struct PixelFormat {
    /// Bits to the left on writing, and to the right on reading.
    shift: i32,
    expands: bool,
    expansions: [u32; 2],
    addend: i32,
    bits_per_pixel: usize,
    /// Bits skipped at the start of each row.
    offset: usize,
    /// Words from one row to the next, or 0 for as few as hold a row.
    stride: usize,
    pub top_to_bottom: bool,
    pub right_to_left: bool,
    pub is_depth: bool,
}

impl PixelFormat {
    pub const PLAIN: Self = Self {
        shift: 0,
        expands: false,
        expansions: [0; 2],
        addend: 0,
        bits_per_pixel: 32,
        offset: 0,
        stride: 0,
        top_to_bottom: false,
        right_to_left: false,
        is_depth: false,
    };

    pub fn set(&mut self, setting: i32, value: i32) -> Outcome {
        let allowed = |holds: bool| -> Outcome<usize> {
            require!(holds, "{value} is no value for setting {setting}"; "see the values that each PM_ setting takes");
            Ok(value as usize)
        };
        match setting {
            PM_SHIFT => self.shift = allowed((-31..32).contains(&value)).map(|_| value)?,
            PM_EXPAND => self.expands = value != 0,
            PM_C0 => self.expansions[0] = value as u32,
            PM_C1 => self.expansions[1] = value as u32,
            PM_ADD24 => self.addend = value,
            PM_SIZE => self.bits_per_pixel = allowed([1, 4, 8, 12, 16, 24, 32].contains(&value))?,
            PM_OFFSET => self.offset = allowed((0..32).contains(&value))?,
            PM_STRIDE => self.stride = allowed((0..=1 << 16).contains(&value))?,
            PM_TTOB => self.top_to_bottom = value != 0,
            PM_RTOL => self.right_to_left = value != 0,
            PM_ZDATA => self.is_depth = value != 0,
            _ => return Err(fault!("{setting} is no setting"; "pass one of the PM_ constants")),
        }
        Ok(())
    }

    fn row_words(&self, width: usize) -> usize {
        (self.offset + width * self.bits_per_pixel).div_ceil(32)
    }

    /// The word at which a row starts.
    pub fn row_start(&self, width: usize, row: usize) -> usize {
        row * if self.stride == 0 { self.row_words(width) } else { self.stride }
    }

    /// How many words a rectangle reaches over.
    pub fn words(&self, width: usize, height: usize) -> usize {
        self.row_start(width, height - 1) + self.row_words(width)
    }

    /// The word in which a pixel starts, and how far its bits are from the low end of that word
    /// and the next taken together.
    fn locate(&self, column: usize) -> (usize, usize) {
        let bit = self.offset + column * self.bits_per_pixel;
        (bit / 32, 64 - bit % 32 - self.bits_per_pixel)
    }

    fn field(&self) -> u64 {
        (1 << self.bits_per_pixel) - 1
    }

    /// Pixels fill each word from its highest bit.
    pub fn unpack(&self, row: &[u32], column: usize) -> u32 {
        let (word, shift) = self.locate(column);
        let next = if shift < 32 { row[word + 1] } else { 0 };
        ((u64::from(row[word]) << 32 | u64::from(next)) >> shift & self.field()) as u32
    }

    pub fn pack(&self, row: &mut [u32], column: usize, pixel: u32) {
        let (word, shift) = self.locate(column);
        let (field, bits) = (self.field() << shift, (u64::from(pixel) & self.field()) << shift);
        row[word] = row[word] & !(field >> 32) as u32 | (bits >> 32) as u32;
        if shift < 32 {
            row[word + 1] = row[word + 1] & !field as u32 | bits as u32;
        }
    }

    pub fn on_writing(&self, pixel: u32) -> u32 {
        self.convert(pixel, self.shift)
    }

    pub fn on_reading(&self, pixel: u32) -> u32 {
        self.convert(pixel, -self.shift)
    }

    fn convert(&self, pixel: u32, left_shift: i32) -> u32 {
        let shifted = if left_shift < 0 { pixel >> -left_shift } else { pixel << left_shift };
        let expanded = if self.expands { self.expansions[shifted as usize & 1] } else { shifted };
        expanded & 0xff00_0000 | expanded.wrapping_add_signed(self.addend) & 0xff_ffff
    }
}
