//! Cursors. The default arrow is the host's own and is in no frame; any other is drawn by us.

use crate::constants::types::{Colorindex, Device, RGBvalue};
use crate::context::desktop::check_valuator;

/// How many words the next `defcursor` reads.
#[cfg(feature = "capi")]
pub(crate) fn cursor_words() -> usize {
    crate::gl::machine::machine().lock().desktop.cursors.words()
}

calls! {
    /// Shows the cursor in the current window.
    [Iris2400] fn curson() = now |gl| gl.desktop.current_window()?.cursor.is_visible = true;
    /// Hides the cursor in the current window.
    [Iris2400] fn cursoff() = now |gl| gl.desktop.current_window()?.cursor.is_visible = false;
    /// Sets the size and colours of the cursors that are defined from now on, such as `C16X1`.
    [Iris4d] fn curstype(kind: i32) = now |gl| gl.desktop.cursors.set_type(kind)?;
    /// Defines a cursor by its rows from the bottom, the highest bit leftmost. One of three
    /// colours has a second plane after the first.
    [Iris2400, adapted] fn defcursor(index: i32, bits: &[u16]) = now |gl| gl.desktop.cursors.define(index, bits)?;
    /// Sets the pixel with which a cursor points. At first that is its lower left.
    [Iris2400] fn curorigin(index: i32, x: i16, y: i16) = now |gl| gl.desktop.cursors.set_origin(index, x, y)?;
    /// Picks the current window's cursor. Its colour counts after `ginit` on a 2400; otherwise the
    /// cursor has a colour map of its own.
    [Iris2400] fn setcursor(index: i32, color: Colorindex, write_mask: Colorindex) = now |gl| {
        let cursor = gl.desktop.pick_cursor(index)?;
        (cursor.color, cursor.write_mask) = (color, write_mask);
    };
    /// The cursor's index, colour and write mask, and whether it is shown.
    [Iris2400, adapted] fn getcursor() -> (i32, Colorindex, Colorindex, bool) = now |gl| {
        let cursor = gl.desktop.current_window()?.cursor;
        (cursor.index, cursor.color, cursor.write_mask, cursor.is_visible)
    };
    /// [`setcursor`] for RGB mode.
    [Iris2400] fn RGBcursor(index: i32, red: RGBvalue, green: RGBvalue, blue: RGBvalue, red_mask: RGBvalue, green_mask: RGBvalue, blue_mask: RGBvalue)
    = now |gl| {
        let cursor = gl.desktop.pick_cursor(index)?;
        (cursor.rgb, cursor.rgb_mask) = ([red, green, blue], [red_mask, green_mask, blue_mask]);
    };
    /// [`getcursor`] for RGB mode.
    [Iris2400, adapted] fn gRGBcursor() -> (i32, [RGBvalue; 3], [RGBvalue; 3], bool) = now |gl| {
        let cursor = gl.desktop.current_window()?.cursor;
        (cursor.index, cursor.rgb, cursor.rgb_mask, cursor.is_visible)
    };
    /// Makes the cursor follow two valuators. At first they are `MOUSEX` and `MOUSEY`.
    [Iris2400] fn attachcursor(x: Device, y: Device) = now |gl| {
        [x, y].into_iter().try_for_each(check_valuator)?;
        gl.desktop.devices.valuators.attach_cursor([x, y]);
    };
}
