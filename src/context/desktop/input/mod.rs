//! Buttons, valuators and timers, and the queue that they feed.

mod buttons;
mod events;
mod queue;
mod valuators;

use std::collections::BTreeMap;

use buttons::Buttons;
use queue::Queue;
use valuators::Valuators;

use crate::constants::devices::{NULLDEV, TIMCOUNT, TIMER0};
use crate::constants::types::Device;
use crate::context::{Outcome, require};
use crate::display::{Time, is_button, is_valuator};

pub struct Devices {
    pub buttons: Buttons,
    pub valuators: Valuators,
    pub queue: Queue,
    ties: BTreeMap<Device, [Device; 2]>,
    /// For each timer, the retrace of its last event.
    timers: [u64; TIMCOUNT as usize],
}

impl Devices {
    pub fn new() -> Self {
        Self {
            buttons: Buttons::new(),
            valuators: Valuators::new(),
            queue: Queue::default(),
            ties: BTreeMap::new(),
            timers: Default::default(),
        }
    }

    /// Devices stay queued, since programs call `greset` after `qdevice` too.
    pub fn reset(&mut self) {
        self.ties.clear();
        self.valuators.reset();
        self.clear_queue();
    }

    pub fn clear_queue(&mut self) {
        self.queue.clear();
        self.buttons.forget_clicks();
    }

    pub fn tie(&mut self, button: Device, valuators: [Device; 2]) -> Outcome {
        check_button(button)?;
        valuators.into_iter().filter(|&tied| tied != NULLDEV).try_for_each(check_valuator)?;
        self.ties.insert(button, valuators);
        Ok(())
    }

    /// The state of a button or a valuator.
    pub fn poll(&mut self, device: Device) -> i32 {
        if is_button(device) {
            self.buttons.poll(device).into()
        } else {
            self.valuators.get(device)
        }
    }

    pub fn next_device(&mut self) -> Option<Device> {
        let device = self.queue.first();
        if device.is_none() {
            self.buttons.note_empty_queue();
        }
        device
    }

    pub fn take_event(&mut self) -> Option<(Device, i16)> {
        let (device, value) = self.queue.take()?;
        if is_button(device) && value != 0 {
            self.buttons.note_seen(device);
        }
        Some((device, value))
    }

    /// Queues the change of a button, with the valuators that are tied to it.
    pub fn report_button(&mut self, button: Device, is_down: bool) {
        if self.queue.is_enabled(button) {
            self.queue.push(button, is_down.into());
            self.tied_to(button).for_each(|tied| self.queue.push(tied, self.valuators.get(tied)));
        }
    }

    /// Takes a button's release back out of the queue.
    pub fn retract_release(&mut self, button: Device) {
        self.queue.remove((button, 0), self.tied_to(button).count());
    }

    fn tied_to(&self, button: Device) -> impl Iterator<Item = Device> + use<> {
        self.ties.get(&button).copied().into_iter().flatten().filter(|&tied| tied != NULLDEV)
    }

    /// Queues each valuator that has moved by more than its noise.
    pub fn report_motion(&mut self) {
        let moving = self.queue.enabled().filter(|&device| is_valuator(device) && device < TIMER0);
        for device in moving.collect::<Vec<_>>() {
            if let Some(value) = self.valuators.take_motion(device) {
                self.queue.push_motion(device, value);
            }
        }
    }

    /// Starts queueing a device, from its present state.
    pub fn enable(&mut self, device: Device, retrace: u64) {
        if self.queue.enable(device) && is_valuator(device) {
            self.valuators.take_motion(device);
            if let Some(timer) = device.checked_sub(TIMER0) {
                self.timers[usize::from(timer)] = retrace;
            }
        }
    }

    pub fn next_timer(&self) -> Option<Time> {
        let queued = (TIMER0..).zip(self.timers).filter(|&(timer, _)| self.queue.is_enabled(timer));
        queued.map(|(timer, last)| Time::RETRACE * (last + self.valuators.noise(timer))).min()
    }

    pub fn run_timers(&mut self, retrace: u64) {
        self.valuators.retrace = retrace;
        for (timer, last) in (TIMER0..).zip(&mut self.timers) {
            let period = self.valuators.noise(timer);
            while self.queue.is_enabled(timer) && *last + period <= retrace {
                if self.queue.is_crowded() {
                    *last += (retrace - *last) / period * period;
                } else {
                    *last += period;
                    self.queue.push(timer, *last as i32);
                }
            }
        }
    }
}

pub fn check_button(device: Device) -> Outcome {
    require!(is_button(device), "device {device} is not a button"; "use one such as LEFTMOUSE");
    Ok(())
}

pub fn check_valuator(device: Device) -> Outcome {
    require!(is_valuator(device), "device {device} is not a valuator"; "use one such as MOUSEX");
    Ok(())
}
