//! The mathematics of curves and patches. Nothing here knows of drawing.

mod basis;
pub(crate) mod grid;
pub mod nurbs;

pub use basis::Basis;
