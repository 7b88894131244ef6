//! The rules, checked against values worked out another way, and every engine against every other.

mod buffers;
mod engines;
mod fills;
mod lines;
mod random;
mod stages;
mod textures;

use std::collections::BTreeSet;

use glam::Vec4;

use super::*;
use random::Random;

const FARTHEST: i32 = 0x7f_ffff;
/// Three bands high, and no whole number of vectors wide.
const SIDE: i32 = 83;
const FRONT: Buffer = Buffer::Front(Layer::Normal);
const WHITE: u32 = !0;
const USUAL_DEPTH: Option<DepthTest> =
    Some(DepthTest { passes: Comparison::LessOrEqual, on_color: false });
const ADD: Combine = Combine::Blend { source: BlendFactor::One, stored: BlendFactor::One };

type Pixels = BTreeSet<(i32, i32)>;

/// RGB into the front buffer with subpixel positions, and every stage off.
fn state() -> State {
    State {
        target: Target { layer: Layer::Normal, front: true, back: false, depth: false },
        rgb: true,
        scissor: Rect { left: -5, right: 9999, bottom: -5, top: 9999 },
        planes: !0,
        write_mask: !0,
        combine: Combine::Replace,
        subpixel: true,
        depth_test: None,
        depth_write_mask: !0,
        stencil_test: None,
        stencil_write_mask: !0,
        alpha_test: None,
        pattern: None,
        line: LineStyle { width: 1.0, stipple: !0, repeat: 1, solid_end: false },
        point_size: 1.0,
        smooth: Smooth::default(),
        texturing: None,
        fog_color: None,
    }
}

fn snapped() -> State {
    State { subpixel: false, ..state() }
}

fn indexed() -> State {
    State { rgb: false, planes: 0xfff, ..state() }
}

fn channels(color: u32) -> Vec4 {
    Vec4::from_array(color.to_le_bytes().map(f32::from))
}

fn vertex(x: f32, y: f32, depth: f32, color: Vec4) -> Vertex {
    Vertex { position: Vec4::new(x, y, depth, 1.0), color, ..Vertex::default() }
}

/// Its colour is 1, so that adding it up counts how often a pixel is drawn.
fn at(x: f32, y: f32) -> Vertex {
    vertex(x, y, 0.0, Vec4::X)
}

/// From the origin, `side` pixels each way.
fn square(side: f32, depth: f32, color: u32) -> [Vertex; 4] {
    [(0.0, 0.0), (side, 0.0), (side, side), (0.0, side)]
        .map(|(x, y)| vertex(x, y, depth, channels(color)))
}

fn drawn(state: State, draw: impl FnOnce(&mut Framebuffer)) -> Framebuffer {
    let mut framebuffer = Framebuffer::new(SIDE as usize, SIDE as usize, FARTHEST, state);
    draw(&mut framebuffer);
    framebuffer
}

fn read(framebuffer: &mut Framebuffer, buffer: Buffer, (x, y): (i32, i32)) -> u32 {
    let width = framebuffer.size().0;
    framebuffer.pixels(buffer).map_or(0, |pixels| pixels[y as usize * width + x as usize])
}

fn everywhere() -> impl Iterator<Item = (i32, i32)> {
    (0..SIDE).flat_map(|y| (0..SIDE).map(move |x| (x, y)))
}

fn lit(framebuffer: &mut Framebuffer) -> Pixels {
    let pixels = framebuffer.pixels(FRONT).unwrap_or_default();
    everywhere().zip(pixels).filter(|(_, pixel)| **pixel != 0).map(|(at, _)| at).collect()
}

/// The pixels of primitives made with [`at`], none of which may be drawn twice.
#[track_caller]
fn covered(state: State, draw: impl Fn(&mut Framebuffer)) -> Pixels {
    let mut counts = drawn(State { combine: ADD, ..state.clone() }, &draw);
    let twice = counts.pixels(FRONT).unwrap_or_default().iter().position(|&count| count > 1);
    assert_eq!(twice, None, "a pixel was drawn twice");
    let pixels = lit(&mut drawn(state, &draw));
    assert_eq!(pixels, lit(&mut counts), "the plain and the general loops disagree");
    pixels
}

fn block(columns: std::ops::RangeInclusive<i32>, rows: std::ops::RangeInclusive<i32>) -> Pixels {
    everywhere().filter(|(x, y)| columns.contains(x) && rows.contains(y)).collect()
}
