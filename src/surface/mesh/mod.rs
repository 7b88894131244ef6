//! Triangle meshes and their files.

use glam::DVec3;

/// Triangles over shared vertices, wound anticlockwise seen from outside.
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
