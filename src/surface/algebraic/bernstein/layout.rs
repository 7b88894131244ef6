//! Where each weight of a simplex is kept, worked out once for a degree so that the inner loops
//! only follow tables.

use crate::surface::algebraic::polynomial::{all_powers, total};

/// The edges of a tetrahedron. The first three are those of a triangle.
const EDGES: [[usize; 2]; 6] = [[0, 1], [0, 2], [1, 2], [0, 3], [1, 3], [2, 3]];

pub(in crate::surface::algebraic) struct Layout {
    pub degree: usize,
    /// 3 for a triangle, 4 for a tetrahedron.
    pub corners: usize,
    /// For each weight, how many of the degree's steps it takes towards each corner.
    pub steps: Vec<[usize; 4]>,
    /// The place of each corner's own weight.
    pub at_corner: [usize; 4],
    /// For each weight of a derivative, the places one step further towards each corner.
    pub raised: Vec<[usize; 4]>,
    /// `rows[a][b]`: the lines of weights that run from corner a's side to corner b's. The edge
    /// itself is first.
    pub rows: [[Vec<Vec<usize>>; 4]; 4],
    /// `beside[a][b]`: the entries of `raised` that lie along the edge from a to b.
    pub beside: [[Vec<[usize; 4]>; 4]; 4],
}

impl Layout {
    /// `degree` is at least 1.
    pub fn new(degree: u32, corners: usize) -> Self {
        let steps_of = |degree: u32| -> Vec<[usize; 4]> {
            let steps = |[i, j, k]: [u32; 3]| [degree - total(&[i, j, k]), i, j, k];
            all_powers(degree, corners - 1).map(|index| steps(index).map(|n| n as usize)).collect()
        };
        let (steps, lower) = (steps_of(degree), steps_of(degree - 1));
        // A triangle has no fourth corner; its entries point at weight 0 and are given no share.
        let place = |of: [usize; 4]| steps.binary_search_by(|s| s[1..].cmp(&of[1..])).unwrap_or(0);
        let moved = |mut steps: [usize; 4], from: usize, to: usize, count: usize| {
            steps[from] -= count;
            steps[to] += count;
            steps
        };
        let raise = |lower: [usize; 4]| {
            [0, 1, 2, 3]
                .map(|corner| place(std::array::from_fn(|c| lower[c] + usize::from(c == corner))))
        };
        let degree = degree as usize;
        let mut rows: [[Vec<Vec<usize>>; 4]; 4] = Default::default();
        let mut beside: [[Vec<[usize; 4]>; 4]; 4] = Default::default();
        for (a, b) in edges(corners).iter().flat_map(|&[a, b]| [(a, b), (b, a)]) {
            let row = |&start: &[usize; 4]| {
                (0..=start[a]).map(|n| place(moved(start, a, b, n))).collect()
            };
            rows[a][b] = steps.iter().filter(|start| start[b] == 0).map(row).collect();
            rows[a][b].sort_by_key(|row| std::cmp::Reverse(row.len()));
            let start = moved([degree - 1, 0, 0, 0], 0, a, degree - 1);
            beside[a][b] = (0..degree).map(|n| raise(moved(start, a, b, n))).collect();
        }
        let at_corner =
            [0, 1, 2, 3].map(|corner| place(moved([degree, 0, 0, 0], 0, corner, degree)));
        let raised = lower.into_iter().map(raise).collect();
        Self { degree, corners, steps, at_corner, raised, rows, beside }
    }

    pub fn edges(&self) -> &'static [[usize; 2]] {
        edges(self.corners)
    }
}

fn edges(corners: usize) -> &'static [[usize; 2]] {
    &EDGES[..if corners == 3 { 3 } else { 6 }]
}
