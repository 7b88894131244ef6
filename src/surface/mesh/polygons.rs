//! Faces and lines as a file gives them.

use std::ops::Range;

use glam::DVec3;

use super::triangulate::triangulate;
use super::weld::weld;
use super::{Mesh, bounds, format};
use crate::files::FileError;

const MAX_VERTICES: usize = 15_000_000;
const MAX_CORNERS: usize = 15_000_000;

/// Exporters write about seven digits, so points this close, as a share of the model's diagonal,
/// are one point written twice.
const WELDING_SHARE: f64 = 1e-6;

/// The faces of a mesh file, with any number of corners, and its polylines. Vertices are as the
/// file has them: in its order, and not yet welded.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Polygons {
    pub(super) positions: Vec<DVec3>,
    /// The vertices of every face, one face after another.
    pub(super) corners: Vec<u32>,
    /// Unit normals beside `corners`. They count only if every corner has one.
    pub(super) normals: Vec<DVec3>,
    pub(super) left_out: Vec<String>,
    face_ends: Vec<u32>,
    /// The first face of each group but the first.
    group_starts: Vec<usize>,
    /// The two vertices of each step of every polyline.
    segments: Vec<[u32; 2]>,
}

impl Polygons {
    /// Reads OBJ, STL (text or binary) or VRML 2, told apart by content.
    pub fn parse(bytes: &[u8]) -> Result<Self, FileError> {
        let polygons = format::parse(bytes)?;
        if polygons.face_ends.is_empty() && polygons.segments.is_empty() {
            let instead = match polygons.left_out.as_slice() {
                [] => String::new(),
                kinds => format!(", only {}; export it as polygons", kinds.join(", ")),
            };
            return Err(FileError::new(format!("holds no faces{instead}")));
        }
        Ok(polygons)
    }

    /// The vertices.
    pub fn positions(&self) -> &[DVec3] {
        &self.positions
    }

    /// Each face, as indices into [`positions`](Self::positions).
    pub fn faces(&self) -> impl ExactSizeIterator<Item = &[u32]> {
        (0..self.face_ends.len()).map(|face| &self.corners[self.corners_of(face..face + 1)])
    }

    /// The kinds of geometry that the file holds but that are not read, such as VRML's `Sphere`.
    pub fn left_out(&self) -> &[String] {
        &self.left_out
    }

    /// The faces as triangles over welded vertices.
    pub fn to_mesh(&self) -> Result<Mesh, FileError> {
        if self.face_ends.is_empty() {
            return Err(FileError::new("holds lines but no faces; `irisgl curves` reads those"));
        }
        let mut mesh = Mesh { positions: self.positions.clone(), ..Mesh::default() };
        let mut outline = Vec::new();
        for (number, face) in self.faces().enumerate() {
            let first = self.corners_of(number..number).start;
            outline.clear();
            outline.extend(face.iter().map(|&vertex| self.positions[vertex as usize]));
            triangulate(&outline, |triangle| {
                mesh.triangles.push(triangle.map(|corner| face[corner]));
                if self.normals.len() == self.corners.len() {
                    mesh.normals.push(triangle.map(|corner| self.normals[first + corner]));
                }
            })
            .map_err(|cause| FileError::new(format!("face {} {cause}", number + 1)))?;
        }
        let mesh = mesh.welded(self.welding_distance());
        match mesh.triangles.is_empty() {
            true => Err(FileError::new("holds no face with three different corners")),
            false => Ok(mesh),
        }
    }

    /// The distinct points, and for each vertex the one of them that it is.
    pub(crate) fn welded_positions(&self) -> (Vec<DVec3>, Vec<u32>) {
        weld(&self.positions, self.welding_distance())
    }

    pub(crate) fn welding_distance(&self) -> f64 {
        let used = self.corners.iter().chain(self.segments.as_flattened());
        let bounds = bounds(used.map(|&vertex| self.positions[vertex as usize]));
        bounds.map_or(0., |[least, most]| least.distance(most) * WELDING_SHARE)
    }

    pub(crate) fn segments(&self) -> &[[u32; 2]] {
        &self.segments
    }

    /// The corners of all the faces of each OBJ group, STL solid or VRML face set.
    pub(crate) fn groups(&self) -> impl Iterator<Item = &[u32]> {
        let starts = [0].into_iter().chain(self.group_starts.iter().copied());
        let ends = self.group_starts.iter().copied().chain([self.face_ends.len()]);
        starts.zip(ends).map(|(start, end)| &self.corners[self.corners_of(start..end)])
    }

    fn corners_of(&self, faces: Range<usize>) -> Range<usize> {
        let start = |face: usize| face.checked_sub(1).map_or(0, |i| self.face_ends[i] as usize);
        start(faces.start)..start(faces.end)
    }

    pub(super) fn add_vertex(&mut self, position: DVec3) -> Result<u32, String> {
        check_size(self.positions.len() + 1, 0)?;
        self.positions.push(position);
        Ok(self.positions.len() as u32 - 1)
    }

    /// A face of two corners, which exporters write for a loose edge, is kept as a line.
    pub(super) fn add_face(&mut self, vertices: &[u32]) -> Result<(), String> {
        if vertices.len() < 3 {
            return self.add_line(vertices);
        }
        self.make_room(vertices)?;
        self.corners.extend(vertices);
        self.face_ends.push(self.corners.len() as u32);
        Ok(())
    }

    pub(super) fn add_line(&mut self, vertices: &[u32]) -> Result<(), String> {
        self.make_room(vertices)?;
        self.segments.extend(vertices.windows(2).map(|pair| [pair[0], pair[1]]));
        Ok(())
    }

    fn make_room(&self, vertices: &[u32]) -> Result<(), String> {
        check_size(0, self.corners.len() + self.segments.len() + vertices.len())
    }

    pub(super) fn start_group(&mut self) {
        if self.face_ends.len() > self.group_starts.last().copied().unwrap_or(0) {
            self.group_starts.push(self.face_ends.len());
        }
    }

    pub(super) fn leave_out(&mut self, kind: &str) {
        const MOST_NAMED: usize = 10;
        if self.left_out.len() < MOST_NAMED && !self.left_out.iter().any(|known| known == kind) {
            self.left_out.push(kind.to_owned());
        }
    }
}

pub(super) fn check_size(vertices: usize, corners: usize) -> Result<(), String> {
    if corners > MAX_CORNERS {
        let triangles = MAX_CORNERS / 3;
        Err(format!("has more than {MAX_CORNERS} corners ({triangles} triangles); split the model"))
    } else if vertices > MAX_VERTICES {
        Err(format!("has more than {MAX_VERTICES} vertices; split the model"))
    } else {
        Ok(())
    }
}
