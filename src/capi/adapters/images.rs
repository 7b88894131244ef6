//! The calls that read or write pixels, patterns and fonts. Where C gives no count, the other
//! arguments imply one.

use super::properties::list;
use crate::capi::abi::{Any, Export, In, Out};
use crate::context::properties::PropertyList;
use crate::context::texturing::TextureLayout;
use crate::context::{Outcome, fault};
use crate::gl::machine::machine;
use crate::raster::Rect;
use crate::{self as gl, Colorindex, Fontchar, Lfontchar, RGBvalue, Screencoord};

fn pixels_in(x1: i16, y1: i16, x2: i16, y2: i16) -> i64 {
    let side = |a: i16, b: i16| i64::from(a.abs_diff(b)) + 1;
    side(x1, x2) * side(y1, y2)
}

/// How many words hold a rectangle, which depends on `pixmode`.
fn words_in(x1: i16, y1: i16, x2: i16, y2: i16) -> Outcome<i64> {
    let area = Rect { left: x1.into(), right: x2.into(), bottom: y1.into(), top: y2.into() };
    Ok(machine().lock().canvas()?.packed_words(area)? as i64)
}

/// The codes of a string that ends in a zero. The bytes of a code come high end first.
fn codes(kind: i32, text: In<u8>) -> Outcome<Vec<u32>> {
    let of_bytes = |width: usize, index: usize| {
        (0..width)
            .try_fold(0, |code, byte| Ok(code << 8 | u32::from(text.get(index * width + byte)?)))
    };
    let code = |index| match kind {
        gl::STR_B => of_bytes(1, index),
        gl::STR_2B => of_bytes(2, index),
        gl::STR_3B => of_bytes(3, index),
        gl::STR_4B => of_bytes(4, index),
        gl::STR_16 => text.cast::<u16>().get(index).map(u32::from),
        gl::STR_32 => text.cast::<u32>().get(index),
        _ => Err(fault!("{kind} is no kind of string"; "pass one of the STR_ constants")),
    };
    (0..).map(code).take_while(|code| !matches!(code, Ok(0))).collect()
}

pub(super) const EXPORTS: &[Export] = &exports! { public
    fn readpixels(count: i32, indices: Out<Colorindex>) -> i32 { indices.update(count, gl::readpixels)? }
    fn writepixels(count: i32, indices: In<Colorindex>) { gl::writepixels(&indices.first(count)?) }
    fn readRGB(count: i32, red: Out<RGBvalue>, green: Out<RGBvalue>, blue: Out<RGBvalue>) -> i32 {
        // A program that wants one component may pass the same array for the others.
        let mut rows = [(); 3].map(|()| Vec::new());
        red.update(count, |row| rows.fill(vec![0; row.len()]))?;
        let [reds, greens, blues] = &mut rows;
        let read = gl::readRGB(reds, greens, blues);
        for (place, row) in [red, green, blue].iter().zip(&rows) {
            place.fill(&row[..read as usize]);
        }
        read
    }
    fn writeRGB(count: i32, red: In<RGBvalue>, green: In<RGBvalue>, blue: In<RGBvalue>) {
        gl::writeRGB(&red.first(count)?, &green.first(count)?, &blue.first(count)?)
    }
    fn rectread(x1: Screencoord, y1: Screencoord, x2: Screencoord, y2: Screencoord, indices: Out<Colorindex>) -> i32 {
        indices.update(pixels_in(x1, y1, x2, y2), |indices| gl::rectread(x1, y1, x2, y2, indices))?
    }
    fn rectwrite(x1: Screencoord, y1: Screencoord, x2: Screencoord, y2: Screencoord, indices: In<Colorindex>) {
        gl::rectwrite(x1, y1, x2, y2, &indices.first(pixels_in(x1, y1, x2, y2))?)
    }
    fn lrectread(x1: Screencoord, y1: Screencoord, x2: Screencoord, y2: Screencoord, pixels: Out<u32>) -> i32 {
        pixels.update(words_in(x1, y1, x2, y2)?, |pixels| gl::lrectread(x1, y1, x2, y2, pixels))?
    }
    fn lrectwrite(x1: Screencoord, y1: Screencoord, x2: Screencoord, y2: Screencoord, pixels: In<u32>) {
        gl::lrectwrite(x1, y1, x2, y2, &pixels.first(words_in(x1, y1, x2, y2)?)?)
    }

    fn defpattern(id: i32, size: i32, mask: In<u16>) {
        let words = if matches!(size, 16 | 32 | 64) { size * size / 16 } else { 0 };
        gl::defpattern(id, size, &mask.first(words)?)
    }
    fn texdef2d(
        id: i32, components: i32, width: i32, height: i32, image: In<u32>, count: i32, properties: In<f32>,
    ) {
        let image = image.first(TextureLayout::new(components, width, height)?.words() as i64)?;
        let properties = list(PropertyList::Texture, count, properties)?;
        gl::texdef2d(id, components, width, height, &image, &properties)
    }
    fn texdef3d(
        id: i32, _components: i32, _width: i32, _height: i32, _depth: i32, _image: In<u32>,
        _count: i32, _properties: In<f32>,
    ) {
        gl::texdef3d(id)
    }

    fn defrasterfont(id: i32, height: i32, count: i32, characters: In<Fontchar>, words: i32, raster: In<u16>) {
        gl::defrasterfont(id, height, &characters.up_to(1 << 16, count)?, &raster.first(words)?)
    }
    fn deflfont(id: i32, count: i32, characters: In<Lfontchar>, words: i32, raster: In<u16>) {
        gl::deflfont(id, &characters.first(count)?, &raster.first(words)?)
    }
    fn lcharstr(kind: i32, text: In<Any>) { gl::lcharstr(&codes(kind, text.cast())?) }
    fn lstrwidth(kind: i32, text: In<Any>) -> i32 { gl::lstrwidth(&codes(kind, text.cast())?) }
};
