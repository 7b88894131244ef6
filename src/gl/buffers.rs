//! Colour modes, buffers and planes.

use super::choice::choose;
use crate::constants::iris4d::*;
use crate::constants::iris2400::*;
use crate::context::canvas::{Accumulation, DrawMode};
use crate::context::{Outcome, require};
use crate::raster::Layer;

fn plane_count(planes: i32) -> Outcome<u32> {
    require!((0..=8).contains(&planes), "{planes} planes are not to be had"; "ask for 0 to 8");
    Ok(planes as u32)
}

calls! {
    /// Fills the viewport with the current colour, through the screen mask, write mask and pattern.
    [Iris2400] fn clear() = record |gl| gl.canvas()?.clear();
    /// Asks for one buffer, drawn in full view. It takes effect at [`gconfig`](crate::gconfig).
    [Iris2400] fn singlebuffer() = now |gl| gl.canvas()?.request_double_buffer(false);
    /// Asks for two buffers, one shown while the other is drawn. It takes effect at
    /// [`gconfig`](crate::gconfig).
    [Iris2400] fn doublebuffer() = now |gl| gl.canvas()?.request_double_buffer(true);
    /// Asks for pixels that hold red, green, blue and alpha. It takes effect at [`gconfig`](crate::gconfig).
    [Iris2400] fn RGBmode() = now |gl| gl.canvas()?.requested.rgb = true;
    /// Asks for pixels that hold colour indices. It takes effect at [`gconfig`](crate::gconfig).
    [Iris4d] fn cmode() = now |gl| gl.canvas()?.requested.rgb = false;
    /// Switches drawing into the buffer on show, while there are two.
    [Iris2400] fn frontbuffer(on: bool) = record |gl| gl.canvas()?.attributes_mut().ink.front = on;
    /// Switches drawing into the hidden buffer, while there are two.
    [Iris2400] fn backbuffer(on: bool) = record |gl| gl.canvas()?.attributes_mut().ink.back = on;
    /// The buffers being drawn into, as a sum of `BCKBUFFER`, `FRNTBUFFER` and `DRAWZBUFFER`.
    /// A single buffer does not count.
    [Iris2400] fn getbuffer() -> i32 = now |gl| {
        let (target, is_double) = (gl.canvas()?.target(), gl.canvas()?.is_double_buffered());
        let bits = [(target.back, BCKBUFFER), (target.front && is_double, FRNTBUFFER), (target.depth, DRAWZBUFFER)];
        bits.iter().filter(|(is_on, _)| *is_on).map(|(_, bit)| bit).sum()
    };
    /// `DMSINGLE`, `DMDOUBLE`, `DMRGB` or `DMRGBDOUBLE`.
    [Iris2400] fn getdisplaymode() -> i32 = now |gl| match (gl.canvas()?.draws_rgb(), gl.canvas()?.is_double_buffered()) {
        (false, false) => DMSINGLE,
        (false, true) => DMDOUBLE,
        (true, false) => DMRGB,
        (true, true) => DMRGBDOUBLE,
    };
    /// The bits of a pixel in the planes being drawn into: 12 for indices and 24 in RGB mode,
    /// with one buffer or two.
    [Iris2400] fn getplanes() -> i32 = now |gl| gl.canvas().map_or(12, |canvas| canvas.plane_count() as i32);

    /// Asks for planes that show over the picture wherever they are not 0. It takes effect at
    /// [`gconfig`](crate::gconfig).
    [Iris4d] fn overlay(planes: i32) = now |gl| gl.canvas()?.requested.overlay_planes = plane_count(planes)?;
    /// Asks for planes that show wherever the picture is 0. It takes effect at [`gconfig`](crate::gconfig).
    [Iris4d] fn underlay(planes: i32) = now |gl| gl.canvas()?.requested.underlay_planes = plane_count(planes)?;
    /// Chooses the planes that drawing and the colour calls act on. Each set keeps its own colour,
    /// write mask and colour map.
    [Iris4d] fn drawmode(mode: i32) = record |gl| gl.canvas()?.set_draw_mode(choose!(mode,
        NORMALDRAW => DrawMode::Planes(Layer::Normal), OVERDRAW => DrawMode::Planes(Layer::Overlay),
        UNDERDRAW => DrawMode::Planes(Layer::Underlay), PUPDRAW => DrawMode::Planes(Layer::Popup),
        CURSORDRAW => DrawMode::Cursor)?);
    /// The mode set by [`drawmode`].
    [Iris4d] fn getdrawmode() -> i32 = now |gl| match gl.canvas()?.draw_mode() {
        DrawMode::Planes(Layer::Normal) => NORMALDRAW,
        DrawMode::Planes(Layer::Overlay) => OVERDRAW,
        DrawMode::Planes(Layer::Underlay) => UNDERDRAW,
        DrawMode::Planes(Layer::Popup) => PUPDRAW,
        DrawMode::Cursor => CURSORDRAW,
    };
    /// Draws into the pop-up planes, as `drawmode(PUPDRAW)` does.
    [Iris2400] fn pupmode() = record |gl| gl.canvas()?.set_draw_mode(DrawMode::Planes(Layer::Popup));
    /// Goes back to the normal planes after [`pupmode`].
    [Iris2400] fn endpupmode() = record |gl| gl.canvas()?.set_draw_mode(DrawMode::Planes(Layer::Normal));

    /// Asks for up to 8 stencil planes. It takes effect at [`gconfig`](crate::gconfig).
    [Iris4d] fn stensize(planes: i32) = now |gl| gl.canvas()?.requested.stencil_planes = plane_count(planes)?;
    /// Asks for an accumulation buffer, or with 0 for none. It takes effect at [`gconfig`](crate::gconfig).
    [Iris4d] fn acsize(planes: i32) = now |gl| gl.canvas()?.requested.has_accumulation = planes > 0;
    /// Has no effect: every window has a z-buffer, which takes memory only once it is used.
    [Iris4d StateOnly] fn zbsize(planes: i32) = now |_| require!(planes >= 0, "{planes} planes are not to be had"; "ask for 0 or more");
    /// Works on the accumulation buffer, under the screen mask.
    ///
    /// `AC_ACCUMULATE` adds the picture times `value`, and `AC_RETURN` draws the sum times `value`.
    /// `AC_CLEAR`, `AC_ADD` and `AC_MULT` set, raise and scale the sum.
    [Iris4d] fn acbuf(operation: i32, value: f32) = record |gl| gl.canvas()?.accumulate(choose!(operation,
        AC_CLEAR => Accumulation::Clear, AC_ACCUMULATE => Accumulation::Accumulate,
        AC_CLEAR_ACCUMULATE => Accumulation::ClearAndAccumulate, AC_RETURN => Accumulation::Return,
        AC_MULT => Accumulation::Multiply, AC_ADD => Accumulation::Add)?, value)?;
}
