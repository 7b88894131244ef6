//! Pictures of models, meshes and curve networks, and ready-made lighting for `npatch`.
//!
//! A figure has two layers. Surfaces are drawn by the library itself, at several times the size
//! and scaled down. Lines are cut into their seen and hidden stretches and stroked by tiny-skia.
//! Both layers are plain data first, so PNG and SVG show the same thing.
//!
//! ```
//! use irisgl::figure::{self, Options, Style};
//! use irisgl::surface::patches::Model;
//!
//! let teapot = Model::from_patches(irisgl::spline::teapot());
//! let options = Options { style: Style::Hidden, size: [320, 240], ..Options::default() };
//! # let folder = tempfile::tempdir()?;
//! # let path = folder.path().join("teapot.svg");
//! figure::save_model(&teapot, figure::PALETTE[0], None, &options, &path)?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod camera;
mod ink;
mod intercepts;
mod meshes;
mod model;
mod network;
mod options;
mod output;
mod overlaps;
mod png;
mod scene;
mod solids;
mod svg;
mod tiles;

pub use intercepts::{Light, Paint, lambert, phong, smooth_phong};
pub use meshes::save_meshes;
pub use model::{save_model, upright_axis};
pub use network::{draw_network, save_network, save_polylines};
pub use options::{Axis, Options, PALETTE, Style};
pub use output::check_output;
