//! A rectangle of a patch's parameters, and how far triangles stray from the surface over it.

use std::array::from_fn;

use glam::DVec3;

use crate::spline::Patch;

/// Narrower cells would put vertices closer than welding tells apart.
const MIN_WIDTH: f64 = 1. / 65536.;
const STEPS: usize = 6;

/// The range of u, then of v.
#[derive(Clone, Copy, Debug)]
pub struct Cell(pub [[f64; 2]; 2]);

/// Evenly spaced points of the surface over a cell. The first index runs along u.
pub struct Lattice([[DVec3; STEPS + 1]; STEPS + 1]);

impl Cell {
    /// The corners, anticlockwise in (u, v).
    pub fn corners(self) -> [[f64; 2]; 4] {
        let [[u0, u1], [v0, v1]] = self.0;
        [[u0, v0], [u1, v0], [u1, v1], [u0, v1]]
    }

    pub fn halves(self, axis: usize) -> [Self; 2] {
        let [start, end] = self.0[axis];
        let middle = start.midpoint(end);
        [[start, middle], [middle, end]].map(|range| {
            let mut half = self;
            half.0[axis] = range;
            half
        })
    }

    pub fn lattice(self, patch: &Patch) -> Lattice {
        let at = |[start, end]: [f64; 2], step| start + (end - start) * step as f64 / STEPS as f64;
        Lattice(from_fn(|i| {
            let curve = patch.curve_along_v(at(self.0[0], i));
            from_fn(|j| curve.point(at(self.0[1], j)))
        }))
    }

    /// The direction whose halving helps most, unless the cell is good enough as it is.
    pub fn axis_to_split(self, lattice: &Lattice, error: f64, tolerance: f64) -> Option<usize> {
        if error.is_nan() || error <= tolerance {
            return None;
        }
        let [(u_bend, u_length), (v_bend, v_length)] = [0, 1].map(|axis| lattice.bend(axis));
        // A twisted cell has straight sides. Either cut halves its error, so keep it squarish.
        let twisted = u_bend.max(v_bend) < error / 4.;
        let axis = usize::from(if twisted { v_length > u_length } else { v_bend > u_bend });
        [axis, 1 - axis].into_iter().find(|&axis| self.0[axis][1] - self.0[axis][0] > MIN_WIDTH)
    }
}

impl Lattice {
    /// The error of two triangles on the shorter diagonal.
    pub fn error_of_corners(&self) -> f64 {
        let [a, b, c, d] =
            [(0, 0), (STEPS, 0), (STEPS, STEPS), (0, STEPS)].map(|(i, j)| self.0[i][j]);
        if b.distance_squared(d) <= a.distance_squared(c) {
            self.error(&[[d, a, b], [b, c, d]])
        } else {
            self.error(&[[a, b, c], [a, c, d]])
        }
    }

    /// The distance from the triangles to the point of the lattice that is farthest from them.
    pub fn error(&self, triangles: &[[DVec3; 3]]) -> f64 {
        let mut worst = 0.;
        for &point in self.0.as_flattened() {
            let mut nearest = f64::INFINITY;
            for triangle in triangles {
                nearest = nearest.min(squared_distance_to_triangle(point, triangle));
                if nearest <= worst {
                    break;
                }
            }
            worst = nearest.max(worst);
        }
        worst.sqrt()
    }

    /// How far the curves along `axis` stray from their chords, and the longest chord.
    fn bend(&self, axis: usize) -> (f64, f64) {
        let at = |along: usize, across: usize| match axis {
            0 => self.0[along][across],
            _ => self.0[across][along],
        };
        let (mut bend, mut length) = (0_f64, 0_f64);
        for across in [0, STEPS / 2, STEPS] {
            let (start, end) = (at(0, across), at(STEPS, across));
            length = length.max(start.distance_squared(end));
            for along in 1..STEPS {
                bend = bend.max(squared_distance_to_segment(at(along, across), start, end));
            }
        }
        (bend.sqrt(), length.sqrt())
    }
}

fn squared_distance_to_segment(point: DVec3, start: DVec3, end: DVec3) -> f64 {
    let (chord, offset) = (end - start, point - start);
    let share = offset.dot(chord) / chord.length_squared().max(f64::MIN_POSITIVE);
    (offset - chord * share.clamp(0., 1.)).length_squared()
}

fn squared_distance_to_triangle(point: DVec3, &[a, b, c]: &[DVec3; 3]) -> f64 {
    let normal = (b - a).cross(c - a);
    let edges = [(a, b), (b, c), (c, a)];
    if edges.iter().all(|&(start, end)| (end - start).cross(point - start).dot(normal) > 0.) {
        let height = (point - a).dot(normal);
        return height * height / normal.length_squared();
    }
    let to_edges = edges.map(|(start, end)| squared_distance_to_segment(point, start, end));
    to_edges.into_iter().fold(f64::INFINITY, f64::min)
}
