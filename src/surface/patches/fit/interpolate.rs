//! The B-spline net through a grid: one tridiagonal solve for each row, then for each column.

use glam::DVec3;
use rayon::prelude::*;

use crate::spline::Basis;
use crate::surface::patches::model::Net;
use crate::surface::patches::{Model, Samples};

pub fn interpolate(samples: &Samples) -> Model {
    let [rows, columns] = samples.size();
    let size @ [height, width] = [rows + 2, columns + 2];
    let mut points = vec![DVec3::ZERO; height * width];
    points.par_chunks_mut(width).take(rows).enumerate().for_each(|(i, row)| {
        let values: Vec<_> = (0..columns).map(|j| samples.point(i, j)).collect();
        row.copy_from_slice(&control_points(&values));
    });
    for j in 0..width {
        let values: Vec<_> = (0..rows).map(|i| points[i * width + j]).collect();
        for (i, point) in control_points(&values).into_iter().enumerate() {
            points[i * width + j] = point;
        }
    }
    Model::from_nets(vec![Net { bases: [Basis::BSPLINE; 2], size, points }])
}

/// The `n + 2` control points of the uniform cubic B-spline through `n` values.
fn control_points(values: &[DVec3]) -> Vec<DVec3> {
    let bends = second_derivatives(values);
    let last = values.len() - 1;
    let inner = |i: usize| values[i] - bends[i] / 6.;
    let beyond = |end: usize, next: usize| inner(end) + (inner(end) - inner(next)) + bends[end];
    let mut points = vec![beyond(0, 1)];
    points.extend((0..=last).map(inner).chain([beyond(last, last - 1)]));
    points
}

/// Solves `M[i−1] + 4·M[i] + M[i+1] = 6·δ²[i]`. With no knot at the second value and the last but
/// one, `M` there is just the second difference.
fn second_derivatives(values: &[DVec3]) -> Vec<DVec3> {
    let count = values.len();
    let difference = |i: usize| (values[i + 1] - values[i]) - (values[i] - values[i - 1]);
    match count {
        2 => return vec![DVec3::ZERO; 2],
        3 => return vec![difference(1); 3],
        _ => {}
    }
    let mut bends = vec![DVec3::ZERO; count];
    let mut carries = vec![0.; count];
    bends[1] = difference(1);
    for i in 2..count - 2 {
        carries[i] = 1. / (4. - carries[i - 1]);
        bends[i] = (6. * difference(i) - bends[i - 1]) * carries[i];
    }
    bends[count - 2] = difference(count - 2);
    for i in (2..count - 2).rev() {
        bends[i] = bends[i] - bends[i + 1] * carries[i];
    }
    bends[0] = 2. * bends[1] - bends[2];
    bends[count - 1] = 2. * bends[count - 2] - bends[count - 3];
    bends
}
