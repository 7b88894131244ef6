//! How smoothly two patches meet.

use std::fmt;

use glam::DVec3;

use super::Patch;

/// Differences below this share of a patch's size are rounding, as in files with six decimals.
const TOLERANCE: f64 = 1e-5;
/// Tangent planes that agree at this many places agree everywhere: their test is of degree 8.
const SEAM_SAMPLES: u8 = 13;

/// The smoothness of a seam. Each kind includes the ones before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Continuity {
    /// The borders differ.
    Gap,
    /// The borders are the same curve, but the surface has a crease.
    C0,
    /// The tangent planes agree too: no crease, though the speed of u may jump.
    G1,
    /// The first derivatives agree.
    C1,
    /// The second derivatives agree too, and so the curvature.
    C2,
}

impl fmt::Display for Continuity {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(["gap", "C0", "G1", "C1", "C2"][*self as usize])
    }
}

impl Patch {
    /// How smoothly `next` goes on from this patch: its border `u = 0` against our `u = 1`.
    ///
    /// ```
    /// use irisgl::spline::{Continuity, teapot};
    ///
    /// let [[left, _], [right, _]] = teapot()[4].split(0.25, 0.5);
    /// assert_eq!(left.continuity(&right), Continuity::G1);
    /// assert_eq!(left.continuity(&left.join(&right, Continuity::C2)), Continuity::C2);
    /// ```
    pub fn continuity(&self, next: &Self) -> Continuity {
        let hull = self.to_bezier().points;
        let size = hull.as_flattened().iter().map(|p| p.distance(hull[0][0])).fold(0., f64::max);
        let seam = || (0..SEAM_SAMPLES).map(|k| f64::from(k) / f64::from(SEAM_SAMPLES - 1));
        let agree = |order: usize| {
            let jump = |v| self.derivative(1., v, order, 0) - next.derivative(0., v, order, 0);
            seam().all(|v| jump(v).length() <= TOLERANCE * size * [1., 3., 6.][order])
        };
        let same_plane = |v| match (self.normal(1., v), next.normal(0., v)) {
            (Some(ours), Some(theirs)) => ours.distance(theirs) <= 100. * TOLERANCE,
            _ => {
                let heading = |patch: &Self, u| patch.derivative(u, v, 1, 0).normalize_or_zero();
                heading(self, 1.).distance(heading(next, 0.)) <= 100. * TOLERANCE
            }
        };
        if !agree(0) {
            Continuity::Gap
        } else if agree(1) {
            if agree(2) { Continuity::C2 } else { Continuity::C1 }
        } else if seam().all(same_plane) {
            Continuity::G1
        } else {
            Continuity::C0
        }
    }

    /// `next` in the Bézier basis, with as few of its rows moved as make it go on from this patch
    /// with at least the given continuity: one row for C⁰, two for G¹ and C¹, three for C².
    pub fn join(&self, next: &Self, continuity: Continuity) -> Self {
        let [_, before, near, border] = self.to_bezier().points;
        let mut rows = next.to_bezier().points;
        let reach = |from: [DVec3; 4], to: [DVec3; 4]| -> f64 {
            (0..4).map(|j| from[j].distance(to[j])).sum()
        };
        let ratio = reach(rows[0], rows[1]) / reach(near, border);
        let speed = if continuity == Continuity::G1 && ratio.is_normal() { ratio } else { 1. };
        for j in 0..4 {
            let step = border[j] - near[j];
            if continuity >= Continuity::C0 {
                rows[0][j] = border[j];
            }
            if continuity >= Continuity::G1 {
                rows[1][j] = border[j] + step * speed;
            }
            if continuity == Continuity::C2 {
                rows[2][j] = before[j] + step * 4.;
            }
        }
        Self::bezier(rows)
    }
}
