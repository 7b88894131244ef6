//! Shape control: moving within a family by pulling one Bernstein weight.
//!
//! The family's weights form a subspace. The shortest change in it that moves weight i by d is the
//! projection of the i-th unit vector onto it, scaled; an orthonormal basis gives that at once.

use std::fmt;

use glam::DVec3;
use nalgebra::{DMatrix, DVector};
use num_traits::Zero;

use super::Family;
use super::family::unit_columns;
use crate::surface::algebraic::exact::{NullSpace, Rational, to_float};
use crate::surface::algebraic::{Error, Polynomial, Simplex, Work};

/// One member of a [`Family`], seen through its weights over a tetrahedron.
#[derive(Clone, Debug)]
pub struct Shape {
    family: Family,
    polynomial: Polynomial,
    simplex: Simplex,
    /// The family's basis over the same tetrahedron.
    basis: Vec<Simplex>,
    /// Its weights, as columns of these lengths, are `orthonormal * triangular`.
    lengths: Vec<f64>,
    orthonormal: DMatrix<f64>,
    triangular: DMatrix<f64>,
}

/// One weight of a [`Shape`]. It prints as its name, such as `w002`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Weight {
    /// Its steps towards corners 1, 2 and 3.
    pub index: [u32; 3],
    /// Its control point.
    pub position: DVec3,
    /// Lowering it draws the inside of the surface towards the control point.
    pub value: f64,
    /// Whether the contacts hold it at zero, so that it cannot be pulled.
    pub is_fixed: bool,
}

impl Shape {
    /// Starts from `member`, which must belong to `family`.
    pub fn new(family: Family, member: Polynomial, tetrahedron: [DVec3; 4]) -> Result<Self, Error> {
        family.check_not_empty()?;
        let over = |polynomial| Simplex::from_power(polynomial, family.degree(), &tetrahedron);
        let simplex = over(&member)?;
        let mut dependences = NullSpace::new(family.basis().len() + 1);
        let all = [family.basis(), std::slice::from_ref(&member)].concat();
        dependences.require_zero_sum(&all, &mut Work::new(u64::MAX))?;
        if dependences.into_basis().is_empty() {
            return Err(Error::invalid("the starting surface does not make the family's contacts"));
        }
        let basis = family.basis().iter().map(over).collect::<Result<Vec<_>, _>>()?;
        let column = |of: &Simplex| DVector::from_vec(of.weights().iter().map(to_float).collect());
        let (matrix, lengths) = unit_columns(basis.iter().map(column).collect());
        let (orthonormal, triangular) = matrix.qr().unpack();
        Ok(Self { family, polynomial: member, simplex, basis, lengths, orthonormal, triangular })
    }

    /// The surface as it now is. However it is pulled, it makes the contacts exactly.
    pub fn polynomial(&self) -> &Polynomial {
        &self.polynomial
    }

    /// The corners of the tetrahedron.
    pub fn corners(&self) -> &[DVec3] {
        self.simplex.corners()
    }

    /// All the weights, in the order of [`Simplex::indices`].
    pub fn weights(&self) -> Vec<Weight> {
        let weight = |(number, index): (usize, [u32; 3])| Weight {
            index,
            position: self.simplex.control_point(index),
            value: to_float(&self.simplex.weights()[number]),
            is_fixed: self.basis.iter().all(|member| member.weights()[number].is_zero()),
        };
        self.simplex.indices().enumerate().map(weight).collect()
    }

    /// The equations that any change of the weights must satisfy. Each has a coefficient for every
    /// weight, and says that the changes times their coefficients add up to zero.
    pub fn invariants(&self, work: &mut Work) -> Result<Vec<Vec<Rational>>, Error> {
        let mut space = NullSpace::new(self.simplex.weights().len());
        self.basis.iter().try_for_each(|member| space.require(member.weights(), work))?;
        Ok(space.into_basis())
    }

    /// Adds `change` to weight `number`. The others follow by the invariants, with the least 2-norm.
    pub fn pull(&mut self, number: usize, change: f64) -> Result<(), Error> {
        let weight = *self
            .weights()
            .get(number)
            .ok_or_else(|| Error::Invalid(format!("there is no weight number {number}")))?;
        if weight.is_fixed {
            return Err(Error::NoSolution(format!(
                "the contacts hold {weight} at zero; pull another weight"
            )));
        }
        let direction = self.orthonormal.row(number).transpose();
        let amounts = self
            .triangular
            .solve_upper_triangular(&(&direction * (change / direction.norm_squared())));
        let amounts = amounts.filter(|amounts| amounts.iter().all(|amount| amount.is_finite()));
        let amounts = amounts
            .ok_or_else(|| Error::Invalid(format!("{weight} cannot change by {change:?}")))?;
        let polynomial = &self.polynomial + &self.family.combine(&amounts, &self.lengths);
        self.simplex = Simplex::from_power(&polynomial, self.family.degree(), self.corners())?;
        self.polynomial = polynomial;
        Ok(())
    }
}

impl fmt::Display for Weight {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = self.index.map(|steps| steps.to_string());
        let separator = if self.index.iter().any(|&steps| steps > 9) { "," } else { "" };
        out.pad(&format!("w{}", digits.join(separator)))
    }
}
