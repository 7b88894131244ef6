//! How new pixels are joined with old ones, and antialiasing.

use glam::Vec4;

use super::depth::comparison;
use crate::constants::iris4d::*;
use crate::context::canvas::pack;
use crate::context::require;
use crate::geometry::saturate;
use crate::raster::Comparison;

calls! {
    /// In RGB mode, stores the new colour times `source` plus the old one times `stored`.
    /// `blendfunction(BF_SA, BF_MSA)` gives transparency. It switches [`logicop`] off.
    [Iris4d] fn blendfunction(source: i32, stored: i32) = record |gl| {
        require!([source, stored].iter().all(|factor| (BF_ZERO..=BF_MCA).contains(factor)),
            "{source} and {stored} are not both factors"; "pass two of the BF_ constants");
        let settings = gl.canvas()?.settings_mut();
        settings.blend_factors = [source, stored];
        if settings.blend_factors != [BF_ONE, BF_ZERO] {
            settings.logic_op = LO_SRC;
        }
    };
    /// Sets the colour of the factors `BF_CC`, `BF_MCC`, `BF_CA` and `BF_MCA`, from 0 to 1.
    [Iris4d] fn blendcolor(red: f32, green: f32, blue: f32, alpha: f32)
        = record |gl| gl.canvas()?.settings_mut().blend_color = pack(saturate(Vec4::new(red, green, blue, alpha) * 255., 255.));
    /// Stores a bitwise function of the new and old pixels, such as `LO_XOR`. It switches blending off.
    [Iris4d] fn logicop(operation: i32) = record |gl| {
        require!((LO_ZERO..=LO_ONE).contains(&operation), "{operation} is no operation"; "pass one of the LO_ constants");
        let settings = gl.canvas()?.settings_mut();
        settings.logic_op = operation;
        if operation != LO_SRC {
            settings.blend_factors = [BF_ONE, BF_ZERO];
        }
    };
    /// Draws only the pixels whose alpha compares so with `reference`, from 0 to 255.
    [Iris4d] fn afunction(reference: i32, function: i32) = record |gl| {
        let test = (comparison(function)?, reference.clamp(0, 255) as u8);
        gl.canvas()?.settings_mut().alpha_test = Some(test).filter(|(passes, _)| *passes != Comparison::Always);
    };
    /// Switches antialiasing of points. Coverage scales alpha in RGB mode, which shows once
    /// blending is on; with indices it replaces their low four bits.
    [Iris4d] fn pntsmooth(mode: i32) = record |gl| gl.canvas()?.settings_mut().smooth.points = mode != SMP_OFF;
    /// Like [`pntsmooth`], for lines.
    [Iris4d] fn linesmooth(mode: i32) = record |gl| gl.canvas()?.settings_mut().smooth.lines = mode != SML_OFF;
    /// The older name of [`linesmooth`].
    [Iris4d] fn smoothline(mode: i32) = record |gl| gl.canvas()?.settings_mut().smooth.lines = mode != SML_OFF;
    /// Like [`pntsmooth`], for polygons.
    [Iris4d] fn polysmooth(mode: i32) = record |gl| gl.canvas()?.settings_mut().smooth.polygons = mode != PYSM_OFF;
}
