//! Rounds a spline's simplices to cells that agree, bit for bit, wherever they touch.

use glam::DVec3;
use num_traits::Zero;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::cell::Cell;
use crate::surface::algebraic::bernstein::Layout;
use crate::surface::algebraic::exact::{Rational, integer, to_float};
use crate::surface::algebraic::facets::point_key;
use crate::surface::algebraic::{Error, Simplex, Spline};

/// The most weights, once every simplex is raised to the highest degree among them.
const MAX_WEIGHTS: usize = 4_000_000;

/// Shared weights that differ by less than this part of their size were meant to be equal, and
/// were rounded by whatever wrote them.
const SAME_WEIGHT: f64 = 1e-9;

pub(super) fn round(spline: &Spline, layout: &Layout) -> Result<Vec<Cell>, Error> {
    let simplices = spline.simplices();
    if simplices.len() * layout.steps.len() > MAX_WEIGHTS {
        let cause =
            format!("at degree {} the simplices have over {MAX_WEIGHTS} weights", layout.degree);
        return Err(Error::Limit(cause));
    }
    // Scaling does not move the surface, and keeps any coefficients in range.
    let size = |weight: &Rational| weight.numer().bits() as i32 - weight.denom().bits() as i32;
    let weights = simplices.iter().flat_map(Simplex::weights).filter(|weight| !weight.is_zero());
    let scale = integer(2).pow(-weights.map(size).max().unwrap_or(0));
    let round = |simplex| round_one(simplex, layout.degree as u32, &scale);
    let mut cells = simplices.par_iter().map(round).collect::<Result<Vec<_>, _>>()?;
    share_weights(&mut cells, layout);
    Ok(cells)
}

fn round_one(simplex: &Simplex, degree: u32, scale: &Rational) -> Result<Cell, Error> {
    if simplex.degree() < degree {
        let raised = Simplex::from_power(&simplex.to_power(), degree, simplex.corners())?;
        return round_one(&raised, degree, scale);
    }
    let scaled =
        |w: &Rational| Rational::new_raw(w.numer() * scale.numer(), w.denom() * scale.denom());
    Ok(Cell {
        corners: std::array::from_fn(|n| simplex.corners().get(n).copied().unwrap_or(DVec3::ZERO)),
        weights: simplex.weights().iter().map(|weight| to_float(&scaled(weight))).collect(),
    })
}

fn share_weights(cells: &mut [Cell], layout: &Layout) {
    let mut numbers = FxHashMap::default();
    let mut first_seen = FxHashMap::default();
    for cell in cells {
        let corners = cell.corners.map(|corner| {
            let next = numbers.len() as u32;
            *numbers.entry(point_key(corner)).or_insert(next)
        });
        let size = cell.weights.iter().fold(0f64, |size, weight| size.max(weight.abs()));
        for (weight, steps) in cell.weights.iter_mut().zip(&layout.steps) {
            if !steps[..layout.corners].contains(&0) {
                continue;
            }
            let mut place = [0, 1, 2, 3]
                .map(|n| if steps[n] == 0 { 0 } else { corners[n] << 5 | steps[n] as u32 });
            place.sort_unstable();
            let shared = *first_seen.entry(place).or_insert(*weight);
            if (shared - *weight).abs() <= SAME_WEIGHT * size {
                *weight = shared;
            }
        }
    }
}
