//! From the settings to what the pipeline and the rasterizer run on.

use std::sync::Arc;

use super::Canvas;
use crate::constants::iris4d::*;
use crate::context::Model;
use crate::raster::{
    BlendFactor, Combine, Layer, Pattern, Rect, Smooth, State, StencilTest, Target,
};

/// A state to make a framebuffer with. It is replaced before anything is drawn.
pub(super) fn first_state(scissor: Rect) -> State {
    State {
        target: Target { layer: Layer::Normal, front: true, back: false, depth: false },
        rgb: false,
        scissor,
        planes: 0xfff,
        write_mask: !0,
        combine: Combine::Replace,
        subpixel: false,
        depth_test: None,
        depth_write_mask: !0,
        stencil_test: None,
        stencil_write_mask: !0,
        alpha_test: None,
        pattern: None,
        line: super::Attributes::new(Model::Iris4d).line,
        point_size: 1.,
        smooth: Smooth::default(),
        texturing: None,
        fog_color: None,
    }
}

impl Canvas {
    /// Must come before any corner is made or pixel written.
    #[inline]
    pub(super) fn prepare(&mut self) {
        if self.is_stale {
            self.refresh();
        }
    }

    #[cold]
    fn refresh(&mut self) {
        self.is_stale = false;
        self.framebuffer.set_state(self.raster_state());
        let rgb = self.draws_rgb();
        let (settings, pipeline) = (&self.settings, &mut self.pipeline);
        self.lights.refresh(self.matrices.mode());
        pipeline.two_sided = self.lights.scene().is_some_and(|scene| scene.model.two_sided);
        pipeline.polygon_mode = settings.polygon_mode;
        (pipeline.cull_front, pipeline.cull_back) = (settings.cull_front, settings.cull_back);
        pipeline.user_planes = settings.clip_planes.map(|plane| plane.get());
        pipeline.depth_cue = settings.depth_cue_on.then_some(if rgb {
            settings.rgb_cue
        } else {
            settings.index_cue
        });
        pipeline.fog = settings.fog.get().filter(|_| rgb).map(|(fog, _)| fog);
        self.has_vertex_effects = pipeline.has_effects() || self.textures.texturing().is_some();
    }

    pub(super) fn raster_state(&self) -> State {
        let (attributes, settings) = (&self.attributes, &self.settings);
        let (rgb, target) = (self.draws_rgb(), self.target());
        let is_normal = target.layer == Layer::Normal;
        let stencil_mask = ((1 << self.configuration.stencil_planes) - 1) as u8;
        State {
            target,
            rgb,
            scissor: settings.screen_mask,
            planes: self.plane_mask(),
            write_mask: attributes.ink.write_mask,
            combine: self.combine(),
            subpixel: settings.subpixel,
            depth_test: settings.depth_test.get().filter(|_| is_normal && !target.depth),
            depth_write_mask: settings.depth_write_mask,
            stencil_test: settings.stencil_test.filter(|_| is_normal && stencil_mask != 0).map(
                |test| StencilTest {
                    largest: stencil_mask,
                    // Without a z test, the Guide counts a pass as one that the z test has not confirmed.
                    on_pass: if settings.depth_test.is_on {
                        test.on_pass
                    } else {
                        test.on_depth_fail
                    },
                    mask: test.mask & stencil_mask,
                    ..test
                },
            ),
            stencil_write_mask: settings.stencil_write_mask & stencil_mask,
            alpha_test: settings.alpha_test.filter(|_| rgb),
            pattern: attributes
                .pattern
                .as_ref()
                .map(|pattern| aligned_to_screen(pattern, self.origin)),
            line: attributes.line,
            point_size: settings.point_size,
            smooth: settings.smooth,
            texturing: self.textures.texturing().filter(|_| rgb),
            fog_color: settings.fog.get().filter(|_| rgb).map(|(_, color)| color),
        }
    }

    fn combine(&self) -> Combine {
        let settings = &self.settings;
        if settings.logic_op != LO_SRC {
            return Combine::Logic(settings.logic_op as u8);
        }
        if !self.draws_rgb() || settings.blend_factors == [BF_ONE, BF_ZERO] {
            return Combine::Replace;
        }
        let [source, stored] =
            settings.blend_factors.map(|code| blend_factor(code, settings.blend_color));
        Combine::Blend { source, stored }
    }
}

fn blend_factor(code: i32, constant: u32) -> BlendFactor {
    let constant_alpha = (constant >> 24) * 0x0101_0101;
    match code {
        BF_ZERO => BlendFactor::Zero,
        BF_DC => BlendFactor::OtherColor,
        BF_MDC => BlendFactor::OneMinusOtherColor,
        BF_SA => BlendFactor::SourceAlpha,
        BF_MSA => BlendFactor::OneMinusSourceAlpha,
        BF_DA => BlendFactor::StoredAlpha,
        BF_MDA => BlendFactor::OneMinusStoredAlpha,
        BF_MIN_SA_MDA => BlendFactor::Saturate,
        BF_CC => BlendFactor::Constant(constant),
        BF_MCC => BlendFactor::Constant(!constant),
        BF_CA => BlendFactor::Constant(constant_alpha),
        BF_MCA => BlendFactor::Constant(!constant_alpha),
        _ => BlendFactor::One,
    }
}

fn aligned_to_screen(pattern: &Arc<Pattern>, (x, y): (i32, i32)) -> Arc<Pattern> {
    let (x, y) = (x.rem_euclid(64) as u32, y.rem_euclid(64) as usize);
    if (x, y) == (0, 0) {
        return Arc::clone(pattern);
    }
    Arc::new(std::array::from_fn(|row| pattern[(row + y) % 64].rotate_right(x)))
}
