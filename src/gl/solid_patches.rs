//! The patch calls of Gary W. Taylor's 1986 thesis, which hand each triangle to an intercept.
//!
//! They were a library on top of IRIS GL, and behave so here: they act at once, even while an
//! object is open, and it is the drawing they lead to that is recorded.

use std::sync::Arc;

use super::curves::UNWEIGHTED;
use super::machine::Call;
use super::{color, polf, poly};
use crate::constants::types::{Colorindex, Coord, Matrix, Triangle};
use crate::context::bases::{MAX_SEGMENTS, count_within};
use crate::context::canvas::MAX_POLYGON_CORNERS;
use crate::context::solid_patches::Intercept;
use crate::context::{Outcome, require};
use crate::geometry::facets;
use crate::spline::grid::Net;

/// The intercept is looked up for each triangle, because an intercept may change it.
pub(super) fn hand_over(call: Call, triangle: &Triangle) {
    let intercept = call.lock().solid_patches.active_intercept().cloned();
    match intercept {
        Some(intercept) => intercept(triangle),
        None => poly(triangle),
    }
}

fn set_intercept(call: Call, intercept: Option<Intercept>) {
    let old = call.lock().solid_patches.replace_intercept(intercept);
    drop(old);
}

fn require_polygon(points: &[[Coord; 3]]) -> Outcome {
    require!((3..=MAX_POLYGON_CORNERS).contains(&points.len()),
        "{} vertices are not within 3 to {MAX_POLYGON_CORNERS}", points.len(); "pass a polygon of such a size");
    Ok(())
}

calls! {
    /// Gives a basis matrix a number, for [`npatchbasis`]. The numbers are apart from those of
    /// [`defbasis`](crate::defbasis).
    [Thesis] fn ndefbasis(id: i32, basis: &Matrix) = now |gl| gl.solid_patches.bases.define(id, basis)?;
    /// Chooses the bases for [`npatch`], along u and along v.
    [Thesis] fn npatchbasis(u: i32, v: i32) = now |gl| gl.solid_patches.choose_bases([u, v])?;
    /// Sets how many curves of constant u, and of constant v, divide a patch for [`npatch`].
    /// Fewer than 2 are taken as 3.
    [Thesis] fn npatchcurves(u: i32, v: i32) = now |gl| gl.solid_patches.set_curves(u, v)?;
    /// Takes what [`patchprecision`](crate::patchprecision) takes. It does not change the picture,
    /// because a triangle's sides are straight.
    [Thesis] fn npatchprecision(u: i32, v: i32) = now |_| {
        count_within(u, 0, MAX_SEGMENTS).and(count_within(v, 0, MAX_SEGMENTS))?;
    };
    /// Divides a bicubic patch into triangles, and hands each to the intercept, or draws its outline.
    ///
    /// The grid's cells come row by row along u, each as two triangles that wind opposite ways.
    /// They are in object coordinates. Memory is needed for two rows only.
    ///
    /// ```
    /// # use irisgl::*;
    /// # offscreen(|| {
    /// ginit();
    /// ndefbasis(1, &BEZIER);
    /// npatchbasis(1, 1);
    /// npatchcurves(10, 10);
    /// Set_User_Routine_for_npatch(|triangle| {
    ///     color(if triangle[0][0] < 150. { RED } else { BLUE });
    ///     polf(triangle);
    /// });
    /// User_Routine(true);
    /// let x = [[0., 100., 200., 300.]; 4];
    /// let y = [[0.; 4], [100.; 4], [200.; 4], [300.; 4]];
    /// npatch(&x, &y, &[[0.; 4]; 4]);
    /// assert_eq!(capture().at(20, 20), Some([255, 0, 0]));
    /// assert_eq!(capture().at(280, 20), Some([0, 0, 255]));
    /// # });
    /// ```
    [Thesis] fn npatch(x: &Matrix, y: &Matrix, z: &Matrix) = unlocked |call| {
        let [along_u, along_v] = call.lock().solid_patches.grid()?;
        Net::from_coordinates([x, y, z, UNWEIGHTED]).each_triangle(along_u, along_v, |triangle| hand_over(call, triangle));
    };
    /// Sets the intercept, which gets each triangle once [`User_Routine`] has switched it on.
    ///
    /// It runs with no lock held, so it may draw, change the intercept or panic.
    [Thesis, adapted] fn Set_User_Routine_for_npatch(intercept: impl Fn(&Triangle) + Send + Sync + 'static)
        = unlocked |call| set_intercept(call, Some(Arc::new(intercept)));
    /// Forgets the intercept, so that triangles are drawn as outlines again.
    [Thesis] fn Set_Default_Routine_for_npatch() = unlocked |call| set_intercept(call, None);
    /// Switches the intercept on or off. At first it is off.
    [Thesis] fn User_Routine(on: bool) = now |gl| gl.solid_patches.switch_intercept(on);
    /// 1 if a polygon's corners run clockwise as seen from outside, else 0. (`ax`, `ay`, `az`) is
    /// a point on the inside.
    [Thesis, adapted] fn npoly_orient(points: &[[Coord; 3]], ax: Coord, ay: Coord, az: Coord) -> i32 = unlocked |_| {
        require_polygon(points)?;
        facets::is_clockwise(points, [ax, ay, az]).into()
    };
    /// Fills a polygon in a shade of a ramp: `brightest` where it faces the light's direction
    /// (`lx`, `ly`, `lz`), and falling evenly with the angle to `darkest` at a right angle.
    ///
    /// The polygon faces away from the interior point (`ax`, `ay`, `az`), and is drawn
    /// anticlockwise as seen from there. One with no area gets `darkest`.
    [Thesis, adapted] fn lightthepoly(
        points: &[[Coord; 3]], ax: Coord, ay: Coord, az: Coord, lx: Coord, ly: Coord, lz: Coord,
        darkest: Colorindex, brightest: Colorindex,
    ) = unlocked |_| {
        require_polygon(points)?;
        let brightness = facets::brightness(points, [ax, ay, az], [lx, ly, lz]);
        color((f64::from(darkest) + (f64::from(brightest) - f64::from(darkest)) * brightness) as Colorindex);
        match (facets::is_clockwise(points, [ax, ay, az]), points) {
            (false, _) => polf(points),
            (true, &[a, b, c]) => polf(&[c, b, a]),
            (true, _) => polf(&points.iter().rev().copied().collect::<Vec<_>>()),
        }
    };
}

/// Hands triangles from any source to the intercept of [`npatch`], or draws their outlines.
pub fn ntriangles(triangles: impl IntoIterator<Item = Triangle>) {
    triangles.into_iter().for_each(|triangle| hand_over(Call("ntriangles"), &triangle));
}
