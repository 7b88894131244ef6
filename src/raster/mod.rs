//! Screen-space primitives to pixels. Nothing here knows of IRIS calls.
//!
//! ```text
//! Framebuffer ─ record ─ batch ─ schedule ─ band ─ scan ─ pipeline ─ wide
//!   the caller's thread        │              any thread
//! ```
//!
//! The caller only rounds corners to fixed point and appends them to a batch. The picture is cut
//! into bands of whole rows, each of which owns its pixels and draws the batches in order, so
//! threads share no pixel and cannot change the result. Coverage is decided by exact integer tests,
//! and a pixel's values depend only on the primitive and the pixel's position. That lets scalar and
//! vector code, general and specialised, give the same bytes.

mod band;
mod batch;
mod corner;
mod framebuffer;
mod layout;
mod pipeline;
mod plane;
mod record;
mod rect;
mod scan;
mod schedule;
mod shading;
mod state;
mod stroke;
#[cfg(test)]
mod tests;
mod texture;
mod triangles;
mod wide;

pub use corner::Vertex;
pub use framebuffer::{Buffer, Framebuffer};
pub use record::Image;
pub use rect::Rect;
pub use scan::Fill;
pub use state::*;
pub use texture::*;
