//! From meshes and lines in space to a picture file.

use std::path::Path;

use glam::DVec3;

use super::camera::Camera;
use super::ink::{Ink, Occluders, Pen};
use super::output::Format;
use super::solids::{Face, Solid};
use super::{Options, Style, png, svg};
use crate::files::FileError;
use crate::surface::Mesh;

/// A face's number must fit the 24 bits of a pixel.
const MAX_FACES: usize = (1 << 24) - 1;

/// Segments of one kind in the model's coordinates.
pub struct Lines {
    pub segments: Vec<[DVec3; 2]>,
    pub pen: Pen,
    /// The opacity of the stretches that surfaces hide.
    pub hidden_opacity: f64,
}

impl Lines {
    /// The curves or edges of a surface of this colour, as the style draws them.
    pub fn on_surface(segments: Vec<[DVec3; 2]>, color: [u8; 3], options: &Options) -> Self {
        // The more lines there are, the finer, so that they do not run together.
        let fineness = (30_000. / segments.len() as f64).sqrt().clamp(0.35, 1.);
        let shadow = color.map(|part| part / 4);
        let (color, width, hidden_opacity) = match options.style {
            Style::Wire => (options.line_color(), 1.3, 0.16),
            Style::Hidden => (options.line_color(), 1.3, 0.),
            Style::Mesh => (shadow, 0.9, 0.),
            _ => (shadow, 1.8, 0.),
        };
        Self { segments, pen: Pen { color, width: width * fineness, opacity: 1. }, hidden_opacity }
    }
}

pub fn save_picture(
    meshes: &[(&Mesh, [u8; 3])],
    lines: &[Lines],
    options: &Options,
    path: &Path,
) -> Result<(), FileError> {
    let refuse = |cause: String| FileError::new(cause).in_file(path);
    options.check().map_err(refuse)?;
    if meshes.iter().map(|(mesh, _)| mesh.triangles.len()).sum::<usize>() > MAX_FACES {
        return Err(refuse(format!("a figure can show at most {MAX_FACES} triangles")));
    }
    let line_ends = lines.iter().flat_map(|lines| lines.segments.as_flattened());
    let points = meshes.iter().flat_map(|(mesh, _)| &mesh.positions).chain(line_ends);
    let camera = Camera::framing(points.copied(), options);
    let smooth = options.style != Style::Flat;
    let solids: Vec<_> =
        meshes.iter().map(|&(mesh, color)| Solid::new(mesh, color, smooth, &camera)).collect();
    let faces: Vec<_> = solids.iter().flat_map(Solid::faces).collect();
    let is_shaded = !matches!(options.style, Style::Wire | Style::Hidden);
    let shown = if is_shaded { faces.as_slice() } else { &[] };
    let format = Format::of(path)?;
    if format == Format::Png && lines.is_empty() {
        return save_layers(&camera, shown, &[], options, path);
    }

    let occluders = Occluders::new(&camera, &faces);
    let mut inks = Vec::new();
    for Lines { segments, pen, hidden_opacity } in lines {
        let mut sorted = [*pen, Pen { opacity: *hidden_opacity, ..*pen }].map(Ink::new);
        segments
            .iter()
            .for_each(|ends| occluders.sort(ends.map(|end| camera.to_eye(end)), &mut sorted));
        inks.extend(sorted.into_iter().rev().filter(|ink| ink.pen.opacity > 0.));
    }
    if !is_shaded {
        let mut sorted =
            [Pen { color: options.line_color(), width: 1.9, opacity: 1. }; 2].map(Ink::new);
        faces
            .iter()
            .filter_map(|&face| outline(face))
            .for_each(|ends| occluders.sort(ends, &mut sorted));
        inks.extend(sorted.into_iter().take(1));
    }
    if format == Format::Svg {
        return save_layers(&camera, &svg::back_to_front(shown, &occluders), &inks, options, path);
    }
    save_layers(&camera, shown, &inks, options, path)
}

/// Writes faces with inks over them, as PNG or as SVG.
pub fn save_layers(
    camera: &Camera,
    faces: &[Face],
    inks: &[Ink],
    options: &Options,
    path: &Path,
) -> Result<(), FileError> {
    match Format::of(path)? {
        Format::Svg => svg::save(faces, inks, options, path),
        _ => png::draw(camera, faces, inks, options).save_png(path),
    }
}

/// Where the smooth surface turns away from the eye within a face.
fn outline(face: Face) -> Option<[DVec3; 2]> {
    let (corners, normals) = (face.eye(), face.normals());
    let facing = [0, 1, 2].map(|corner| normals[corner].dot(corners[corner]));
    let crossed =
        [(0, 1), (1, 2), (2, 0)].into_iter().filter(|&(a, b)| (facing[a] < 0.) != (facing[b] < 0.));
    let mut crossings =
        crossed.map(|(a, b)| corners[a].lerp(corners[b], facing[a] / (facing[a] - facing[b])));
    Some([crossings.next()?, crossings.next()?])
}
