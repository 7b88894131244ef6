//! Cubic curves and wire-frame bicubic patches.

use crate::constants::types::{Coord, Matrix};
use crate::context::bases::{MAX_CURVES, MAX_SEGMENTS, count_within};
use crate::context::canvas::homogeneous;
use crate::context::{Context, Outcome};
use crate::spline::Basis;
use crate::spline::grid::Net;

/// The Hermite basis: two end points, then the tangents at them.
pub const HERMITE: Matrix = Basis::HERMITE.to_matrix();
/// The Bézier basis: through the first and last points, and pulled towards the middle two.
pub const BEZIER: Matrix = Basis::BEZIER.to_matrix();
/// The Cardinal basis with tension 0.5: from the second point to the third.
pub const CARDINAL: Matrix = cardinal(0.5);
/// The uniform B-spline basis: through no point, and smoothest where segments join.
pub const BSPLINE: Matrix = Basis::BSPLINE.to_matrix();

/// The Cardinal basis with any tension.
pub const fn cardinal(tension: f32) -> Matrix {
    Basis::cardinal(tension as f64).to_matrix()
}

/// The weights of a patch that is not rational.
pub(super) const UNWEIGHTED: &Matrix = &[[1.; 4]; 4];

fn draw_curves<const N: usize>(gl: &mut Context, points: &[[Coord; N]]) -> Outcome {
    gl.desktop.canvas()?.curves(&gl.bases, points.iter().map(homogeneous), N == 4)
}

calls! {
    /// Gives a basis matrix a number, for [`curvebasis`] and [`patchbasis`]. Defining a number
    /// again replaces its matrix.
    [Iris2400] fn defbasis(id: i32, basis: &Matrix) = now |gl| gl.bases.define(id, basis)?;
    /// Chooses the basis for curves.
    [Iris2400] fn curvebasis(id: i32) = record |gl| gl.canvas()?.scratch.curves.curve_basis = Some(gl.bases.check([id])?[0]);
    /// Sets how many lines each curve segment is drawn with.
    [Iris2400] fn curveprecision(segments: i32)
        = record |gl| gl.canvas()?.scratch.curves.curve_segments = count_within(segments, 1, MAX_SEGMENTS)?;
    /// Draws the cubic curve of four control points.
    ///
    /// ```
    /// # use irisgl::*;
    /// # offscreen(|| {
    /// ginit();
    /// defbasis(1, &BEZIER);
    /// curvebasis(1);
    /// curveprecision(20);
    /// color(WHITE);
    /// crv(&[[0., 0., 0.], [0., 200., 0.], [200., 200., 0.], [200., 0., 0.]]);
    /// assert_eq!(capture().at(100, 150), Some([255; 3]));
    /// # });
    /// ```
    [Iris2400] fn crv(points: &[[Coord; 3]; 4]) = record |gl| draw_curves(gl, points)?;
    /// Draws a curve segment for each run of four points: 0 to 3, 1 to 4, and so on.
    [Iris2400, adapted] fn crvn(points: &[[Coord; 3]]) = record |gl| draw_curves(gl, points)?;
    /// Like [`crv`], for a rational curve: each point is (wx, wy, wz, w).
    [Iris2400] fn rcrv(points: &[[Coord; 4]; 4]) = record |gl| draw_curves(gl, points)?;
    /// Like [`crvn`], for a rational curve.
    [Iris2400, adapted] fn rcrvn(points: &[[Coord; 4]]) = record |gl| draw_curves(gl, points)?;
    /// Draws a curve from the current matrix, taken as forward differences. Each step adds every
    /// row to the one below and draws to the last. Move to the origin first.
    [Iris2400] fn curveit(steps: i32) = record |gl| gl.canvas()?.iterate_matrix(count_within(steps, 0, MAX_SEGMENTS)?);

    /// Chooses the bases for [`patch`], along u and along v.
    [Iris2400] fn patchbasis(u: i32, v: i32) = record |gl| gl.canvas()?.scratch.curves.patch_bases = Some(gl.bases.check([u, v])?);
    /// Sets how many curves of constant u, and of constant v, [`patch`] draws, borders included.
    [Iris2400] fn patchcurves(u: i32, v: i32)
        = record |gl| gl.canvas()?.scratch.curves.patch_curves = [count_within(u, 1, MAX_CURVES)?, count_within(v, 1, MAX_CURVES)?];
    /// Sets the least number of lines in a curve along u, and along v. Each is rounded up so that
    /// the curves meet at vertices.
    [Iris2400] fn patchprecision(u: i32, v: i32)
        = record |gl| gl.canvas()?.scratch.curves.patch_segments = [count_within(u, 0, MAX_SEGMENTS)?, count_within(v, 0, MAX_SEGMENTS)?];
    /// Draws a bicubic patch as a wire frame. The matrices hold the x, y and z of its sixteen
    /// control points, with the first index along u.
    [Iris2400] fn patch(x: &Matrix, y: &Matrix, z: &Matrix)
        = record |gl| gl.desktop.canvas()?.patch(&gl.bases, &Net::from_coordinates([x, y, z, UNWEIGHTED]), false)?;
    /// Like [`patch`], for a rational patch: the first three matrices are divided by the fourth.
    [Iris2400] fn rpatch(x: &Matrix, y: &Matrix, z: &Matrix, w: &Matrix)
        = record |gl| gl.desktop.canvas()?.patch(&gl.bases, &Net::from_coordinates([x, y, z, w]), true)?;
}
