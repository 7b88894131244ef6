//! Devices that have a value: the mouse, the cursor, dials and timers.

use std::collections::BTreeMap;

use crate::constants::devices::{CURSORX, CURSORY, MOUSEX, MOUSEY, TIMER0};
use crate::constants::types::Device;

const MOUSE: [Device; 2] = [MOUSEX, MOUSEY];

#[derive(Clone, Copy, Default)]
struct Valuator {
    /// Where the device is.
    position: i32,
    /// What `setvaluator` has added to that, and the range it has set.
    offset: i32,
    range: Option<(i32, i32)>,
    noise: u32,
    last_queued: i32,
}

pub struct Valuators {
    all: BTreeMap<Device, Valuator>,
    /// The two that the cursor follows.
    attached: [Device; 2],
    pub(super) retrace: u64,
}

impl Valuators {
    pub fn new() -> Self {
        Self { all: BTreeMap::new(), attached: MOUSE, retrace: 0 }
    }

    pub fn reset(&mut self) {
        self.attached = MOUSE;
        for valuator in self.all.values_mut() {
            (valuator.offset, valuator.range) = (0, None);
        }
    }

    pub fn get(&self, device: Device) -> i32 {
        if device >= TIMER0 {
            return self.retrace as i32;
        }
        let valuator = self.all.get(&self.behind(device)).copied().unwrap_or_default();
        let (least, most) = valuator.range.unwrap_or((i32::MIN, i32::MAX));
        (valuator.position + valuator.offset).clamp(least, most)
    }

    /// Where the mouse really is, whatever `setvaluator` has done.
    pub fn mouse(&self) -> (i32, i32) {
        MOUSE.map(|device| self.all.get(&device).map_or(0, |valuator| valuator.position)).into()
    }

    pub fn put_mouse(&mut self, (x, y): (i32, i32)) {
        self.put(MOUSEX, x);
        self.put(MOUSEY, y);
    }

    pub fn put(&mut self, device: Device, position: i32) {
        self.entry(device).position = position;
    }

    /// Makes a device read `value` from where it is now.
    pub fn calibrate(&mut self, device: Device, value: i32, range: (i32, i32)) {
        let valuator = self.entry(self.behind(device));
        (valuator.offset, valuator.range) = (value - valuator.position, Some(range));
    }

    /// The valuator that `CURSORX` or `CURSORY` stands for.
    pub fn behind(&self, device: Device) -> Device {
        match device {
            CURSORX => self.attached[0],
            CURSORY => self.attached[1],
            _ => device,
        }
    }

    pub fn attach_cursor(&mut self, valuators: [Device; 2]) {
        self.attached = valuators.map(|device| self.behind(device));
    }

    pub fn cursor_follows_mouse(&self) -> bool {
        self.attached == MOUSE
    }

    pub fn cursor_position(&self) -> (i32, i32) {
        (self.get(CURSORX), self.get(CURSORY))
    }

    pub fn noise(&self, device: Device) -> u64 {
        self.all.get(&device).map_or(1, |valuator| valuator.noise.max(1).into())
    }

    pub fn set_noise(&mut self, device: Device, noise: u32) {
        self.entry(device).noise = noise;
    }

    /// The value, if it has moved far enough since it was last taken.
    pub fn take_motion(&mut self, device: Device) -> Option<i32> {
        let (value, noise) = (self.get(device), self.noise(device));
        let last = &mut self.entry(device).last_queued;
        (u64::from(value.abs_diff(*last)) >= noise).then(|| {
            *last = value;
            value
        })
    }

    fn entry(&mut self, device: Device) -> &mut Valuator {
        self.all.entry(device).or_default()
    }
}
