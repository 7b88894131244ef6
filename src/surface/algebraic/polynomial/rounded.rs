//! A polynomial rounded to floating point, for when speed matters more than the last digit.

use glam::DVec3;

use super::{Polynomial, Powers};
use crate::surface::algebraic::exact::to_float;

pub(in crate::surface::algebraic) struct Rounded {
    value: Terms,
    gradient: [Terms; 3],
}

struct Terms(Vec<(Powers, f64)>);

impl Rounded {
    pub fn new(exact: &Polynomial) -> Self {
        Self { value: Terms::new(exact), gradient: exact.gradient().each_ref().map(Terms::new) }
    }

    pub fn value(&self, point: DVec3) -> f64 {
        self.value.at(point)
    }

    pub fn gradient(&self, point: DVec3) -> DVec3 {
        DVec3::from(self.gradient.each_ref().map(|terms| terms.at(point)))
    }

    /// How far `point` is from the surface, to first order.
    pub fn distance(&self, point: DVec3) -> f64 {
        match self.value(point).abs() {
            0. => 0.,
            value => value / self.gradient(point).length(),
        }
    }
}

impl Terms {
    fn new(exact: &Polynomial) -> Self {
        Self(exact.terms().map(|(powers, coefficient)| (powers, to_float(&coefficient))).collect())
    }

    fn at(&self, point: DVec3) -> f64 {
        let times = |product: f64, base: f64, power| (0..power).fold(product, |p, _| p * base);
        let term = |&([i, j, k], c): &(Powers, f64)| {
            times(times(times(c, point.x, i), point.y, j), point.z, k)
        };
        self.0.iter().map(term).sum()
    }
}
