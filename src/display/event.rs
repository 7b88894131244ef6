//! What a user does, whether at a real window or in a script.

use crate::constants::devices::{TIMCOUNT, TIMER0, VALOFFSET};
use crate::constants::types::Device;

/// The window that an event concerns, and from whose lower left corner it is measured.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Screen,
    /// The window on show that has the lowest number.
    FirstWindow,
    Window(i32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Pointer(Origin, (i32, i32)),
    Button(Device, bool),
    Character(u8),
    Valuator(Device, i32),
    Resize(Origin, (i32, i32)),
    /// The window goes to a new place on the screen.
    Place(Origin, (i32, i32)),
    /// The window's close box, which a program may catch.
    Close(Origin),
    /// The end of the run, which it cannot.
    Quit,
}

pub fn is_button(device: Device) -> bool {
    (1..VALOFFSET).contains(&device)
}

pub fn is_valuator(device: Device) -> bool {
    (VALOFFSET..2 * VALOFFSET).contains(&device) || (TIMER0..TIMER0 + TIMCOUNT).contains(&device)
}
