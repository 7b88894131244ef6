//! Lanes as plain arrays, in loops simple enough for the compiler to vectorise on any processor.

use std::ops::{Add, BitAnd, BitOr, BitXor, Mul, Not, Sub};

use super::Lanes;

#[derive(Clone, Copy)]
pub struct Portable<const N: usize>([u32; N]);

impl Portable<1> {
    #[inline(always)]
    pub fn get(self) -> u32 {
        self.0[0]
    }
}

/// An array from an expression in its index. A loop, since `array::from_fn` may stay a call.
macro_rules! each {
    ($index:ident => $lane:expr) => {{
        let mut lanes = [0; N];
        let mut $index = 0;
        while $index < N {
            lanes[$index] = $lane;
            $index += 1;
        }
        lanes
    }};
}

/// Methods of two operands, whose lanes are read with `$read`.
macro_rules! binary {
    ($read:expr; $($name:ident($a:ident, $b:ident) => $lane:expr;)*) => {$(
        #[inline(always)]
        fn $name(self, other: Self) -> Self {
            Self(each!(i => {
                let ($a, $b) = ($read(self.0[i]), $read(other.0[i]));
                $lane
            }))
        }
    )*};
}

macro_rules! operators {
    ($($operator:ident $name:ident($a:ident, $b:ident) => $lane:expr;)*) => {$(
        impl<const N: usize> $operator for Portable<N> {
            type Output = Self;
            binary! { u32::from; $name($a, $b) => $lane; }
        }
    )*};
}

operators! {
    Add add(a, b) => a.wrapping_add(b);
    Sub sub(a, b) => a.wrapping_sub(b);
    Mul mul(a, b) => a.wrapping_mul(b);
    BitAnd bitand(a, b) => a & b;
    BitOr bitor(a, b) => a | b;
    BitXor bitxor(a, b) => a ^ b;
}

impl<const N: usize> Not for Portable<N> {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        self ^ Self::splat(!0)
    }
}

impl<const N: usize> Lanes for Portable<N> {
    const COUNT: usize = N;
    type Long = [i64; N];

    #[inline(never)]
    fn enter<R>(body: impl FnOnce() -> R) -> R {
        body()
    }

    #[inline(always)]
    fn splat(value: u32) -> Self {
        Self([value; N])
    }

    #[inline(always)]
    fn counting() -> Self {
        Self(each!(i => i as u32))
    }

    #[inline(always)]
    fn load(from: &[u32]) -> Self {
        let from = &from[..N];
        Self(each!(i => from[i]))
    }

    #[inline(always)]
    fn store(self, to: &mut [u32]) {
        to[..N].copy_from_slice(&self.0);
    }

    #[inline(always)]
    fn transposed(lane: impl Fn(usize) -> [u32; 4]) -> [Self; 4] {
        let mut vectors = [Self::splat(0); 4];
        for i in 0..N {
            for (vector, value) in vectors.iter_mut().zip(lane(i)) {
                vector.0[i] = value;
            }
        }
        vectors
    }

    #[inline(always)]
    fn gather(self, table: &[u32]) -> Self {
        Self(each!(i => table[(self.0[i] as usize).min(table.len() - 1)]))
    }

    #[inline(always)]
    fn shl(self, bits: u32) -> Self {
        Self(each!(i => self.0[i] << bits))
    }

    #[inline(always)]
    fn shr(self, bits: u32) -> Self {
        Self(each!(i => self.0[i] >> bits))
    }

    #[inline(always)]
    fn shr_signed(self, bits: u32) -> Self {
        Self(each!(i => (self.0[i] as i32 >> bits) as u32))
    }

    binary! { u32::cast_signed;
        shr_each(a, b) => a as u32 >> b;
        greater(a, b) => if a > b { !0 } else { 0 };
        equal(a, b) => if a == b { !0 } else { 0 };
        min(a, b) => a.min(b) as u32;
        max(a, b) => a.max(b) as u32;
    }

    #[inline(always)]
    fn select(self, set: Self, clear: Self) -> Self {
        (self & set) | (!self & clear)
    }

    #[inline(always)]
    fn bits(self) -> u32 {
        each!(i => self.0[i] & (1 << i)).iter().fold(0, BitOr::bitor)
    }

    binary! { f32::from_bits;
        fadd(a, b) => (a + b).to_bits();
        fsub(a, b) => (a - b).to_bits();
        fmul(a, b) => (a * b).to_bits();
        fdiv(a, b) => (a / b).to_bits();
        fmin(a, b) => if a < b { a } else { b }.to_bits();
        fmax(a, b) => if a > b { a } else { b }.to_bits();
    }

    #[inline(always)]
    fn to_float(self) -> Self {
        Self(each!(i => (self.0[i] as i32 as f32).to_bits()))
    }

    #[inline(always)]
    fn to_integer(self) -> Self {
        Self(each!(i => f32::from_bits(self.0[i]) as i32 as u32))
    }

    #[inline(always)]
    fn long_splat(value: i64) -> [i64; N] {
        [value; N]
    }

    #[inline(always)]
    fn long_counting(step: i64) -> [i64; N] {
        each!(i => step.wrapping_mul(i as i64))
    }

    #[inline(always)]
    fn long_add(a: [i64; N], b: [i64; N]) -> [i64; N] {
        each!(i => a[i].wrapping_add(b[i]))
    }

    #[inline(always)]
    fn high_halves(long: [i64; N]) -> Self {
        Self(each!(i => (long[i] >> 32) as u32))
    }
}
