//! The two forms that Bézier models have been passed around in. Both start with the number of
//! patches; the line after it tells them apart.

use std::array::from_fn;
use std::io::{self, Write};

use glam::DVec3;

use super::lines::{Line, Lines, Rounding};
use super::{MAX_CONTROL_POINTS, MAX_LISTED_PATCHES};
use crate::files::FileError;
use crate::spline::Patch;
use crate::surface::patches::Model;

pub fn parse(mut lines: Lines) -> Result<Model, FileError> {
    let first = lines.expect("the number of patches")?;
    let count = first.count(first.fields[0], "the number of patches", MAX_LISTED_PATCHES)?;
    let second = lines.clone().expect(format_args!("patch 1 of {count}"))?;
    let patches = match second.fields.len() {
        2 => (1..=count).map(|patch| bpt_patch(&mut lines, patch, count)).collect(),
        16 => indexed_patches(&mut lines, count),
        found => Err(second.error(format!(
            "a patch starts with its 2 degrees (.bpt) or its 16 point numbers (Newell's form), \
             but this line has {found} values"
        ))),
    }?;
    match lines.next() {
        Some(extra) => Err(extra.error("the model is complete before this line: check its counts")),
        None => Ok(Model::from_patches(patches)),
    }
}

fn indexed_patches(lines: &mut Lines, count: usize) -> Result<Vec<Patch>, FileError> {
    // The points come last, so the patches are passed over once and read when those are known.
    let patch_lines = lines.clone().take(count);
    for patch in 1..=count {
        let what = format_args!("patch {patch} of {count}");
        lines.expect(what)?.exactly::<16>(what)?;
    }
    let what = format_args!("the number of points (after {count} patches)");
    let line = lines.expect(what)?;
    let [total] = line.exactly(what)?;
    let total = line.count(total, what, MAX_CONTROL_POINTS)?;
    let point = |point| {
        let what = format_args!("point {point} of {total}");
        lines.expect(what)?.point(what)
    };
    let points = (1..=total).map(point).collect::<Result<Vec<_>, _>>()?;
    patch_lines.map(|line| look_up(&line, &points)).collect()
}

fn look_up(line: &Line, points: &[DVec3]) -> Result<Patch, FileError> {
    let mut net = [[DVec3::ZERO; 4]; 4];
    for (point, field) in net.as_flattened_mut().iter_mut().zip(&line.fields) {
        let (index, total) = (line.real(field)?, points.len());
        if index.fract() != 0. || !(1. ..=total as f64).contains(&index) {
            let cause = format!("index {index} is out of range: the points are 1 to {total}");
            return Err(line.error(cause));
        }
        *point = points[index as usize - 1];
    }
    Ok(Patch::bezier(net))
}

fn bpt_patch(lines: &mut Lines, patch: usize, count: usize) -> Result<Patch, FileError> {
    let what = format_args!("the line of degrees of patch {patch} of {count}");
    let line = lines.expect(what)?;
    let points_along = |degree| line.count(degree, "a degree", 3).map(|degree| degree + 1);
    let [u_degree, v_degree] = line.exactly(what)?;
    let (height, width) = (points_along(u_degree)?, points_along(v_degree)?);
    let mut rows = [[DVec3::ZERO; 4]; 4];
    for (i, row) in rows[..height].iter_mut().enumerate() {
        for (j, point) in row[..width].iter_mut().enumerate() {
            let number = i * width + j + 1;
            let what = format_args!("point {number} of patch {patch} of {count}");
            *point = lines.expect(what)?.point(what)?;
        }
        *row = raised_to_cubic(&row[..width]);
    }
    let columns = from_fn(|j| raised_to_cubic(&rows.map(|row| row[j])[..height]));
    Ok(Patch::bezier(columns).transposed())
}

/// The cubic control points of a Bézier curve of degree 1, 2 or 3.
fn raised_to_cubic(points: &[DVec3]) -> [DVec3; 4] {
    let third = |from: DVec3, to: DVec3| from + (to - from) / 3.;
    match *points {
        [first, last] => [first, third(first, last), third(last, first), last],
        [first, middle, last] => [first, third(middle, first), third(middle, last), last],
        _ => from_fn(|i| points[i]),
    }
}

pub fn write_bpt(model: &Model, out: &mut dyn Write) -> io::Result<()> {
    let rounding = Rounding::new(model);
    writeln!(out, "{}", model.len())?;
    model.patches().try_for_each(|patch| {
        writeln!(out, "3 3")?;
        let points = patch.to_bezier().points;
        points.as_flattened().iter().try_for_each(|&point| rounding.write_point(point, out))
    })
}
