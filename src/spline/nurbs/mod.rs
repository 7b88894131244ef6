//! Non-uniform rational B-spline curves and surfaces.

mod knots;
pub(crate) mod steps;
pub(crate) mod tensor;
pub(crate) mod triangulate;

pub use knots::Knots;

/// The highest order of a curve or surface that the IRIS calls draw.
pub(crate) const MAX_ORDER: usize = 16;
