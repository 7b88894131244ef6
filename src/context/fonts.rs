//! Raster fonts.

use std::collections::HashMap;
use std::sync::Arc;

use once_cell::sync::Lazy;

use super::{Outcome, fault, require};
use crate::font::{self, BuiltIn};

/// All the bitmaps of one font. Characters may share their bits, so the array is no bound.
const MAX_FONT_WORDS: usize = 16 << 20;

/// One character for [`defrasterfont`](crate::defrasterfont).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct Fontchar {
    /// The word of the raster array at which its bitmap starts.
    pub offset: u16,
    /// The bitmap's columns.
    pub w: u8,
    /// The bitmap's rows.
    pub h: u8,
    /// How far right of the character position the bitmap starts.
    pub xoff: i8,
    /// How far above the baseline the bitmap starts; negative for a descender.
    pub yoff: i8,
    /// How far the character position moves.
    pub width: i16,
}

/// One character for [`deflfont`](crate::deflfont).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct Lfontchar {
    /// Its code.
    pub value: u32,
    /// The word of the raster array at which its bitmap starts.
    pub offset: u32,
    /// The bitmap's columns.
    pub w: i16,
    /// The bitmap's rows.
    pub h: i16,
    /// How far right of the character position the bitmap starts.
    pub xoff: i16,
    /// How far above the baseline the bitmap starts.
    pub yoff: i16,
    /// How far the character position moves rightwards.
    pub xmove: i16,
    /// How far the character position moves upwards.
    pub ymove: i16,
}

impl Fontchar {
    pub(crate) fn with_code(self, value: u32) -> Lfontchar {
        let Self { offset, w, h, xoff, yoff, width } = self;
        Lfontchar {
            value,
            offset: offset.into(),
            w: w.into(),
            h: h.into(),
            xoff: xoff.into(),
            yoff: yoff.into(),
            xmove: width,
            ymove: 0,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Glyph {
    pub width: usize,
    /// From the bottom, each in whole words.
    pub rows: Vec<u16>,
    pub offset: (i32, i32),
    pub advance: (i32, i32),
}

#[derive(Clone, Debug, Default)]
pub struct Font {
    pub height: i32,
    pub descent: i32,
    glyphs: HashMap<u32, Glyph>,
}

static BUILT_IN: Lazy<Arc<Font>> = Lazy::new(|| {
    let glyph = |code: u8| Glyph {
        width: font::PITCH,
        rows: BuiltIn::glyph(code).to_vec(),
        offset: (0, -(font::DESCENT as i32)),
        advance: (font::PITCH as i32, 0),
    };
    let printable = (0..=u8::MAX).filter(|&code| !char::from(code).is_control());
    let glyphs = printable.map(|code| (code.into(), glyph(code))).collect();
    Arc::new(Font { height: font::HEIGHT as i32, descent: font::DESCENT as i32, glyphs })
});

impl Font {
    pub fn built_in() -> Arc<Self> {
        Arc::clone(&BUILT_IN)
    }

    pub fn glyph(&self, code: u32) -> Option<&Glyph> {
        self.glyphs.get(&code)
    }

    pub fn width_of(&self, codes: impl Iterator<Item = u32>) -> i32 {
        codes
            .filter_map(|code| self.glyph(code))
            .fold(0, |width, glyph| width.saturating_add(glyph.advance.0))
    }

    /// The font with these characters added or replaced.
    pub fn with(
        mut self,
        characters: impl Iterator<Item = Lfontchar>,
        raster: &[u16],
    ) -> Outcome<Self> {
        let mut total_words = 0;
        for Lfontchar { value, offset, w, h, xoff, yoff, xmove, ymove } in characters {
            require!(w >= 0 && h >= 0, "character {value} has a negative size"; "check its w and h");
            let words = (w as usize).div_ceil(16) * h as usize;
            total_words += words;
            require!(total_words <= MAX_FONT_WORDS, "the bitmaps take more than {MAX_FONT_WORDS} words"; "split the font");
            let rows = if words == 0 {
                Some(&[][..])
            } else {
                raster.get(offset as usize..).and_then(|rest| rest.get(..words))
            };
            let rows = rows.ok_or_else(|| {
                fault!("the bitmap of character {value} runs past the {} words of the raster", raster.len(); "check its offset, w and h")
            })?;
            let (offset, advance) = ((xoff.into(), yoff.into()), (xmove.into(), ymove.into()));
            self.glyphs
                .insert(value, Glyph { width: w as usize, rows: rows.to_vec(), offset, advance });
            self.descent = self.descent.max(-i32::from(yoff));
            self.height = self.height.max(i32::from(h) + i32::from(yoff) + self.descent);
        }
        Ok(self)
    }
}
