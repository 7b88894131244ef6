//! Cubic curves and wire-frame patches.

use glam::{DVec4, Mat4, Vec4};

use super::Canvas;
use crate::context::bases::Bases;
use crate::context::{Outcome, fault, require};
use crate::geometry::Joint;
use crate::spline::Basis;
use crate::spline::grid::{Net, blend, even_weights};

/// The settings of the curve and patch calls. Bases are kept by number, so that defining one again
/// changes what is drawn.
pub struct Curves {
    pub curve_basis: Option<i32>,
    pub curve_segments: usize,
    pub patch_bases: Option<[i32; 2]>,
    pub patch_curves: [usize; 2],
    pub patch_segments: [usize; 2],
}

impl Default for Curves {
    /// The manuals leave the counts undefined; these draw something sensible.
    fn default() -> Self {
        Self {
            curve_basis: None,
            curve_segments: 20,
            patch_bases: None,
            patch_curves: [10; 2],
            patch_segments: [20; 2],
        }
    }
}

/// The Hermite basis's weights do not sum to 1, so w is blended only if the program gave it.
#[inline]
fn point_on(curve: &[DVec4; 4], weights: [f64; 4], is_rational: bool) -> Vec4 {
    let point = blend(curve, weights).as_vec4();
    if is_rational { point } else { point.with_w(1.) }
}

impl Canvas {
    /// Draws a segment for each run of four points.
    pub fn curves(
        &mut self,
        bases: &Bases,
        points: impl ExactSizeIterator<Item = Vec4>,
        is_rational: bool,
    ) -> Outcome {
        let Curves { curve_basis, curve_segments, .. } = self.scratch.curves;
        let basis =
            bases
                .get(curve_basis.ok_or_else(
                    || fault!("no basis has been chosen"; "call curvebasis first"),
                )?)?;
        require!(points.len() >= 4, "a curve needs 4 control points, not {}", points.len(); "give at least 4");
        let mut window = [DVec4::ZERO; 4];
        for (index, point) in points.enumerate() {
            window = [window[1], window[2], window[3], point.as_dvec4()];
            if index >= 3 {
                self.path(
                    even_weights(basis, curve_segments)
                        .map(|weights| point_on(&window, weights, is_rational)),
                );
            }
        }
        Ok(())
    }

    pub fn patch(&mut self, bases: &Bases, net: &Net, is_rational: bool) -> Outcome {
        let Curves {
            patch_bases,
            patch_curves: [u_curves, v_curves],
            patch_segments: [u_least, v_least],
            ..
        } = self.scratch.curves;
        let [u_id, v_id] = patch_bases
            .ok_or_else(|| fault!("no bases have been chosen"; "call patchbasis first"))?;
        let (u_basis, v_basis) = (bases.get(u_id)?, bases.get(v_id)?);
        // A multiple of the intervals between the crossing curves puts a vertex at each crossing.
        let segments =
            |least: usize, crossing: usize| least.max(1).next_multiple_of((crossing - 1).max(1));
        self.curve_family(
            net,
            (u_basis, u_curves),
            (v_basis, segments(v_least, v_curves)),
            is_rational,
        );
        self.curve_family(
            &net.transposed(),
            (v_basis, v_curves),
            (u_basis, segments(u_least, u_curves)),
            is_rational,
        );
        Ok(())
    }

    /// Draws the curves along which the net's first parameter is constant.
    fn curve_family(
        &mut self,
        net: &Net,
        (across, curves): (Basis, usize),
        (along, segments): (Basis, usize),
        is_rational: bool,
    ) {
        let weights: Vec<[f64; 4]> = even_weights(along, segments).collect();
        for constant in even_weights(across, (curves - 1).max(1)).take(curves) {
            let curve = net.curve_at(constant);
            self.path(weights.iter().map(|&weights| point_on(&curve, weights, is_rational)));
        }
    }

    /// Treats the current matrix as forward differences, and draws to its last row after each step.
    pub fn iterate_matrix(&mut self, steps: usize) {
        for _ in 0..steps {
            self.matrices.change(|stack| {
                let Mat4 { x_axis, y_axis, z_axis, w_axis } = stack.top;
                stack.top =
                    Mat4::from_cols(x_axis, y_axis + x_axis, z_axis + y_axis, w_axis + z_axis);
            });
            let corner = self.corner(Vec4::W);
            self.draw_to_corner(
                Vec4::W,
                corner,
                if self.scratch.pen.is_down { Joint::Next } else { Joint::First },
            );
        }
    }
}
