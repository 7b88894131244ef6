//! Lighting.

use super::choice::choose;
use crate::constants::iris4d::*;
use crate::context::canvas::ColorTarget;

calls! {
    /// Defines a material, a light or a lighting model, or changes the named properties of one.
    ///
    /// The list holds each property's name, then its values. It may end in `LMNULL`, and an empty
    /// one gives the defaults. A change to something that is bound shows at once.
    ///
    /// ```
    /// # use irisgl::*;
    /// # offscreen(|| {
    /// winopen("lit");
    /// RGBmode();
    /// gconfig();
    /// mmode(MVIEWING);
    /// lmdef(DEFMATERIAL, 1, &[DIFFUSE, 0.8, 0.4, 0., AMBIENT, 0., 0., 0.]);
    /// lmdef(DEFLIGHT, 1, &[POSITION, 0., 0., 1., 0.]);
    /// lmdef(DEFLMODEL, 1, &[]);
    /// for target in [MATERIAL, LIGHT0, LMODEL] {
    ///     lmbind(target, 1);
    /// }
    /// n3f(&[0., 0., 1.]);
    /// rectfi(0, 0, 9, 9);
    /// assert_eq!(capture().at(5, 5), Some([204, 102, 0]));
    /// # });
    /// ```
    [Iris4d, adapted] fn lmdef(kind: i32, id: i32, properties: &[f32]) = record |gl| gl.define_lighting(kind, id, properties)?;
    /// Puts a definition to use, or with 0 stops using one.
    ///
    /// Lighting is on while a `MATERIAL` and an `LMODEL` are bound, outside `mmode(MSINGLE)`. A
    /// light is placed by the matrix that is current when it is bound.
    [Iris4d] fn lmbind(target: i32, id: i32) = record |gl| gl.bind_lighting(target, id)?;
    /// Chooses what the RGB colour calls change while lighting is on: a property of the material,
    /// nothing, or (at first) the colour, which is used in place of lighting until the next normal.
    [Iris4d] fn lmcolor(mode: i32) = record |gl| gl.canvas()?.lights_mut().color_target = choose!(mode,
        LMC_COLOR => ColorTarget::Color, LMC_EMISSION => ColorTarget::Emission, LMC_AMBIENT => ColorTarget::Ambient,
        LMC_DIFFUSE => ColorTarget::Diffuse, LMC_SPECULAR => ColorTarget::Specular,
        LMC_AD => ColorTarget::AmbientAndDiffuse, LMC_NULL => ColorTarget::Nothing)?;
    /// Chooses whether normals are always made unit length, or (`NAUTO`) only when the matrix scales.
    [Iris4d] fn nmode(mode: i32)
        = record |gl| gl.canvas()?.scratch.current.normalize_normals = choose!(mode, NAUTO => false, NNORMALIZE => true)?;
}
