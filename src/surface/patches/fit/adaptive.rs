//! Few patches where the ground is calm: Hermite patches on a grid that is halved locally.
//!
//! A vertex holds a point, two slopes and a twist, estimated from the samples under its patches.
//! One that lies part-way along a larger patch's side takes them from that side instead. So
//! neighbours of any sizes meet with C¹ continuity, and there is no gap to close afterwards.

use std::array::from_fn;

use glam::DVec3;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::filter::Filter;
use super::{MAX_ADAPTIVE_PATCHES, Misfit, Span};
use crate::spline::{Basis, Curve, Patch};
use crate::surface::patches::{Error, Model, Samples};

/// Derivatives at a vertex by the sample's index: `[order along u][order along v]`.
type Jet = [[DVec3; 2]; 2];
type Vertex = [usize; 2];

/// The spans of the patches, and which of them covers each cell of the grid.
struct Tiling {
    spans: Vec<Span>,
    cells: [usize; 2],
    owners: Vec<u32>,
}

pub fn approximate(
    samples: &Samples,
    tolerance: f64,
    progress: impl Fn(f64),
) -> Result<(Model, Vec<Misfit>), Error> {
    let mut tiling = Tiling::new(samples.size().map(|count| count - 1));
    // Each round halves one side, and a few more settle what the new vertices disturbed.
    let usual_rounds = tiling.cells.iter().map(|cells| cells.ilog2() + 4).sum::<u32>();
    for round in 1.. {
        let jets = tiling.jets(samples);
        let measure = |&span: &Span| samples.misfit(&patch(span, &jets), span);
        let misfits: Vec<_> = tiling.spans.par_iter().map(measure).collect();
        let before = tiling.spans.len();
        (0..before)
            .filter(|&tile| misfits[tile].largest > tolerance)
            .for_each(|tile| tiling.halve(tile));
        if tiling.spans.len() == before {
            let patches = tiling.spans.iter().map(|&span| patch(span, &jets).to_bezier());
            return Ok((Model::from_patches(patches), misfits));
        }
        if tiling.spans.len() > MAX_ADAPTIVE_PATCHES {
            break;
        }
        progress((f64::from(round) / f64::from(usual_rounds)).min(0.99));
    }
    Err(Error::TooManyPatches)
}

fn patch(span: Span, jets: &FxHashMap<Vertex, Jet>) -> Patch {
    let corners = span[0].map(|i| span[1].map(|j| &jets[&[i, j]]));
    let [u_scale, v_scale] = span.map(|[start, end]| [1., (end - start) as f64]);
    let point = |i: usize, j: usize| {
        corners[i % 2][j % 2][i / 2][j / 2] * (u_scale[i / 2] * v_scale[j / 2])
    };
    Patch {
        u_basis: Basis::HERMITE,
        v_basis: Basis::HERMITE,
        points: from_fn(|i| from_fn(|j| point(i, j))),
    }
}

impl Tiling {
    fn new(cells: [usize; 2]) -> Self {
        Self {
            spans: vec![cells.map(|count| [0, count])],
            cells,
            owners: vec![0; cells[0] * cells[1]],
        }
    }

    /// Cuts the longer side. The cut depends on that side's ends alone, so that of two sides that
    /// overlap, one always holds the other.
    fn halve(&mut self, tile: usize) {
        let mut second = self.spans[tile];
        let [u_length, v_length] = second.map(|[start, end]| end - start);
        let axis = usize::from(v_length > u_length);
        if u_length.max(v_length) == 1 {
            return;
        }
        let middle = second[axis][0].midpoint(second[axis][1]);
        (self.spans[tile][axis][1], second[axis][0]) = (middle, middle);
        let [rows, columns] = second;
        for i in rows[0]..rows[1] {
            self.owners[i * self.cells[1]..][columns[0]..columns[1]].fill(self.spans.len() as u32);
        }
        self.spans.push(second);
    }

    /// The spans of the up to four patches that touch a vertex.
    fn around(&self, vertex: Vertex) -> impl Iterator<Item = Span> {
        let [rows, columns] =
            from_fn(|axis| vertex[axis].saturating_sub(1)..self.cells[axis].min(vertex[axis] + 1));
        let cells = rows.flat_map(move |i| columns.clone().map(move |j| i * self.cells[1] + j));
        cells.map(|cell| self.spans[self.owners[cell] as usize])
    }

    /// The axis and the ends of the side that a vertex lies part-way along.
    fn host_side(&self, vertex: Vertex) -> Option<(usize, [usize; 2])> {
        self.around(vertex).find_map(|span| {
            (0..2).find(|&axis| !span[axis].contains(&vertex[axis])).map(|axis| (axis, span[axis]))
        })
    }

    /// How far the shortest patches at a vertex reach back and ahead, along u and along v.
    fn reach(&self, vertex: Vertex) -> [[usize; 2]; 2] {
        let shortest = |axis: usize, end: usize| {
            let lengths = self.around(vertex).map(|span| span[axis][end].abs_diff(vertex[axis]));
            lengths.filter(|&length| length > 0).min().unwrap_or(0)
        };
        from_fn(|axis| from_fn(|end| shortest(axis, end)))
    }

    fn jets(&self, samples: &Samples) -> FxHashMap<Vertex, Jet> {
        let corners = |&[[i0, i1], [j0, j1]]: &Span| [[i0, j0], [i0, j1], [i1, j0], [i1, j1]];
        let mut vertices: Vec<_> = self.spans.iter().flat_map(corners).collect();
        vertices.par_sort_unstable();
        vertices.dedup();
        let (free, hanging): (Vec<_>, Vec<_>) =
            vertices.into_par_iter().partition(|&vertex| self.host_side(vertex).is_none());
        let reaches: Vec<_> = free.par_iter().map(|&vertex| self.reach(vertex)).collect();
        let mut filters = FxHashMap::default();
        for &reach in reaches.as_flattened() {
            filters.entry(reach).or_insert_with(|| Filter::new(reach));
        }
        let estimates = free.par_iter().zip(&reaches).map(|(&vertex, reach)| {
            (vertex, estimate(samples, vertex, reach.map(|reach| &filters[&reach])))
        });
        let mut jets = estimates.collect();
        for vertex in hanging {
            self.hang(vertex, &mut jets);
        }
        jets
    }

    /// The ends of a side may hang in turn, but on older cuts, so the recursion ends.
    fn hang(&self, vertex: Vertex, jets: &mut FxHashMap<Vertex, Jet>) -> Jet {
        let (None, Some((axis, side))) = (jets.get(&vertex), self.host_side(vertex)) else {
            return jets[&vertex];
        };
        let along_first =
            |jet: Jet| if axis == 0 { jet } else { from_fn(|i| from_fn(|j| jet[j][i])) };
        let [first, last] = side.map(|end| {
            let mut corner = vertex;
            corner[axis] = end;
            along_first(self.hang(corner, jets))
        });
        let length = (side[1] - side[0]) as f64;
        let t = (vertex[axis] - side[0]) as f64 / length;
        let curves = [0, 1].map(|across| Curve {
            basis: Basis::HERMITE,
            points: [
                first[0][across],
                last[0][across],
                first[1][across] * length,
                last[1][across] * length,
            ],
        });
        let jet =
            along_first([curves.map(|c| c.point(t)), curves.map(|c| c.derivative(t, 1) / length)]);
        jets.insert(vertex, jet);
        jet
    }
}

fn estimate(samples: &Samples, [row, column]: Vertex, [along_u, along_v]: [&Filter; 2]) -> Jet {
    // Map coordinates are large and their differences small, so sum the differences.
    let centre = samples.point(row, column);
    let mut jet = Jet::default();
    for (i, u_weights) in (row - along_u.before..).zip(&along_u.weights) {
        let mut sums = [DVec3::ZERO; 2];
        for (j, v_weights) in (column - along_v.before..).zip(&along_v.weights) {
            let offset = samples.point(i, j) - centre;
            sums = from_fn(|order| sums[order] + offset * v_weights[order]);
        }
        jet = from_fn(|u| from_fn(|v| jet[u][v] + sums[v] * u_weights[u]));
    }
    jet[0][0] += centre;
    jet
}
