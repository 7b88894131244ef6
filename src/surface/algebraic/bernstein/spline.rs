//! A surface or curve made of many simplices.

use glam::DVec3;
use rayon::prelude::*;

use super::Simplex;
use crate::surface::algebraic::{Bounds, Error, Polynomial};

/// The orders in which a path along a cube's edges can take the three axes. Each gives one of the
/// cube's six tetrahedra; the first and third, without z, give a square's two triangles.
const PATHS: [[usize; 3]; 6] = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];

/// A piecewise algebraic surface over tetrahedra, or a curve over triangles.
///
/// Two simplices are neighbours when they have a whole face in common, corner for corner. Where
/// neighbours agree in their weights on that face, their contours are sewn.
#[derive(Clone, Debug, PartialEq)]
pub struct Spline {
    simplices: Vec<Simplex>,
}

impl Spline {
    /// Gathers one or more tetrahedra, or one or more triangles. Their degrees may differ.
    pub fn new(simplices: Vec<Simplex>) -> Result<Self, Error> {
        let first =
            simplices.first().ok_or(Error::invalid("there is no tetrahedron or triangle"))?;
        if simplices.iter().any(|other| other.corners().len() != first.corners().len()) {
            return Err(Error::invalid("tetrahedra and triangles cannot be mixed"));
        }
        Ok(Self { simplices })
    }

    /// One polynomial over the tetrahedra that fill a box, or the triangles that fill a rectangle.
    pub fn in_box(polynomial: &Polynomial, bounds: Bounds) -> Result<Self, Error> {
        if polynomial.is_zero() {
            return Err(Error::invalid("the equation holds everywhere, so it is not a surface"));
        }
        let convert = |corners: &Vec<DVec3>| {
            Simplex::from_power(polynomial, polynomial.degree().max(1), corners)
        };
        let simplices: Vec<_> = fill(bounds)?.par_iter().map(convert).collect();
        Self::new(simplices.into_iter().collect::<Result<_, _>>()?)
    }

    /// Its pieces.
    pub fn simplices(&self) -> &[Simplex] {
        &self.simplices
    }

    /// The least box that holds all its simplices.
    pub fn bounds(&self) -> Bounds {
        let corners = self.simplices.iter().flat_map(Simplex::corners).copied();
        Bounds::around(corners).unwrap_or(Bounds::cube(0.))
    }

    /// Whether it is a curve over triangles.
    pub fn is_plane_curve(&self) -> bool {
        self.simplices[0].corners().len() == 3
    }
}

/// Cuts the box into a few bricks that are nearly cubes, and each of those into simplices.
/// Neighbouring bricks mirror each other, so a symmetric surface gets a symmetric mesh.
fn fill(bounds: Bounds) -> Result<Vec<Vec<DVec3>>, Error> {
    let dimensions = bounds.dimensions()?;
    let size = bounds.max - bounds.min;
    let shortest = (0..dimensions).map(|axis| size[axis]).fold(f64::MAX, f64::min);
    let unit = shortest.max(size.max_element() / 4.);
    let counts = size.to_array().map(|side| 2 * ((side / unit + 0.5) as usize).max(1));
    let lattice = |at: [usize; 3]| {
        DVec3::from([0, 1, 2].map(|axis| match at[axis] as f64 / counts[axis] as f64 {
            1. => bounds.max[axis],
            share => bounds.min[axis] + size[axis] * share,
        }))
    };
    let mut simplices = Vec::new();
    for number in 0..counts[..dimensions].iter().product() {
        let brick =
            [number % counts[0], number / counts[0] % counts[1], number / counts[0] / counts[1]];
        for path in PATHS.iter().filter(|path| dimensions == 3 || path[2] == 2) {
            let mut at = brick.map(|n| n + n % 2);
            let mut corners = vec![lattice(at)];
            for &axis in &path[..dimensions] {
                at[axis] = brick[axis] | 1;
                corners.push(lattice(at));
            }
            simplices.push(corners);
        }
    }
    Ok(simplices)
}
