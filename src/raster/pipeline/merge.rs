//! The stages from the alpha test on, which decide whether and how a colour is stored.

use super::{Canvas, DEPTH_BITS, color};
use crate::raster::wide::Lanes;
use crate::raster::{Combine, Comparison, StencilOp, StencilTest};

impl Canvas<'_> {
    #[inline(always)]
    pub(super) fn merge<L: Lanes>(&mut self, at: usize, mut live: L, color: L, depth: L) {
        let state = &self.stages.state;
        if let Some((passes, reference)) = state.alpha_test.filter(|_| state.rgb) {
            live = live & compare(passes, color.shr(24), L::splat(reference.into()));
        }
        let near = self.depth_test(at, color, depth);
        if let Some(test) = &state.stencil_test {
            live = live & self.stencil_test(at, test, live, near);
        }
        live = live & near;
        if live.bits() == 0 {
            return;
        }
        if self.stages.uses_depth() {
            let new = if state.target.depth { color } else { depth };
            let (plane, bits) = (&mut self.depth[at..], live & L::splat(state.depth_write_mask));
            masked(L::load(plane), new, bits).shl(8).shr_signed(8).store(plane);
        }
        let bits = live & L::splat(state.write_mask | !state.planes);
        for plane in self.colors.iter_mut().filter(|plane| !plane.is_empty()) {
            let stored = L::load(&plane[at..]);
            let new = match state.combine {
                Combine::Blend { source, stored: factor } if state.rgb => {
                    color::blended(color, stored, [source, factor])
                }
                Combine::Logic(table) => color::logic(color, stored, table),
                _ => color,
            };
            masked(stored, new & L::splat(state.planes), bits).store(&mut plane[at..]);
        }
    }

    #[inline(always)]
    fn depth_test<L: Lanes>(&self, at: usize, color: L, depth: L) -> L {
        let state = &self.stages.state;
        match state.depth_test {
            Some(test) if !test.on_color => compare(test.passes, depth, L::load(&self.depth[at..])),
            Some(test) if !self.colors[0].is_empty() => {
                let bits = L::splat(state.planes & DEPTH_BITS);
                compare(test.passes, color & bits, L::load(&self.colors[0][at..]) & bits)
            }
            _ => L::splat(!0),
        }
    }

    /// Updates the stencil planes, and gives the lanes that pass.
    #[inline(always)]
    fn stencil_test<L: Lanes>(&mut self, at: usize, test: &StencilTest, live: L, near: L) -> L {
        let plane = &mut self.stencil[at..];
        let (stored, mask) = (L::load(plane), L::splat(test.mask.into()));
        let passed = compare(test.passes, L::splat(test.reference.into()) & mask, stored & mask);
        let tested =
            near.select(apply(test.on_pass, test, stored), apply(test.on_depth_fail, test, stored));
        let new = passed.select(tested, apply(test.on_fail, test, stored));
        let bits = L::splat((self.stages.state.stencil_write_mask & test.largest).into());
        masked(stored, new, live & bits).store(plane);
        passed
    }
}

#[inline(always)]
fn masked<L: Lanes>(stored: L, new: L, bits: L) -> L {
    stored ^ ((stored ^ new) & bits)
}

#[inline(always)]
fn compare<L: Lanes>(comparison: Comparison, incoming: L, stored: L) -> L {
    match comparison {
        Comparison::Never => L::splat(0),
        Comparison::Less => stored.greater(incoming),
        Comparison::Equal => incoming.equal(stored),
        Comparison::LessOrEqual => !incoming.greater(stored),
        Comparison::Greater => incoming.greater(stored),
        Comparison::NotEqual => !incoming.equal(stored),
        Comparison::GreaterOrEqual => !stored.greater(incoming),
        Comparison::Always => L::splat(!0),
    }
}

#[inline(always)]
fn apply<L: Lanes>(operation: StencilOp, test: &StencilTest, stored: L) -> L {
    match operation {
        StencilOp::Keep => stored,
        StencilOp::Zero => L::splat(0),
        StencilOp::Replace => L::splat(test.reference.into()),
        StencilOp::Increment => (stored + L::splat(1)).min(L::splat(test.largest.into())),
        StencilOp::Decrement => (stored - L::splat(1)).max(L::splat(0)),
        StencilOp::Invert => !stored,
    }
}
