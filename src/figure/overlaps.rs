//! Painting without a z-buffer. Sorting by depth goes wrong where faces pass through each other, or
//! a large one lies beside small ones. So each face loses the parts that those painted before it hide.

use glam::{DMat3, DVec2, DVec3};

/// The side of the squares that painted faces are filed under, in pixels.
const CELL: f64 = 16.;
/// Neighbours overlap by rounding errors. Less than this, in square pixels, is left alone.
const UNSEEN_AREA: f64 = 0.05;

/// A linear function of the picture, by its factors of x, y and 1.
type Linear = DVec3;
type Polygon = Vec<DVec2>;

struct Painted {
    /// Each is positive inside.
    sides: [Linear; 3],
    nearness: Linear,
    nearest: f64,
}

/// The faces painted so far.
pub struct Overlaps {
    painted: Vec<Painted>,
    cells: Vec<Vec<u32>>,
    grid: [usize; 2],
}

impl Overlaps {
    pub fn new(size: [u32; 2]) -> Self {
        let grid = size.map(|side| (f64::from(side) / CELL).ceil() as usize);
        Self { painted: Vec::new(), cells: vec![Vec::new(); grid[0] * grid[1]], grid }
    }

    /// Adds a face, and gives the convex pieces of it that are to be painted. `nearness` is one
    /// over each corner's distance, which is linear in the picture.
    pub fn add(&mut self, corners: [DVec2; 3], nearness: [f64; 3]) -> Vec<Polygon> {
        let mut pieces = vec![corners.to_vec()];
        if area(&corners) < UNSEEN_AREA {
            return pieces;
        }
        let [a, b, c] = corners.map(|corner| corner.extend(1.));
        let weights = DMat3::from_cols(a, b, c).inverse().transpose();
        let nearness = DVec3::from(nearness);
        let face = Painted {
            sides: [weights.x_axis, weights.y_axis, weights.z_axis],
            nearness: weights * nearness,
            nearest: nearness.max_element(),
        };
        let mut neighbours = Vec::new();
        for cell in self.cells_under(corners, face.sides) {
            let may_hide = |&&it: &&u32| self.painted[it as usize].nearest > nearness.min_element();
            neighbours.extend(self.cells[cell].iter().filter(may_hide).copied());
            self.cells[cell].push(self.painted.len() as u32);
        }
        neighbours.sort_unstable();
        neighbours.dedup();
        for other in neighbours.into_iter().map(|number| &self.painted[number as usize]) {
            let [first, second, third] = other.sides;
            // Faces in one plane hide nothing of each other.
            let hidden = [other.nearness - face.nearness - DVec3::Z * 1e-9, first, second, third];
            if hidden.iter().all(|bound| [a, b, c].iter().any(|&at| bound.dot(at) > 0.)) {
                pieces = pieces.into_iter().flat_map(|piece| without(piece, hidden)).collect();
            }
        }
        self.painted.push(face);
        pieces
    }

    fn cells_under(&self, [a, b, c]: [DVec2; 3], sides: [Linear; 3]) -> Vec<usize> {
        let (low, high) = (a.min(b).min(c) / CELL, a.max(b).max(c) / CELL + 1.);
        let [columns, rows] =
            [0, 1].map(|at| low[at] as usize..self.grid[at].min(high[at] as usize));
        let reaches = |&(column, row): &(usize, usize)| {
            let centre = (DVec2::new(column as f64, row as f64) + 0.5) * CELL;
            let slack = |side: &Linear| side.truncate().abs().element_sum() * CELL / 2.;
            sides.iter().all(|side| side.dot(centre.extend(1.)) + slack(side) >= 0.)
        };
        let cells = rows.flat_map(|row| columns.clone().map(move |column| (column, row)));
        cells.filter(reaches).map(|(column, row)| row * self.grid[0] + column).collect()
    }
}

/// What is left of a convex polygon outside the region where all of `bounds` are positive.
fn without(polygon: Polygon, bounds: [Linear; 4]) -> Vec<Polygon> {
    let (mut inside, mut outside) = (polygon.clone(), Vec::new());
    for bound in bounds {
        outside.push(clipped(&inside, -bound));
        inside = clipped(&inside, bound);
        if area(&inside) < UNSEEN_AREA {
            return vec![polygon];
        }
    }
    outside.retain(|piece| area(piece) >= UNSEEN_AREA);
    outside
}

fn edges(polygon: &[DVec2]) -> impl Iterator<Item = (DVec2, DVec2)> {
    polygon.iter().copied().zip(polygon.iter().copied().cycle().skip(1))
}

fn clipped(polygon: &[DVec2], bound: Linear) -> Polygon {
    let mut kept = Vec::new();
    for (from, to) in edges(polygon) {
        let [here, there] = [from, to].map(|at| bound.dot(at.extend(1.)));
        kept.extend((here > 0.).then_some(from));
        kept.extend(((here > 0.) != (there > 0.)).then(|| from.lerp(to, here / (here - there))));
    }
    kept
}

fn area(polygon: &[DVec2]) -> f64 {
    edges(polygon).map(|(from, to)| from.perp_dot(to)).sum::<f64>().abs() / 2.
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_face_keeps_only_what_is_in_front_of_those_before_it() {
        let corners = [(0., 0.), (40., 0.), (0., 40.)].map(DVec2::from);
        let left_after = |nearness| {
            let mut overlaps = Overlaps::new([50, 50]);
            overlaps.add(corners, [2.; 3]);
            overlaps.add(corners, nearness).iter().map(|piece| area(piece)).sum::<f64>().round()
        };
        // The third passes through the first halfway along two sides, which leaves a quarter.
        let cases = [[3.; 3], [1.; 3], [3., 1., 1.], [2.; 3]];
        assert_eq!(cases.map(left_after), [800., 0., 200., 800.]);
    }
}
