//! Triangles over a surface's parameters, whole or inside its trimming loops.
//!
//! A trimmed surface is a constrained Delaunay triangulation of the grid and the loops, which has
//! no T-junctions and so no cracks. It is worked out in units of grid cells, so that the triangles
//! are as well shaped on the screen as the cells are.

use std::collections::BTreeSet;

use glam::DVec2;
use spade::{ConstrainedDelaunayTriangulation, Point2, Triangulation};

/// Anticlockwise triangles over points in parameter space.
pub struct Tessellation {
    pub points: Vec<DVec2>,
    pub triangles: Vec<[usize; 3]>,
}

/// The parameters of the grid's lines, along u and along v. Each has at least two, increasing.
pub struct Grid(pub [Vec<f64>; 2]);

/// Trimming points are rounded to this fraction of a cell, so that near twins become one.
const FINENESS: f64 = 4096.;

impl Grid {
    fn nodes(&self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.0[0].len()).flat_map(|row| (0..self.0[1].len()).map(move |column| (row, column)))
    }

    pub fn whole(&self) -> Tessellation {
        let [us, vs] = &self.0;
        let cells =
            self.nodes().filter(|&(row, column)| row + 1 < us.len() && column + 1 < vs.len());
        let halves = |(row, column)| {
            let (here, next) = (row * vs.len() + column, (row + 1) * vs.len() + column);
            [[here, next, next + 1], [here, next + 1, here + 1]]
        };
        Tessellation {
            points: self.nodes().map(|(row, column)| DVec2::new(us[row], vs[column])).collect(),
            triangles: cells.flat_map(halves).collect(),
        }
    }

    /// What lies to the left of the loops, or `None` if they cross.
    pub fn trimmed(&self, loops: &[Vec<DVec2>]) -> Option<Tessellation> {
        let loops: Vec<Vec<DVec2>> =
            loops.iter().map(|corners| self.loop_in_cells(corners)).collect();
        let nodes = self.nodes().map(|(row, column)| Point2::new(row as f64, column as f64));
        let mut mesh = ConstrainedDelaunayTriangulation::<Point2<f64>>::bulk_load_cdt(
            nodes.collect(),
            Vec::new(),
        )
        .ok()?;
        for corners in &loops {
            let handles: Result<Vec<_>, _> =
                corners.iter().map(|corner| mesh.insert(Point2::new(corner.x, corner.y))).collect();
            let handles = handles.ok()?;
            for (&from, &to) in sides(&handles).filter(|(from, to)| from != to) {
                if mesh.try_add_constraint(from, to).is_empty() {
                    return None;
                }
            }
        }
        let in_cells: Vec<DVec2> =
            mesh.vertices().map(|vertex| DVec2::new(vertex.data().x, vertex.data().y)).collect();
        let winding = Winding::new(&loops, self.0[1].len());
        let faces =
            mesh.inner_faces().map(|face| face.vertices().map(|vertex| vertex.fix().index()));
        let is_kept = |triangle: &[usize; 3]| {
            winding.at(triangle.iter().map(|&corner| in_cells[corner]).sum::<DVec2>() / 3.) > 0
        };
        Some(Tessellation {
            triangles: faces.filter(is_kept).collect(),
            points: in_cells.iter().map(|&point| self.to_parameters(point)).collect(),
        })
    }

    /// The loop with its sides cut so that none is longer than a cell.
    fn loop_in_cells(&self, corners: &[DVec2]) -> Vec<DVec2> {
        let cut = |(&from, &to): (&DVec2, &DVec2)| {
            let (start, end) = (self.to_cells(from), self.to_cells(to));
            let parts = ((end - start).abs().element_sum() * 2.).ceil().max(1.) as usize;
            (0..parts).map(move |part| {
                (self.to_cells(from.lerp(to, part as f64 / parts as f64)) * FINENESS).round()
                    / FINENESS
            })
        };
        sides(corners).flat_map(cut).collect()
    }

    fn to_cells(&self, point: DVec2) -> DVec2 {
        DVec2::from_array([0, 1].map(|axis| {
            let lines = &self.0[axis];
            let cell =
                lines.partition_point(|&line| line <= point[axis]).clamp(1, lines.len() - 1) - 1;
            cell as f64
                + ((point[axis] - lines[cell]) / (lines[cell + 1] - lines[cell])).clamp(0., 1.)
        }))
    }

    fn to_parameters(&self, point: DVec2) -> DVec2 {
        DVec2::from_array([0, 1].map(|axis| {
            let lines = &self.0[axis];
            let cell = (point[axis] as usize).min(lines.len() - 2);
            lines[cell] + (lines[cell + 1] - lines[cell]) * (point[axis] - cell as f64)
        }))
    }
}

impl Tessellation {
    /// The edges that only one triangle has: the surface's border and its trimming loops.
    pub fn border(&self) -> Vec<[usize; 2]> {
        let edges: BTreeSet<[usize; 2]> =
            self.triangles.iter().flat_map(|&[a, b, c]| [[a, b], [b, c], [c, a]]).collect();
        edges.iter().copied().filter(|&[from, to]| !edges.contains(&[to, from])).collect()
    }
}

fn sides<T>(corners: &[T]) -> impl Iterator<Item = (&T, &T)> {
    corners.iter().zip(corners.iter().cycle().skip(1))
}

/// How many times the loops go anticlockwise round a point.
struct Winding {
    /// The sides that reach into each row of cells.
    rows: Vec<Vec<(DVec2, DVec2)>>,
    /// 1 if the outermost loops are holes, so that the surface's own border must count as a loop.
    outside: i32,
}

impl Winding {
    fn new(loops: &[Vec<DVec2>], row_count: usize) -> Self {
        let (mut rows, mut area) = (vec![Vec::new(); row_count], 0.);
        for (&from, &to) in loops.iter().flat_map(|corners| sides(corners)) {
            area += from.perp_dot(to);
            for row in &mut rows[from.y.min(to.y) as usize..=from.y.max(to.y) as usize] {
                row.push((from, to));
            }
        }
        Self { rows, outside: (area < 0.).into() }
    }

    fn at(&self, point: DVec2) -> i32 {
        let crossings = self.rows[point.y as usize].iter().map(|&(from, to)| {
            let is_left = (to - from).perp_dot(point - from) > 0.;
            match (from.y <= point.y, to.y <= point.y, is_left) {
                (true, false, true) => 1,
                (false, true, false) => -1,
                _ => 0,
            }
        });
        self.outside + crossings.sum::<i32>()
    }
}
