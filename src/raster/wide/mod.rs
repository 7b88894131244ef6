//! Several pixels at once.
//!
//! Drawing code is written once, against [`Lanes`], and compiled for one lane, for four (plain
//! arrays, which the compiler turns into SSE2 or NEON) and for AVX2. Every operation is exactly
//! defined, so all three give the same bytes. The drawing code's only `unsafe` is in here.
//!
//! Code that uses lanes must be `#[inline(always)]` up to a [`Lanes::enter`], or it is compiled
//! without AVX2 and calls a function for each operation.

#[cfg(target_arch = "x86_64")]
mod avx2;
mod portable;
mod quad;

use std::ops::{Add, BitAnd, BitOr, BitXor, Mul, Not, Sub};

pub use quad::{low_bytes, rounded, with_last};

use portable::Portable;

pub type Scalar = Portable<1>;

/// The most lanes of any instruction set. Rows are padded by as many.
pub const MOST_LANES: usize = 8;

/// 32-bit lanes with wrapping arithmetic. A mask has all of a lane's bits set, or none.
/// The methods that start with `f` read and write the lanes as floats.
pub trait Lanes:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Not<Output = Self>
{
    const COUNT: usize;
    /// As many 64-bit lanes.
    type Long: Copy;

    /// Runs `body`, which must be `#[inline(always)]`, as a function built for these lanes.
    fn enter<R>(body: impl FnOnce() -> R) -> R;

    fn splat(value: u32) -> Self;
    /// 0, 1, 2 and so on.
    fn counting() -> Self;
    fn load(from: &[u32]) -> Self;
    fn store(self, to: &mut [u32]);
    /// Each lane takes four numbers, which go to four vectors.
    fn transposed(lane: impl Fn(usize) -> [u32; 4]) -> [Self; 4];
    /// An index past the end reads the last entry.
    fn gather(self, table: &[u32]) -> Self;

    /// Shifts are by less than 32.
    fn shl(self, bits: u32) -> Self;
    fn shr(self, bits: u32) -> Self;
    fn shr_each(self, bits: Self) -> Self;
    fn shr_signed(self, bits: u32) -> Self;

    /// Comparisons are signed.
    fn greater(self, other: Self) -> Self;
    fn equal(self, other: Self) -> Self;
    fn min(self, other: Self) -> Self;
    fn max(self, other: Self) -> Self;
    /// Chooses by this mask.
    fn select(self, set: Self, clear: Self) -> Self;
    /// This mask as a bit for each lane.
    fn bits(self) -> u32;

    fn fadd(self, other: Self) -> Self;
    fn fsub(self, other: Self) -> Self;
    fn fmul(self, other: Self) -> Self;
    fn fdiv(self, other: Self) -> Self;
    /// `other` if either is not a number.
    fn fmin(self, other: Self) -> Self;
    /// `other` if either is not a number.
    fn fmax(self, other: Self) -> Self;
    fn to_float(self) -> Self;
    /// Rounds towards zero. A value that does not fit gives anything.
    fn to_integer(self) -> Self;

    fn long_splat(value: i64) -> Self::Long;
    /// 0, `step`, twice `step` and so on.
    fn long_counting(step: i64) -> Self::Long;
    fn long_add(a: Self::Long, b: Self::Long) -> Self::Long;
    fn high_halves(long: Self::Long) -> Self;

    #[inline(always)]
    fn signed(value: i32) -> Self {
        Self::splat(value as u32)
    }

    #[inline(always)]
    fn float(value: f32) -> Self {
        Self::splat(value.to_bits())
    }

    /// Anything that is not a number becomes `low`.
    #[inline(always)]
    fn fclamp(self, low: f32, high: f32) -> Self {
        self.fmax(Self::float(low)).fmin(Self::float(high))
    }

    /// Padded with zeros.
    #[inline(always)]
    fn to_array(self) -> [u32; MOST_LANES] {
        let mut array = [0; MOST_LANES];
        self.store(&mut array);
        array
    }

    /// A mask of the first `count` lanes.
    #[inline(always)]
    fn first(count: i32) -> Self {
        Self::signed(count).greater(Self::counting())
    }
}

/// Work that can be done with any lanes.
pub trait Kernel {
    fn run<L: Lanes>(self);
}

/// Which code draws.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Instructions {
    /// The widest lanes that this processor has.
    Best,
    /// What a processor without AVX2 uses.
    #[cfg(test)]
    Portable,
    /// A pixel at a time with no short cuts, for the others to be checked against.
    #[cfg(test)]
    Reference,
}

impl Instructions {
    pub fn run(self, kernel: impl Kernel) {
        match self {
            #[cfg(target_arch = "x86_64")]
            Self::Best if avx2::is_available() => avx2::run(kernel),
            #[cfg(test)]
            Self::Reference => kernel.run::<Scalar>(),
            _ => kernel.run::<Portable<4>>(),
        }
    }
}
