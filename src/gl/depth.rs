//! Hidden surfaces: the z-buffer, culling and the stencil.

use super::choice::choose;
use crate::constants::iris4d::*;
use crate::constants::types::Screencoord;
use crate::context::{Outcome, fault};
use crate::raster::{Comparison, StencilOp, StencilTest};

/// The `ZF_`, `SF_` and `AF_` constants have the same numbers.
pub(super) fn comparison(code: i32) -> Outcome<Comparison> {
    use Comparison::*;

    let in_order = [Never, Less, Equal, LessOrEqual, Greater, NotEqual, GreaterOrEqual, Always];
    let found = usize::try_from(code).ok().and_then(|code| in_order.get(code).copied());
    found.ok_or_else(
        || fault!("{code} is no comparison"; "pass one of the constants from NEVER to ALWAYS"),
    )
}

fn stencil_op(code: i32) -> Outcome<StencilOp> {
    choose!(code, ST_KEEP => StencilOp::Keep, ST_ZERO => StencilOp::Zero, ST_REPLACE => StencilOp::Replace,
        ST_INCR => StencilOp::Increment, ST_DECR => StencilOp::Decrement, ST_INVERT => StencilOp::Invert)
}

calls! {
    /// Switches the z test. While it is on, a pixel of a point, line, polygon or character is drawn
    /// only if its depth is at most the one stored, and then stores its own.
    [Iris2400] fn zbuffer(on: bool) = record |gl| gl.canvas()?.settings_mut().depth_test.is_on = on;
    /// Whether the z test is on.
    [Iris2400] fn getzbuffer() -> bool = now |gl| gl.canvas()?.settings().depth_test.is_on;
    /// Stores the largest depth throughout the viewport.
    [Iris2400] fn zclear() = record |gl| gl.canvas()?.clear_depth();
    /// Fills the viewport with a colour and a depth, whatever the pattern and write masks are.
    /// A negative depth that would hide all of the depth range counts as the farthest, as on a GT.
    [Iris4d] fn czclear(color: u32, depth: i32) = record |gl| gl.canvas()?.clear_color_and_depth(color, depth);
    /// Sets the depths of the near and far planes. They may be in either order.
    [Iris2400] fn setdepth(near: Screencoord, far: Screencoord) = record |gl| gl.canvas()?.set_depth_range(near.into(), far.into());
    /// Like [`setdepth`], for the 4D's 24 bits.
    [Iris4d] fn lsetdepth(near: i32, far: i32) = record |gl| gl.canvas()?.set_depth_range(near, far);
    /// The depths of the near and far planes.
    [Aix, adapted] fn lgetdepth() -> (i32, i32) = now |gl| gl.canvas()?.viewport().depths();
    /// The depths of the near and far planes, limited to 16 bits.
    [Iris2400, adapted] fn getdepth() -> (Screencoord, Screencoord) = now |gl| {
        let (near, far) = gl.canvas()?.viewport().depths();
        [near, far].map(|depth| depth.clamp(i16::MIN.into(), i16::MAX.into()) as i16).into()
    };
    /// Chooses how the z test compares a pixel with the stored depth. At first it is `ZF_LEQUAL`.
    [Iris4d] fn zfunction(function: i32) = record |gl| gl.canvas()?.settings_mut().depth_test.value.passes = comparison(function)?;
    /// Chooses whether the z test compares depths or colours.
    [Iris4d] fn zsource(source: i32)
        = record |gl| gl.canvas()?.settings_mut().depth_test.value.on_color = choose!(source, ZSRC_DEPTH => false, ZSRC_COLOR => true)?;
    /// Switches drawing colours into the z-buffer, as if they were depths.
    [Iris4d] fn zdraw(on: bool) = record |gl| gl.canvas()?.attributes_mut().draw_into_depth = on;
    /// Lets drawing change only these bits of the z-buffer.
    [Iris4d] fn zwritemask(mask: u32) = record |gl| gl.canvas()?.settings_mut().depth_write_mask = ((mask << 8) as i32 >> 8) as u32;

    /// Switches leaving out polygons whose corners run clockwise on the screen.
    [Iris2400] fn backface(on: bool) = record |gl| gl.canvas()?.settings_mut().cull_back = on;
    /// The setting of [`backface`].
    [Iris4d] fn getbackface() -> bool = now |gl| gl.canvas()?.settings().cull_back;
    /// Switches leaving out polygons whose corners run anticlockwise on the screen.
    [Iris4d] fn frontface(on: bool) = record |gl| gl.canvas()?.settings_mut().cull_front = on;

    /// Switches the stencil test, which compares `reference` with each pixel's stencil under `mask`.
    ///
    /// The stencil changes by `fail` where that fails, by `pass` where it passes but the z test
    /// fails or is off, and by `zpass` where both pass.
    [Iris4d] fn stencil(on: bool, reference: u32, function: i32, mask: u32, fail: i32, pass: i32, zpass: i32) = record |gl| {
        let test = || -> Outcome<StencilTest> { Ok(StencilTest {
            passes: comparison(function)?,
            reference: reference as u8,
            mask: mask as u8,
            largest: u8::MAX,
            on_fail: stencil_op(fail)?,
            on_depth_fail: stencil_op(pass)?,
            on_pass: stencil_op(zpass)?,
        }) };
        gl.canvas()?.settings_mut().stencil_test = on.then(test).transpose()?;
    };
    /// Fills the viewport's stencil with a value.
    [Iris4d] fn sclear(value: u32) = record |gl| gl.canvas()?.clear_stencil(value)?;
    /// Lets drawing and [`sclear`] change only these bits of the stencil.
    [Iris4d] fn swritemask(mask: u32) = record |gl| gl.canvas()?.settings_mut().stencil_write_mask = mask as u8;
}
