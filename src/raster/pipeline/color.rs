//! Arithmetic on packed colours. Each result is the exact one, rounded to nearest.

use crate::raster::wide::Lanes;
use crate::raster::{BlendFactor, Environment};

const ALPHA: u32 = 0xff00_0000;
/// Where each channel starts.
const CHANNELS: [u32; 4] = [0, 8, 16, 24];

#[inline(always)]
fn channel<L: Lanes>(color: L, start: u32) -> L {
    color.shr(start) & L::splat(255)
}

/// `value / 255` for values up to 255².
#[inline(always)]
fn over_255<L: Lanes>(value: L) -> L {
    let biased = value + L::splat(128);
    (biased + biased.shr(8)).shr(8)
}

/// A colour's alpha in every channel.
#[inline(always)]
fn alphas<L: Lanes>(color: L) -> L {
    color.shr(24) * L::splat(0x0101_0101)
}

/// `a · a_weight + b · b_weight` in each channel, where a weight of 255 is one. It stops at 255.
#[inline(always)]
fn weighted<L: Lanes>(a: L, a_weight: L, b: L, b_weight: L) -> L {
    let mut packed = L::splat(0);
    for at in CHANNELS {
        let sum = channel(a, at) * channel(a_weight, at) + channel(b, at) * channel(b_weight, at);
        packed = packed | over_255(sum.min(L::splat(255 * 255))).shl(at);
    }
    packed
}

#[inline(always)]
fn with_alpha_of<L: Lanes>(color: L, other: L) -> L {
    (color & L::splat(!ALPHA)) | (other & L::splat(ALPHA))
}

/// With its alpha scaled by `share` out of 255.
#[inline(always)]
pub fn faded<L: Lanes>(color: L, share: L) -> L {
    with_alpha_of(color, over_255(color.shr(24) * share).shl(24))
}

#[inline(always)]
pub fn textured<L: Lanes>(color: L, texel: L, environment: Environment) -> L {
    let (zero, one) = (L::splat(0), L::splat(!0));
    let (own_weight, other, other_weight) = match environment {
        Environment::Modulate => (texel, zero, zero),
        Environment::Decal => {
            let opacity = with_alpha_of(alphas(texel), zero);
            (!opacity, texel, opacity)
        }
        Environment::Blend(tint) => (with_alpha_of(!texel, texel), L::splat(tint & !ALPHA), texel),
        Environment::Alpha => (with_alpha_of(one, texel.shl(24)), zero, zero),
    };
    weighted(color, own_weight, other, other_weight)
}

#[inline(always)]
pub fn fogged<L: Lanes>(color: L, fog: [f32; 3], amount: L) -> L {
    let amount = amount.fclamp(0.0, 1.0);
    let mut packed = color & L::splat(ALPHA);
    for (at, fog) in CHANNELS.into_iter().zip(fog) {
        let own = channel(color, at).to_float();
        let mixed = own.fadd(L::float(fog).fsub(own).fmul(amount));
        packed = packed | mixed.fadd(L::float(0.5)).fclamp(0.0, 255.0).to_integer().shl(at);
    }
    packed
}

#[inline(always)]
pub fn blended<L: Lanes>(source: L, stored: L, factors: [BlendFactor; 2]) -> L {
    let source_weight = weight(factors[0], source, stored, stored);
    weighted(source, source_weight, stored, weight(factors[1], source, stored, source))
}

#[inline(always)]
fn weight<L: Lanes>(factor: BlendFactor, source: L, stored: L, other: L) -> L {
    match factor {
        BlendFactor::Zero => L::splat(0),
        BlendFactor::One => L::splat(!0),
        BlendFactor::OtherColor => other,
        BlendFactor::OneMinusOtherColor => !other,
        BlendFactor::SourceAlpha => alphas(source),
        BlendFactor::OneMinusSourceAlpha => !alphas(source),
        BlendFactor::StoredAlpha => alphas(stored),
        BlendFactor::OneMinusStoredAlpha => !alphas(stored),
        // Alpha is added whole, so that it sums the coverage.
        BlendFactor::Saturate => {
            alphas(source.shr(24).min((!stored).shr(24)).shl(24)) | L::splat(ALPHA)
        }
        BlendFactor::Constant(color) => L::splat(color),
    }
}

#[inline(always)]
pub fn logic<L: Lanes>(source: L, stored: L, table: u8) -> L {
    let cases = [source & stored, source & !stored, !source & stored, !(source | stored)];
    let mut result = L::splat(0);
    for (bit, case) in cases.into_iter().enumerate() {
        result = result | (case & L::signed(-i32::from(table >> bit & 1)));
    }
    result
}

/// From `a` towards `b` by `share` out of 256, two channels at a time.
#[inline(always)]
pub fn mixed<L: Lanes>(a: L, b: L, share: L) -> L {
    let (even, half, rest) = (L::splat(0x00ff_00ff), L::splat(0x0080_0080), L::splat(256) - share);
    let low = (a & even) * rest + (b & even) * share + half;
    let high = (a.shr(8) & even) * rest + (b.shr(8) & even) * share + half;
    (low.shr(8) & even) | (high & !even)
}
