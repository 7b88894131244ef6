//! Silicon Graphics' IRIS GL, emulated on a software rasterizer.

#![warn(missing_docs)]
#![deny(unsafe_code)]

pub mod files;
mod picture;
pub mod spline;

#[cfg(feature = "surface")]
pub mod figure;
#[cfg(feature = "golden")]
pub mod golden;
#[cfg(feature = "surface")]
pub mod surface;

pub use glam;
pub use picture::Picture;
