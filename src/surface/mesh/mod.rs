//! Triangle meshes and their files.
//!
//! A file is read into [`Polygons`], which keeps its faces as they were written. A [`Mesh`] is
//! made from that by welding and triangulating, so the diagonals which triangulation adds are never
//! mistaken for edges of the model.

mod edges;
mod format;
mod normals;
mod obj;
mod polygons;
mod stl;
mod topology;
mod triangulate;
mod vrml;
mod weld;
pub(super) mod words;

use std::path::Path;

use glam::DVec3;

use crate::files::{self, FileError};

pub(super) use edges::{Edges, Side};
pub(super) use triangulate::area_vector;

pub use format::is_mesh;
pub use polygons::Polygons;
pub use topology::Topology;

/// Triangles over shared vertices, wound anticlockwise seen from outside.
///
/// ```
/// use irisgl::surface::Mesh;
///
/// let square = Mesh::parse(b"v 0 0 0\nv 2 0 0\nv 2 2 0\nv 0 2 0\nf 1 2 3 4\n")?;
/// assert_eq!((square.triangles.len(), square.area()), (2, 4.));
/// assert_eq!(square.topology().boundary_edges, 4);
/// # Ok::<(), irisgl::files::FileError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Mesh {
    /// Each point once.
    pub positions: Vec<DVec3>,
    /// Three indices into `positions` for each triangle.
    pub triangles: Vec<[u32; 3]>,
    /// The surface's unit normals at the corners of each triangle, or empty if they are not known.
    /// They are kept by corner so that a welded crease keeps both of its normals.
    pub normals: Vec<[DVec3; 3]>,
}

impl Mesh {
    /// Reads a file by the rules of [`Mesh::parse`].
    pub fn read(path: impl AsRef<Path>) -> Result<Self, FileError> {
        Self::parse(&files::read_bytes(&path)?).map_err(|error| error.in_file(path))
    }

    /// Reads OBJ, STL or VRML 2, told apart by content, and welds repeated vertices.
    pub fn parse(bytes: &[u8]) -> Result<Self, FileError> {
        Polygons::parse(bytes)?.to_mesh()
    }

    /// The least and greatest corners of the box round the points; `None` if there are none.
    pub fn bounds(&self) -> Option<[DVec3; 2]> {
        bounds(self.positions.iter().copied())
    }

    /// The area of all the triangles together.
    pub fn area(&self) -> f64 {
        self.corners().map(|[a, b, c]| (b - a).cross(c - a).length()).sum::<f64>() / 2.
    }

    /// The volume that a closed mesh encloses. It is negative if the mesh is wound inside out.
    pub fn volume(&self) -> f64 {
        // Measuring from a point of the mesh keeps the digits of a model far from the origin.
        let apex = self.positions.first().copied().unwrap_or_default();
        self.corners().map(|[a, b, c]| (a - apex).dot((b - a).cross(c - a))).sum::<f64>() / 6.
    }

    /// The three points of each triangle.
    pub fn corners(&self) -> impl Iterator<Item = [DVec3; 3]> {
        self.triangles.iter().map(|triangle| triangle.map(|index| self.positions[index as usize]))
    }
}

/// The least and greatest corners of the box round `points`; `None` if there are none.
pub fn bounds(points: impl IntoIterator<Item = DVec3>) -> Option<[DVec3; 2]> {
    let boxes = points.into_iter().map(|point| [point; 2]);
    boxes.reduce(|[least, most], [point, _]| [least.min(point), most.max(point)])
}
