//! Starting, configuring and ending.

use crate::Picture;
use crate::constants::types::Colorindex;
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
}
