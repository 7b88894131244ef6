//! One polynomial over one triangle or tetrahedron, and its conversions to and from powers.

use glam::DVec3;
use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::Layout;
use crate::surface::algebraic::bounds::check_coordinates;
use crate::surface::algebraic::exact::{
    Rational, Vector, cross, dot, from_float, integer, over_one_denominator,
};
use crate::surface::algebraic::polynomial::all_powers;
use crate::surface::algebraic::{Error, MAX_DEGREE, Polynomial};

/// An implicit patch: a tetrahedron with a weight at each point of a lattice in it, or a curve over
/// a triangle in the plane z = 0.
///
/// For degree n, weight `[i, j, k]` sits i/n of the way from corner 0 towards corner 1, j/n towards
/// corner 2 and k/n towards corner 3. Weights are listed in that order: w000, w001, … w010, …
///
/// ```
/// use irisgl::glam::DVec3;
/// use irisgl::surface::algebraic::Simplex;
///
/// let circle = "x^2 + y^2 = 1".parse()?;
/// let arc = Simplex::from_power(&circle, 2, &[DVec3::ZERO, DVec3::X, DVec3::Y])?;
/// let weights: Vec<_> = arc.weights().iter().map(|weight| weight.to_string()).collect();
/// assert_eq!(weights, ["-1", "-1", "0", "-1", "-1", "0"]);
/// assert_eq!(arc.to_power(), circle);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Simplex {
    corners: Vec<DVec3>,
    degree: u32,
    weights: Vec<Rational>,
}

impl Simplex {
    /// A patch from three or four corners, in any order, and all its weights.
    pub fn new(corners: &[DVec3], degree: u32, weights: Vec<Rational>) -> Result<Self, Error> {
        check(corners, degree)?;
        let needed = all_powers(degree, corners.len() - 1).count();
        if weights.len() != needed {
            let given = weights.len();
            return Err(Error::Invalid(format!(
                "degree {degree} takes {needed} weights, not {given}"
            )));
        }
        Ok(Self { corners: corners.to_vec(), degree, weights })
    }

    /// The exact Bernstein form of `polynomial`, of its own degree or any higher one.
    pub fn from_power(
        polynomial: &Polynomial,
        degree: u32,
        corners: &[DVec3],
    ) -> Result<Self, Error> {
        check(corners, degree)?;
        if polynomial.degree() > degree {
            let needed = polynomial.degree();
            return Err(Error::Invalid(format!(
                "degree {degree} cannot hold a polynomial of degree {needed}"
            )));
        }
        let (origin, edges) = frame(corners);
        let local = polynomial.substitute(&[0, 1, 2].map(|axis| {
            Polynomial::linear(
                origin[axis].clone(),
                edges.each_ref().map(|edge| edge[axis].clone()),
            )
        }));
        // The coefficient of sⁱtʲuᵏ is a multinomial times a forward difference of the weights, so
        // the weights are running sums of the coefficients along each edge from corner 0.
        let layout = Layout::new(degree, corners.len());
        let difference =
            |(index, steps): ([u32; 3], &[usize; 4])| match local.numerators().get(&index) {
                Some(numerator) => numerator * factorials(steps),
                None => BigInt::zero(),
            };
        let indices = all_powers(degree, corners.len() - 1);
        let mut sums: Vec<_> = indices.zip(&layout.steps).map(difference).collect();
        along_edges(&layout, &mut sums, |value, before| *value += before);
        let divisor = local.denominator() * factorials(&[layout.degree]);
        let weights = sums.into_iter().map(|sum| Rational::new(sum, divisor.clone())).collect();
        Ok(Self { corners: corners.to_vec(), degree, weights })
    }

    /// The same polynomial in powers of x, y and z.
    pub fn to_power(&self) -> Polynomial {
        let layout = Layout::new(self.degree, self.corners.len());
        let (mut differences, denominator) = over_one_denominator(&self.weights);
        along_edges(&layout, &mut differences, |value, before| *value -= before);
        let multinomials =
            layout.steps.iter().map(|steps| factorials(&[layout.degree]) / factorials(steps));
        let coefficients = multinomials.zip(differences).map(|(a, b)| a * b);
        let local = Polynomial::collect(self.indices().zip(coefficients), denominator);
        let (origin, edges) = frame(&self.corners);
        let volume = dot(&edges[0], &cross(&edges[1], &edges[2]));
        local.substitute(&[0, 1, 2].map(|n| {
            let slopes =
                cross(&edges[(n + 1) % 3], &edges[(n + 2) % 3]).map(|slope| slope / &volume);
            Polynomial::linear(-dot(&slopes, &origin), slopes)
        }))
    }

    /// The same polynomial over other corners, which may lie outside these.
    pub fn over(&self, corners: &[DVec3]) -> Result<Self, Error> {
        Self::from_power(&self.to_power(), self.degree, corners)
    }

    /// Three corners for a triangle, four for a tetrahedron.
    pub fn corners(&self) -> &[DVec3] {
        &self.corners
    }

    /// The degree of its basis.
    pub fn degree(&self) -> u32 {
        self.degree
    }

    /// The weights, in the order of [`indices`](Self::indices).
    pub fn weights(&self) -> &[Rational] {
        &self.weights
    }

    /// The `[i, j, k]` of each weight. For a triangle k is 0.
    pub fn indices(&self) -> impl Iterator<Item = [u32; 3]> + use<> {
        all_powers(self.degree, self.corners.len() - 1)
    }

    /// Where the weight with this index sits.
    pub fn control_point(&self, index: [u32; 3]) -> DVec3 {
        let origin = self.corners[0];
        let steps =
            self.corners[1..].iter().zip(index).map(|(&to, n)| (to - origin) * f64::from(n));
        origin + steps.sum::<DVec3>() / f64::from(self.degree)
    }
}

fn check(corners: &[DVec3], degree: u32) -> Result<(), Error> {
    if !(1..=MAX_DEGREE).contains(&degree) {
        return Err(Error::Limit(format!(
            "the degree is {degree}; it must be from 1 to {MAX_DEGREE}"
        )));
    }
    check_coordinates(corners)?;
    let edge = |to: usize| corners[to] - corners[0];
    let (sides, cause) = match corners.len() {
        3 if corners.iter().any(|corner| corner.z != 0.) => {
            return Err(Error::invalid("a triangle must lie in the plane z = 0"));
        }
        3 => ([edge(1), edge(2), DVec3::Z], "the triangle's corners lie on one line"),
        4 => ([edge(1), edge(2), edge(3)], "the tetrahedron's corners lie in one plane"),
        count => return Err(Error::Invalid(format!("a simplex has 3 or 4 corners, not {count}"))),
    };
    let [a, b, c] = sides.map(DVec3::normalize_or_zero);
    if a.dot(b.cross(c)).abs() > 1e-14 { Ok(()) } else { Err(Error::invalid(cause)) }
}

/// Corner 0 and the edges from it. A triangle's third edge is the unit step along z.
fn frame(corners: &[DVec3]) -> (Vector, [Vector; 3]) {
    let origin = corners[0].to_array().map(from_float);
    let edges = [1, 2, 3].map(|number| match corners.get(number) {
        Some(corner) => [0, 1, 2].map(|axis| from_float(corner[axis]) - &origin[axis]),
        None => [0, 0, 1].map(integer),
    });
    (origin, edges)
}

/// Pascal's triangle, or its inverse, on every row of weights that leaves corner 0's side.
fn along_edges(layout: &Layout, values: &mut [BigInt], combine: impl Fn(&mut BigInt, &BigInt)) {
    for row in layout.rows[0].iter().flatten() {
        for pass in 1..row.len() {
            for at in (pass..row.len()).rev() {
                let mut value = std::mem::take(&mut values[row[at]]);
                combine(&mut value, &values[row[at - 1]]);
                values[row[at]] = value;
            }
        }
    }
}

/// The product of the numbers' factorials.
fn factorials(numbers: &[usize]) -> BigInt {
    numbers.iter().flat_map(|&number| 2..=number).fold(BigInt::one(), |product, n| product * n)
}
