//! From object coordinates to the screen: transform, light, clip, cull, map to the viewport.
//!
//! A vertex becomes a [`Corner`] as soon as it arrives, so a mesh pays for each vertex once. Only
//! lane-wise vector arithmetic is used on the way, because glam sums dot products in an order that
//! depends on the instruction set.

mod clip;
mod corner;
pub mod depth_effects;
pub mod facets;
pub mod lighting;
pub mod matrices;
mod pipeline;
pub mod probe;
pub mod texgen;
pub mod transforms;
mod viewport;

pub use corner::{Corner, saturate};
pub use pipeline::{Joint, Pipeline, PolygonMode, Shading};
pub use viewport::Viewport;
