//! Reading, writing and copying pixels. Rectangles include their borders, and run in rows from the
//! bottom.

use super::viewports::area;
use crate::constants::types::{Colorindex, RGBvalue, Screencoord};
use crate::context::require;

calls! {
    /// Reads indices rightwards from the character position, which moves past them. Returns how
    /// many were read.
    [Iris2400, adapted] fn readpixels(indices: &mut [Colorindex]) -> i32
        = now |gl| gl.canvas()?.read_span(indices.len(), |at, pixel| indices[at] = pixel as u16)?;
    /// Like [`readpixels`], in RGB mode.
    [Iris2400, adapted] fn readRGB(red: &mut [RGBvalue], green: &mut [RGBvalue], blue: &mut [RGBvalue]) -> i32 = now |gl| {
        require!(red.len() == green.len() && red.len() == blue.len(), "the three arrays differ in length"; "make them alike");
        gl.canvas()?.read_span(red.len(), |at, pixel| [red[at], green[at], blue[at], _] = pixel.to_le_bytes())?
    };
    /// Writes indices rightwards from the character position, which moves past them.
    [Iris2400, adapted] fn writepixels(indices: &[Colorindex])
        = record |gl| gl.canvas()?.write_span(indices.iter().map(|&index| index.into()));
    /// Like [`writepixels`], in RGB mode.
    [Iris2400, adapted] fn writeRGB(red: &[RGBvalue], green: &[RGBvalue], blue: &[RGBvalue]) = record |gl| {
        require!(red.len() == green.len() && red.len() == blue.len(), "the three arrays differ in length"; "make them alike");
        gl.canvas()?.write_span((0..red.len()).map(|at| u32::from_le_bytes([red[at], green[at], blue[at], 255])));
    };
    /// Reads the low 16 bits of each pixel of a rectangle, and returns how many were read.
    /// Pixels outside the window read as 0.
    [Iris4d, adapted] fn rectread(x1: Screencoord, y1: Screencoord, x2: Screencoord, y2: Screencoord, indices: &mut [Colorindex]) -> i32
        = now |gl| gl.canvas()?.read_indices(area(x1, x2, y1, y2), indices)?;
    /// Like [`rectread`], for whole pixels (`0xAABBGGRR`, indices or depths) as [`pixmode`] packs them.
    [Iris4d, adapted] fn lrectread(x1: Screencoord, y1: Screencoord, x2: Screencoord, y2: Screencoord, pixels: &mut [u32]) -> i32
        = now |gl| gl.canvas()?.read_packed(area(x1, x2, y1, y2), pixels)?;
    /// Writes a rectangle of indices, magnified by [`rectzoom`] from its lower left corner.
    [Iris4d, adapted] fn rectwrite(x1: Screencoord, y1: Screencoord, x2: Screencoord, y2: Screencoord, indices: &[Colorindex])
        = record |gl| gl.canvas()?.write_indices(area(x1, x2, y1, y2), indices)?;
    /// Like [`rectwrite`], for whole pixels as [`pixmode`] packs them.
    [Iris4d, adapted] fn lrectwrite(x1: Screencoord, y1: Screencoord, x2: Screencoord, y2: Screencoord, pixels: &[u32])
        = record |gl| gl.canvas()?.write_packed(area(x1, x2, y1, y2), pixels)?;
    /// Copies a rectangle so that its lower left corner lands at (`x`, `y`). The two may overlap.
    [Iris2400] fn rectcopy(x1: Screencoord, y1: Screencoord, x2: Screencoord, y2: Screencoord, x: Screencoord, y: Screencoord)
        = record |gl| gl.canvas()?.copy_pixels(area(x1, x2, y1, y2), (x.into(), y.into()))?;
    /// Sets how many times [`rectwrite`], [`lrectwrite`] and [`rectcopy`] magnify.
    [Iris4d] fn rectzoom(x: f32, y: f32) = record |gl| gl.canvas()?.scratch.pixels.set_zoom([x, y])?;
    /// Chooses the buffer that pixels are read from. At first it is the hidden one if there are two.
    [Iris4d] fn readsource(source: i32) = record |gl| gl.canvas()?.scratch.pixels.set_source(source)?;
    /// Sets how [`lrectread`], [`lrectwrite`] and [`rectcopy`] pack, order and convert pixels.
    [Iris4d] fn pixmode(setting: i32, value: i32) = record |gl| gl.canvas()?.scratch.pixels.format.set(setting, value)?;
}
