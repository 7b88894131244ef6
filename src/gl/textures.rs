//! Two-dimensional textures.

use super::choice::choose;
use super::viewports::plane;
use crate::constants::iris4d::*;
use crate::context::canvas::Canvas;
use crate::context::texturing::TextureLayout;
use crate::context::{Outcome, fault};
use crate::geometry::texgen::Generator;

fn generator(canvas: &Canvas, mode: i32, parameters: &[f32]) -> Outcome<Generator> {
    match mode {
        TG_LINEAR => Ok(Generator::ObjectPlane(plane(parameters)?)),
        TG_CONTOUR => Ok(Generator::EyePlane(canvas.matrices().plane_to_eye(plane(parameters)?))),
        TG_SPHEREMAP => Ok(Generator::SphereMap),
        _ => Err(fault!("{mode} is no mode"; "pass one of the TG_ constants")),
    }
}

calls! {
    /// Defines a texture, and makes its mipmaps.
    ///
    /// A texel has 1 to 4 bytes: intensity; alpha and intensity; blue, green and red; or alpha,
    /// blue, green and red. Bytes fill each word from its high end, rows run from the bottom, and
    /// each row starts a new word. `properties` holds pairs such as `TX_WRAP, TX_CLAMP`.
    [Iris4d, adapted] fn texdef2d(id: i32, components: i32, width: i32, height: i32, image: &[u32], properties: &[f32])
        = now |gl| gl.define_texture(id, TextureLayout::new(components, width, height)?, image, properties)?;
    /// Puts a texture to use, or with 0 stops. It shows in RGB mode while an environment is bound too.
    [Iris4d] fn texbind(target: i32, id: i32) = record |gl| gl.bind_texture(target, id)?;
    /// Defines how texels and a primitive's own colour are joined: `TV_MODULATE` (the default),
    /// `TV_DECAL`, `TV_ALPHA`, or `TV_BLEND` with `TV_COLOR` and four components.
    [Iris4d, adapted] fn tevdef(id: i32, properties: &[f32]) = now |gl| gl.define_environment(id, properties)?;
    /// Puts a texture environment to use, or with 0 stops.
    [Iris4d] fn tevbind(target: i32, id: i32) = record |gl| gl.bind_environment(target, id)?;
    /// Defines or switches the making of `TX_S` or `TX_T` from each vertex: as its distance from a
    /// plane in object (`TG_LINEAR`) or eye (`TG_CONTOUR`) coordinates, or as a reflection.
    [Iris4d, adapted] fn texgen(coordinate: i32, mode: i32, plane: &[f32]) = record |gl| {
        let (axis, canvas) = (choose!(coordinate, TX_S => 0, TX_T => 1)?, gl.canvas()?);
        match mode {
            TG_ON | TG_OFF => canvas.textures_mut().generators[axis].is_on = mode == TG_ON,
            _ => canvas.textures_mut().generators[axis].value = generator(canvas, mode, plane)?,
        }
    };
    /// Has no effect: textures are always interpolated in perspective, which this was to imitate.
    [Iris4d StateOnly, adapted] fn scrsubdivide(mode: i32, _limits: &[f32]) = record |_| choose!(mode, SS_OFF => (), SS_DEPTH => ())?;
}
