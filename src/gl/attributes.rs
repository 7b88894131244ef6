//! Line styles, widths, patterns and the attribute stack.

use super::choice::choose;
use crate::constants::iris4d::*;
use crate::constants::types::Linestyle;
use crate::context::{Outcome, require};
use crate::geometry::PolygonMode;

const MAX_WIDTH: f32 = 255.;

/// A width of 0 draws as 1 does.
fn width_in_pixels(width: f32) -> Outcome<f32> {
    require!((0. ..=MAX_WIDTH).contains(&width), "{width} pixels is not within 0 to {MAX_WIDTH}"; "pass a size in that range");
    Ok(if width == 0. { 1. } else { width })
}

calls! {
    /// Saves the colour, write mask, buffers, draw mode, shading, font, pattern and line settings.
    [Iris2400] fn pushattributes() = record |gl| gl.canvas()?.push_attributes()?;
    /// Restores what [`pushattributes`] saved.
    [Iris2400] fn popattributes() = record |gl| gl.canvas()?.pop_attributes()?;

    /// Defines line style `id` as sixteen pixels, the lowest bit first.
    [Iris2400] fn deflinestyle(id: i32, style: Linestyle) = now |gl| gl.define_line_style(id, style)?;
    /// Chooses a line style. Style 0 is solid.
    [Iris2400] fn setlinestyle(id: i32) = record |gl| gl.choose_line_style(id)?;
    /// The number of the current line style.
    [Iris2400] fn getlstyle() -> i32 = now |gl| gl.canvas()?.attributes().line_style_id;
    /// Makes each bit of the line style last `factor` pixels.
    [Iris2400] fn lsrepeat(factor: i32) = record |gl| {
        require!((1..=255).contains(&factor), "the factor {factor} is not within 1 to 255"; "pass a factor in that range");
        gl.canvas()?.attributes_mut().line.repeat = factor as u32;
    };
    /// The factor set by [`lsrepeat`].
    [Iris2400] fn getlsrepeat() -> i32 = now |gl| gl.canvas()?.attributes().line.repeat as i32;
    /// Makes the last two pixels of each line show, whatever the line style says.
    [Iris2400] fn lsbackup(on: bool) = record |gl| gl.canvas()?.attributes_mut().line.solid_end = on;
    /// The setting of [`lsbackup`].
    [Iris2400] fn getlsbackup() -> bool = now |gl| gl.canvas()?.attributes().line.solid_end;
    /// Chooses whether each [`draw`](crate::draw), and each side of a polygon, starts the line
    /// style afresh. At first it does on the 2400 and does not on the 4D.
    [Iris2400] fn resetls(on: bool) = record |gl| {
        gl.canvas()?.attributes_mut().restart_line_style = on;
        gl.canvas()?.framebuffer.restart_stipple();
    };
    /// The setting of [`resetls`].
    [Iris2400] fn getresetls() -> bool = now |gl| gl.canvas()?.attributes().restart_line_style;
    /// Sets the width of lines, in pixels along the axis that they run least along.
    [Iris2400] fn linewidth(width: i32) = record |gl| gl.canvas()?.attributes_mut().line.width = width_in_pixels(width as f32)?;
    /// Like [`linewidth`], with a fraction that smooth lines show.
    [Iris4d] fn linewidthf(width: f32) = record |gl| gl.canvas()?.attributes_mut().line.width = width_in_pixels(width)?;
    /// The width of lines, in whole pixels.
    [Iris2400] fn getlwidth() -> i32 = now |gl| (gl.canvas()?.attributes().line.width + 0.5) as i32;
    /// Sets the size of points, in pixels.
    [Iris4d] fn pntsize(size: i32) = record |gl| gl.canvas()?.settings_mut().point_size = width_in_pixels(size as f32)?;
    /// Like [`pntsize`], with a fraction that smooth points show.
    [Iris4d] fn pntsizef(size: f32) = record |gl| gl.canvas()?.settings_mut().point_size = width_in_pixels(size)?;

    /// Defines pattern `id` as a square of 16, 32 or 64 pixels a side. Rows run from the bottom,
    /// and the highest bit of a word is its leftmost pixel.
    [Iris2400, adapted] fn defpattern(id: i32, size: i32, mask: &[u16]) = now |gl| gl.define_pattern(id, size, mask)?;
    /// Chooses the pattern for fills and [`clear`](crate::clear). It is aligned to the screen.
    /// Pattern 0 is solid.
    [Iris2400] fn setpattern(id: i32) = record |gl| gl.choose_pattern(id)?;
    /// The number of the current pattern.
    [Iris2400] fn getpattern() -> i32 = now |gl| gl.canvas()?.attributes().pattern_id;

    /// Chooses whether vertices keep their place between pixels. At first they snap to pixel centres.
    [Iris4d] fn subpixel(on: bool) = record |gl| gl.canvas()?.settings_mut().subpixel = on;
    /// Chooses whether polygons are filled, or drawn as points, lines or only their edge pixels.
    [Iris4d] fn polymode(mode: i32) = record |gl| gl.canvas()?.settings_mut().polygon_mode = choose!(mode,
        PYM_FILL => PolygonMode::Fill, PYM_POINT => PolygonMode::Points, PYM_LINE => PolygonMode::Lines,
        PYM_LINE_FAST => PolygonMode::Lines, PYM_HOLLOW => PolygonMode::Hollow)?;
    /// Asks for concave polygons to be filled correctly, which they always are.
    [Iris4d] fn concave(_on: bool) = record |gl| gl.canvas()?;
    /// Chooses between old and new behaviour. `glcompat(GLC_OLDPOLYGON, 0)` makes the old-style
    /// fills point-sampled, without their outline. The other settings have nothing to change here.
    [Iris4d] fn glcompat(setting: i32, value: i32) = now |gl| {
        require!((GLC_OLDPOLYGON..=GLC_SET_VSYNC).contains(&setting), "{setting} is no setting"; "pass one of the GLC_ constants");
        if setting == GLC_OLDPOLYGON {
            gl.canvas()?.settings_mut().outline_old_fills = value != 0;
        }
    };
}
