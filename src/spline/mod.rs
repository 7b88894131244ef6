//! The mathematics of curves and patches. Nothing here knows of drawing.

mod basis;
mod continuity;
mod curve;
pub(crate) mod grid;
pub mod nurbs;
mod patch;
mod teapot;

pub use basis::Basis;
pub use continuity::Continuity;
pub use curve::Curve;
pub use patch::Patch;
pub use teapot::teapot;
