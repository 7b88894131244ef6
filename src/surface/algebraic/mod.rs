//! Algebraic surfaces: implicit Bernstein–Bézier patches, Hermite interpolation and blends.
//!
//! The algebra is exact, so a rank, a term count or a tangency is a fact and not a matter of
//! rounding. Floating point starts where triangles do.
//!
//! | to | use |
//! | --- | --- |
//! | mesh an equation | [`Polynomial::mesh`] |
//! | work with weights over tetrahedra or triangles | [`Simplex`], [`Spline`], [`Contouring`] |
//! | mesh a rational parametric patch | [`RationalPatch`] |
//! | find surfaces through points and curves, and shape them | [`Family`], [`Shape`], [`Joint`] |
//! | blend two surfaces | [`Blend`], [`Gap`], [`CATALOGUE`] |
//! | decide membership of an ideal | [`Ideal`] |
//!
//! ```
//! use irisgl::surface::algebraic::{Bounds, Polynomial};
//!
//! let torus: Polynomial = "(x^2 + y^2 + z^2 + 3)^2 = 16(x^2 + y^2)".parse()?;
//! let mesh = torus.mesh(Bounds::cube(4.), 0.05)?;
//! assert!(mesh.topology().is_closed());
//! assert_eq!(mesh.topology().euler_characteristic(), 0);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The methods are those of Bajaj, Chen and Evans, *Distributed Modeling and Rendering of Splines
//! Using Ganith and SplineX* (1993), and Leach, *Analysis of Blending Algorithms in Computer
//! Graphics* (1991).

mod bernstein;
mod blend;
mod bounds;
mod contour;
mod error;
mod exact;
mod facets;
mod groebner;
mod hermite;
mod parametric;
mod polynomial;

pub use bernstein::{Simplex, Spline};
pub use blend::{Blend, Bridge, CATALOGUE, Complexity, Cut, Gap, Standard};
pub use bounds::Bounds;
pub use contour::{Contour, Contouring};
pub use error::{Error, Work};
pub use exact::Rational;
pub use groebner::{Ideal, TermOrder};
pub use hermite::{Contact, Family, Joint, Shape, Weight};
pub use parametric::RationalPatch;
pub use polynomial::{Fraction, Polynomial, SyntaxError, parse_number};

/// The highest degree that can be typed or contoured.
pub const MAX_DEGREE: u32 = 20;
