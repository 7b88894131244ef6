//! Exact numbers, and the one piece of linear algebra that must be exact: the null space.
//!
//! Rows are scaled to integers and kept so, because reducing a fraction after every operation
//! costs more than the operation.

use std::collections::BTreeSet;
use std::ops::{Mul, Sub};

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::{Error, Polynomial, Work};

/// A fraction of two integers of any length.
pub type Rational = num_rational::BigRational;

pub(super) type Vector = [Rational; 3];

pub(super) fn dot(a: &Vector, b: &Vector) -> Rational {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

pub(super) fn cross<T>(a: &[T; 3], b: &[T; 3]) -> [T; 3]
where
    for<'a> &'a T: Mul<Output = T> + Sub<Output = T>,
{
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| &(&a[i] * &b[j]) - &(&a[j] * &b[i]))
}

pub(super) fn integer(value: impl Into<BigInt>) -> Rational {
    Rational::from_integer(value.into())
}

/// The exact value of a finite float. Callers refuse the others first.
pub(super) fn from_float(value: f64) -> Rational {
    Rational::from_float(value).unwrap_or_default()
}

pub(super) fn to_float(value: &Rational) -> f64 {
    value.to_f64().unwrap_or(f64::NAN)
}

/// The first convergent of `value`'s continued fraction that is within rounding noise of it, so
/// that a computed 2.4999999999999996 becomes 5/2.
pub(super) fn simplest_near(value: f64) -> Rational {
    let noise = 1e-13 * value.abs().max(1.);
    let mut rest = from_float(value);
    let mut previous = (BigInt::zero(), BigInt::one());
    let mut last = (BigInt::one(), BigInt::zero());
    loop {
        let whole = rest.floor().to_integer();
        let next = (&whole * &last.0 + previous.0, &whole * &last.1 + previous.1);
        let convergent = Rational::new(next.0.clone(), next.1.clone());
        rest -= integer(whole);
        if rest.is_zero() || (to_float(&convergent) - value).abs() <= noise {
            return convergent;
        }
        (previous, last, rest) = (last, next, rest.recip());
    }
}

/// Euclid's steps while the lengths differ: the library's binary method is slow on such pairs.
pub(super) fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    let (short, long) = if a.bits() < b.bits() { (a, b) } else { (b, a) };
    if short.is_zero() {
        return long.abs();
    }
    let rest = long % short;
    if rest.bits() + 32 < short.bits() { gcd(&rest, short) } else { rest.gcd(short) }
}

/// The greatest divisor of all the numbers, or zero if they all are.
pub(super) fn content<'a>(numbers: impl IntoIterator<Item = &'a BigInt>) -> BigInt {
    let mut divisor = BigInt::zero();
    for number in numbers {
        divisor = gcd(&divisor, number);
        if divisor.is_one() {
            break;
        }
    }
    divisor
}

/// The length of the longest number.
pub(super) fn most_bits<'a>(numbers: impl IntoIterator<Item = &'a BigInt>) -> u64 {
    numbers.into_iter().map(BigInt::bits).max().unwrap_or(0)
}

/// The numerators of `row` over its least common denominator, and that denominator.
pub(super) fn over_one_denominator(row: &[Rational]) -> (Vec<BigInt>, BigInt) {
    let common = row
        .iter()
        .fold(BigInt::one(), |common, value| &common / gcd(&common, value.denom()) * value.denom());
    (row.iter().map(|value| value.numer() * (&common / value.denom())).collect(), common)
}

/// The solutions of the homogeneous linear equations seen so far.
pub(super) struct NullSpace {
    basis: Vec<Vec<BigInt>>,
}

impl NullSpace {
    /// All vectors of this many unknowns.
    pub fn new(unknowns: usize) -> Self {
        let unit = |one| (0..unknowns).map(|at| BigInt::from(u8::from(at == one))).collect();
        Self { basis: (0..unknowns).map(unit).collect() }
    }

    /// Keeps the solutions that are orthogonal to `row`. The earliest unknown that can be is the
    /// one eliminated, so later unknowns stay free.
    pub fn require(&mut self, row: &[Rational], work: &mut Work) -> Result<(), Error> {
        let (row, _) = over_one_denominator(row);
        let mut pivot: Option<(Vec<BigInt>, BigInt)> = None;
        for mut vector in std::mem::take(&mut self.basis) {
            let bits = most_bits(&vector);
            let pairs = vector.iter().zip(&row).filter(|(a, b)| !a.is_zero() && !b.is_zero());
            work.spend(pairs.clone().count() + 1, [bits, most_bits(&row)])?;
            let excess: BigInt = pairs.map(|(a, b)| a * b).sum();
            match &pivot {
                _ if excess.is_zero() => self.basis.push(vector),
                None => pivot = Some((vector, excess)),
                Some((pivot, pivot_excess)) => {
                    work.spend(8 * row.len(), [bits, excess.bits()])?;
                    for (value, other) in vector.iter_mut().zip(pivot) {
                        *value = &*value * pivot_excess - other * &excess;
                    }
                    let divisor = content(&vector) * pivot_excess.signum();
                    vector.iter_mut().for_each(|value| *value /= &divisor);
                    self.basis.push(vector);
                }
            }
        }
        Ok(())
    }

    /// Keeps the solutions that, as multipliers of these polynomials, make them add up to zero.
    pub fn require_zero_sum(
        &mut self,
        polynomials: &[Polynomial],
        work: &mut Work,
    ) -> Result<(), Error> {
        let terms: BTreeSet<_> = polynomials.iter().flat_map(|of| of.numerators().keys()).collect();
        terms.into_iter().try_for_each(|&powers| {
            self.require(
                &polynomials.iter().map(|of| of.coefficient(powers)).collect::<Vec<_>>(),
                work,
            )
        })
    }

    /// A basis, each vector of integers with no common factor.
    pub fn into_basis(self) -> Vec<Vec<Rational>> {
        self.basis.into_iter().map(|vector| vector.into_iter().map(integer).collect()).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounding_noise_is_dropped_and_irrationals_stay_close() {
        assert_eq!(simplest_near(2.499_999_999_999_999_6).to_string(), "5/2");
        assert_eq!(simplest_near(-1. / 3.).to_string(), "-1/3");
        assert_eq!(simplest_near(-1e-17).to_string(), "0");
        assert!((to_float(&simplest_near(3f64.sqrt())) - 3f64.sqrt()).abs() < 1e-12);
    }
}
