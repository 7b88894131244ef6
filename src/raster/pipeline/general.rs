//! The loop that serves every state: the stages that make a pixel's colour, before it is merged.

use super::{Canvas, Cursor, Span, color, sample};
use crate::raster::Pattern;
use crate::raster::layout::{aligned, offset};
use crate::raster::shading::{Palette, Ramp};
use crate::raster::wide::{Lanes, MOST_LANES};

/// Which stages apply to a kind of primitive.
#[derive(Clone, Copy, Debug)]
pub struct Brush {
    pub patterned: bool,
    pub textured: bool,
    /// How much of the pixel a smooth primitive covers, out of 255.
    pub coverage: Option<u8>,
}

impl Brush {
    pub const FILL: Self = Self { patterned: true, textured: true, coverage: None };
    pub const STROKE: Self = Self { patterned: false, ..Self::FILL };
    pub const GLYPH: Self = Self { textured: false, ..Self::STROKE };
}

impl Canvas<'_> {
    /// Draws a clipped span, whose first pixel has the values of `ramp` at `position`.
    #[inline(always)]
    pub fn general_span<L: Lanes>(&mut self, span: Span, ramp: &Ramp, position: i32, brush: Brush) {
        L::enter(
            #[inline(always)]
            || {
                let pattern = self.stages.state.pattern.as_deref().filter(|_| brush.patterned);
                let start = ramp.at(position - (span.start - aligned::<L>(span.start)));
                let mut cursor = Cursor::splat(start).plus(Cursor::counting(ramp.step));
                let stride = Cursor::stride(ramp.step);
                for x in span.vectors::<L>() {
                    let live = span.live::<L>(x) & pattern_mask(pattern, x, span.y);
                    let along = position - ramp.origin + (x - span.start);
                    let color = self.shade(cursor.color(self.stages.palette), ramp, along, brush);
                    self.merge(offset(x, span.y), live, color, cursor.depth());
                    cursor = cursor.plus(stride);
                }
            },
        );
    }

    /// Texture, fog and coverage.
    #[inline(always)]
    fn shade<L: Lanes>(&self, mut color: L, ramp: &Ramp, along: i32, brush: Brush) -> L {
        let state = &self.stages.state;
        if self.stages.mapped {
            let along = (L::signed(along) + L::counting()).to_float();
            let mut mapping = [along; 4];
            for (i, lanes) in mapping.iter_mut().enumerate() {
                *lanes =
                    L::float(ramp.mapping[i]).fadd(along.fmul(L::float(ramp.mapping_slopes[0][i])));
            }
            if let Some(texturing) = state.texturing.as_ref().filter(|_| brush.textured) {
                let texel = sample::texel(&texturing.texture, mapping, &ramp.mapping_slopes);
                color = color::textured(color, texel, texturing.environment);
            }
            if let Some(fog) = state.fog_color {
                color = color::fogged(color, fog, mapping[3]);
            }
        }
        match (brush.coverage.map(u32::from), self.stages.palette) {
            (None, _) => color,
            (Some(coverage), Palette::Rgb) => color::faded(color, L::splat(coverage)),
            (Some(coverage), Palette::Indexed) => {
                (color & L::splat(!15)) | L::splat((coverage * 15 + 127) / 255)
            }
        }
    }

    /// Draws a clipped row of an image. `pixels` has [`MOST_LANES`] to spare at each end.
    #[inline(always)]
    pub fn image_row<L: Lanes>(&mut self, span: Span, pixels: &[u32], depth: i32) {
        for x in span.vectors::<L>() {
            let color = L::load(&pixels[(MOST_LANES as i32 + x - span.start) as usize..]);
            self.merge(offset(x, span.y), span.live(x), color, L::signed(depth));
        }
    }
}

#[inline(always)]
fn pattern_mask<L: Lanes>(pattern: Option<&Pattern>, x: i32, y: i32) -> L {
    let Some(pattern) = pattern else { return L::splat(!0) };
    let bits = pattern[y as usize % 64].rotate_right(x as u32 % 64) as u32;
    L::splat(bits).shr_each(L::counting()).shl(31).shr_signed(31)
}
