//! Silicon Graphics' IRIS GL, emulated on a software rasterizer.

#![warn(missing_docs)]
#![deny(unsafe_code)]

mod constants;
mod context;
mod display;
pub mod files;
mod font;
mod geometry;
mod gl;
mod picture;
mod raster;
pub mod spline;

#[cfg(feature = "capi")]
pub mod capi;
#[cfg(feature = "surface")]
pub mod figure;
#[cfg(feature = "golden")]
pub mod golden;
#[cfg(feature = "surface")]
pub mod surface;

pub use constants::{desktop::*, devices::*, iris4d::*, iris2400::*, types::*};
pub use context::fonts::{Fontchar, Lfontchar};
pub use context::{Error, Model};
pub use gl::*;
pub use glam;
pub use picture::Picture;
