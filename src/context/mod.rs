//! The machine's state. A [`Context`] is an ordinary value; `gl` keeps the global one.

pub mod bases;
pub mod canvas;
pub mod control_points;
pub mod desktop;
mod errors;
pub mod fonts;
mod lighting;
mod model;
pub mod objects;
pub mod properties;
pub mod solid_patches;
mod styles;
pub mod texturing;

use bases::Bases;
use canvas::Canvas;
use desktop::Desktop;
pub use errors::{Error, Errors, Fault, Outcome, Reporting};
pub(crate) use errors::{fault, require};
pub use model::Model;
use objects::Objects;
use solid_patches::SolidPatches;

/// One whole machine.
pub struct Context {
    pub desktop: Desktop,
    pub objects: Objects,
    pub errors: Errors,
    pub bases: Bases,
    pub solid_patches: SolidPatches,
    styles: styles::Styles,
    lighting: lighting::LightingDefinitions,
    texturing: texturing::TextureDefinitions,
}

impl Context {
    pub fn new(desktop: Desktop, reporting: Reporting) -> Self {
        Self {
            desktop,
            objects: Objects::default(),
            errors: Errors::new(reporting),
            bases: Bases::default(),
            solid_patches: SolidPatches::default(),
            styles: styles::Styles::default(),
            lighting: lighting::LightingDefinitions::default(),
            texturing: texturing::TextureDefinitions::default(),
        }
    }

    /// The drawing state and pixels of the current window.
    #[inline]
    pub fn canvas(&mut self) -> Outcome<&mut Canvas> {
        self.desktop.canvas()
    }
}
