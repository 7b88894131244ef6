//! What a back end does, and the headless one, which does none of it.
#![cfg_attr(not(feature = "window"), allow(dead_code, reason = "only real windows read these"))]

use std::sync::Arc;

use super::{Area, Ending, Event, Time};
use crate::Picture;

/// How threads other than the program's reach its machine.
#[derive(Clone, Copy)]
pub struct Hooks {
    /// Shows what has been drawn, although the program has not paused.
    pub refresh: fn(),
    /// Writes the run's files, at an ending or else at the program's own exit. Returns whether
    /// the machine could be had.
    pub finish: fn(Option<Ending>) -> bool,
}

/// The sizes that a user may give a window.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SizeRules {
    pub least: (i32, i32),
    pub most: (i32, i32),
    pub aspect: Option<(i32, i32)>,
    pub step: (i32, i32),
    /// Pixels that count towards neither the aspect nor the steps.
    pub fudge: (i32, i32),
}

impl SizeRules {
    pub fn fixed(size: (i32, i32)) -> Self {
        Self { least: size, most: size, aspect: None, step: (1, 1), fudge: (0, 0) }
    }
}

/// One real window, as it should be.
#[derive(Clone)]
pub struct View {
    /// A window's number, or a negative one for a menu.
    pub id: i32,
    /// For a menu that does not fit inside its window, that window.
    pub owner: Option<i32>,
    pub title: String,
    pub icon_title: String,
    pub area: Area,
    pub screen: Area,
    pub rules: SizeRules,
    pub has_border: bool,
    /// Changes when the program, not the user, has changed the size or the rules.
    pub shaping: u64,
    pub shows_host_cursor: bool,
    pub picture: Arc<Picture>,
}

/// Something to do once, beside showing views.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Request {
    Raise(i32),
    Lower(i32),
    Bell,
    /// Puts the pointer at a place on the screen.
    Warp((i32, i32)),
}

pub trait Backend: Send + Sync {
    /// Real time since the start, where there is any.
    fn elapsed(&self) -> Option<Time> {
        None
    }

    /// Returns at a real time, or as soon as there is input if `or_input`.
    fn wait(&self, _until: Option<Time>, _or_input: bool) {}

    /// Input that has not been taken yet.
    fn peek_events(&self, _look: &mut dyn FnMut(&[Event])) {}

    fn take_events(&self) -> Vec<Event> {
        Vec::new()
    }

    /// Makes these the windows on show.
    fn show(&self, _views: Vec<View>) {}

    fn request(&self, _request: Request) {}
}

pub struct Headless;

impl Backend for Headless {}

/// Real time to let pass, with the machine unlocked.
pub struct Wait {
    pub(super) backend: Arc<dyn Backend>,
    pub(super) until: Option<Time>,
    pub(super) or_input: bool,
}

impl Wait {
    pub fn sit_out(self) {
        self.backend.wait(self.until, self.or_input);
    }
}
