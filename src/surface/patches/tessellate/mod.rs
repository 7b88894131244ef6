//! Patches to one welded mesh.
//!
//! Each patch is cut into rectangles of (u, v). A rectangle is triangulated through every vertex
//! that lies on its sides, whether that comes from the same patch or from across a seam, so no
//! crack can open whatever the neighbours' sizes. Uniform and adaptive meshes differ only in how
//! the rectangles are chosen.

mod cell;
mod orient;
mod seams;
mod sheet;
mod weld;

use std::sync::atomic::{AtomicUsize, Ordering};

use glam::DVec3;
use rayon::prelude::*;

use super::{Error, Model, checked_tolerance};
use crate::spline::Patch;
use crate::surface::Mesh;
use cell::Cell;
use seams::Seams;
use sheet::Sheet;
use weld::Welder;

pub const MAX_TRIANGLES: usize = 8_000_000;
const MAX_CELLS: usize = MAX_TRIANGLES / 2;
/// The error is measured at a lattice of points, and may be this much larger between them.
const UNSEEN_ERROR: f64 = 1.06;

/// How finely to tessellate.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Detail {
    /// This many equal intervals along each side of every patch.
    Uniform(usize),
    /// Small triangles only where they are needed to stay within this distance of the surface.
    /// The distance is measured at 49 points of every cell, with a margin for what lies between.
    Tolerance(f64),
}

impl Model {
    /// The model as one mesh: welded, without cracks, wound consistently, and with the surface's
    /// own normals.
    ///
    /// Patches are sewn where their borders are the same curve, or one is a stretch of the other.
    /// A part that encloses a volume faces outwards; an open sheet faces as its first patch does.
    pub fn tessellate(&self, detail: Detail) -> Result<Mesh, Error> {
        let bounds = self.bounds();
        let mut cells = match detail {
            Detail::Uniform(0) => return Err(Error::Resolution),
            Detail::Uniform(intervals) => uniform_cells(self.len(), intervals)?,
            Detail::Tolerance(_) => uniform_cells(self.len(), 1)?,
        };
        let seams = Seams::find(self, Welder::new(bounds));
        if let Detail::Tolerance(tolerance) = detail {
            let tolerance = checked_tolerance(tolerance)? / UNSEEN_ERROR;
            refine(self, &seams, &mut cells, tolerance, bounds[0].distance(bounds[1]))?;
        }
        let (mut mesh, ends) = assemble(self, &seams, &cells, Welder::new(bounds));
        orient::orient(&mut mesh, &ends, seams.neighbours());
        Ok(mesh)
    }
}

fn uniform_cells(patches: usize, intervals: usize) -> Result<Vec<Vec<Cell>>, Error> {
    if intervals.saturating_mul(intervals).saturating_mul(patches.max(1)) > MAX_CELLS {
        return Err(Error::TooManyTriangles);
    }
    let span = |step: usize| [step, step + 1].map(|end| end as f64 / intervals as f64);
    let cell = |index| Cell([span(index / intervals), span(index % intervals)]);
    Ok(vec![(0..intervals * intervals).map(cell).collect(); patches])
}

/// Splits cells until their triangles are within `tolerance`.
fn refine(
    model: &Model,
    seams: &Seams,
    cells: &mut [Vec<Cell>],
    tolerance: f64,
    size: f64,
) -> Result<(), Error> {
    let count = AtomicUsize::new(cells.len());
    let split_alone = |cells: &mut [Vec<Cell>], within: f64| {
        let patches = cells.par_iter_mut().enumerate();
        let needed = patches.map(|(index, cells)| {
            let errors = split_within(&model.patch(index), cells, within, &count)?;
            Ok(errors / tolerance)
        });
        needed.collect::<Result<Vec<f64>, Error>>()
    };
    // A cell's error goes with its area, so a coarse pass foretells a hopeless tolerance.
    if tolerance < size * 1e-3
        && split_alone(cells, size * 1e-3)?.iter().sum::<f64>() > MAX_CELLS as f64
    {
        return Err(Error::TooManyTriangles);
    }
    split_alone(cells, tolerance)?;
    // The neighbours' vertices change a cell's triangles, now and then for the worse.
    loop {
        let before = count.load(Ordering::Relaxed);
        let marks = seams.marks(cells);
        cells.par_iter_mut().enumerate().try_for_each(|(index, cells)| {
            let patch = model.patch(index);
            let sheet = Sheet::new(&patch, cells, seams.border_vertices(index, &marks));
            for index in 0..cells.len() {
                if let Some(axis) = sheet.axis_to_split(&patch, cells[index], tolerance) {
                    let [first, second] = counted_halves(cells[index], axis, &count)?;
                    cells[index] = first;
                    cells.push(second);
                }
            }
            Ok(())
        })?;
        if count.load(Ordering::Relaxed) == before {
            return Ok(());
        }
    }
}

/// Splits until each cell's own two triangles are good enough, and returns the sum of the errors.
fn split_within(
    patch: &Patch,
    cells: &mut Vec<Cell>,
    tolerance: f64,
    count: &AtomicUsize,
) -> Result<f64, Error> {
    let mut pending = std::mem::take(cells);
    let mut errors = 0.;
    while let Some(cell) = pending.pop() {
        let lattice = cell.lattice(patch);
        let error = lattice.error_of_corners();
        match cell.axis_to_split(&lattice, error, tolerance) {
            Some(axis) => pending.extend(counted_halves(cell, axis, count)?),
            None => {
                errors += error;
                cells.push(cell);
            }
        }
    }
    Ok(errors)
}

fn counted_halves(cell: Cell, axis: usize, count: &AtomicUsize) -> Result<[Cell; 2], Error> {
    if count.fetch_add(1, Ordering::Relaxed) >= MAX_CELLS {
        return Err(Error::TooManyTriangles);
    }
    Ok(cell.halves(axis))
}

/// The mesh, and for each patch where its triangles end.
fn assemble(
    model: &Model,
    seams: &Seams,
    cells: &[Vec<Cell>],
    mut welder: Welder,
) -> (Mesh, Vec<usize>) {
    const BATCH: usize = 1024;
    let marks = seams.marks(cells);
    let least = 2 * cells.iter().map(Vec::len).sum::<usize>();
    let (mut triangles, mut normals) = (Vec::with_capacity(least), Vec::with_capacity(least));
    let mut ends = Vec::with_capacity(cells.len());
    for (batch, cells) in cells.chunks(BATCH).enumerate() {
        let pieces = cells.par_iter().enumerate().map(|(offset, cells)| {
            let index = batch * BATCH + offset;
            let patch = model.patch(index);
            let sheet = Sheet::new(&patch, cells, seams.border_vertices(index, &marks));
            let corners: Vec<_> = cells.iter().flat_map(|&cell| sheet.triangles(cell)).collect();
            let normals: Vec<_> = sheet.places.iter().map(|&[u, v]| patch.normal(u, v)).collect();
            (sheet, corners, normals)
        });
        for (sheet, corners, true_normals) in pieces.collect::<Vec<_>>() {
            let numbers = sheet.number_vertices(&mut welder);
            for corners in corners {
                let [a, b, c] = corners.map(|corner| sheet.points[corner]);
                let flat = (b - a).cross(c - a).try_normalize();
                let triangle @ [i, j, k] = corners.map(|corner| numbers[corner]);
                let has_area = flat.is_some() || corners.iter().all(|&c| true_normals[c].is_some());
                if i != j && j != k && k != i && has_area {
                    triangles.push(triangle);
                    normals.push(corners.map(|c| true_normals[c].or(flat).unwrap_or(DVec3::Z)));
                }
            }
            ends.push(triangles.len());
        }
    }
    (Mesh { positions: welder.into_points(), triangles, normals }, ends)
}
