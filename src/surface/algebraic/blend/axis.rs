//! Finds the line that several surfaces are all turned about, wherever it lies.
//!
//! A turn about a line moves the point p with velocity `d × p + m`, where d is the line's direction
//! and m its moment. It keeps a polynomial unchanged when that velocity is across the gradient
//! everywhere, which is linear in d and m.

use glam::DVec3;
use num_traits::Zero;

use crate::surface::algebraic::exact::{NullSpace, Rational, Vector, cross, dot, to_float};
use crate::surface::algebraic::{Error, Polynomial, Work};

pub(super) struct Axis {
    /// Where a point is along the axis, in units that keep it rational.
    pub height: Polynomial,
    /// The square of the true length of one such unit.
    pub unit_squared: Rational,
    /// The square of a point's distance from the axis.
    pub radius_squared: Polynomial,
    pub origin: DVec3,
    /// Of unit length.
    pub direction: DVec3,
}

impl Axis {
    pub fn common_to(surfaces: &[&Polynomial]) -> Result<Option<Self>, Error> {
        let mut motions = NullSpace::new(6);
        for surface in surfaces {
            let gradient = surface.gradient();
            let turns = cross::<Polynomial>(&Polynomial::variables(), &gradient);
            motions.require_zero_sum(&[gradient, turns].concat(), &mut Work::default())?;
        }
        let lines = motions.into_basis().into_iter().map(|motion| {
            [0, 3].map(|start| std::array::from_fn(|axis| motion[start + axis].clone()))
        });
        let mut lines = lines.filter(|[moment, direction]: &[Vector; 2]| {
            dot(moment, direction).is_zero() && !dot(direction, direction).is_zero()
        });
        Ok(lines.next().map(|[moment, direction]| Self::new(&moment, direction)))
    }

    fn new(moment: &Vector, direction: Vector) -> Self {
        let unit_squared = dot(&direction, &direction).recip();
        let origin = cross::<Rational>(&direction, moment).map(|part| part * &unit_squared);
        let rounded = |vector: &Vector| DVec3::from(vector.each_ref().map(to_float));
        let offsets =
            Polynomial::variables().into_iter().zip(origin.clone().map(Polynomial::constant));
        let distance_squared: Polynomial = offsets.map(|(at, from)| (&at - &from).squared()).sum();
        let height = Polynomial::linear(Rational::zero(), direction.clone());
        Self {
            radius_squared: &distance_squared - &height.squared().scaled(&unit_squared),
            origin: rounded(&origin),
            direction: rounded(&direction).normalize(),
            height,
            unit_squared,
        }
    }
}
