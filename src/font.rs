//! The built-in font: X11's public-domain "fixed" 9×15 bold, as embedded-graphics carries it. It
//! has the pitch and height of the IRIS's own font, whose shapes are SGI's.

use embedded_graphics::image::GetPixel;
use embedded_graphics::mono_font::iso_8859_1::FONT_9X15_BOLD;
use embedded_graphics::prelude::{OriginDimensions, Point};
use once_cell::sync::Lazy;

/// How far each character moves the character position.
pub const PITCH: usize = 9;
/// The rows of a glyph.
pub const HEIGHT: usize = 15;
/// The rows below the baseline.
pub const DESCENT: usize = 3;

static GLYPHS: Lazy<[[u16; HEIGHT]; 256]> =
    Lazy::new(|| std::array::from_fn(|code| unpack(char::from(code as u8))));

pub struct BuiltIn;

impl BuiltIn {
    /// The rows of a Latin-1 character from the bottom, the highest bit leftmost. Control
    /// characters are blank.
    pub fn glyph(code: u8) -> [u16; HEIGHT] {
        GLYPHS[usize::from(code)]
    }
}

fn unpack(character: char) -> [u16; HEIGHT] {
    if character.is_control() {
        return [0; HEIGHT];
    }
    let sheet = &FONT_9X15_BOLD.image;
    let per_row = sheet.size().width as usize / PITCH;
    let index = FONT_9X15_BOLD.glyph_mapping.index(character);
    let (left, bottom) = (index % per_row * PITCH, index / per_row * HEIGHT + HEIGHT - 1);
    std::array::from_fn(|row| {
        let is_set = |column: &usize| {
            sheet
                .pixel(Point::new((left + column) as i32, (bottom - row) as i32))
                .is_some_and(|pixel| pixel.is_on())
        };
        (0..PITCH).filter(is_set).map(|column| 0x8000 >> column).sum()
    })
}
