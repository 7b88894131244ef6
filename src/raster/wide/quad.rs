//! Conversions of one vertex's four floats, for which the compiler does not find SSE2's instructions.
//!
//! Safety: every x86-64 processor has SSE2, and any 16 bytes are a valid vector or array.
#![allow(unsafe_code)]

#[cfg(target_arch = "x86_64")]
use std::{arch::x86_64::*, mem::transmute};

use glam::Vec4;

/// The nearest integers, or the even ones at a tie. The values must fit.
#[inline(always)]
pub fn rounded(values: Vec4) -> [i32; 4] {
    #[cfg(target_arch = "x86_64")]
    return unsafe { transmute::<__m128i, [i32; 4]>(_mm_cvtps_epi32(values.into())) };
    #[cfg(not(target_arch = "x86_64"))]
    values.to_array().map(|value| value.round_ties_even() as i32)
}

/// Packs values from 0 to 255 into a word, the first lowest.
#[inline(always)]
pub fn low_bytes(values: [i32; 4]) -> u32 {
    #[cfg(target_arch = "x86_64")]
    return unsafe {
        let words = transmute::<[i32; 4], __m128i>(values);
        let halves = _mm_packs_epi32(words, words);
        _mm_cvtsi128_si32(_mm_packus_epi16(halves, halves)) as u32
    };
    #[cfg(not(target_arch = "x86_64"))]
    u32::from_le_bytes(values.map(|value| value as u8))
}

/// Fills in the last lane, which must be zero.
#[inline(always)]
pub fn with_last(values: [i32; 4], last: u32) -> [i32; 4] {
    #[cfg(target_arch = "x86_64")]
    return unsafe {
        let last = _mm_slli_si128::<12>(_mm_cvtsi32_si128(last as i32));
        transmute::<__m128i, [i32; 4]>(_mm_or_si128(transmute::<[i32; 4], __m128i>(values), last))
    };
    #[cfg(not(target_arch = "x86_64"))]
    [values[0], values[1], values[2], last as i32]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ties_go_to_even_and_the_first_byte_is_lowest() {
        assert_eq!(rounded(Vec4::new(0.5, -1.5, 2.6, -2_147_483_648.0)), [0, -2, 3, i32::MIN]);
        assert_eq!(low_bytes([1, 0, 128, 255]), 0xff80_0001);
        assert_eq!(with_last([1, -2, 3, 0], 4), [1, -2, 3, 4]);
    }
}
