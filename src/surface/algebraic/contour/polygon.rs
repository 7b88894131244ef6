//! The piece of the contour in one finished cell: a triangle or quadrilateral in a tetrahedron, a
//! segment in a triangle.

use glam::{DVec3, Vec3};

use super::cell::Cell;
use crate::surface::algebraic::MAX_DEGREE;
use crate::surface::algebraic::bernstein::Layout;

/// Where the surface crosses an edge.
#[derive(Clone, Copy)]
pub(super) struct Crossing {
    pub position: DVec3,
    /// Of unit length, or zero at a singular point.
    pub normal: Vec3,
}

/// The crossings in order: anticlockwise seen from outside, or with the inside on their left.
/// None is moved along its edge by more than `play`.
pub(super) fn polygon(cell: &Cell, layout: &Layout, play: f64) -> Box<[Crossing]> {
    let is_inside =
        |corner: usize| corner < layout.corners && cell.weights[layout.at_corner[corner]] < 0.;
    let mut order = [0, 1, 2, 3];
    order.sort_by_key(|&corner| !is_inside(corner));
    let [a, b, c, d] = order;
    let edges: &[[usize; 2]] =
        match (layout.corners, order.into_iter().filter(|&n| is_inside(n)).count()) {
            (3, 1) => &[[a, b], [a, c]],
            (3, 2) => &[[b, c], [a, c]],
            (4, 1) => &[[a, b], [a, c], [a, d]],
            (4, 2) => &[[a, c], [a, d], [b, d], [b, c]],
            (4, 3) => &[[a, d], [b, d], [c, d]],
            _ => return Box::default(),
        };
    let (gradients, is_right_handed) = cell.barycentric_gradients(layout);
    let mut crossings: Vec<_> =
        edges.iter().map(|&edge| crossing(cell, layout, edge, &gradients, play)).collect();
    // Edges that end at a corner on the surface cross it at the same point.
    crossings.dedup_by_key(|crossing| crossing.position);
    if crossings.len() > 1 && crossings[0].position == crossings[crossings.len() - 1].position {
        crossings.pop();
    }
    let swaps = layout.edges().iter().filter(|&&[i, j]| order[i] > order[j]).count();
    if (swaps % 2 == 0) != is_right_handed {
        crossings.reverse();
    }
    if crossings.len() + 1 < layout.corners { Box::default() } else { crossings.into() }
}

fn crossing(
    cell: &Cell,
    layout: &Layout,
    [inside, outside]: [usize; 2],
    gradients: &[DVec3; 4],
    play: f64,
) -> Crossing {
    let (from, to) = (cell.corners[inside], cell.corners[outside]);
    let mut row = [0.; MAX_DEGREE as usize + 1];
    for (weight, &place) in row.iter_mut().zip(&layout.rows[inside][outside][0]) {
        *weight = cell.weights[place];
    }
    let (share, position) = if row[layout.degree] == 0. {
        (1., to)
    } else {
        // Kept off the corners, so that no two crossings merge when a file rounds them.
        let margin = (play / from.distance(to)).min(1. / 1024.);
        let share = root(&row[..=layout.degree]).max(margin).min(1. - margin);
        (share, from + (to - from) * share)
    };
    let slopes = layout.beside[inside][outside].iter().map(|places| {
        (0..4).map(|corner| gradients[corner] * cell.weights[places[corner]]).sum::<DVec3>()
    });
    Crossing {
        position,
        normal: bezier(slopes, layout.degree - 1, share).normalize_or_zero().as_vec3(),
    }
}

/// A Bézier curve's value at `t`, by the nested form of its Bernstein polynomials.
fn bezier<T>(points: impl Iterator<Item = T>, degree: usize, t: f64) -> T
where
    T: Default + std::ops::Add<Output = T> + std::ops::Mul<f64, Output = T>,
{
    let (mut sum, mut factor) = (T::default(), 1.);
    for (number, point) in points.enumerate() {
        sum = sum * (1. - t) + point * factor;
        factor *= t * (degree - number) as f64 / (number + 1) as f64;
    }
    sum
}

/// A zero of the polynomial with these weights, of which the first is negative and the last
/// positive: Newton's method, kept inside a bracket.
fn root(weights: &[f64]) -> f64 {
    let degree = weights.len() - 1;
    let (mut low, mut high) = (0., 1.);
    let mut t = weights[0] / (weights[0] - weights[degree]);
    for _ in 0..60 {
        let value = bezier(weights.iter().copied(), degree, t);
        let slope = bezier(weights.windows(2).map(|pair| pair[1] - pair[0]), degree - 1, t);
        let next = t - value / (slope * degree as f64);
        if value == 0. {
            break;
        } else if (next - t).abs() < 1e-7 {
            return next;
        }
        *(if value < 0. { &mut low } else { &mut high }) = t;
        t = if low < next && next < high { next } else { (low + high) * 0.5 };
    }
    t
}
