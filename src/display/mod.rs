//! One interface to a screen and its input, with two back ends: real windows and headless.
//!
//! Input reaches a program only where it [pauses](Pause), and both back ends can count time in the
//! same way. That is why a recording of a live window, replayed headless, gives the same frames.
//! Nothing here knows what is drawn: it is handed finished pictures.

mod animation;
mod area;
mod backend;
mod clock;
mod ending;
mod event;
mod film;
mod keyboard;
#[cfg(feature = "window")]
mod live;
mod palette;
mod process;
mod run;
pub mod script;
mod settings;
mod time;

pub use area::Area;
pub use backend::{Hooks, Request, SizeRules, View, Wait};
pub use clock::Pause;
pub use ending::Ending;
pub use event::{Event, Origin, is_button, is_valuator};
pub use film::Frames;
pub use keyboard::is_modifier;
#[cfg(feature = "window")]
pub use live::run_main;
pub use process::{exit_from_handler, say};
pub use run::Display;
pub use settings::{Settings, is_set, is_traced, variable};
pub use time::Time;

/// Without windows, any thread will do.
#[cfg(not(feature = "window"))]
pub fn run_main(program: impl FnOnce() + Send + 'static) {
    program();
}
