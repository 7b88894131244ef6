//! Strings and fonts. The calls that place the character position are in `pen`.

use crate::constants::types::Screencoord;
use crate::context::fonts::{Fontchar, Lfontchar};

calls! {
    /// Draws a string from the character position, in the current font and colour, and moves the
    /// position past it. Characters that the font lacks take no room.
    ///
    /// ```
    /// # use irisgl::*;
    /// # offscreen(|| {
    /// ginit();
    /// color(WHITE);
    /// cmov2i(100, 100);
    /// charstr("IRIS");
    /// assert_eq!(getcpos(), (136, 100));
    /// # });
    /// ```
    [Iris2400] fn charstr(text: &str) = record |gl| gl.canvas()?.draw_text(text.chars().map(u32::from));
    /// Like [`charstr`], for the codes of a font from [`deflfont`].
    [Iris4d, adapted] fn lcharstr(codes: &[u32]) = record |gl| gl.canvas()?.draw_text(codes.iter().copied());
    /// How far [`charstr`] would move the character position, in pixels.
    [Iris2400] fn strwidth(text: &str) -> i32 = now |gl| gl.font().width_of(text.chars().map(u32::from));
    /// How far [`lcharstr`] would move the character position, in pixels.
    [Iris4d, adapted] fn lstrwidth(codes: &[u32]) -> i32 = now |gl| gl.font().width_of(codes.iter().copied());
    /// The character position in screen coordinates, or (−1, −1) while it is undefined.
    [Iris2400, adapted] fn getcpos() -> (Screencoord, Screencoord) = now |gl| {
        let (x, y) = gl.canvas()?.character_position().unwrap_or((-1, -1));
        (x as i16, y as i16)
    };
    /// Defines a font, with one entry of `characters` for each code from 0. A bitmap's rows run
    /// from the bottom, each in whole words with the highest bit leftmost.
    [Iris2400, adapted] fn defrasterfont(id: i32, height: i32, characters: &[Fontchar], raster: &[u16])
        = now |gl| gl.define_font(id, height, characters, raster)?;
    /// Adds characters with any codes to a font, which need not exist yet.
    [Iris4d, adapted] fn deflfont(id: i32, characters: &[Lfontchar], raster: &[u16]) = now |gl| gl.extend_font(id, characters, raster)?;
    /// Chooses a font. Font 0 is built in: Latin-1, 9 pixels apart and 15 high.
    [Iris2400] fn font(id: i32) = record |gl| gl.choose_font(id)?;
    /// The number of the current font.
    [Iris2400] fn getfont() -> i32 = now |gl| gl.canvas()?.attributes().font_id;
    /// The height of the current font, descenders included.
    [Iris2400] fn getheight() -> i32 = now |gl| gl.font().height;
    /// How far the current font reaches below the baseline.
    [Iris4d] fn getdescender() -> i32 = now |gl| gl.font().descent;
}
