//! Reading a texture: perspective division, the choice of mipmap, wrapping and filtering.
//!
//! Positions in a level, and levels themselves, count in 256ths. Rounding to those first keeps
//! float error from picking the wrong texel where pixels fall exactly on texel borders.

use glam::Vec4;

use super::color::mixed;
use crate::raster::wide::Lanes;
use crate::raster::{Filter, Mipmap, Texture, Wrap};

/// `mapping` starts with s/w, t/w and 1/w, and `slopes` says how they change in two directions.
#[inline(always)]
pub fn texel<L: Lanes>(texture: &Texture, mapping: [L; 4], slopes: &[Vec4; 2]) -> L {
    let (sampling, zero) = (texture.sampling, L::splat(0));
    let w = L::float(1.0).fdiv(mapping[2]);
    let st = [mapping[0].fmul(w), mapping[1].fmul(w)];
    let place = [wrapped(st[0], sampling.wrap[0]), wrapped(st[1], sampling.wrap[1])];
    let uniform = sampling.mipmap == Mipmap::Off && sampling.minify == sampling.magnify;
    let shrinkage = if uniform { zero } else { shrinkage(texture, st, w, slopes) };
    let bilinear =
        shrinkage.greater(zero).select(is_bilinear(sampling.minify), is_bilinear(sampling.magnify));
    let last = L::splat(texture.starts.len() as u32 - 1);
    let detail = shrinkage.max(zero).min(last.shl(8));
    let (level, share) = match sampling.mipmap {
        Mipmap::Linear => (detail.shr(8), detail & L::splat(255)),
        _ => ((detail + L::splat(127)).shr(8), zero),
    };
    let finer = filtered(texture, level, place, bilinear);
    if share.greater(zero).bits() == 0 {
        return finer;
    }
    mixed(finer, filtered(texture, (level + L::splat(1)).min(last), place, bilinear), share)
}

#[inline(always)]
fn is_bilinear<L: Lanes>(filter: Filter) -> L {
    L::splat(if filter == Filter::Bilinear { !0 } else { 0 })
}

/// A coordinate brought between 0 and 1.
#[inline(always)]
fn wrapped<L: Lanes>(coordinate: L, wrap: Wrap) -> L {
    if wrap == Wrap::Clamp {
        return coordinate.fclamp(0.0, 1.0);
    }
    let coordinate = coordinate.fclamp(-1e9, 1e9);
    let fraction = coordinate.fsub(coordinate.to_integer().to_float());
    fraction.fadd(fraction.shr_signed(31) & L::float(1.0))
}

/// The base-2 logarithm of how many texels a pixel spans, in the direction where it spans most.
#[inline(always)]
fn shrinkage<L: Lanes>(texture: &Texture, st: [L; 2], w: L, slopes: &[Vec4; 2]) -> L {
    let mut longest = L::float(1e-6);
    for slope in slopes {
        let mut squared = L::float(0.0);
        for axis in 0..2 {
            let change = L::float(slope[axis]).fsub(st[axis].fmul(L::float(slope.z))).fmul(w);
            let texels = change.fmul(L::float(texture.size[axis] as f32));
            squared = squared.fadd(texels.fmul(texels));
        }
        longest = squared.fmax(longest);
    }
    // A float's bits are its logarithm, short by nearly a parabola in the mantissa.
    let rough = (longest - L::float(1.0)).shr_signed(13);
    let mantissa = rough & L::splat(1023);
    let shortfall = (mantissa * (L::splat(1024) - mantissa) * L::splat(355)).shr(20);
    (rough + shortfall + L::splat(4)).shr_signed(3)
}

/// The texels on either side of a place along one axis, and the share of the second.
#[inline(always)]
fn neighbours<L: Lanes>(place: L, size: L, wrap: Wrap, bilinear: L) -> [L; 3] {
    let (zero, one) = (L::splat(0), L::splat(1));
    let scaled = place.fmul(size.shl(8).to_float()).fadd(L::float(0.5)).to_integer();
    let from_centre = scaled - (bilinear & L::splat(128));
    let first = from_centre.shr_signed(8);
    let mut pair = [first, first + one];
    for at in &mut pair {
        *at = match wrap {
            Wrap::Clamp => at.max(zero).min(size - one),
            Wrap::Repeat => *at + (zero.greater(*at) & size) - (!size.greater(*at) & size),
        };
    }
    [pair[0], pair[1], from_centre & bilinear & L::splat(255)]
}

#[inline(always)]
fn filtered<L: Lanes>(texture: &Texture, level: L, place: [L; 2], bilinear: L) -> L {
    let (wrap, texels) = (texture.sampling.wrap, &texture.texels[..]);
    let width = L::splat(texture.size[0]).shr_each(level).max(L::splat(1));
    let height = L::splat(texture.size[1]).shr_each(level).max(L::splat(1));
    let start = if texture.starts.len() == 1 { L::splat(0) } else { level.gather(&texture.starts) };
    let [left, right, across] = neighbours(place[0], width, wrap[0], bilinear);
    let [below, above, up] = neighbours(place[1], height, wrap[1], bilinear);
    let (below, above) = (start + below * width, start + above * width);
    let first = (below + left).gather(texels);
    if bilinear.bits() == 0 {
        return first;
    }
    let lower = mixed(first, (below + right).gather(texels), across);
    let upper = mixed((above + left).gather(texels), (above + right).gather(texels), across);
    mixed(lower, upper, up)
}
