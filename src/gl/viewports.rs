//! Viewports, screen masks and clipping planes.

use glam::Vec4;

use super::choice::choose;
use crate::constants::iris4d::*;
use crate::constants::types::Screencoord;
use crate::context::canvas::Canvas;
use crate::context::{Outcome, fault, require};
use crate::geometry::matrices::MatrixMode;
use crate::raster::Rect;

type Sides = (Screencoord, Screencoord, Screencoord, Screencoord);

pub(super) fn area(
    left: Screencoord,
    right: Screencoord,
    bottom: Screencoord,
    top: Screencoord,
) -> Rect {
    Rect { left: left.into(), right: right.into(), bottom: bottom.into(), top: top.into() }
}

fn sides(area: Rect) -> Sides {
    (area.left as i16, area.right as i16, area.bottom as i16, area.top as i16)
}

/// The coefficients of a plane, from an argument that other modes leave empty.
pub(super) fn plane(parameters: &[f32]) -> Outcome<Vec4> {
    let plane = parameters
        .first_chunk()
        .map(|&plane| Vec4::from_array(plane))
        .filter(|plane| plane.is_finite());
    plane.ok_or_else(|| fault!("the plane is not four finite numbers"; "pass A, B, C and D of Ax + By + Cz + D = 0"))
}

fn set_clip_plane(canvas: &mut Canvas, index: usize, mode: i32, parameters: &[f32]) -> Outcome {
    match choose!(mode, CP_DEFINE => None, CP_ON => Some(true), CP_OFF => Some(false))? {
        Some(is_on) => canvas.settings_mut().clip_planes[index].is_on = is_on,
        None => {
            require!(canvas.matrices().mode() != MatrixMode::Single,
                "a single matrix has no eye coordinates to keep the plane in"; "call mmode(MVIEWING) first");
            canvas.settings_mut().clip_planes[index].value =
                canvas.matrices().plane_to_eye(plane(parameters)?);
        }
    }
    Ok(())
}

calls! {
    /// Chooses the pixels that the viewing volume fills, borders included. It sets the screen mask too.
    [Iris2400] fn viewport(left: Screencoord, right: Screencoord, bottom: Screencoord, top: Screencoord)
        = record |gl| gl.canvas()?.set_viewport(area(left, right, bottom, top));
    /// The viewport's left, right, bottom and top.
    [Iris2400, adapted] fn getviewport() -> (Screencoord, Screencoord, Screencoord, Screencoord)
        = now |gl| sides(gl.canvas()?.viewport().area());
    /// Keeps all drawing inside a rectangle, without changing its scale.
    [Iris2400] fn scrmask(left: Screencoord, right: Screencoord, bottom: Screencoord, top: Screencoord)
        = record |gl| gl.canvas()?.settings_mut().screen_mask = area(left, right, bottom, top);
    /// The screen mask's left, right, bottom and top.
    [Iris2400, adapted] fn getscrmask() -> (Screencoord, Screencoord, Screencoord, Screencoord)
        = now |gl| sides(gl.canvas()?.settings().screen_mask);
    /// Saves the viewport, the screen mask and the depth range.
    [Iris2400] fn pushviewport() = record |gl| gl.canvas()?.push_viewport()?;
    /// Restores what [`pushviewport`] saved.
    [Iris2400] fn popviewport() = record |gl| gl.canvas()?.pop_viewport()?;
    /// Starts (`SB_TRACK`), pauses (`SB_HOLD`) or forgets (`SB_RESET`) a box round all that is drawn.
    [Iris4d] fn scrbox(mode: i32) = record |gl| match choose!(mode, SB_RESET => None, SB_TRACK => Some(true), SB_HOLD => Some(false))? {
        Some(is_on) => gl.canvas()?.track_touched_pixels(is_on),
        None => gl.canvas()?.forget_touched_pixels(),
    };
    /// The left, right, bottom and top of [`scrbox`]'s box. They cross if nothing was drawn.
    [Iris4d, adapted] fn getscrbox() -> (i32, i32, i32, i32) = now |gl| {
        let area = gl.canvas()?.touched_pixels().unwrap_or(area(i16::MAX, i16::MIN, i16::MAX, i16::MIN));
        (area.left, area.right, area.bottom, area.top)
    };
    /// Defines (`CP_DEFINE`) or switches (`CP_ON`, `CP_OFF`) one of six extra clipping planes.
    /// Points with Ax + By + Cz + D < 0 are cut off, in the coordinates current when it is defined.
    [Iris4d, adapted] fn clipplane(index: i32, mode: i32, plane: &[f32]) = record |gl| {
        require!((0..6).contains(&index), "there is no clipping plane {index}"; "pass 0 to 5");
        set_clip_plane(gl.canvas()?, index as usize, mode, plane)?;
    };
}
