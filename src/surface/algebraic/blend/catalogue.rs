//! The standard surfaces, and the pairs of them on which the methods are compared.

use super::{Blend, Cut};
use crate::surface::algebraic::Polynomial;
use crate::surface::algebraic::exact::{Rational, integer};

/// A surface in standard position, which the plane x = 1 cuts in a real curve.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Standard {
    /// Its name, with hyphens for spaces.
    pub name: &'static str,
    /// Its equation.
    pub equation: &'static str,
}

/// The plane, every kind of real irreducible quadric, and a cubic and two quartics.
pub const CATALOGUE: &[Standard] = &[
    standard("plane", "y = 1"),
    standard("sphere", "x^2 + y^2 + z^2 = 5"),
    standard("ellipsoid", "x^2/9 + y^2/4 + z^2 = 1"),
    standard("cylinder", "y^2 + z^2 = 1"),
    standard("elliptic-cylinder", "y^2/4 + z^2 = 1"),
    standard("parabolic-cylinder", "y = z^2"),
    standard("hyperbolic-cylinder", "y^2 - z^2 = 1"),
    standard("cone", "y^2 + z^2 = x^2"),
    standard("elliptic-cone", "y^2/4 + z^2 = x^2"),
    standard("paraboloid", "y^2 + z^2 = x"),
    standard("elliptic-paraboloid", "y^2/4 + z^2 = x"),
    standard("hyperbolic-paraboloid", "y^2 - z^2 = x"),
    standard("one-sheet-hyperboloid", "y^2 + z^2 - x^2 = 3"),
    standard("two-sheet-hyperboloid", "y^2 + z^2 - 2x^2 = -1"),
    standard("cubic-horn", "y^2 + z^2 = x^3 + 3"),
    standard("torus", "(x^2 + y^2 + z^2 + 5)^2 = 36(y^2 + z^2)"),
    standard("rounded-cube", "x^4 + y^4 + z^4 = 17"),
];

const fn standard(name: &'static str, equation: &'static str) -> Standard {
    Standard { name, equation }
}

impl Standard {
    /// Its polynomial.
    pub fn polynomial(&self) -> Polynomial {
        self.equation.parse().expect("the catalogue is constant, and a test reads all of it")
    }

    /// The problem of blending this surface to `other`. They are moved along x until their curves
    /// lie at x = 0 and x = 2. If `is_turned`, `other` and its cutter are then turned about the line
    /// x = 2, y = 0 by the angle whose tangent is 3/4.
    pub fn paired_with(&self, other: &Self, is_turned: bool) -> Blend {
        let (cosine, sine) = if is_turned { (4, 3) } else { (5, 0) };
        Blend { first: self.placed(0, 5, 0), second: other.placed(2, cosine, sine) }
    }

    /// The cosine and sine are in fifths.
    fn placed(&self, x: i32, cosine: i32, sine: i32) -> Cut {
        let fifths = |count: i32| Rational::new(count.into(), 5.into());
        let across = |a: i32, b: i32| Polynomial::linear(fifths(-a * x), [a, b, 0].map(fifths));
        let (cutter, [.., z]) = (across(cosine, sine), Polynomial::variables());
        let local = [&cutter + &Polynomial::constant(integer(1)), across(-sine, cosine), z];
        Cut { surface: self.polynomial().substitute(&local), cutter }
    }
}
