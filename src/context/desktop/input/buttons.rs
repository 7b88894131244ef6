//! Which buttons are down.
//!
//! A click can come and go between two polls. It is remembered, and the next poll is told of it.

use crate::constants::devices::{LEFTMOUSE, MIDDLEMOUSE, RIGHTMOUSE, VALOFFSET};
use crate::constants::types::Device;
use crate::display::is_modifier;

#[derive(Clone, Copy, Default)]
struct Button {
    is_down: bool,
    /// What the last poll was told.
    was_reported_down: bool,
    /// Presses that the program has seen neither by a poll nor in the queue.
    unseen: u32,
}

pub struct Buttons([Button; VALOFFSET as usize]);

impl Buttons {
    pub const MOUSE: [Device; 3] = [RIGHTMOUSE, MIDDLEMOUSE, LEFTMOUSE];

    pub fn new() -> Self {
        Self([Button::default(); _])
    }

    pub fn held_mouse_button(&self) -> Option<Device> {
        Self::MOUSE.into_iter().find(|&button| self.0[usize::from(button)].is_down)
    }

    /// Returns whether that was a change.
    pub fn set(&mut self, device: Device, is_down: bool) -> bool {
        let button = &mut self.0[usize::from(device)];
        let is_change = std::mem::replace(&mut button.is_down, is_down) != is_down;
        // Shift is asked about when something else happens, and an old press would mislead.
        if is_change && is_down && !is_modifier(device) {
            button.unseen = button.unseen.saturating_add(1);
        }
        is_change
    }

    pub fn poll(&mut self, device: Device) -> bool {
        let button = &mut self.0[usize::from(device)];
        // Between two presses the program must see the button up.
        button.was_reported_down =
            if button.unseen > 0 { !button.was_reported_down } else { button.is_down };
        if button.was_reported_down {
            button.unseen = button.unseen.saturating_sub(1);
        }
        button.was_reported_down
    }

    pub fn note_seen(&mut self, device: Device) {
        let button = &mut self.0[usize::from(device)];
        button.unseen = button.unseen.saturating_sub(1);
    }

    /// For when the program is plainly not polling.
    pub fn forget_clicks(&mut self) {
        self.0.iter_mut().for_each(|button| (button.unseen, button.was_reported_down) = (0, false));
    }
}
