//! Which buttons are down.
//!
//! A click can come and go between two polls. It is remembered, and the next poll is told of it.
//! But a program that goes round and round its loop without asking is not listening to that button:
//! `getbutton(LEFTMOUSE) && getbutton(RIGHTMOUSE)` must not be met by a right click of long ago.

use crate::constants::devices::{LEFTMOUSE, MIDDLEMOUSE, NULLDEV, RIGHTMOUSE, VALOFFSET};
use crate::constants::types::Device;
use crate::display::is_modifier;

/// Rounds of polls that pass a button by, after which its clicks are forgotten.
const MEMORY: u64 = 16;

#[derive(Clone, Copy, Default)]
struct Button {
    is_down: bool,
    /// What the last poll was told.
    was_reported_down: bool,
    /// Presses that the program has seen neither by a poll nor in the queue.
    unseen: u32,
    /// The rounds in which it was last polled and last pressed.
    polled_in: u64,
    pressed_in: u64,
}

impl Button {
    fn forget_if_ignored(&mut self, round: u64) {
        if round > self.polled_in.max(self.pressed_in) + MEMORY {
            (self.unseen, self.was_reported_down) = (0, false);
        }
    }
}

pub struct Buttons {
    all: [Button; VALOFFSET as usize],
    /// A new round begins when a button is polled a second time.
    round: u64,
}

impl Buttons {
    pub const MOUSE: [Device; 3] = [RIGHTMOUSE, MIDDLEMOUSE, LEFTMOUSE];

    pub fn new() -> Self {
        Self { all: [Button::default(); _], round: 1 }
    }

    pub fn held_mouse_button(&self) -> Option<Device> {
        Self::MOUSE.into_iter().find(|&button| self.all[usize::from(button)].is_down)
    }

    /// Returns whether that was a change.
    pub fn set(&mut self, device: Device, is_down: bool) -> bool {
        let button = &mut self.all[usize::from(device)];
        button.forget_if_ignored(self.round);
        let is_change = std::mem::replace(&mut button.is_down, is_down) != is_down;
        // Shift is asked about when something else happens, and an old press would mislead.
        if is_change && is_down && !is_modifier(device) {
            (button.unseen, button.pressed_in) = (button.unseen.saturating_add(1), self.round);
        }
        is_change
    }

    pub fn poll(&mut self, device: Device) -> bool {
        let button = &mut self.all[usize::from(device)];
        button.forget_if_ignored(self.round);
        self.round += u64::from(button.polled_in == self.round);
        button.polled_in = self.round;
        // Between two presses the program must see the button up.
        button.was_reported_down =
            if button.unseen > 0 { !button.was_reported_down } else { button.is_down };
        if button.was_reported_down {
            button.unseen = button.unseen.saturating_sub(1);
        }
        button.was_reported_down
    }

    /// Finding the queue empty counts as polling a button of its own.
    pub fn note_empty_queue(&mut self) {
        self.poll(NULLDEV);
    }

    pub fn note_seen(&mut self, device: Device) {
        let button = &mut self.all[usize::from(device)];
        button.unseen = button.unseen.saturating_sub(1);
    }

    /// For when the program is plainly not polling.
    pub fn forget_clicks(&mut self) {
        self.all
            .iter_mut()
            .for_each(|button| (button.unseen, button.was_reported_down) = (0, false));
    }
}
