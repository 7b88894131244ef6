//! From a mesh to a network: choose edges, chain them, and fit each chain.
//!
//! Vertices are numbered by position and every decision is local. So an edit changes only the
//! curves near it, however the exporter reorders the file, and deltas stay small.

mod chains;
mod features;
mod folds;
mod options;
mod paper;

use std::sync::atomic::{AtomicUsize, Ordering};

use glam::DVec3;
use rayon::prelude::*;

use super::Network;
use super::fit::{CutRules, Fitted, Fitter};
use super::grid::{DECIMALS, Grid, GridCurve, MAX_STEPS, check_point_count};
use crate::files::FileError;
use crate::surface::mesh::{Polygons, bounds};

pub use options::{EdgeChoice, Options, Report, VertexOrder};

/// With no tolerance, the grid's step is at most this share of the diagonal: six digits.
const FINE_STEP: f64 = 1e-5;
/// With any tolerance, the step is at most this share of the diagonal.
const COARSE_STEP: f64 = 1e-2;
/// Rounding may use up little of a tolerance, so that is at least this many steps.
const STEPS_PER_TOLERANCE: f64 = 4.;
/// Added to angles, so that a regular polygon with exactly that angle is not split at random.
const ANGLE_MARGIN_DEGREES: f64 = 0.05;

/// Two vertices, the lower first.
type Edge = [u32; 2];

impl Network {
    /// Makes the network of a mesh's edges.
    ///
    /// `progress` is told, from any thread, the stage in hand and how much of it is done.
    pub fn build(
        mesh: &Polygons,
        options: &Options,
        progress: &(dyn Fn(&str, f64) + Sync),
    ) -> Result<(Self, Report), FileError> {
        build(mesh, options, progress).map_err(FileError::new)
    }
}

fn build(
    mesh: &Polygons,
    options: &Options,
    progress: &(dyn Fn(&str, f64) + Sync),
) -> Result<(Network, Report), String> {
    options.check()?;
    progress("finding edges", 0.);
    let (points, numbers) = weld_and_sort(mesh);
    progress("finding edges", 0.3);
    let edges = features::choose(mesh, &points, &numbers, options);
    let extent = bounds(edges.kept.as_flattened().iter().map(|&vertex| points[vertex as usize]))
        .ok_or("has no edges: all its vertices are in one place")?;
    let diagonal = extent[0].distance(extent[1]);
    let grid = choose_grid(options, diagonal, &points)?;
    let points: Vec<DVec3> = points.into_iter().map(|point| grid.to_steps(point)).collect();

    progress("finding edges", 0.7);
    let crossing = (edges.choice == EdgeChoice::All).then(|| radians(options.corner_degrees));
    let chains = chains::link(&edges.kept, &points, crossing);
    let polylines = chains.par_iter().map(|chain| GridCurve::polyline(positions(chain, &points)));
    let polyline_bytes = Network::new(grid, polylines.collect()).to_bytes().len();

    let (chains, fitter) = plan(mesh, &numbers, &points, chains, options, grid);
    let fitted = fit_all(&chains, &points, &fitter, progress);
    check_point_count(fitted.curves.iter().map(|curve| curve.points.len() as u64).sum())?;
    let (stray_edges, missing_edges) = paper::mistakes(&chains, &edges);
    let report = Report {
        vertices: points.len(),
        edges: edges.all.len(),
        kept_edges: edges.kept.len(),
        choice: edges.choice,
        stray_edges,
        missing_edges,
        largest_error: grid.to_model(fitted.error),
        diagonal,
        polyline_bytes,
    };
    Ok((Network::new(grid, fitted.curves), report))
}

fn radians(degrees: f64) -> f64 {
    (degrees + ANGLE_MARGIN_DEGREES).to_radians()
}

fn edge(one: u32, other: u32) -> Edge {
    [one.min(other), one.max(other)]
}

fn positions(chain: &[u32], points: &[DVec3]) -> impl Iterator<Item = DVec3> {
    chain.iter().map(|&vertex| points[vertex as usize])
}

/// The distinct points in order of position, and for each vertex of the file the one that it is.
fn weld_and_sort(mesh: &Polygons) -> (Vec<DVec3>, Vec<u32>) {
    let (points, numbers) = mesh.welded_positions();
    let mut sorted: Vec<_> = points.iter().map(|point| point.to_array()).zip(0_usize..).collect();
    sorted.par_sort_unstable_by(|one, other| one.partial_cmp(other).expect("points are finite"));
    let mut ranks = vec![0; points.len()];
    sorted.iter().zip(0..).for_each(|(&(_, number), rank)| ranks[number] = rank);
    let points = sorted.into_iter().map(|(point, _)| point.into()).collect();
    (points, numbers.into_iter().map(|number| ranks[number as usize]).collect())
}

fn choose_grid(options: &Options, diagonal: f64, points: &[DVec3]) -> Result<Grid, String> {
    let decimals_for = |step: f64| -libm::log10(step).floor().clamp(-1000., 1000.) as i32;
    let furthest = points.iter().map(|point| point.abs().max_element()).fold(0., f64::max);
    let (coarsest, finest) = DECIMALS.into_inner();
    let finest = (decimals_for(furthest / MAX_STEPS as f64) - 1).min(finest);
    let needed = options.tolerance.map(|tolerance| decimals_for(tolerance / STEPS_PER_TOLERANCE));
    let decimals = options.decimals.unwrap_or(match needed {
        Some(needed) => needed.max(decimals_for(diagonal * COARSE_STEP).min(finest)).max(coarsest),
        None => decimals_for(diagonal * FINE_STEP).clamp(coarsest, finest),
    });
    if decimals > finest {
        return Err(format!(
            "at most {finest} decimal places can be stored for this model, not {decimals}; \
             ask for a larger tolerance or fewer decimals"
        ));
    }
    match needed {
        Some(needed) if needed > decimals => {
            Err(format!("the tolerance needs {needed} decimal places, not {decimals}"))
        }
        _ => Grid::new(decimals.into()),
    }
}

/// The chains to fit, which are the `connected` ones unless the paper's rules are asked for.
fn plan(
    mesh: &Polygons,
    numbers: &[u32],
    points: &[DVec3],
    connected: Vec<Vec<u32>>,
    options: &Options,
    grid: Grid,
) -> (Vec<Vec<u32>>, Fitter) {
    let in_steps = |length: Option<f64>| length.map(|length| grid.to_steps(length).min(1e100));
    let mut rules = CutRules {
        tolerance: in_steps(options.tolerance),
        corner: radians(options.corner_degrees),
        line_threshold: in_steps(options.line_threshold),
    };
    let mut chains = connected;
    if let Some(ordered) = paper::chains(mesh, numbers, options.order) {
        chains = ordered;
        // The paper knows no corners, and lets its curves go where they will.
        rules.corner = f64::INFINITY;
        rules.line_threshold.get_or_insert_with(|| 2. * paper::median_step(&chains, points));
    }
    if let Some(threshold) = in_steps(options.skip_threshold) {
        chains = paper::without_long_steps(&chains, points, threshold);
    }
    (chains, Fitter { rules, parameterization: options.parameterization })
}

fn fit_all(
    chains: &[Vec<u32>],
    points: &[DVec3],
    fitter: &Fitter,
    progress: &(dyn Fn(&str, f64) + Sync),
) -> Fitted {
    const REPORT_EVERY: usize = 1 << 12;
    let total: usize = chains.iter().map(Vec::len).sum();
    let done = AtomicUsize::new(0);
    let fit = |mut fitted, chain: &Vec<u32>| {
        fitter.fit(positions(chain, points).collect(), &mut fitted);
        let before = done.fetch_add(chain.len(), Ordering::Relaxed);
        if before % REPORT_EVERY + chain.len() >= REPORT_EVERY {
            progress("fitting curves", (before + chain.len()) as f64 / total as f64);
        }
        fitted
    };
    chains.par_iter().fold(Fitted::default, fit).reduce(Fitted::default, Fitted::merge)
}
