//! Merging points that are the same but for rounding.
//!
//! Points are hashed into cells much wider than the welding distance, so that most need one
//! look-up, and only those near a cell's wall look into its neighbours.

use glam::DVec3;
use rustc_hash::FxHashMap;

use super::Mesh;

const CELL_WIDTH_IN_DISTANCES: f64 = 16.;

/// The distinct points in order of first appearance, and for each given point the one that it is.
pub(super) fn weld(positions: &[DVec3], distance: f64) -> (Vec<DVec3>, Vec<u32>) {
    let mut welder = Welder::new(distance);
    let numbers = positions.iter().map(|&point| welder.number(point)).collect();
    (welder.points, numbers)
}

struct Welder {
    distance: f64,
    points: Vec<DVec3>,
    latest_in_cell: FxHashMap<[u64; 3], u32>,
    earlier_in_cell: Vec<Option<u32>>,
}

impl Welder {
    fn new(distance: f64) -> Self {
        let latest_in_cell = FxHashMap::default();
        Self { distance: distance.max(0.), points: vec![], latest_in_cell, earlier_in_cell: vec![] }
    }

    fn number(&mut self, point: DVec3) -> u32 {
        let home = self.cell(point);
        self.find(home, point).or_else(|| self.find_nearby(home, point)).unwrap_or_else(|| {
            let number = self.points.len() as u32;
            self.points.push(point);
            self.earlier_in_cell.push(self.latest_in_cell.insert(home, number));
            number
        })
    }

    fn cell(&self, point: DVec3) -> [u64; 3] {
        let scaled = point / (self.distance * CELL_WIDTH_IN_DISTANCES);
        let cell = if scaled.is_finite() { (scaled + 0.5).floor() } else { point };
        // Adding zero turns −0 into 0. The hash mixes low bits best, and a float's are often zero.
        (cell + 0.).to_array().map(|number| number.to_bits().swap_bytes())
    }

    fn find(&self, cell: [u64; 3], point: DVec3) -> Option<u32> {
        let latest = self.latest_in_cell.get(&cell).copied();
        std::iter::successors(latest, |&number| self.earlier_in_cell[number as usize]).find(
            |&number| (self.points[number as usize] - point).abs().max_element() <= self.distance,
        )
    }

    fn find_nearby(&self, home: [u64; 3], point: DVec3) -> Option<u32> {
        let [below, above] = [point - self.distance, point + self.distance].map(|p| self.cell(p));
        let crossed: usize =
            (0..3).map(|axis| usize::from(below[axis] != above[axis]) << axis).sum();
        (0..8)
            .filter(|corner| corner & !crossed == 0)
            .map(|corner| std::array::from_fn(|axis| [below, above][corner >> axis & 1][axis]))
            .filter(|&cell| cell != home)
            .find_map(|cell| self.find(cell, point))
    }
}

impl Mesh {
    /// The same surface with points merged that are within `distance` of each other on every axis.
    /// Triangles that collapse are dropped, and so are points that no triangle names.
    #[must_use]
    pub fn welded(&self, distance: f64) -> Self {
        let (points, numbers) = weld(&self.positions, distance);
        let mut mesh = Self::default();
        let mut used = vec![false; points.len()];
        for (index, triangle) in self.triangles.iter().enumerate() {
            let [a, b, c] = triangle.map(|vertex| numbers[vertex as usize]);
            if a != b && b != c && c != a {
                mesh.triangles.push([a, b, c]);
                mesh.normals.extend(self.normals.get(index));
                [a, b, c].into_iter().for_each(|vertex| used[vertex as usize] = true);
            }
        }
        let mut renumbered = Vec::with_capacity(points.len());
        for (point, used) in points.into_iter().zip(used) {
            renumbered.push(mesh.positions.len() as u32);
            mesh.positions.extend(used.then_some(point));
        }
        for vertex in mesh.triangles.as_flattened_mut() {
            *vertex = renumbered[*vertex as usize];
        }
        mesh
    }
}
