//! Depth cueing and fog.

use glam::{Vec3, Vec4};

use crate::constants::iris4d::*;
use crate::constants::types::{Colorindex, Screencoord};
use crate::context::canvas::Canvas;
use crate::context::{Outcome, fault, require};
use crate::geometry::depth_effects::{DepthCue, Fog};
use crate::geometry::saturate;

fn cue_indices(canvas: &mut Canvas, [dim, bright]: [Colorindex; 2], depths: [i32; 2]) {
    let [far_color, near_color] = [dim, bright].map(|index| Vec4::X * f32::from(index.min(4095)));
    let [near, far] = depths.map(|depth| canvas.model().nearest_depth(depth) as f32);
    canvas.settings_mut().index_cue = DepthCue { near_color, far_color, near, far };
}

fn cue_rgb(canvas: &mut Canvas, [dim, bright]: [[i32; 3]; 2], depths: [i32; 2]) {
    let [far_color, near_color] = [dim, bright]
        .map(|rgb| saturate(Vec3::from_array(rgb.map(|lane| lane as f32)).extend(255.), 255.));
    let [near, far] = depths.map(|depth| canvas.model().nearest_depth(depth) as f32);
    canvas.settings_mut().rgb_cue = DepthCue { near_color, far_color, near, far };
}

fn fog(mode: i32, parameters: &[f32]) -> Outcome<(Fog, [f32; 3])> {
    let (fog, rest) = match (mode, parameters) {
        (FG_VTX_EXP | FG_PIX_EXP, &[density, _, _, _, ..]) => (Fog::Exponential { density }, 1),
        (FG_VTX_EXP2 | FG_PIX_EXP2, &[density, _, _, _, ..]) => {
            (Fog::ExponentialSquared { density }, 1)
        }
        (FG_VTX_LIN | FG_PIX_LIN, &[start, end, _, _, _, ..]) => (Fog::Linear { start, end }, 2),
        (FG_VTX_EXP..=FG_PIX_EXP2, _) => {
            return Err(
                fault!("{} numbers are too few", parameters.len(); "give a density, or a start and an end, then red, green and blue"),
            );
        }
        _ => return Err(fault!("{mode} is no mode"; "pass one of the FG_ constants")),
    };
    require!(parameters[..rest + 3].iter().all(|value| value.is_finite()), "a number is NaN or infinite"; "pass finite numbers");
    Ok((
        fog,
        saturate(Vec3::from_slice(&parameters[rest..]).extend(0.) * 255., 255.).truncate().into(),
    ))
}

calls! {
    /// Switches colouring by depth: near things get the bright end of a range, far things the dim end.
    [Iris2400] fn depthcue(on: bool) = record |gl| gl.canvas()?.settings_mut().depth_cue_on = on;
    /// Whether depth cueing is on.
    [Iris2400] fn getdcm() -> bool = now |gl| gl.canvas()?.settings().depth_cue_on;
    /// Sets the indices for depth cueing: `bright` at depth `near`, running to `dim` at `far`.
    [Iris2400] fn shaderange(dim: Colorindex, bright: Colorindex, near: Screencoord, far: Screencoord)
        = record |gl| cue_indices(gl.canvas()?, [dim, bright], [near.into(), far.into()]);
    /// Like [`shaderange`], for the 4D's 24 bits.
    [Iris4d] fn lshaderange(dim: Colorindex, bright: Colorindex, near: i32, far: i32)
        = record |gl| cue_indices(gl.canvas()?, [dim, bright], [near, far]);
    /// Sets the colours for depth cueing in RGB mode: the second at depth `near`, the first at `far`.
    [Iris4d] fn RGBrange(rmin: i32, gmin: i32, bmin: i32, rmax: i32, gmax: i32, bmax: i32, near: Screencoord, far: Screencoord)
        = record |gl| cue_rgb(gl.canvas()?, [[rmin, gmin, bmin], [rmax, gmax, bmax]], [near.into(), far.into()]);
    /// Like [`RGBrange`], for the 4D's 24 bits.
    [Iris4d] fn lRGBrange(rmin: i32, gmin: i32, bmin: i32, rmax: i32, gmax: i32, bmax: i32, near: i32, far: i32)
        = record |gl| cue_rgb(gl.canvas()?, [[rmin, gmin, bmin], [rmax, gmax, bmax]], [near, far]);
    /// Defines fog, or switches it with `FG_ON` and `FG_OFF`.
    ///
    /// The exponential modes take a density, and the linear ones a start and an end; then come red,
    /// green and blue. The amount is worked out at vertices, in the `FG_PIX_` modes too.
    [Iris4d, adapted] fn fogvertex(mode: i32, parameters: &[f32]) = record |gl| match mode {
        FG_ON | FG_OFF => gl.canvas()?.settings_mut().fog.is_on = mode == FG_ON,
        _ => gl.canvas()?.settings_mut().fog.value = fog(mode, parameters)?,
    };
}
