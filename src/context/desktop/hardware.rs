//! The workstation around the screen: its monitor, its bell and its textport.
//!
//! The textport was the console on which a program printed. Here that is the user's terminal, whose
//! size and colours are not ours to change. It can be let in front of the windows, though.

use super::Desktop;
use crate::constants::desktop::HZ60;
use crate::display::{Area, Request};

pub struct Hardware {
    pub monitor: i32,
    pub is_bell_on: bool,
    /// Left, right, bottom and top.
    pub textport: [i16; 4],
    pub video_registers: [i32; 32],
    pub(super) is_blank: bool,
}

impl Hardware {
    /// Forty lines of eighty characters.
    pub const FIRST_TEXTPORT: [i16; 4] = [148, 875, 80, 687];

    pub fn new() -> Self {
        Self {
            monitor: HZ60,
            is_bell_on: true,
            textport: Self::FIRST_TEXTPORT,
            video_registers: [0; 32],
            is_blank: false,
        }
    }
}

impl Desktop {
    pub fn set_blank(&mut self, is_blank: bool) {
        self.hardware.is_blank = is_blank;
        self.revision += 1;
    }

    pub fn ring_bell(&self) {
        if self.hardware.is_bell_on {
            self.display.request(Request::Bell);
        }
    }

    /// Sends the real windows that cover the textport behind the terminal, or brings them back.
    pub fn show_textport(&self, is_on: bool) {
        let [left, right, bottom, top] = self.hardware.textport.map(i32::from);
        let textport = Area::between((left, bottom), (right, top));
        for window in self.windows.on_show().filter(|it| it.area.overlap(textport).is_some()) {
            self.display.request(if is_on { Request::Lower } else { Request::Raise }(window.id));
        }
    }
}
