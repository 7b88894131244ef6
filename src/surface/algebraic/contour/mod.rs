//! Adaptive contouring: from weights to triangles, or to polylines in the plane.
//!
//! A cell whose weights have one sign is dropped. Any other is halved along its longest edge until
//! its weights prove that the surface in it is one nearly flat sheet. The pieces do this apart, on
//! any thread or machine. Sewing then halves the few cells that have a neighbour's corner in the
//! middle of an edge, after which neighbours compute the same crossings and the mesh is closed by
//! construction, with no matching of boundary curves by distance.

mod cell;
mod gather;
mod polygon;
mod refine;
mod roots;
mod shard;

use std::sync::atomic::{AtomicUsize, Ordering};

use glam::DVec3;
use rayon::prelude::*;

use super::bernstein::Layout;
use super::{Bounds, Error, Polynomial, Simplex, Spline};
use crate::surface::Mesh;
use cell::Cell;
use refine::{Refiner, Tree};

/// Few simplices are first halved into at least this many pieces, for threads and shards to share.
const LEAST_PIECES: usize = 256;

/// Where nothing can be proved, halving stops at the tolerance or this part of the whole,
/// whichever is less.
const FINEST: f64 = 1e-3;

/// The zero set of a [`Spline`].
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Contour {
    /// The surface over tetrahedra, facing where the polynomial is positive.
    pub mesh: Mesh,
    /// The curves over triangles, with the negative side on their left. A loop ends with its first
    /// point.
    pub curves: Vec<Vec<DVec3>>,
    /// The sides that belong to one triangle only, which frame the curves. Empty for a surface.
    pub border: Vec<[DVec3; 2]>,
    /// A point in each cell that holds a singular point or a feature finer than the tolerance. If
    /// there are none, a surface that stays clear of the boundary has exactly the true topology.
    pub doubtful: Vec<DVec3>,
}

/// A spline made ready to be contoured to one tolerance, at once or in shards.
///
/// The result is the same, bit for bit, on any number of threads and from any number of shards.
pub struct Contouring {
    layout: Layout,
    tolerance: f64,
    /// The simplices as given, which is what a shard stores.
    roots: Vec<Cell>,
    finest: f64,
    pieces: Vec<Cell>,
    /// The edges that were cut to make the pieces.
    first_cuts: Vec<u64>,
}

impl Contouring {
    /// Prepares a contour that is nowhere further than `tolerance` from the surface.
    pub fn new(spline: &Spline, tolerance: f64) -> Result<Self, Error> {
        let degree = spline.simplices().iter().map(Simplex::degree).max().unwrap_or(1);
        let layout = Layout::new(degree, spline.simplices()[0].corners().len());
        Self::from_roots(roots::round(spline, &layout)?, layout, tolerance)
    }

    fn from_roots(roots: Vec<Cell>, layout: Layout, tolerance: f64) -> Result<Self, Error> {
        let corners = roots.iter().flat_map(|root| &root.corners[..layout.corners]).copied();
        let bounds = Bounds::around(corners).unwrap_or(Bounds::cube(0.));
        bounds.check_tolerance(tolerance)?;
        let finest = tolerance.min(bounds.diagonal() * FINEST);
        let (mut pieces, mut first_cuts) = (roots.clone(), Vec::new());
        pieces.retain(Cell::may_hold_surface);
        for _ in 0..LEAST_PIECES.div_ceil(roots.len().max(1)).next_power_of_two().ilog2() {
            let halve = |piece: Cell| {
                let longest = piece.longest_edge(&layout);
                first_cuts.push(piece.edge_key(longest));
                piece.halves(longest, &layout)
            };
            pieces = pieces.into_iter().flat_map(halve).filter(Cell::may_hold_surface).collect();
        }
        Ok(Self { layout, tolerance, roots, finest, pieces, first_cuts })
    }

    /// Contours on all threads. `progress` hears what fraction is done, from 0 to 1.
    pub fn run(&self, progress: impl Fn(f64) + Sync) -> Result<Contour, Error> {
        let refiner = Refiner::new(self);
        let trees = contour_pieces(&refiner, &self.pieces.iter().collect::<Vec<_>>(), &progress)?;
        self.finish(refiner, trees)
    }

    fn finish(&self, mut refiner: Refiner, mut trees: Vec<Tree>) -> Result<Contour, Error> {
        refiner.sew(&mut trees)?;
        drop(refiner);
        Ok(gather::gather(self, trees))
    }
}

fn contour_pieces(
    refiner: &Refiner,
    pieces: &[&Cell],
    progress: &(dyn Fn(f64) + Sync),
) -> Result<Vec<Tree>, Error> {
    let done = AtomicUsize::new(0);
    let contour = |piece: &&Cell| {
        let tree = refiner.contour(piece)?;
        progress((done.fetch_add(1, Ordering::Relaxed) + 1) as f64 / pieces.len() as f64);
        Ok(tree)
    };
    pieces.par_iter().map(contour).collect()
}

impl Spline {
    /// The zero set, to within `tolerance`. [`Contouring`] adds progress and shards.
    pub fn contour(&self, tolerance: f64) -> Result<Contour, Error> {
        Contouring::new(self, tolerance)?.run(|_| {})
    }
}

impl Polynomial {
    /// The part of the surface inside `bounds`, to within `tolerance`.
    pub fn mesh(&self, bounds: Bounds, tolerance: f64) -> Result<Mesh, Error> {
        Ok(Spline::in_box(self, bounds)?.contour(tolerance)?.mesh)
    }
}
