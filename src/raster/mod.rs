//! Screen-space primitives to pixels. Nothing here knows of IRIS calls.

mod framebuffer;
mod state;
mod texture;

pub use framebuffer::*;
pub use state::*;
pub use texture::*;
