//! The current colour, write masks and shading.

use glam::Vec4;

use super::choice::choose;
use crate::constants::iris4d::*;
use crate::constants::types::Colorindex;
use crate::context::canvas::{pack, unpack};
use crate::geometry::Shading;

/// Three or four components, scaled to run up to 255. Alpha defaults to opaque.
#[inline]
fn components<T: Copy + Into<f64>, const N: usize>(color: &[T; N], scale: f32) -> Vec4 {
    Vec4::from_array(std::array::from_fn(|lane| {
        color.get(lane).map_or(255., |&value| value.into() as f32 * scale)
    }))
}

fn split(packed: u32) -> (i32, i32, i32) {
    let [red, green, blue, _] = packed.to_le_bytes().map(i32::from);
    (red, green, blue)
}

macro_rules! colors {
    ($($name:ident: [$T:ident; $N:literal] * $scale:literal, $range:literal;)*) => { calls! {
        /// Draws with an entry of the colour map from now on.
        ///
        /// The index is what is stored, so [`mapcolor`](crate::mapcolor) recolours what is already drawn.
        ///
        /// ```
        /// # use irisgl::*;
        /// # offscreen(|| {
        /// ginit();
        /// color(RED);
        /// clear();
        /// mapcolor(RED, 255, 128, 0);
        /// assert_eq!(capture().at(0, 0), Some([255, 128, 0]));
        /// # });
        /// ```
        [Iris2400] fn color(index: Colorindex) = record |gl| gl.canvas()?.set_index(index.into())?;
        /// Like [`color`], with a fraction that Gouraud shading takes into account.
        [Iris4d] fn colorf(index: f32) = record |gl| gl.canvas()?.set_index(index)?;
        /// The current colour index.
        [Iris2400] fn getcolor() -> i32 = now |gl| (gl.canvas()?.attributes().ink.color.x + 0.5) as i32;
        /// Lets drawing change only those bits of each index that are set in `mask`.
        [Iris2400] fn writemask(mask: Colorindex) = record |gl| {
            gl.canvas()?.require_indices()?;
            gl.canvas()?.attributes_mut().ink.write_mask = mask.into();
        };
        /// The current write mask, within the planes that there are.
        [Iris2400] fn getwritemask() -> i32 = now |gl| (gl.canvas()?.write_mask() & 0xff_ffff) as i32;
        /// Sets the index that [`spclos`](crate::spclos) gives to the corners that follow.
        [Iris2400] fn setshade(index: Colorindex) = record |gl| gl.canvas()?.set_shade(index)?;
        /// The index set by [`setshade`].
        [Iris2400] fn getshade() -> i32 = now |gl| gl.canvas()?.attributes().shade.into();
        /// Sets the colour in the pop-up planes, after [`pupmode`](crate::pupmode).
        [Iris2400] fn pupcolor(index: i32) = record |gl| gl.canvas()?.set_index(index as f32)?;

        /// Sets the colour in RGB mode. Components run from 0 to 255.
        [Iris2400] fn RGBcolor(red: i32, green: i32, blue: i32)
            = record |gl| gl.canvas()?.set_rgb(components(&[red, green, blue], 1.))?;
        /// Sets the colour in RGB mode from `0xAABBGGRR`.
        [Iris4d] fn cpack(color: u32) = record |gl| gl.canvas()?.set_rgb(unpack(color))?;
        $(
            #[doc = concat!("Sets the colour in RGB mode from red, green, blue and, if there is a fourth, alpha: ", $range, ".")]
            [Iris4d] fn $name(color: &[$T; $N]) = record |gl| gl.canvas()?.set_rgb(components(color, $scale))?;
        )*
        /// The current red, green and blue.
        [Iris2400, adapted] fn gRGBcolor() -> (i32, i32, i32) = now |gl| split(pack(gl.canvas()?.attributes().ink.color));
        /// Lets drawing change only these bits of each component.
        [Iris2400] fn RGBwritemask(red: i32, green: i32, blue: i32) = record |gl| {
            gl.canvas()?.require_rgb()?;
            gl.canvas()?.attributes_mut().ink.write_mask = u32::from_le_bytes([red, green, blue, 255].map(|mask| mask as u8));
        };
        /// Like [`RGBwritemask`], from `0xAABBGGRR`.
        [Iris4d] fn wmpack(mask: u32) = record |gl| {
            gl.canvas()?.require_rgb()?;
            gl.canvas()?.attributes_mut().ink.write_mask = mask;
        };
        /// The write masks of red, green and blue.
        [Iris2400, adapted] fn gRGBmask() -> (i32, i32, i32) = now |gl| split(gl.canvas()?.write_mask());

        /// Chooses whether colours blend from vertex to vertex (`GOURAUD`), or a primitive takes
        /// the colour of its last vertex (`FLAT`).
        [Iris4d] fn shademodel(model: i32)
            = record |gl| gl.canvas()?.attributes_mut().shading = choose!(model, FLAT => Shading::Flat, GOURAUD => Shading::Gouraud)?;
        /// The model set by [`shademodel`].
        [Iris4d] fn getsm() -> i32 = now |gl| if gl.canvas()?.attributes().shading == Shading::Flat { FLAT } else { GOURAUD };
        /// Has no effect: with eight bits to a component there is nothing to dither.
        [Iris4d StateOnly] fn dither(mode: i32) = record |_| choose!(mode, DT_OFF => (), DT_ON => ())?;
    } };
}

colors! {
    c3f: [f32; 3] * 255., "each from 0 to 1";
    c4f: [f32; 4] * 255., "each from 0 to 1";
    c3i: [i32; 3] * 1., "each from 0 to 255";
    c4i: [i32; 4] * 1., "each from 0 to 255";
    c3s: [i16; 3] * 1., "each from 0 to 255";
    c4s: [i16; 4] * 1., "each from 0 to 255";
}
