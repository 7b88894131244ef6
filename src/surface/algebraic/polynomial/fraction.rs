//! Rational functions of one or two parameters: the coordinates of parametric curves and patches.

use std::str::FromStr;

use num_traits::Zero;

use super::parse::{Notation, parse};
use super::{Polynomial, SyntaxError};
use crate::surface::algebraic::exact::{Rational, integer};

/// A quotient of polynomials in the parameters s and t, which may also be typed as u and v.
///
/// ```
/// use irisgl::surface::algebraic::Fraction;
///
/// let sine: Fraction = "2t / (1 + t^2)".parse()?;
/// assert_eq!(sine.denominator.degree(), 2);
/// # Ok::<(), irisgl::surface::algebraic::SyntaxError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fraction {
    /// The dividend, with x standing for s and y for t.
    pub numerator: Polynomial,
    /// The divisor, likewise. Common factors are not cancelled.
    pub denominator: Polynomial,
}

impl Fraction {
    /// The value for a curve, whose one parameter may go by either name, unless that is a pole.
    pub(in crate::surface::algebraic) fn at(&self, t: &Rational) -> Option<Rational> {
        let point = [t.clone(), t.clone(), Rational::zero()];
        let divisor = self.denominator.value(&point);
        (!divisor.is_zero()).then(|| self.numerator.value(&point) / divisor)
    }
}

impl From<Polynomial> for Fraction {
    fn from(numerator: Polynomial) -> Self {
        Self { numerator, denominator: Polynomial::constant(integer(1)) }
    }
}

impl FromStr for Fraction {
    type Err = SyntaxError;

    fn from_str(text: &str) -> Result<Self, SyntaxError> {
        parse(text, Notation::Parametric)
    }
}
