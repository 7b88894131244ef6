//! Everything that decides what becomes of a primitive's pixels.

use std::sync::Arc;

use super::{Rect, Texturing};

/// A set of colour planes. Each has a front and a back buffer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layer {
    Normal,
    Underlay,
    Overlay,
    Popup,
}

/// The buffers that receive colours; any number of them at once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Target {
    pub layer: Layer,
    pub front: bool,
    pub back: bool,
    /// The colour's low 24 bits, sign-extended, go into the z-buffer.
    pub depth: bool,
}

/// A test of an incoming value against a stored or reference one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    Never,
    Less,
    Equal,
    LessOrEqual,
    Greater,
    NotEqual,
    GreaterOrEqual,
    Always,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DepthTest {
    pub passes: Comparison,
    /// Compares the incoming colour with the stored colour, in place of the depths.
    pub on_color: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StencilOp {
    Keep,
    Zero,
    Replace,
    Increment,
    Decrement,
    Invert,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StencilTest {
    /// Compares `reference & mask` with `stored & mask`.
    pub passes: Comparison,
    pub reference: u8,
    pub mask: u8,
    /// The largest value that the planes hold, where `Increment` stops.
    pub largest: u8,
    pub on_fail: StencilOp,
    pub on_depth_fail: StencilOp,
    pub on_pass: StencilOp,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BlendFactor {
    Zero,
    One,
    /// The stored colour as a source factor, the incoming colour as a destination factor.
    OtherColor,
    OneMinusOtherColor,
    SourceAlpha,
    OneMinusSourceAlpha,
    StoredAlpha,
    OneMinusStoredAlpha,
    /// The lesser of the source alpha and one minus the stored alpha.
    Saturate,
    /// A packed colour.
    Constant(u32),
}

/// How an incoming colour and the stored one become the new one, before the write mask.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Combine {
    Replace,
    Blend {
        source: BlendFactor,
        stored: BlendFactor,
    },
    /// A truth table: bit 0 for source and stored both set, bit 1 for source only, bit 2 for
    /// stored only, bit 3 for neither.
    Logic(u8),
}

/// A stipple for fills: 64 rows from the bottom, the lowest bit leftmost, repeated from the
/// framebuffer's origin.
pub type Pattern = [u64; 64];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LineStyle {
    /// Pixels across, measured along the minor axis. Rounded unless the line is smooth.
    pub width: f32,
    /// One bit a pixel, the lowest first.
    pub stipple: u16,
    /// How many pixels each bit lasts, from 1.
    pub repeat: u32,
    /// The last two pixels of each segment are drawn whatever the stipple says.
    pub solid_end: bool,
}

/// Which primitives are antialiased. In RGB, coverage scales alpha. With indices, it replaces the
/// low four bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Smooth {
    pub points: bool,
    pub lines: bool,
    pub polygons: bool,
}

/// The stages run in this order: scissor, pattern or stipple, texture, fog, coverage, alpha test,
/// stencil and depth tests, combine, write mask.
#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub target: Target,
    /// Pixels are `0xAABBGGRR` if so, and colour indices if not.
    pub rgb: bool,
    /// Nothing outside is touched. It may reach beyond the framebuffer.
    pub scissor: Rect,
    /// The bits that a pixel has: all 32 in RGB, 12 or fewer for indices. The others stay zero.
    pub planes: u32,
    pub write_mask: u32,
    pub combine: Combine,
    /// Without it, vertices snap to pixel centres and lines include both ends.
    pub subpixel: bool,
    /// Without it, the z-buffer is neither read nor written.
    pub depth_test: Option<DepthTest>,
    pub depth_write_mask: u32,
    pub stencil_test: Option<StencilTest>,
    pub stencil_write_mask: u8,
    pub alpha_test: Option<(Comparison, u8)>,
    pub pattern: Option<Arc<Pattern>>,
    pub line: LineStyle,
    pub point_size: f32,
    pub smooth: Smooth,
    pub texturing: Option<Texturing>,
    /// The colour, from 0 to 255, that [`super::Vertex::fog`] blends towards.
    pub fog_color: Option<[f32; 3]>,
}
