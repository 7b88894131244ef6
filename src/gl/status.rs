//! Asking the machine about itself.

use super::machine::machine;
use crate::constants::iris4d::*;
use crate::context::canvas::{Canvas, MAX_POLYGON_CORNERS};
use crate::context::{Error, Model, fault};
use crate::spline::nurbs::MAX_ORDER;

/// Takes the last error, if a call has been refused since this was last asked.
///
/// A bad call changes nothing, and prints one line on stderr the first time that it goes wrong in
/// that way. With `IRISGL_STRICT=1` it ends the program instead.
///
/// ```
/// # use irisgl::*;
/// # offscreen(|| {
/// ginit();
/// patchbasis(7, 7);
/// assert_eq!(last_error().unwrap().cause, "basis 7 is not defined");
/// assert_eq!(last_error(), None);
/// # });
/// ```
pub fn last_error() -> Option<Error> {
    machine().lock().errors.take_last()
}

fn description(model: Model, question: i32) -> Option<i32> {
    let ((width, height), (least_depth, greatest_depth)) =
        (model.screen_size(), model.depth_limits());
    Some(match question {
        GD_XPMAX => width as i32,
        GD_YPMAX => height as i32,
        // Both machines had a 19-inch monitor.
        GD_XMMAX => 340,
        GD_YMMAX => (340 * height / width) as i32,
        GD_ZMIN => least_depth,
        GD_ZMAX => greatest_depth,
        GD_BITS_NORM_ZBUFFER => greatest_depth.count_ones() as i32 + 1,
        GD_BITS_NORM_SNG_RED..=GD_BITS_NORM_DBL_BLUE
        | GD_BITS_NORM_SNG_ALPHA
        | GD_BITS_NORM_DBL_ALPHA => 8,
        GD_BITS_NORM_SNG_CMODE | GD_BITS_NORM_DBL_CMODE => 12,
        GD_BITS_NORM_SNG_MMAP | GD_BITS_NORM_DBL_MMAP | GD_BITS_STENCIL => 8,
        GD_BITS_OVER_SNG_CMODE | GD_BITS_UNDR_SNG_CMODE => 8,
        GD_BITS_PUP_SNG_CMODE | GD_BITS_CURSOR => 2,
        GD_BITS_ACBUF | GD_NMMAPS => 16,
        GD_CROSSHAIR_CINDEX => 3,
        GD_CLIPPLANES => 6,
        GD_NBLINKS => 20,
        GD_TIMERHZ => 60,
        GD_NURBS_ORDER | GD_TRIMCURVE_ORDER => MAX_ORDER as i32,
        GD_NVERTEX_POLY => MAX_POLYGON_CORNERS as i32,
        GD_WSYS => GD_WSYS_4S,
        GD_SCRNTYPE => GD_SCRNTYPE_WM,
        GD_BLEND
        | GD_CIFRACT
        | GD_LINESMOOTH_CMODE
        | GD_LINESMOOTH_RGB
        | GD_LOGICOP
        | GD_NSCRNS
        | GD_PATSIZE_64
        | GD_PNTSMOOTH_CMODE
        | GD_PNTSMOOTH_RGB
        | GD_READSOURCE
        | GD_READSOURCE_ZBUFFER
        | GD_SUBPIXEL_LINE
        | GD_SUBPIXEL_PNT
        | GD_SUBPIXEL_POLY
        | GD_ZDRAW_GEOM
        | GD_ZDRAW_PIXELS
        | GD_AFUNCTION
        | GD_FOGVERTEX
        | GD_LIGHTING_TWOSIDE
        | GD_POLYMODE
        | GD_POLYSMOOTH
        | GD_SCRBOX
        | GD_TEXTURE
        | GD_TEXTURE_PERSP => 1,
        GD_OVERUNDER_SHARED | GD_DITHER | GD_PUP_TO_OVERUNDER | GD_STEREO | GD_TEXTPORT
        | GD_FRAMEGRABBER | GD_DBBOX | GD_ALPHA_OVERUNDER | GD_BITS_ACBUF_HW | GD_FOGPIXEL
        | GD_MUXPIPES | GD_MULTISAMPLE | GD_TEXTURE_3D => 0,
        _ => return None,
    })
}

fn configured(canvas: &Canvas, question: i32) -> Option<i32> {
    let only_if = |holds: bool, answer: u32| Some(if holds { answer as i32 } else { 0 });
    match question {
        GC_BITS_CMODE => only_if(!canvas.draws_rgb(), canvas.plane_count()),
        GC_BITS_RED..=GC_BITS_ALPHA => only_if(canvas.draws_rgb(), 8),
        GC_BITS_ZBUFFER => description(canvas.model(), GD_BITS_NORM_ZBUFFER),
        GC_ZMIN => description(canvas.model(), GD_ZMIN),
        GC_ZMAX => description(canvas.model(), GD_ZMAX),
        GC_BITS_STENCIL => Some(canvas.configuration().stencil_planes as i32),
        GC_BITS_ACBUF => only_if(canvas.configuration().has_accumulation, 16),
        GC_DOUBLE => only_if(canvas.is_double_buffered(), 1),
        GC_MS_SAMPLES | GC_STEREO => Some(0),
        _ => None,
    }
}

calls! {
    /// Waits until everything has been drawn.
    [Iris2400] fn finish() = now |gl| gl.canvas()?.framebuffer.flush();
    /// Answers a `GD_` question about the machine, or gives −1 for one it does not know. It needs
    /// no window.
    [Iris4d] fn getgdesc(question: i32) -> i32 = now |gl| description(gl.desktop.model(), question).unwrap_or(-1);
    /// Answers a `GC_` question about the current window's buffers.
    [Iris4d] fn getgconfig(question: i32) -> i32
        = now |gl| configured(gl.canvas()?, question).ok_or_else(|| fault!("{question} is no question"; "pass one of the GC_ constants"))?;
    /// The machine and the version of GL. Programs choose their feedback format and their way of
    /// clearing depths by it, and in both this is a GT. [`getgdesc`] tells what it has besides.
    [Iris4d, adapted] fn gversion() -> &'static str = unlocked |_| "GL4DGT-4.0";
    /// The bytes of memory free for objects. The answer is the same on every computer, so that
    /// programs repeat.
    [Iris2400 StateOnly] fn getmem() -> i32 = unlocked |_| 256 << 20;
}
