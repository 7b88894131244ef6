//! Cursor glyphs, and each window's choice among them.

use std::collections::BTreeMap;

use super::colors::Rgb;
use super::sheet::Sheet;
use crate::constants::desktop::{C16X1, C16X2, C32X1, C32X2, CCROSS};
use crate::context::{Outcome, fault, require};
use crate::display::Area;

const MAX_INDEX: i32 = 32_767;

/// Cursor 0, from the bottom.
const ARROW: [u16; 16] = [
    0x0000, 0x0300, 0x0780, 0x0700, 0x8f00, 0xce00, 0xfe00, 0xffc0, //
    0xff80, 0xff00, 0xfe00, 0xfc00, 0xf800, 0xf000, 0xe000, 0xc000,
];

/// A window's cursor.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Selection {
    pub index: i32,
    pub is_visible: bool,
    /// These count only on a 2400 with no window manager.
    pub color: u16,
    pub write_mask: u16,
    pub rgb: Rgb,
    pub rgb_mask: Rgb,
}

impl Selection {
    pub const FIRST: Self = Self {
        index: 0,
        is_visible: true,
        color: 1,
        write_mask: 1,
        rgb: [255, 0, 0],
        rgb_mask: [255; 3],
    };
}

struct Glyph {
    /// 16 or 32, or 0 for the cross-hair.
    side: usize,
    /// One plane after the other, each in rows from the bottom.
    bits: Vec<u16>,
    origin: (i32, i32),
}

pub struct Cursors {
    /// The side and the planes of the cursors that will be defined.
    shape: (usize, usize),
    glyphs: BTreeMap<i32, Glyph>,
    pub(super) revision: u64,
}

impl Cursors {
    pub fn new() -> Self {
        let arrow = Glyph { side: 16, bits: ARROW.to_vec(), origin: (0, 15) };
        Self { shape: (16, 1), glyphs: BTreeMap::from([(0, arrow)]), revision: 0 }
    }

    pub fn set_type(&mut self, kind: i32) -> Outcome {
        self.shape = match kind {
            C16X1 => (16, 1),
            C16X2 => (16, 2),
            C32X1 => (32, 1),
            C32X2 => (32, 2),
            CCROSS => (0, 0),
            _ => {
                return Err(fault!("{kind} is no type of cursor";
                    "use C16X1, C16X2, C32X1, C32X2 or CCROSS"));
            }
        };
        Ok(())
    }

    /// How many words a cursor of the current type has.
    pub fn words(&self) -> usize {
        let (side, planes) = self.shape;
        side * side / 16 * planes
    }

    pub fn define(&mut self, index: i32, bits: &[u16]) -> Outcome {
        require!((1..=MAX_INDEX).contains(&index),
            "cursor {index} cannot be defined"; "use a number from 1 to 32767");
        let (given, needed) = (bits.len(), self.words());
        require!(given >= needed,
            "the cursor has {given} words where its type needs {needed}"; "see curstype");
        let side = self.shape.0;
        let origin = if side == 0 { (15, 15) } else { (0, 0) };
        self.glyphs.insert(index, Glyph { side, bits: bits[..needed].to_vec(), origin });
        self.revision += 1;
        Ok(())
    }

    pub fn check(&self, index: i32) -> Outcome {
        require!(self.glyphs.contains_key(&index),
            "cursor {index} is not defined"; "call defcursor first");
        Ok(())
    }

    pub fn set_origin(&mut self, index: i32, x: i16, y: i16) -> Outcome {
        self.check(index)?;
        self.glyphs.entry(index).and_modify(|glyph| glyph.origin = (x.into(), y.into()));
        self.revision += 1;
        Ok(())
    }

    /// Draws a cursor that points at a place on the screen, in `colors` 1 to 3.
    pub(super) fn paint(&self, sheet: &mut Sheet, index: i32, at: (i32, i32), colors: &[Rgb]) {
        let Some(&Glyph { side, ref bits, origin }) = self.glyphs.get(&index) else { return };
        let (left, bottom) = (at.0 - origin.0, at.1 - origin.1);
        if side == 0 {
            let all = sheet.area();
            sheet.fill(Area { x: left + 15, width: 1, ..all }, colors[3]);
            sheet.fill(Area { y: bottom + 15, height: 1, ..all }, colors[3]);
        }
        for pixel in 0..side * side {
            let planes = bits.chunks(side * side / 16).rev();
            let color = planes
                .fold(0, |color, plane| color * 2 + (plane[pixel / 16] >> (15 - pixel % 16) & 1));
            if color != 0 {
                let place = (left + (pixel % side) as i32, bottom + (pixel / side) as i32);
                sheet.plot(place, colors[usize::from(color)]);
            }
        }
    }
}
