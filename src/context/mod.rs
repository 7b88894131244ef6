//! The machine's state. A [`Context`] is an ordinary value; `gl` keeps the global one.

pub mod canvas;
pub mod desktop;
mod errors;
mod model;
pub mod objects;

use canvas::Canvas;
use desktop::Desktop;
pub use errors::{Error, Errors, Fault, Outcome, Reporting};
pub(crate) use errors::{fault, require};
pub use model::Model;
use objects::Objects;

/// One whole machine.
pub struct Context {
    pub desktop: Desktop,
    pub objects: Objects,
    pub errors: Errors,
}

impl Context {
    pub fn new(desktop: Desktop, reporting: Reporting) -> Self {
        Self { desktop, objects: Objects::default(), errors: Errors::new(reporting) }
    }

    /// The drawing state and pixels of the current window.
    #[inline]
    pub fn canvas(&mut self) -> Outcome<&mut Canvas> {
        self.desktop.canvas()
    }
}
