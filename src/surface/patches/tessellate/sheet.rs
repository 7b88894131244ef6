//! The vertices of one patch, and the triangles that they make of each cell.

use glam::DVec3;

use super::cell::Cell;
use super::seams::SAME_PARAMETER;
use super::weld::Welder;
use crate::spline::Patch;

pub struct Sheet {
    /// The (u, v) of each vertex, sorted.
    pub places: Vec<[f64; 2]>,
    pub points: Vec<DVec3>,
    /// The vertices sorted by v and then u, so that any side of a cell is a run in one order.
    by_v: Vec<usize>,
}

impl Sheet {
    /// The corners of `cells`, and those vertices of the `border` that are not among them.
    pub fn new(patch: &Patch, cells: &[Cell], border: impl Iterator<Item = [f64; 2]>) -> Self {
        let mut places: Vec<_> = cells.iter().flat_map(|cell| cell.corners()).collect();
        places.sort_unstable_by_key(|&place| key(place));
        places.dedup();
        let is_new = |&[u, v]: &[f64; 2]| {
            let [low, high] =
                [-SAME_PARAMETER, SAME_PARAMETER].map(|margin| [u + margin, v + margin]);
            let from = places.partition_point(|place| place[0] < low[0]);
            let near = places[from..].iter().take_while(|place| place[0] <= high[0]);
            !near.into_iter().any(|place| (low[1]..=high[1]).contains(&place[1]))
        };
        let foreign: Vec<_> = border.filter(is_new).collect();
        places.extend(foreign);
        places.sort_by_key(|&place| key(place));
        let mut by_v: Vec<_> = (0..places.len()).collect();
        by_v.sort_unstable_by_key(|&vertex| key([places[vertex][1], places[vertex][0]]));
        Self { points: places.iter().map(|&[u, v]| patch.point(u, v)).collect(), places, by_v }
    }

    /// The number of each vertex in the whole mesh. Only those on the border can be shared.
    pub fn number_vertices(&self, welder: &mut Welder) -> Vec<u32> {
        let number = |(place, &point): (&[f64; 2], _)| {
            if place.contains(&0.) || place.contains(&1.) {
                welder.weld(point)
            } else {
                welder.add(point)
            }
        };
        self.places.iter().zip(&self.points).map(number).collect()
    }

    /// Where to halve a cell that its neighbours' vertices have taken past the tolerance.
    pub fn axis_to_split(&self, patch: &Patch, cell: Cell, tolerance: f64) -> Option<usize> {
        let triangles = self.triangles(cell).into_iter();
        let triangles: Vec<_> = triangles.map(|corners| corners.map(|c| self.points[c])).collect();
        let lattice = cell.lattice(patch);
        cell.axis_to_split(&lattice, lattice.error(&triangles), tolerance)
    }

    /// Cuts off the corner with the shortest diagonal until one triangle is left.
    pub fn triangles(&self, cell: Cell) -> Vec<[usize; 3]> {
        let mut ring = self.ring(cell);
        let mut triangles = Vec::with_capacity(ring.len() - 2);
        let on_one_side = |a: usize, b: usize| {
            let (a, b) = (self.places[a], self.places[b]);
            (0..2).any(|axis| a[axis] == b[axis] && cell.0[axis].contains(&a[axis]))
        };
        while ring.len() > 3 {
            let ear =
                |tip: usize| [ring.len() - 1, 0, 1].map(|step| ring[(tip + step) % ring.len()]);
            let diagonal = |tip| match ear(tip) {
                [a, _, b] if on_one_side(a, b) => f64::INFINITY,
                [a, _, b] => self.points[a].distance_squared(self.points[b]).min(f64::MAX),
            };
            let tips = (0..ring.len()).map(|tip| (diagonal(tip), tip));
            let tip = tips.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(0, |(_, tip)| tip);
            triangles.push(ear(tip));
            ring.remove(tip);
        }
        triangles.push([ring[0], ring[1], ring[2]]);
        triangles
    }

    /// Every vertex on the sides of a cell, anticlockwise in (u, v).
    fn ring(&self, cell: Cell) -> Vec<usize> {
        let [[u0, u1], [v0, v1]] = cell.0;
        let in_u_order = |u, v| self.places.partition_point(|&place| key(place) < key([u, v]));
        let in_v_order = |u, v| {
            let before = |&vertex: &usize| {
                let [other_u, other_v] = self.places[vertex];
                key([other_v, other_u]) < key([v, u])
            };
            self.by_v.partition_point(before)
        };
        let mut ring = self.by_v[in_v_order(u0, v0)..in_v_order(u1, v0)].to_vec();
        ring.extend(in_u_order(u1, v0)..in_u_order(u1, v1));
        ring.extend(self.by_v[in_v_order(u0, v1) + 1..=in_v_order(u1, v1)].iter().rev());
        ring.extend((in_u_order(u0, v0) + 1..=in_u_order(u0, v1)).rev());
        ring
    }
}

/// Parameters are never negative, so their bits sort as they do.
fn key(place: [f64; 2]) -> [u64; 2] {
    place.map(f64::to_bits)
}
