//! Clicks, drags, keystrokes and menu choices, spelled out as steps.

use super::super::keyboard::{character_of, key_for};
use super::super::{Event, Origin, Time};
use super::{Action, Item, Step, When};
use crate::constants::devices::LEFTSHIFTKEY;
use crate::constants::types::Device;

/// Three frames: long enough for an animation to see an event and show its effect.
const DEFAULT_PACE_MILLISECONDS: u64 = 50;
/// The moves that a drag is made of.
const DRAG_MOVES: i32 = 4;

/// The user of a script.
pub struct Hand {
    pub steps: Vec<Step>,
    pub line: usize,
    pub origin: Origin,
    /// The time before each action.
    pub pace: Time,
    /// Whether the next action follows at once, whatever the pace.
    is_ready: bool,
    held: Vec<Device>,
}

impl Hand {
    pub fn new() -> Self {
        Self {
            steps: Vec::new(),
            line: 0,
            origin: Origin::FirstWindow,
            pace: Time::MILLISECOND * DEFAULT_PACE_MILLISECONDS,
            is_ready: false,
            held: Vec::new(),
        }
    }

    pub fn wait(&mut self, when: When) {
        self.steps.push(Step { line: self.line, when, action: Action::Nothing });
        self.is_ready = true;
    }

    pub fn act(&mut self, action: Action) {
        let pause = if std::mem::take(&mut self.is_ready) { Time::ZERO } else { self.pace };
        self.steps.push(Step { line: self.line, when: When::After(pause), action });
    }

    pub fn input(&mut self, event: Event) {
        self.act(Action::Input(event));
    }

    pub fn point(&mut self, at: (i32, i32)) {
        self.input(Event::Pointer(self.origin, at));
    }

    /// Presses a button or key, which types its character if it has one.
    pub fn press(&mut self, button: Device) {
        self.input(Event::Button(button, true));
        if let Some(character) = character_of(button, &self.held) {
            self.is_ready = true;
            self.input(Event::Character(character));
        }
        if !self.held.contains(&button) {
            self.held.push(button);
        }
    }

    pub fn release(&mut self, button: Device) {
        self.held.retain(|&held| held != button);
        self.input(Event::Button(button, false));
    }

    /// Presses buttons together, then lets them go.
    pub fn strike(&mut self, chord: &[Device]) {
        for (place, &button) in chord.iter().enumerate() {
            self.is_ready |= place > 0;
            self.press(button);
        }
        for (place, &button) in chord.iter().rev().enumerate() {
            self.is_ready |= place > 0;
            self.release(button);
        }
    }

    pub fn type_character(&mut self, character: u8) {
        match key_for(character) {
            Some((key, true)) => self.strike(&[LEFTSHIFTKEY, key]),
            Some((key, false)) => self.strike(&[key]),
            None => self.input(Event::Character(character)),
        }
    }

    pub fn drag(&mut self, button: Device, from: (i32, i32), to: (i32, i32)) {
        self.point(from);
        self.press(button);
        for moves in 1..=DRAG_MOVES {
            let along = |from: i32, to: i32| from + (to - from) * moves / DRAG_MOVES;
            self.point((along(from.0, to.0), along(from.1, to.1)));
        }
        self.release(button);
    }

    /// Brings up a menu, and rolls through its submenus to the last item of `path`.
    pub fn hover(&mut self, path: Vec<Item>) {
        self.act(Action::CallMenu);
        self.wait(When::MenuOpen);
        self.is_ready = false;
        for (depth, item) in path.into_iter().enumerate() {
            self.act(Action::PointAt { depth, item });
        }
    }
}
