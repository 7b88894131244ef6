//! Cursors, input and the screen as a whole.

use std::borrow::Cow;

use crate::capi::abi::{Export, In, Out};
use crate::context::Outcome;
use crate::gl::desktop::cursor_words;
use crate::{self as gl, Colorindex, Device, RGBvalue, Screencoord};

const MOST_DEVICES: usize = 1024;

/// The file that `capture` writes. Its name is in the system's encoding, not the font's.
fn destination(name: In<i8>) -> Outcome<String> {
    if name.is_null() {
        return Ok("capture.img".into());
    }
    let bytes = (0..).map(|index| name.cast::<u8>().get(index));
    let bytes: Vec<u8> = bytes.take_while(|byte| !matches!(byte, Ok(0))).collect::<Outcome<_>>()?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

/// The program's own colour map for `capture`, which has an entry for each index.
fn entries(map: &In<[RGBvalue; 3]>) -> Outcome<Cow<'_, [[RGBvalue; 3]]>> {
    let is_rgb = || matches!(gl::getdisplaymode(), gl::DMRGB | gl::DMRGBDOUBLE);
    map.first(if map.is_null() {
        0
    } else if is_rgb() {
        256
    } else {
        1 << gl::getplanes().min(12)
    })
}

pub(super) const EXPORTS: &[Export] = &exports! { public
    fn qread(value: Out<i16>) -> Device {
        let event = gl::qread();
        value.set(event.1);
        event.0
    }
    fn blkqread(events: Out<i16>, count: i16) -> i32 { events.update(count, gl::blkqread)? }
    fn getdev(count: i32, devices: In<Device>, values: Out<i16>) {
        values.fill(&gl::getdev(&devices.up_to(MOST_DEVICES, count)?))
    }

    fn mapcolors(first: Colorindex, last: Colorindex, red: In<i16>, green: In<i16>, blue: In<i16>) {
        let color = |at| Ok([red.get(at)?, green.get(at)?, blue.get(at)?]);
        gl::mapcolors(first, &(0..(first..=last).len()).map(color).collect::<Outcome<Vec<_>>>()?)
    }
    fn getmcolors(first: Colorindex, last: Colorindex, red: Out<i16>, green: Out<i16>, blue: Out<i16>) {
        let colors = gl::getmcolors(first, last);
        for (channel, place) in [red, green, blue].into_iter().enumerate() {
            place.fill(&colors.iter().map(|color| color[channel]).collect::<Vec<_>>());
        }
    }

    fn defcursor(index: i32, bits: In<u16>) { gl::defcursor(index, &bits.first(cursor_words() as i64)?) }
    fn getcursor(index: Out<i16>, color: Out<Colorindex>, mask: Out<Colorindex>, is_visible: Out<i32>) {
        let cursor = gl::getcursor();
        index.set(cursor.0 as i16);
        color.set(cursor.1);
        mask.set(cursor.2);
        is_visible.set(cursor.3.into());
    }
    fn gRGBcursor(
        index: Out<i16>, red: Out<i16>, green: Out<i16>, blue: Out<i16>,
        red_mask: Out<i16>, green_mask: Out<i16>, blue_mask: Out<i16>, is_visible: Out<i32>,
    ) {
        let (number, color, mask, shown) = gl::gRGBcursor();
        for (place, level) in [red, green, blue, red_mask, green_mask, blue_mask].iter().zip([color, mask].concat()) {
            place.set(level.into());
        }
        index.set(number as i16);
        is_visible.set(shown.into());
    }

    fn readdisplay(
        x1: Screencoord, y1: Screencoord, x2: Screencoord, y2: Screencoord, pixels: Out<u32>, hints: u32,
    ) -> i32 {
        let read = gl::readdisplay(x1, y1, x2, y2, hints);
        pixels.fill(&read);
        read.len() as i32
    }
    fn capture(name: In<i8>, map: In<[RGBvalue; 3]>) { gl::capture_to_file(&destination(name)?, &entries(&map)?) }
    // The last three dithered for a printer.
    fn rcapture(
        name: In<i8>, map: In<[RGBvalue; 3]>,
        left: Screencoord, right: Screencoord, bottom: Screencoord, top: Screencoord,
        _dither_size: i32, _dither: In<i16>, _resolution: i32,
    ) {
        gl::rcapture(&destination(name)?, &entries(&map)?, left, right, bottom, top)
    }
};
