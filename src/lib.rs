//! Silicon Graphics' IRIS GL, emulated on a software rasterizer.
//!
//! The calls keep their names, their order of arguments and their global state, so a port reads
//! line for line like its original. Slices stand for a count and a pointer, results are returned,
//! and callbacks are closures.
//!
//! ```no_run
//! use irisgl::*;
//!
//! prefsize(400, 400);
//! winopen("a circle");
//! color(BLUE);
//! clear();
//! color(YELLOW);
//! circfi(200, 200, 150);
//! sleep(3.);
//! ```
//!
//! With no display, or without the `window` feature, the program runs on a virtual clock and its
//! frames are written as PNG files.
//!
//! | to | start at |
//! | --- | --- |
//! | open a window | [`winopen`], [`ginit`], [`run_main`] |
//! | draw | [`polf`], [`bgnpolygon`], [`charstr`], [`makeobj`] |
//! | draw curves and surfaces | [`crv`], [`patch`], [`npatch`], [`bgnsurface`] |
//! | light and texture | [`lmdef`], [`texdef2d`] |
//! | read input | [`qread`], [`getbutton`], [`dopup`] |
//! | test a program | [`offscreen`], [`Offscreen`], [`capture`] |
//! | find a bad call | [`last_error`] |
//! | do the mathematics without drawing | [`spline`] |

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

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct ReadmeExamples;
