//! A simplex in floating point: halving it, and judging it by its weights.
//!
//! Everything that happens on a face depends on that face alone, to the last bit: the edge that is
//! cut is the longest, and a new weight is the mean of two on a line parallel to it. So the cells
//! on either side of a face agree about it without ever meeting.

use std::cmp::Ordering;

use glam::DVec3;

use crate::surface::algebraic::bernstein::Layout;
use crate::surface::algebraic::facets::point_key;

#[derive(Clone)]
pub(super) struct Cell {
    /// A triangle leaves the last unused.
    pub corners: [DVec3; 4],
    /// Empty when only the corners are wanted.
    pub weights: Vec<f64>,
}

/// What the weights prove about the surface in a cell.
pub(super) enum Proof {
    /// The polynomial rises along one direction throughout, so the surface is a single sheet. It is
    /// at most this far from a flat polygon through its crossings of the edges.
    Sheet {
        thickness: f64,
    },
    Nothing,
}

impl Cell {
    /// The cell without its weights, which is cheap to halve.
    pub fn outline(&self) -> Self {
        Self { corners: self.corners, weights: Vec::new() }
    }

    /// Whether the weights have both signs. Zero counts as outside.
    pub fn may_hold_surface(&self) -> bool {
        let is_inside = self.weights[0] < 0.;
        self.weights.iter().any(|&weight| (weight < 0.) != is_inside)
    }

    pub fn midpoint(&self, [a, b]: [usize; 2]) -> DVec3 {
        (self.corners[a] + self.corners[b]) * 0.5
    }

    pub fn length(&self, [a, b]: [usize; 2]) -> f64 {
        self.corners[a].distance(self.corners[b])
    }

    /// A name for an edge that every cell round it arrives at. If two edges clash, a cell is halved
    /// needlessly, and no harm is done.
    pub fn edge_key(&self, edge: [usize; 2]) -> u64 {
        let mix = |sum: u64, bits: u64| {
            let product = u128::from(sum ^ bits) * 0x9e37_79b9_7f4a_7c15;
            (product >> 64) as u64 ^ product as u64
        };
        point_key(self.midpoint(edge)).into_iter().fold(0x243f_6a88_85a3_08d3, mix)
    }

    /// The longest edge; of equals, the one whose midpoint comes last.
    pub fn longest_edge(&self, layout: &Layout) -> [usize; 2] {
        let mut longest = (0., [0, 1]);
        for &edge in layout.edges() {
            let length = self.corners[edge[0]].distance_squared(self.corners[edge[1]]);
            let is_later = || self.midpoint(edge).to_array() > self.midpoint(longest.1).to_array();
            if length > longest.0 || length == longest.0 && is_later() {
                longest = (length, edge);
            }
        }
        longest.1
    }

    /// De Casteljau's algorithm at the middle of the edge from a to b. The first half keeps a.
    pub fn halves(mut self, [a, b]: [usize; 2], layout: &Layout) -> [Self; 2] {
        let mut near = self.clone();
        near.corners[b] = self.midpoint([a, b]);
        self.corners[a] = near.corners[b];
        let far = &mut self.weights;
        let rows = if far.is_empty() { &[] } else { &layout.rows[a][b][..] };
        for row in rows {
            for pass in 1..row.len() {
                for at in 0..row.len() - pass {
                    far[row[at]] = (far[row[at]] + far[row[at + 1]]) * 0.5;
                }
                near.weights[row[pass]] = far[row[0]];
            }
        }
        [near, self]
    }

    /// The gradients of the barycentric coordinates, and whether the corners are right-handed.
    pub fn barycentric_gradients(&self, layout: &Layout) -> ([DVec3; 4], bool) {
        let [origin, a, b, c] = self.corners;
        let is_solid = layout.corners == 4;
        let (a, b, c) = (a - origin, b - origin, if is_solid { c - origin } else { DVec3::Z });
        let volume = a.dot(b.cross(c));
        let last = if is_solid { a.cross(b) } else { DVec3::ZERO };
        let [s, t, u] = [b.cross(c), c.cross(a), last].map(|normal| normal * (1. / volume));
        ([-(s + t + u), s, t, u], volume > 0.)
    }

    /// Compares the polynomial with the linear function that matches it at the corners. Weights
    /// bound what they describe, so they bound both the difference of the two and the slope.
    pub fn prove(&self, layout: &Layout) -> Proof {
        let (gradients, _) = self.barycentric_gradients(layout);
        let values = layout.at_corner.map(|place| self.weights[place]);
        let uphill: DVec3 = gradients.iter().zip(values).map(|(&slope, value)| slope * value).sum();
        let Some(uphill) = uphill.try_normalize() else { return Proof::Nothing };
        let degree = layout.degree as f64;
        let shares = gradients.map(|slope| slope.dot(uphill) * degree);
        let mut least_slope = f64::MAX;
        for places in &layout.raised {
            let slope = dot(shares, places.map(|place| self.weights[place]));
            if slope.partial_cmp(&0.) != Some(Ordering::Greater) {
                return Proof::Nothing;
            }
            least_slope = least_slope.min(slope);
        }
        let per_step = values.map(|value| value / degree);
        let (mut below, mut above) = (0f64, 0f64);
        for (weight, steps) in self.weights.iter().zip(&layout.steps) {
            let excess = weight - dot(per_step, steps.map(|steps| f64::from(steps as u8)));
            (below, above) = (below.min(excess), above.max(excess));
        }
        Proof::Sheet { thickness: (above - below) / least_slope }
    }
}

fn dot(a: [f64; 4], b: [f64; 4]) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3]
}
