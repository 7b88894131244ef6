//! Eight lanes in AVX2.
//!
//! Safety: `Avx2` is private, and reaches other code only as the type argument that [`run`] passes
//! after checking the processor. That is all that the intrinsics need, except for those that touch
//! memory, which say why they stay within bounds.
#![allow(unsafe_code)]

use std::arch::asm;
use std::arch::x86_64::*;
use std::ops::{Add, BitAnd, BitOr, BitXor, Mul, Not, Sub};

use super::{Kernel, Lanes};

#[derive(Clone, Copy)]
struct Avx2(__m256i);

#[inline]
pub fn is_available() -> bool {
    is_x86_feature_detected!("avx2")
}

pub fn run(kernel: impl Kernel) {
    assert!(is_available());
    kernel.run::<Avx2>();
}

#[target_feature(enable = "avx2")]
#[inline(never)]
fn with_avx2<R>(body: impl FnOnce() -> R) -> R {
    body()
}

/// Hides where a value came from. The compiler would turn a load, a blend and a store into a masked
/// store, which AMD processors take ten times as long over.
#[target_feature(enable = "avx2")]
#[inline]
fn opaque(mut value: __m256i) -> __m256i {
    // It is an empty instruction.
    unsafe {
        asm!("/* {0} */", inout(ymm_reg) value, options(pure, nomem, nostack, preserves_flags))
    };
    value
}

macro_rules! integer {
    ($($name:ident $intrinsic:ident;)*) => {$(
        #[inline(always)]
        fn $name(self, other: Self) -> Self {
            Self(unsafe { $intrinsic(self.0, other.0) })
        }
    )*};
}

macro_rules! float {
    ($($name:ident $intrinsic:ident;)*) => {$(
        #[inline(always)]
        fn $name(self, other: Self) -> Self {
            Self(unsafe { _mm256_castps_si256($intrinsic(self.floats(), other.floats())) })
        }
    )*};
}

macro_rules! shifts {
    ($($name:ident $intrinsic:ident;)*) => {$(
        #[inline(always)]
        fn $name(self, bits: u32) -> Self {
            Self(unsafe { $intrinsic(self.0, Self::splat(bits).0) })
        }
    )*};
}

macro_rules! operators {
    ($($operator:ident $name:ident $intrinsic:ident;)*) => {$(
        impl $operator for Avx2 {
            type Output = Self;
            integer! { $name $intrinsic; }
        }
    )*};
}

operators! {
    Add add _mm256_add_epi32;
    Sub sub _mm256_sub_epi32;
    Mul mul _mm256_mullo_epi32;
    BitAnd bitand _mm256_and_si256;
    BitOr bitor _mm256_or_si256;
    BitXor bitxor _mm256_xor_si256;
}

impl Not for Avx2 {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        self ^ Self::splat(!0)
    }
}

impl Avx2 {
    #[inline(always)]
    fn halves(low: [u32; 4], high: [u32; 4]) -> __m256i {
        // Each array is the 16 bytes that are read from it.
        unsafe { _mm256_loadu2_m128i(high.as_ptr().cast(), low.as_ptr().cast()) }
    }

    #[inline(always)]
    fn floats(self) -> __m256 {
        unsafe { _mm256_castsi256_ps(self.0) }
    }
}

impl Lanes for Avx2 {
    const COUNT: usize = 8;
    /// Lanes 0, 1, 4, 5 and then 2, 3, 6, 7, so that one shuffle puts the high halves in order.
    type Long = [__m256i; 2];

    #[inline(always)]
    fn enter<R>(body: impl FnOnce() -> R) -> R {
        unsafe { with_avx2(body) }
    }

    #[inline(always)]
    fn splat(value: u32) -> Self {
        Self(unsafe { _mm256_set1_epi32(value as i32) })
    }

    #[inline(always)]
    fn counting() -> Self {
        Self(unsafe { _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7) })
    }

    #[inline(always)]
    fn load(from: &[u32]) -> Self {
        // The slicing checks that all eight are there.
        Self(unsafe { _mm256_loadu_si256(from[..8].as_ptr().cast()) })
    }

    #[inline(always)]
    fn store(self, to: &mut [u32]) {
        // The slicing checks that all eight are there.
        unsafe { _mm256_storeu_si256(to[..8].as_mut_ptr().cast(), opaque(self.0)) }
    }

    #[inline(always)]
    fn transposed(lane: impl Fn(usize) -> [u32; 4]) -> [Self; 4] {
        let (a, b) = (Self::halves(lane(0), lane(4)), Self::halves(lane(1), lane(5)));
        let (c, d) = (Self::halves(lane(2), lane(6)), Self::halves(lane(3), lane(7)));
        unsafe {
            let (ab_low, ab_high) = (_mm256_unpacklo_epi32(a, b), _mm256_unpackhi_epi32(a, b));
            let (cd_low, cd_high) = (_mm256_unpacklo_epi32(c, d), _mm256_unpackhi_epi32(c, d));
            [
                Self(_mm256_unpacklo_epi64(ab_low, cd_low)),
                Self(_mm256_unpackhi_epi64(ab_low, cd_low)),
                Self(_mm256_unpacklo_epi64(ab_high, cd_high)),
                Self(_mm256_unpackhi_epi64(ab_high, cd_high)),
            ]
        }
    }

    #[inline(always)]
    fn gather(self, table: &[u32]) -> Self {
        assert!((1..=i32::MAX as usize).contains(&table.len()));
        let last = Self::splat(table.len() as u32 - 1);
        // The unsigned minimum keeps every index between 0 and the last.
        Self(unsafe {
            _mm256_i32gather_epi32::<4>(table.as_ptr().cast(), _mm256_min_epu32(self.0, last.0))
        })
    }

    shifts! {
        shl _mm256_sllv_epi32;
        shr _mm256_srlv_epi32;
        shr_signed _mm256_srav_epi32;
    }

    integer! {
        shr_each _mm256_srlv_epi32;
        greater _mm256_cmpgt_epi32;
        equal _mm256_cmpeq_epi32;
        min _mm256_min_epi32;
        max _mm256_max_epi32;
    }

    #[inline(always)]
    fn select(self, set: Self, clear: Self) -> Self {
        Self(unsafe {
            _mm256_castps_si256(_mm256_blendv_ps(clear.floats(), set.floats(), self.floats()))
        })
    }

    #[inline(always)]
    fn bits(self) -> u32 {
        unsafe { _mm256_movemask_ps(self.floats()) as u32 }
    }

    float! {
        fadd _mm256_add_ps;
        fsub _mm256_sub_ps;
        fmul _mm256_mul_ps;
        fdiv _mm256_div_ps;
        fmin _mm256_min_ps;
        fmax _mm256_max_ps;
    }

    #[inline(always)]
    fn to_float(self) -> Self {
        Self(unsafe { _mm256_castps_si256(_mm256_cvtepi32_ps(self.0)) })
    }

    #[inline(always)]
    fn to_integer(self) -> Self {
        Self(unsafe { _mm256_cvttps_epi32(self.floats()) })
    }

    #[inline(always)]
    fn long_splat(value: i64) -> Self::Long {
        [unsafe { _mm256_set1_epi64x(value) }; 2]
    }

    #[inline(always)]
    fn long_counting(step: i64) -> Self::Long {
        unsafe {
            let step = _mm256_set1_epi64x(step);
            let odd = _mm256_and_si256(step, _mm256_setr_epi64x(0, -1, 0, -1));
            let upper = _mm256_sllv_epi64(step, _mm256_setr_epi64x(64, 64, 2, 2));
            let first = _mm256_add_epi64(odd, upper);
            [first, _mm256_add_epi64(first, _mm256_add_epi64(step, step))]
        }
    }

    #[inline(always)]
    fn long_add(a: Self::Long, b: Self::Long) -> Self::Long {
        unsafe { [_mm256_add_epi64(a[0], b[0]), _mm256_add_epi64(a[1], b[1])] }
    }

    #[inline(always)]
    fn high_halves([a, b]: Self::Long) -> Self {
        Self(unsafe {
            _mm256_castps_si256(_mm256_shuffle_ps::<0b11_01_11_01>(
                Self(a).floats(),
                Self(b).floats(),
            ))
        })
    }
}
