//! What happens to the pixels that a primitive covers.
//!
//! Most drawing only replaces a colour, with or without the usual depth test. Such a state is
//! *plain*, and has short loops of its own. Every other state goes through one general vector loop
//! that asks at each stage whether the stage is on.

mod color;
mod cursor;
mod general;
mod merge;
mod plain;
mod sample;

pub use cursor::Cursor;
pub use general::Brush;
pub use plain::{Fragments, Paint, Plain};

use super::layout::{Layout, Tiles, aligned};
use super::plane::Ground;
use super::shading::{Palette, Ramp};
use super::wide::{Lanes, Scalar};
use super::{Combine, Comparison, DepthTest, Rect, State};

/// The bits that a depth has.
pub const DEPTH_BITS: u32 = 0xff_ffff;

/// A state, and what follows from it.
#[derive(Clone, Debug)]
pub struct Stages {
    pub state: State,
    pub palette: Palette,
    /// One colour buffer is overwritten whole, under no test but the usual one of depth.
    pub plain: bool,
    /// Lines are solid, sharp and one pixel wide.
    pub thin_lines: bool,
    /// Primitives need their texture coordinates or fog.
    pub mapped: bool,
    /// Whether each of the layer's two planes receives colours.
    pub sides: [bool; 2],
}

impl Stages {
    /// `swapped` says that the front buffer is the second of the layer's planes.
    pub fn new(state: State, swapped: bool) -> Self {
        let target = state.target;
        let mapped = state.rgb && (state.texturing.is_some() || state.fog_color.is_some());
        let usual_depth = state.depth_test.is_none_or(|test| {
            test == DepthTest { passes: Comparison::LessOrEqual, on_color: false }
                && state.depth_write_mask & DEPTH_BITS == DEPTH_BITS
        });
        let plain = usual_depth
            && !mapped
            && target.front != target.back
            && !target.depth
            && state.combine == Combine::Replace
            && state.write_mask & state.planes == state.planes
            && state.stencil_test.is_none()
            && state.alpha_test.is_none()
            && state.pattern.is_none();
        let sides = if swapped { [target.back, target.front] } else { [target.front, target.back] };
        let palette = if state.rgb { Palette::Rgb } else { Palette::Indexed };
        let thin_lines = !state.smooth.lines && state.line.stipple == !0 && state.line.width < 1.5;
        Self { state, palette, plain, thin_lines, mapped, sides }
    }

    pub fn uses_depth(&self) -> bool {
        self.state.depth_test.is_some() || self.state.target.depth
    }
}

/// The planes of one band that a state draws into. Those it does not use are empty.
pub struct Canvas<'a> {
    pub stages: &'a Stages,
    /// Whether the plain loops may be used.
    pub plain: bool,
    /// The part of the band that lies in the scissor.
    pub clip: Rect,
    pub layout: Layout,
    /// If only one is drawn into, it is the first.
    pub colors: [&'a mut [u32]; 2],
    pub depth: &'a mut [u32],
    pub stencil: &'a mut [u32],
    /// Those of the four planes, in the same order.
    pub grounds: [Option<&'a mut Ground>; 4],
    /// The tiles that are filled in all of them.
    pub ready: Tiles,
}

/// The pixels of a row from `start` up to, and without, `end`.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    pub y: i32,
    pub start: i32,
    pub end: i32,
}

impl Span {
    #[inline(always)]
    pub fn within(self, clip: Rect) -> Self {
        Self { start: self.start.max(clip.left), end: self.end.min(clip.right + 1), ..self }
    }

    /// The first pixel of each vector that holds a part of it.
    #[inline(always)]
    pub fn vectors<L: Lanes>(self) -> impl Iterator<Item = i32> {
        let shift = L::COUNT.ilog2();
        (self.start >> shift..aligned::<L>(self.end + L::COUNT as i32 - 1) >> shift)
            .map(move |vector| vector << shift)
    }

    /// A mask of its pixels in the vector that starts at `x`.
    #[inline(always)]
    pub fn live<L: Lanes>(self, x: i32) -> L {
        self.holds(L::signed(x) + L::counting())
    }

    #[inline(always)]
    pub fn holds<L: Lanes>(self, x: L) -> L {
        L::signed(self.end).greater(x) & !L::signed(self.start).greater(x)
    }
}

impl Canvas<'_> {
    /// Must come before anything is drawn in the columns from `left` to `right`.
    #[inline(always)]
    pub fn touch<L: Lanes>(&mut self, left: i32, right: i32) {
        let tiles = self.layout.tiles(left, right);
        if tiles & !self.ready != 0 {
            self.fill_ground::<L>(tiles);
        }
    }

    #[cold]
    fn fill_ground<L: Lanes>(&mut self, tiles: Tiles) {
        self.ready |= tiles;
        L::enter(
            #[inline(always)]
            || {
                let [first, second] = &mut self.colors;
                let planes = [first, second, &mut self.depth, &mut self.stencil];
                for (pixels, ground) in planes.into_iter().zip(&mut self.grounds) {
                    if let Some(ground) = ground {
                        ground.fill(pixels, self.layout, tiles);
                    }
                }
            },
        );
    }

    /// Draws the part of a span that is within the clip. `ramp` runs along x.
    #[inline(always)]
    pub fn span<L: Lanes>(&mut self, span: Span, ramp: &Ramp, brush: Brush) {
        let span = span.within(self.clip);
        if span.start >= span.end {
        } else if self.plain {
            self.plain_span::<L>(span, ramp);
        } else {
            self.general_span::<L>(span, ramp, span.start, brush);
        }
    }

    /// Draws a pixel, which must be within the clip, with the values that `ramp` has at `position`.
    #[inline(always)]
    pub fn plot(&mut self, (x, y): (i32, i32), ramp: &Ramp, position: i32, brush: Brush) {
        if self.plain && brush.coverage.is_none() {
            self.plain_pixel((x, y), ramp.at(position));
        } else {
            self.general_span::<Scalar>(Span { y, start: x, end: x + 1 }, ramp, position, brush);
        }
    }
}
