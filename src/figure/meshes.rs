//! Figures and files of meshes.

use std::borrow::Cow;
use std::path::Path;

use glam::DVec3;

use super::output::Format;
use super::scene::{Lines, save_picture};
use super::{Options, Style};
use crate::files::{FileError, write_whole_with};
use crate::surface::Mesh;

/// Saves coloured meshes as one `.png`, `.svg`, `.obj` or `.stl` file, whole or not at all.
///
/// Both sides of a surface are lit. A mesh without normals is shaded smoothly but for its creases.
pub fn save_meshes(
    meshes: &[(&Mesh, [u8; 3])],
    options: &Options,
    path: &Path,
) -> Result<(), FileError> {
    match (Format::of(path)?, options.style) {
        (Format::Obj, _) => write_whole_with(path, |out| merged(meshes).write_obj(out)),
        (Format::Stl, _) => write_whole_with(path, |out| merged(meshes).write_stl(out)),
        (_, Style::Smooth | Style::Flat) => save_picture(meshes, &[], options, path),
        (_, Style::Patches | Style::Net) => Err(FileError::new(
            "a mesh has no patches and no control net: use the style `mesh` to see its triangles",
        )
        .in_file(path)),
        _ => {
            let lines = |&(mesh, color)| Lines::on_surface(edges(mesh), color, options);
            save_picture(meshes, &meshes.iter().map(lines).collect::<Vec<_>>(), options, path)
        }
    }
}

fn merged<'a>(meshes: &[(&'a Mesh, [u8; 3])]) -> Cow<'a, Mesh> {
    if let [(mesh, _)] = meshes {
        return Cow::Borrowed(mesh);
    }
    let mut all = Mesh::default();
    for (mesh, _) in meshes {
        let first = all.positions.len() as u32;
        all.triangles
            .extend(mesh.triangles.iter().map(|corners| corners.map(|corner| first + corner)));
        all.positions.extend(&mesh.positions);
        all.normals.extend(&mesh.normals);
    }
    if all.normals.len() != all.triangles.len() {
        all.normals.clear();
    }
    Cow::Owned(all)
}

fn edges(mesh: &Mesh) -> Vec<[DVec3; 2]> {
    let sides = mesh.triangles.iter().flat_map(|&[a, b, c]| [(a, b), (b, c), (c, a)]);
    let mut edges: Vec<_> = sides.map(|(a, b)| [a.min(b), a.max(b)]).collect();
    edges.sort_unstable();
    edges.dedup();
    edges.into_iter().map(|ends| ends.map(|end| mesh.positions[end as usize])).collect()
}
