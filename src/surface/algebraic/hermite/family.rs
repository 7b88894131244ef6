//! The surfaces of one degree that make given contacts, and the least-squares choice among them.

use glam::DVec3;
use nalgebra::{DMatrix, DVector};

use super::Contact;
use crate::surface::Mesh;
use crate::surface::algebraic::exact::{NullSpace, Rational, integer};
use crate::surface::algebraic::polynomial::{Rounded, all_powers, parse_number};
use crate::surface::algebraic::{Bounds, Error, Polynomial, Work};

const MAX_FAMILY_DEGREE: u32 = 10;
const MAX_SAMPLES: usize = 1000;

/// In a fit, a miss in slope counts as a miss in value over this part of the target's size: enough
/// to rule out the zero polynomial, and too little to pull the surface.
const SLOPE_SHARE: f64 = 1e-3;

/// All the polynomials up to some degree whose surfaces make some contacts. They form a vector
/// space, and multiples of one polynomial are the same surface.
///
/// ```
/// use irisgl::surface::algebraic::{Contact, Cut, Family, Work};
///
/// let equator = Cut { surface: "x^2 + y^2 + z^2 = 1".parse()?, cutter: "z".parse()? };
/// let family = Family::new(2, &[Contact::Tangent(equator)], &mut Work::default())?;
/// assert_eq!(family.basis(), ["z^2".parse()?, "x^2 + y^2 - 1".parse()?]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Family {
    degree: u32,
    basis: Vec<Polynomial>,
}

impl Family {
    /// Finds the family exactly. It is empty if the degree is too low for the contacts.
    pub fn new(degree: u32, contacts: &[Contact], work: &mut Work) -> Result<Self, Error> {
        if !(1..=MAX_FAMILY_DEGREE).contains(&degree) {
            return Err(Error::Limit(format!(
                "a family's degree must be from 1 to {MAX_FAMILY_DEGREE}"
            )));
        }
        let terms: Vec<_> = all_powers(degree, 3).collect();
        let mut space = NullSpace::new(terms.len());
        for contact in contacts {
            contact.impose(&terms, &mut space, work)?;
        }
        let polynomial = |coefficients: Vec<Rational>| {
            let member = Polynomial::from_terms(terms.iter().copied().zip(coefficients));
            // Very long integers would be infinite as floats.
            member.scaled(&integer(2).pow(-(member.bits().saturating_sub(256) as i32)))
        };
        Ok(Self { degree, basis: space.into_basis().into_iter().map(polynomial).collect() })
    }

    /// The highest degree of its members.
    pub fn degree(&self) -> u32 {
        self.degree
    }

    /// Independent members, as many as the family has dimensions, whose sums give all the others.
    pub fn basis(&self) -> &[Polynomial] {
        &self.basis
    }

    /// The member whose values on `target` have the least sum of squares, for a given slope along
    /// its normals. It is scaled so that this slope is 1 on average.
    pub fn nearest(&self, target: &Mesh) -> Result<Polynomial, Error> {
        self.check_not_empty()?;
        let samples = samples(target);
        let bounds = Bounds::around(samples.iter().map(|sample| sample.position));
        let reach = bounds.ok_or(Error::invalid("the surface to come near is empty"))?.diagonal()
            * SLOPE_SHARE;
        let equations = |value: &dyn Fn(&Sample) -> (f64, DVec3)| {
            let rows = samples.iter().flat_map(|sample| {
                let (value, slope) = value(sample);
                (slope * reach).extend(value).to_array().map(|entry| entry * sample.importance)
            });
            DVector::from_iterator(4 * samples.len(), rows)
        };
        let columns = self.basis.iter().map(Rounded::new).map(|member| {
            equations(&|sample| (member.value(sample.position), member.gradient(sample.position)))
        });
        let (matrix, lengths) = unit_columns(columns.collect());
        let wanted = equations(&|sample| (0., sample.normal));
        let solution = matrix.clone().try_svd(true, true, f64::EPSILON, 10_000);
        let solution = solution.and_then(|parts| parts.solve(&wanted, 1e-12).ok());
        let no_fit = || Error::NoSolution("no member of the family runs along that surface".into());
        let solution = solution.ok_or_else(no_fit)?;
        let mean_slope = (matrix * &solution).dot(&wanted) / wanted.norm_squared();
        let member = self.combine(&(solution / mean_slope), &lengths);
        if member.is_zero() { Err(no_fit()) } else { Ok(member) }
    }

    pub(super) fn check_not_empty(&self) -> Result<(), Error> {
        if !self.basis.is_empty() {
            return Ok(());
        }
        let cause = format!(
            "no surface of degree {} makes all these contacts; raise the degree",
            self.degree
        );
        Err(Error::NoSolution(cause))
    }

    /// The exact member with `amounts` of the basis, whose polynomials count as `lengths` long.
    /// The amounts are cut to 12 digits, past which they are noise, so short answers stay short.
    pub(super) fn combine(&self, amounts: &DVector<f64>, lengths: &[f64]) -> Polynomial {
        let noise = 1e-12 * amounts.amax();
        let parts = self.basis.iter().zip(amounts.iter().zip(lengths));
        let parts = parts.filter(|(_, (amount, _))| amount.abs() > noise);
        let part = |(member, (amount, length)): (&Polynomial, _)| {
            let amount: f64 = amount / length;
            member.scaled(&parse_number(&format!("{amount:.11e}")).unwrap_or_default())
        };
        parts.map(part).sum()
    }
}

/// The columns side by side, scaled to unit length so that none drowns another, and their lengths.
pub(super) fn unit_columns(columns: Vec<DVector<f64>>) -> (DMatrix<f64>, Vec<f64>) {
    let lengths: Vec<_> =
        columns.iter().map(|column| column.norm().max(f64::MIN_POSITIVE)).collect();
    let entry = |row: usize, column: usize| columns[column][row] / lengths[column];
    (DMatrix::from_fn(columns[0].len(), columns.len(), entry), lengths)
}

struct Sample {
    position: DVec3,
    normal: DVec3,
    /// The root of the area that it stands for.
    importance: f64,
}

fn samples(target: &Mesh) -> Vec<Sample> {
    let sample = |(number, [a, b, c]): (usize, [DVec3; 3])| {
        let across = (b - a).cross(c - a);
        let normal =
            target.normals.get(number).map_or(across.normalize_or_zero(), |normals| normals[0]);
        Sample { position: a, normal, importance: across.length().sqrt() }
    };
    let stride = target.triangles.len().div_ceil(MAX_SAMPLES).max(1);
    target.corners().enumerate().step_by(stride).map(sample).collect()
}
