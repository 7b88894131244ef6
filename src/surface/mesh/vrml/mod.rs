//! VRML 2 (VRML97): face sets and line sets, placed by the transforms above them.

mod scene;
mod tokens;

use glam::{DAffine3, DQuat, DVec3};
use rustc_hash::FxHashMap;

use super::Polygons;
use super::words::{quoted, within_range};
use crate::files::FileError;
use scene::Node;

pub(super) fn parse(text: &str) -> Result<Polygons, FileError> {
    if text.split_whitespace().nth(1) == Some("V1.0") {
        return Err(FileError::at_line(1, "is VRML 1; export it as VRML 2 (VRML97)"));
    }
    let mut polygons = Polygons::default();
    gather(&scene::parse(text)?, DAffine3::IDENTITY, &mut polygons)?;
    Ok(polygons)
}

fn gather(node: &Node, mut place: DAffine3, polygons: &mut Polygons) -> Result<(), FileError> {
    let at_node = |cause| FileError::at_line(node.line, cause);
    let shown = match node.kind {
        "Transform" => {
            place *= transform(node).map_err(at_node)?;
            node.nodes("children")
        }
        "Group" | "Anchor" | "Billboard" | "Collision" => node.nodes("children"),
        "Shape" => node.nodes("geometry"),
        "LOD" => node.nodes("level").get(..1).unwrap_or_default(),
        "Switch" => {
            let choice = node.numbers("whichChoice").first().filter(|&&choice| choice >= 0.);
            let chosen = choice.and_then(|&choice| node.nodes("choice").get(choice as usize));
            chosen.map(std::slice::from_ref).unwrap_or_default()
        }
        "IndexedFaceSet" | "IndexedLineSet" => {
            return add_set(node, place, polygons).map_err(at_node);
        }
        kind => {
            if !is_invisible(kind) {
                polygons.leave_out(&format!("{} nodes", quoted(kind)));
            }
            &[]
        }
    };
    shown.iter().try_for_each(|child| gather(child, place, polygons))
}

fn is_invisible(kind: &str) -> bool {
    ["", "Background", "Fog", "Script", "Sound", "Viewpoint"].contains(&kind)
        || ["Info", "Interpolator", "Light", "Sensor"].iter().any(|end| kind.ends_with(end))
}

fn transform(node: &Node) -> Result<DAffine3, String> {
    let vector = |name, default| numbers(node, name, [default; 3]).map(DVec3::from);
    let turn = |name| {
        let [x, y, z, angle] = numbers(node, name, [0.; 4])?;
        let axis = DVec3::new(x, y, z).try_normalize();
        let turn = axis.map_or(DQuat::IDENTITY, |axis| DQuat::from_axis_angle(axis, angle));
        Ok::<_, String>(DAffine3::from_quat(turn))
    };
    let (center, scale_axes) = (vector("center", 0.)?, turn("scaleOrientation")?);
    Ok(DAffine3::from_translation(vector("translation", 0.)? + center)
        * turn("rotation")?
        * scale_axes
        * DAffine3::from_scale(vector("scale", 1.)?)
        * scale_axes.inverse()
        * DAffine3::from_translation(-center))
}

fn numbers<const N: usize>(node: &Node, name: &str, default: [f64; N]) -> Result<[f64; N], String> {
    match node.numbers(name) {
        [] => Ok(default),
        given => given.try_into().map_err(|_| format!("{name} needs {N} numbers")),
    }
}

fn add_set(node: &Node, place: DAffine3, polygons: &mut Polygons) -> Result<(), String> {
    let indices = node.numbers("coordIndex");
    let vertices = add_points(node, indices, place, polygons)?;
    let clockwise = (node.numbers("ccw") == [0.]) != (place.matrix3.determinant() < 0.);
    polygons.start_group();
    let mut outline = Vec::new();
    for run in indices.split(|&index| index < 0.) {
        outline.clear();
        outline.extend(run.iter().map(|&index| vertices[&(index as usize)]));
        if node.kind == "IndexedLineSet" {
            polygons.add_line(&outline)?;
            continue;
        }
        if clockwise {
            outline.reverse();
        }
        polygons.add_face(&outline)?;
    }
    Ok(())
}

/// Adds the points that `indices` name, and tells which vertex each became. Exporters share one
/// long list of points between many small sets, so the rest are not copied.
fn add_points(
    node: &Node,
    indices: &[f64],
    place: DAffine3,
    polygons: &mut Polygons,
) -> Result<FxHashMap<usize, u32>, String> {
    let coordinates = node.nodes("coord").first().map_or(&[][..], |coord| coord.numbers("point"));
    let (points, []) = coordinates.as_chunks::<3>() else {
        return Err(format!("its {} coordinates do not make whole points", coordinates.len()));
    };
    let names_nothing = |&&i: &&f64| i.fract() != 0. || i < -1. || i >= points.len() as f64;
    if let Some(index) = indices.iter().find(names_nothing) {
        let count = points.len();
        return Err(format!("coordIndex {index} names no point: there are {count}, from 0"));
    }
    let mut used: Vec<usize> = indices.iter().filter(|&&i| i >= 0.).map(|&i| i as usize).collect();
    used.sort_unstable();
    used.dedup();
    let mut add = |index: usize| {
        let position = within_range(place.transform_point3(points[index].into()))?;
        Ok((index, polygons.add_vertex(position)?))
    };
    used.into_iter().map(&mut add).collect()
}
