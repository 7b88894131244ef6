//! Polynomials in Bernstein–Bézier form over triangles and tetrahedra.
//!
//! Conversions are exact, so two simplices that share a face get the very same weights on it, which
//! is what lets their contours be sewn.

mod file;
mod layout;
mod simplex;
mod spline;

pub(super) use layout::Layout;
pub use simplex::Simplex;
pub use spline::Spline;
