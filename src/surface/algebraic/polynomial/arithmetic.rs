//! Sums and products of polynomials.

use std::iter::Sum;
use std::ops::{Add, Mul, Neg, Sub};

use super::{Polynomial, Powers};
use crate::surface::algebraic::exact::{Rational, gcd, integer};

impl Polynomial {
    /// Every coefficient times `factor`.
    pub fn scaled(&self, factor: &Rational) -> Self {
        let terms = self.numerators.iter().map(|(&powers, top)| (powers, top * factor.numer()));
        Self::collect(terms, &self.denominator * factor.denom())
    }

    /// The polynomial times itself.
    pub fn squared(&self) -> Self {
        self * self
    }
}

impl Add for &Polynomial {
    type Output = Polynomial;

    fn add(self, other: Self) -> Polynomial {
        let shared = gcd(&self.denominator, &other.denominator);
        let factors = [&other.denominator / &shared, &self.denominator / &shared];
        let terms = [self, other].into_iter().zip(&factors).flat_map(|(addend, factor)| {
            addend.numerators.iter().map(move |(&powers, top)| (powers, top * factor))
        });
        Polynomial::collect(terms, &self.denominator * &factors[0])
    }
}

impl Neg for &Polynomial {
    type Output = Polynomial;

    fn neg(self) -> Polynomial {
        self.scaled(&integer(-1))
    }
}

impl Sub for &Polynomial {
    type Output = Polynomial;

    fn sub(self, other: Self) -> Polynomial {
        self + &-other
    }
}

impl Mul for &Polynomial {
    type Output = Polynomial;

    fn mul(self, other: Self) -> Polynomial {
        let terms = self.numerators.iter().flat_map(|(a, left)| {
            other.numerators.iter().map(move |(b, right)| (times(a, b), left * right))
        });
        Polynomial::collect(terms, &self.denominator * &other.denominator)
    }
}

fn times(a: &Powers, b: &Powers) -> Powers {
    [a[0] + b[0], a[1] + b[1], a[2] + b[2]]
}

impl Sum for Polynomial {
    fn sum<I: Iterator<Item = Self>>(addends: I) -> Self {
        addends.fold(Self::default(), |sum, addend| &sum + &addend)
    }
}
