//! Non-uniform rational B-spline curves and surfaces.

mod knots;

pub use knots::Knots;
