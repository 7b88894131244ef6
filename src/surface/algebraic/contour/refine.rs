//! Halves cells until each is empty or proved flat, and then until neighbours meet edge to edge.

use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::Contouring;
use super::cell::{Cell, Proof};
use super::polygon::{Crossing, polygon};
use crate::surface::algebraic::Error;
use crate::surface::algebraic::bernstein::Layout;

/// The most halvings in one run. They give about as many triangles, in 600 MB.
pub(super) const MAX_HALVINGS: usize = 3_000_000;

/// The part of the tolerance by which a crossing may be moved.
const PLAY: f64 = 1. / 32.;

/// A cell's place in the tree of halves, numbered from left to right: its turns from the top bit
/// down, then a one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Path(pub u128);

impl Path {
    pub const TOP: Self = Self(1 << 127);

    fn halves(self) -> Option<[Self; 2]> {
        let step = 1 << self.0.trailing_zeros().checked_sub(1)?;
        Some([Self(self.0 - step), Self(self.0 + step)])
    }
}

/// A cell that is not halved further and may hold some surface.
pub(super) struct Leaf {
    pub path: Path,
    /// Whether halving stopped for its size, with the surface's topology in it unproved.
    pub is_doubtful: bool,
    pub edges: [u64; 6],
    pub polygon: Box<[Crossing]>,
}

/// The contour of one piece.
#[derive(Default)]
pub(super) struct Tree {
    /// In the order of their paths.
    pub leaves: Vec<Leaf>,
    /// The edges that were cut, and that neighbours have not yet heard of.
    pub cuts: Vec<u64>,
}

pub(super) struct Refiner<'a> {
    job: &'a Contouring,
    /// The edges that any cell must cut because a neighbour has.
    cuts: FxHashSet<u64>,
    halvings: AtomicUsize,
}

impl<'a> Refiner<'a> {
    pub fn new(job: &'a Contouring) -> Self {
        Self { job, cuts: FxHashSet::default(), halvings: AtomicUsize::new(0) }
    }

    /// Contours one piece with no regard to its neighbours.
    pub fn contour(&self, piece: &Cell) -> Result<Tree, Error> {
        let mut tree = Tree::default();
        self.refine(piece.clone(), Path::TOP, &mut tree)?;
        Ok(tree)
    }

    /// Halves every leaf that has a neighbour's corner in the middle of an edge, until none has.
    /// Each round depends only on the one before, so the threads' timing cannot show.
    pub fn sew(&mut self, trees: &mut [Tree]) -> Result<(), Error> {
        let mut news: FxHashSet<u64> = self.job.first_cuts.iter().copied().collect();
        loop {
            news.extend(trees.iter_mut().flat_map(|tree| std::mem::take(&mut tree.cuts)));
            news.retain(|&edge| self.cuts.insert(edge));
            if news.is_empty() {
                return Ok(());
            }
            let pieces = trees.par_iter_mut().zip(&self.job.pieces);
            pieces.try_for_each(|(tree, piece)| self.follow(&news, piece, tree))?;
            news = FxHashSet::default();
        }
    }

    fn follow(&self, news: &FxHashSet<u64>, piece: &Cell, tree: &mut Tree) -> Result<(), Error> {
        let is_stale = |leaf: &mut Leaf| leaf.edges.iter().any(|edge| news.contains(edge));
        let stale: Vec<_> = tree.leaves.extract_if(.., is_stale).map(|leaf| leaf.path).collect();
        let mut cells = Vec::new();
        descend(piece.clone(), Path::TOP, &stale, &self.job.layout, &mut |step| {
            if let Step::Arrived(cell) = step {
                cells.push(cell);
            }
        });
        for (cell, &path) in cells.into_iter().zip(&stale) {
            self.refine(cell, path, tree)?;
        }
        if !stale.is_empty() {
            tree.leaves.sort_by_key(|leaf| leaf.path);
        }
        Ok(())
    }

    fn refine(&self, cell: Cell, path: Path, tree: &mut Tree) -> Result<(), Error> {
        if !cell.may_hold_surface() {
            return Ok(());
        }
        let Contouring { layout, tolerance, finest, .. } = self.job;
        let longest = cell.longest_edge(layout);
        let proof = cell.prove(layout);
        let is_flat =
            matches!(proof, Proof::Sheet { thickness } if thickness <= tolerance * (1. - PLAY));
        if is_flat || cell.length(longest) <= *finest {
            let edges = edge_keys(&cell, layout);
            if !edges.iter().any(|edge| self.cuts.contains(edge)) {
                let polygon = polygon(&cell, layout, tolerance * PLAY);
                let is_doubtful = matches!(proof, Proof::Nothing);
                tree.leaves.push(Leaf { path, is_doubtful, edges, polygon });
                return Ok(());
            }
        }
        let is_allowed = self.halvings.fetch_add(1, Ordering::Relaxed) < MAX_HALVINGS;
        let paths = path.halves().filter(|_| is_allowed).ok_or_else(too_much)?;
        let (cut, leaves_before) = (cell.edge_key(longest), tree.leaves.len());
        for (half, path) in cell.halves(longest, layout).into_iter().zip(paths) {
            self.refine(half, path, tree)?;
        }
        // A cell that proved empty after all has no crossing for a neighbour to meet.
        if tree.leaves.len() > leaves_before {
            tree.cuts.push(cut);
        }
        Ok(())
    }
}

fn too_much() -> Error {
    Error::Limit(format!(
        "the contour needs more than {MAX_HALVINGS} cells; use a larger tolerance or a smaller box, \
         and remove any repeated factor, such as the square in (x - y)^2 = 0"
    ))
}

pub(super) fn edge_keys(cell: &Cell, layout: &Layout) -> [u64; 6] {
    let edges = layout.edges();
    std::array::from_fn(|number| cell.edge_key(edges[number % edges.len()]))
}

/// What [`descend`] meets on its way.
pub(super) enum Step {
    Cut(u64),
    Arrived(Cell),
}

/// Finds again the cells at the sorted `targets`, which lie under `cell`, and halves no others.
pub(super) fn descend(
    cell: Cell,
    path: Path,
    targets: &[Path],
    layout: &Layout,
    visit: &mut impl FnMut(Step),
) {
    match (targets, path.halves()) {
        ([only], _) if *only == path => visit(Step::Arrived(cell)),
        ([], _) | (_, None) => {}
        (_, Some(paths)) => {
            let longest = cell.longest_edge(layout);
            visit(Step::Cut(cell.edge_key(longest)));
            let (left, right) = targets.split_at(targets.partition_point(|&target| target < path));
            let [near, far] = cell.halves(longest, layout);
            descend(near, paths[0], left, layout, visit);
            descend(far, paths[1], right, layout, visit);
        }
    }
}
