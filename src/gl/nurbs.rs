//! Non-uniform rational B-spline curves and surfaces.

use super::machine::Call;
use super::objects::run_or_record;
use super::solid_patches::hand_over;
use crate::context::Outcome;
use crate::context::control_points::{self, Layout};

fn end_surface(call: Call) -> Outcome {
    let mut context = call.lock();
    let surface = context.canvas()?.end_nurbs_surface()?;
    if context.solid_patches.active_intercept().is_none() {
        return context.canvas()?.draw_nurbs_surface(&surface);
    }
    drop(context);
    surface.triangles().for_each(|triangle| hand_over(call, &triangle));
    Ok(())
}

calls! {
    /// Begins a curve, which [`nurbscurve`] describes.
    [Iris4d] fn bgncurve() = record |gl| gl.canvas()?.scratch.nurbs.begin(false);
    /// Draws the curve, in lines no longer than `N_PIXEL_TOLERANCE`.
    [Iris4d] fn endcurve() = record |gl| gl.canvas()?.end_nurbs_curve()?;
    /// Describes a curve, or part of a trimming loop. There are `order` fewer control points than
    /// knots, `stride` bytes apart.
    [Iris4d, adapted] fn nurbscurve(knots: &[f64], stride: i32, points: &[f64], order: i32, kind: i32) = record |gl| {
        let (role, curve) = control_points::curve(knots, stride, points, order, kind)?;
        gl.canvas()?.scratch.nurbs.add(false, role, curve)?;
    };
    /// Begins a surface, which [`nurbssurface`] describes and trimming loops may cut.
    ///
    /// ```
    /// # use irisgl::*;
    /// # offscreen(|| {
    /// winopen("a square with a hole");
    /// color(WHITE);
    /// let knots = [0., 0., 1., 1.];
    /// let corners = [[0., 0., 0.], [0., 100., 0.], [100., 0., 0.], [100., 100., 0.]];
    /// bgnsurface();
    /// nurbssurface(&knots, &knots, 48, 24, corners.as_flattened(), 2, 2, N_V3D);
    /// for corners in [[0., 0., 1., 0., 1., 1., 0., 1.], [0.4, 0.4, 0.4, 0.6, 0.6, 0.6, 0.6, 0.4]] {
    ///     bgntrim();
    ///     pwlcurve(4, &corners, 16, N_ST);
    ///     endtrim();
    /// }
    /// endsurface();
    /// assert_eq!(capture().at(20, 50), Some([255; 3]));
    /// assert_eq!(capture().at(50, 50), Some([0; 3]));
    /// # });
    /// ```
    [Iris4d] fn bgnsurface() = record |gl| gl.canvas()?.scratch.nurbs.begin(true);
    /// Draws the surface, in triangles with sides no longer than `N_PIXEL_TOLERANCE`, lit by its
    /// own normals. While [`User_Routine`](crate::User_Routine) is on, the intercept gets them instead.
    [Iris4d] fn endsurface() = unlocked |call| run_or_record(call, move || call.unlocked(end_surface))?;
    /// Describes a surface's shape, or by its `kind` its colours or texture coordinates. Control
    /// points are `u_stride` bytes apart along u, and `v_stride` along v.
    [Iris4d, adapted] fn nurbssurface(
        u_knots: &[f64], v_knots: &[f64], u_stride: i32, v_stride: i32, points: &[f64], u_order: i32, v_order: i32, kind: i32,
    ) = record |gl| {
        let (role, surface) = control_points::surface([u_knots, v_knots], [u_stride, v_stride], points, [u_order, v_order], kind)?;
        gl.canvas()?.scratch.nurbs.add(true, role, surface)?;
    };
    /// Begins a closed loop among the surface's parameters. What lies to its left is kept.
    [Iris4d] fn bgntrim() = record |gl| gl.canvas()?.scratch.nurbs.set_trimming(true)?;
    /// Ends a trimming loop.
    [Iris4d] fn endtrim() = record |gl| gl.canvas()?.scratch.nurbs.set_trimming(false)?;
    /// Adds straight lines through `count` points, `stride` bytes apart, to a trimming loop.
    [Iris4d, adapted] fn pwlcurve(count: i32, points: &[f64], stride: i32, kind: i32) = record |gl| {
        let layout = Layout::new(kind, [count as usize, 1], [stride, 0])?;
        gl.canvas()?.scratch.nurbs.add_polyline(layout.role, &layout.points(points)?)?;
    };
    /// Sets `N_PIXEL_TOLERANCE` (at first 50) or `N_DISPLAY`. `N_CULLING` and `N_ERRORCHECKING` are
    /// kept, but change nothing: errors are always reported.
    [Iris4d] fn setnurbsproperty(property: i32, value: f32) = record |gl| gl.canvas()?.scratch.nurbs.set_property(property, value)?;
    /// The value of a property.
    [Iris4d, adapted] fn getnurbsproperty(property: i32) -> f32 = now |gl| gl.canvas()?.scratch.nurbs.property(property)?;
}
