//! NURBS. The knots, orders and strides say how far the control points reach.

use crate as gl;
use crate::capi::abi::{Export, In, Out};
use crate::context::control_points::Layout;

/// More than the calls accept, so that they give the reason.
const MOST_KNOTS: usize = 1 << 17;

pub(super) const EXPORTS: &[Export] = &exports! { public
    fn nurbscurve(count: i32, knots: In<f64>, stride: i32, points: In<f64>, order: i32, kind: i32) {
        let knots = knots.up_to(MOST_KNOTS, count)?;
        let layout = Layout::for_knots(kind, [knots.len(), 1], [order, 0], [stride, 0])?;
        gl::nurbscurve(&knots, stride, &points.first(layout.doubles() as i64)?, order, kind)
    }
    fn nurbssurface(
        u_count: i32, u_knots: In<f64>, v_count: i32, v_knots: In<f64>, u_stride: i32, v_stride: i32,
        points: In<f64>, u_order: i32, v_order: i32, kind: i32,
    ) {
        let (u_knots, v_knots) = (u_knots.up_to(MOST_KNOTS, u_count)?, v_knots.up_to(MOST_KNOTS, v_count)?);
        let counts = [u_knots.len(), v_knots.len()];
        let layout = Layout::for_knots(kind, counts, [u_order, v_order], [u_stride, v_stride])?;
        let points = points.first(layout.doubles() as i64)?;
        gl::nurbssurface(&u_knots, &v_knots, u_stride, v_stride, &points, u_order, v_order, kind)
    }
    fn pwlcurve(count: i32, points: In<f64>, stride: i32, kind: i32) {
        let layout = Layout::new(kind, [count as usize, 1], [stride, 0])?;
        gl::pwlcurve(count, &points.first(layout.doubles() as i64)?, stride, kind)
    }
    fn getnurbsproperty(property: i32, value: Out<f32>) { value.set(gl::getnurbsproperty(property)) }
};
