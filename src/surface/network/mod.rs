//! Networks of lines and B-splines, made from the edges of a mesh and small enough to send.
//!
//! The idea is Kalivarapu and Winer's (2005). They follow the order of a file's vertices, which
//! draws lines that the model lacks and misses some that it has. Here edges are chained by the
//! mesh's connectivity, which does neither.
//!
//! A network holds whole numbers on a decimal grid, in sorted order. So its binary and text forms
//! say exactly the same, curves meet exactly, and a [`Delta`] compares curves without a tolerance.
//!
//! ```
//! use irisgl::surface::mesh::Polygons;
//! use irisgl::surface::network::{Network, Options};
//!
//! let square = Polygons::parse(b"v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3\nf 1 3 4\n")?;
//! let (network, report) = Network::build(&square, &Options::default(), &|_, _| {})?;
//! assert_eq!((network.curves().len(), report.largest_error), (4, 0.));
//! assert_eq!(Network::parse(&network.to_bytes())?, network);
//! # Ok::<(), irisgl::files::FileError>(())
//! ```

mod bspline;
mod build;
mod delta;
mod fit;
mod format;
mod grid;
mod obj;
mod page;

use glam::DVec3;

use super::mesh::bounds;
use crate::spline::Curve;
use grid::{Grid, GridCurve};

pub use bspline::BSpline;
pub use build::{EdgeChoice, Options, Report, VertexOrder};
pub use delta::Delta;
pub use fit::Parameterization;
pub use format::{Form, is_network};

/// Lines and clamped B-splines: a wire model.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Network {
    grid: Grid,
    /// Sorted, and each there once.
    curves: Vec<GridCurve>,
}

/// A part of a network that one drawing call can draw.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Piece {
    /// From one point straight to another.
    Line([DVec3; 2]),
    /// One span of a B-spline, in the Bézier basis.
    Cubic(Curve),
}

impl Network {
    fn new(grid: Grid, mut curves: Vec<GridCurve>) -> Self {
        curves.sort_unstable();
        curves.dedup();
        Self { grid, curves }
    }

    /// The number of decimal places to which control points are stored. It is negative when they
    /// are rounded to tens or more.
    pub fn decimals(&self) -> i32 {
        self.grid.decimals()
    }

    /// Every curve. A line is a B-spline of degree 1.
    pub fn curves(&self) -> impl ExactSizeIterator<Item = BSpline> {
        self.curves.iter().map(|curve| curve.to_spline().map(|point| self.grid.to_model(point)))
    }

    /// The whole network as lines and cubic curves.
    pub fn pieces(&self) -> impl Iterator<Item = Piece> {
        self.curves().flat_map(|curve| {
            let straight = curve.degree() == 1;
            curve.beziers().into_iter().map(move |cubic| match straight {
                true => Piece::Line([cubic.points[0], cubic.points[3]]),
                false => Piece::Cubic(cubic),
            })
        })
    }

    /// The least and greatest corners of a box that holds every curve, with a little room to
    /// spare; `None` if there are no curves.
    pub fn bounds(&self) -> Option<[DVec3; 2]> {
        bounds(self.curves().flat_map(|curve| curve.beziers()).flat_map(|cubic| cubic.points))
    }
}
