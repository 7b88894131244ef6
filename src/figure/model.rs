//! Figures and files of patch models.

use std::path::Path;

use glam::DVec3;

use super::ink::Pen;
use super::output::Format;
use super::scene::{Lines, save_picture};
use super::{Axis, Options, Style, save_meshes};
use crate::files::FileError;
use crate::spline::{Basis, Curve, Patch};
use crate::surface::patches::{Detail, Model};

const NET_COLOR: [u8; 3] = [226, 110, 24];
const MAX_SEGMENTS: usize = 8_000_000;

/// Saves a model as `.png`, `.svg`, `.obj` or `.stl`, whole or not at all, and returns the number
/// of triangles that it was made into.
///
/// Without a `detail`, one is chosen to suit the style and the file. In the wire styles,
/// [`Detail::Uniform`] sets the intervals between curves, which are smooth whatever it is.
pub fn save_model(
    model: &Model,
    color: [u8; 3],
    detail: Option<Detail>,
    options: &Options,
    path: &Path,
) -> Result<usize, FileError> {
    let format = Format::of(path)?;
    let refuse = |cause: String| FileError::new(cause).in_file(path);
    let options = &Options { up: options.up.or_else(|| Some(upright_axis(model))), ..*options };
    // The most intervals that keep the whole model within so many cells.
    let within = |cells: usize, most: usize| (cells / model.len().max(1)).isqrt().clamp(1, most);
    let fine = within(250_000, 48);
    let (usual, curves) = match (options.style, detail) {
        _ if !format.is_picture() => (within(250_000, 16), None),
        (Style::Wire | Style::Hidden, None) => (fine, Some(within(4000, 8))),
        (Style::Wire | Style::Hidden, Some(Detail::Uniform(intervals @ 1..))) => {
            (fine, Some(intervals))
        }
        (Style::Flat | Style::Mesh, _) => (within(4000, 8), None),
        (style, _) => {
            let borders = matches!(style, Style::Patches | Style::Net).then_some(1);
            (if format == Format::Svg { within(10_000, 24) } else { fine }, borders)
        }
    };
    let sets_curves = curves.is_some() && matches!(options.style, Style::Wire | Style::Hidden);
    let detail = detail.filter(|_| !sets_curves).unwrap_or(Detail::Uniform(usual));
    let mesh = model.tessellate(detail).map_err(|error| refuse(error.to_string()))?;
    let Some(intervals) = curves else {
        if mesh.triangles.is_empty() {
            return Err(refuse(
                "the model has no area: draw it in the style `wire` or `net`".into(),
            ));
        }
        return save_meshes(&[(&mesh, color)], options, path).map(|()| mesh.triangles.len());
    };
    let segments = iso_curves(model, intervals, fine).map_err(refuse)?;
    let mut lines = vec![Lines::on_surface(segments, color, options)];
    if mesh.triangles.is_empty() {
        lines[0].pen = Pen { color, width: 8., opacity: 1. };
    }
    if options.style == Style::Net {
        lines.extend(control_net(model).map_err(refuse)?);
    }
    save_picture(&[(&mesh, color)], &lines, options, path).map(|()| mesh.triangles.len())
}

/// The axis that a model seems to stand along: y if most of its patches are turned about y or are
/// heights over x and z, else z. Files do not say, and Newell's own use both.
pub fn upright_axis(model: &Model) -> Axis {
    let level_axes = |patch: Patch| {
        let level = |axis: usize| {
            patch.points.iter().all(|row| row.iter().all(|point| point[axis] == row[0][axis]))
        };
        [0, 1, 2].map(level)
    };
    let stands_on_y = |patch: &Patch| {
        let (rows, columns) = (level_axes(*patch), level_axes(patch.transposed()));
        matches!(
            [0, 1, 2].map(|axis| rows[axis] || columns[axis]),
            [false, true, false] | [true, false, true]
        )
    };
    let sample = model.patches().take(1000);
    if 2 * sample.clone().filter(stands_on_y).count() > sample.len() { Axis::Y } else { Axis::Z }
}

fn check_segments(model: &Model, each: usize) -> Result<(), String> {
    if model.len().saturating_mul(each) > MAX_SEGMENTS {
        return Err(format!(
            "the figure would pass the limit of {MAX_SEGMENTS} line segments: use a lower \
             resolution or the style `smooth`"
        ));
    }
    Ok(())
}

/// Curves of constant u and of constant v, `intervals` apart and of `steps` segments each.
fn iso_curves(model: &Model, intervals: usize, steps: usize) -> Result<Vec<[DVec3; 2]>, String> {
    check_segments(model, intervals.saturating_add(1).saturating_mul(2 * steps))?;
    let curves = |patch: Patch| {
        let levels = (0..=intervals).map(move |level| level as f64 / intervals as f64);
        levels.flat_map(move |level| [patch.curve_along_u(level), patch.curve_along_v(level)])
    };
    let segments = |curve: Curve| {
        (0..steps)
            .map(move |step| [step, step + 1].map(|end| curve.point(end as f64 / steps as f64)))
    };
    Ok(model.patches().flat_map(curves).flat_map(segments).collect())
}

/// The lines and the points of the control nets.
fn control_net(model: &Model) -> Result<[Lines; 2], String> {
    check_segments(model, 24 + 16)?;
    // A Hermite net holds tangents, which are not places, so its Bézier twin is shown.
    let placed = |basis| if basis == Basis::HERMITE { Basis::BEZIER } else { basis };
    let nets = model
        .patches()
        .filter_map(|patch| patch.in_bases(placed(patch.u_basis), placed(patch.v_basis)));
    let rows = nets.clone().flat_map(|net| [net.points, net.transposed().points]).flatten();
    let sides = rows.flat_map(|[a, b, c, d]| [[a, b], [b, c], [c, d]]);
    let dots = nets.flat_map(|net| net.points).flatten().map(|point| [point; 2]);
    let size = if model.len() <= 4 { 1. } else { 0.55 };
    let lines = |segments, width: f64| Lines {
        segments,
        pen: Pen { color: NET_COLOR, width: width * size, opacity: 1. },
        hidden_opacity: 0.3,
    };
    Ok([lines(sides.collect(), 2.6), lines(dots.collect(), 18.)])
}
