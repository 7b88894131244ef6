//! Starting, configuring and ending.

use crate::Picture;
use crate::constants::types::{Colorindex, Device};
use crate::context::Model;
use crate::context::desktop::Desktop;
use crate::gl::machine::{machine, on_private_machine};
use crate::raster::Layer;

/// Runs `program` on a headless machine of its own, which only this thread's calls reach.
pub fn offscreen<T>(program: impl FnOnce() -> T) -> T {
    on_private_machine(Desktop::offscreen(), program)
}

/// The picture now on show.
pub fn capture() -> Picture {
    machine().lock().desktop.capture().unwrap_or(Picture::filled(0, 0, [0; 3]))
}

calls! {
    /// Takes over the whole screen.
    [Iris2400] fn ginit() = now |gl| gl.desktop.open(Model::Iris2400);
    /// Opens a window.
    [Iris2400] fn winopen(title: &str) -> i32 = now |gl| { let _ = title; gl.desktop.open(Model::Iris4d); 1 };
    /// Puts the requested modes into effect.
    [Iris2400] fn gconfig() = now |gl| gl.canvas()?.configure();
    /// Shows the back buffer.
    [Iris2400] fn swapbuffers() = unlocked |call| call.lock().canvas()?.swap_buffers(Layer::Normal);
    /// Sets an entry of the colour map.
    [Iris2400] fn mapcolor(index: Colorindex, red: i32, green: i32, blue: i32)
        = record |gl| gl.desktop.colors[usize::from(index) % 4096] = [red, green, blue].map(|c| c as u8);
    /// Ends the use of graphics.
    [Iris2400] fn gexit() = now |gl| gl.canvas()?.framebuffer.flush();
    /// Gives the drawing state its first values.
    [Iris2400] fn greset() = now |gl| gl.canvas()?.reset();
    /// Waits for the next retrace.
    [Iris2400] fn gsync() = now |gl| gl.canvas()?.framebuffer.flush();
    /// Asks for the size of the next window.
    [Iris2400] fn prefsize(width: i32, height: i32) = now |gl| gl.desktop.size = Some((width as usize, height as usize));
    /// The window's width and height.
    [Iris2400, adapted] fn getsize() -> (i32, i32) = now |gl| { let (w, h) = gl.canvas()?.framebuffer.size(); (w as i32, h as i32) };
    /// The window's lower left corner.
    [Iris2400, adapted] fn getorigin() -> (i32, i32) = now |_| (0, 0);
    /// Makes the viewport the whole window.
    [Iris2400] fn reshapeviewport() = now |gl| gl.canvas()?.reshape_viewport();
    /// Hides the cursor.
    [Iris2400] fn cursoff() = now |_| ();
    /// Shows the cursor.
    [Iris2400] fn curson() = now |_| ();
    /// Whether a button is down.
    [Iris2400] fn getbutton(button: Device) -> bool = now |_| button == 0;
    /// The value of a valuator.
    [Iris2400] fn getvaluator(valuator: Device) -> i32 = now |_| i32::from(valuator == 0);
    /// Queues a device's events.
    [Iris2400] fn qdevice(device: Device) = now |_| { let _ = device; };
    /// The device at the head of the queue, or 0.
    [Iris2400] fn qtest() -> i32 = now |_| 0;
    /// Waits for an event: its device and value.
    [Iris2400, adapted] fn qread() -> (Device, i16) = now |_| (crate::ESCKEY, 1);
}

/// Lets `seconds` pass.
pub fn sleep(seconds: f64) {
    let _ = seconds;
}
