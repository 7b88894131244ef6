//! The event queue.
//!
//! The original held 101 events and lost the rest. Here that is only where timers and motion stop
//! piling up, so that a slow program keeps up with them. Clicks and keystrokes have far more room.

use std::collections::{BTreeSet, VecDeque};

use crate::constants::devices::{QFULL, REDRAW};
use crate::constants::types::Device;

const CROWDED: usize = 101;
const MAX_EVENTS: usize = 65_536;

#[derive(Default)]
pub struct Queue {
    events: VecDeque<(Device, i16)>,
    enabled: BTreeSet<Device>,
}

impl Queue {
    /// Returns whether that was a change.
    pub fn enable(&mut self, device: Device) -> bool {
        self.enabled.insert(device)
    }

    pub fn disable(&mut self, device: Device) {
        self.enabled.remove(&device);
    }

    pub fn is_enabled(&self, device: Device) -> bool {
        self.enabled.contains(&device)
    }

    pub fn enabled(&self) -> impl Iterator<Item = Device> {
        self.enabled.iter().copied()
    }

    pub fn is_crowded(&self) -> bool {
        self.events.len() >= CROWDED
    }

    pub fn is_full(&self) -> bool {
        self.events.len() >= MAX_EVENTS
    }

    /// Adds an event, whether or not its device is queued.
    pub fn push(&mut self, device: Device, value: i32) {
        if !self.is_full() {
            self.events.push_back((device, value as i16));
        } else if self.events.len() == MAX_EVENTS && self.is_enabled(QFULL) {
            self.events.push_back((QFULL, 0));
        }
    }

    /// Adds an event if its device is queued.
    pub fn report(&mut self, device: Device, value: i32) {
        if self.is_enabled(device) {
            self.push(device, value);
        }
    }

    /// In a crowded queue, a position replaces the one just before it.
    pub fn push_motion(&mut self, valuator: Device, value: i32) {
        let replaceable = if self.is_crowded() { 2 } else { 0 };
        let last = self.events.iter_mut().rev().take(replaceable);
        match last
            .take_while(|event| !crate::display::is_button(event.0))
            .find(|it| it.0 == valuator)
        {
            Some(event) => event.1 = value as i16,
            None => self.push(valuator, value),
        }
    }

    pub fn holds_redraw(&self, window: i32) -> bool {
        self.events.contains(&(REDRAW, window as i16))
    }

    /// One request is enough, however often a window has changed.
    pub fn ask_redraw(&mut self, window: i32) {
        if !self.holds_redraw(window) {
            self.report(REDRAW, window);
        }
    }

    pub fn forget_windows(&mut self, windows: &[i32]) {
        self.events.retain(|&(device, id)| device != REDRAW || !windows.contains(&id.into()));
    }

    /// Removes the first such event, and some that follow it.
    pub fn remove(&mut self, event: (Device, i16), followers: usize) {
        if let Some(place) = self.events.iter().position(|&queued| queued == event) {
            self.events.drain(place..self.events.len().min(place + 1 + followers));
        }
    }

    pub fn first(&self) -> Option<Device> {
        self.events.front().map(|event| event.0)
    }

    pub fn take(&mut self) -> Option<(Device, i16)> {
        self.events.pop_front()
    }

    pub fn clear(&mut self) {
        self.events.clear();
    }
}
