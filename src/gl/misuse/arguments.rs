//! Arguments that are mostly plausible, so that calls get past their checks, and often absurd.

use std::borrow::BorrowMut;

use crate::*;

/// SplitMix64.
pub struct Dice(u64);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    pub fn below(&mut self, limit: usize) -> usize {
        (self.bits() % limit as u64) as usize
    }

    pub fn chance(&mut self, times: usize, out_of: usize) -> bool {
        self.below(out_of) < times
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    pub fn any<T: Random>(&mut self) -> T {
        T::random(self)
    }

    pub fn many<T: Random>(&mut self, count: usize) -> Vec<T> {
        (0..count).map(|_| self.any()).collect()
    }
}

pub trait Random {
    fn random(dice: &mut Dice) -> Self;
}

#[rustfmt::skip]
const NAMED: &[i32] = &[
    NORMALDRAW, PUPDRAW, OVERDRAW, UNDERDRAW, CURSORDRAW, DEFLIGHT, DEFLMODEL, MATERIAL, BACKMATERIAL,
    LMODEL, LIGHT0, LIGHT7, N_V3D, N_V3DR, N_P2D, N_C4D, STARTTAG, ENDTAG, 16, 24, 32, 64, 255, 256,
    LEFTMOUSE as i32, MOUSEX as i32, MOUSEY as i32, TIMER0 as i32, REDRAW as i32, KEYBD as i32,
];
const EXTREME: &[i32] = &[i32::MIN, i32::MAX, -0x8000, 0x7fff, 0xffff, 4095, 4096, 1 << 24, -1];

impl Random for i32 {
    fn random(dice: &mut Dice) -> Self {
        match dice.below(16) {
            0..=6 => dice.below(4) as i32,
            7..=8 => dice.below(16) as i32,
            9..=11 => dice.below(100) as i32 - 20,
            12..=13 => dice.pick(NAMED),
            14 => dice.pick(EXTREME),
            _ => dice.bits() as i32,
        }
    }
}

impl Random for f64 {
    fn random(dice: &mut Dice) -> Self {
        const ABSURD: &[f64] = &[f64::NAN, f64::INFINITY, 1e300, 3.4e38, 1e30, 1e9, 1e-30, 1e-45];
        let fraction = dice.below(1 << 20) as f64 / f64::from(1 << 20);
        match dice.below(32) {
            0..=9 => fraction * 2. - 1.,
            10..=21 => fraction * 100. - 20.,
            22..=30 => dice.any::<i32>().into(),
            _ => dice.pick(ABSURD) * dice.pick(&[1., -1.]),
        }
    }
}

impl Random for bool {
    fn random(dice: &mut Dice) -> Self {
        dice.chance(1, 2)
    }
}

impl Random for char {
    fn random(dice: &mut Dice) -> Self {
        dice.pick(&[
            'x', 'y', 'z', 'Z', '%', '|', 't', 'f', 'm', 'l', '1', ' ', '\0', '\n', 'é', '𝔸',
        ])
    }
}

impl Random for String {
    fn random(dice: &mut Dice) -> Self {
        dice.any::<Vec<char>>().into_iter().collect()
    }
}

impl Random for MenuArgument {
    fn random(dice: &mut Dice) -> Self {
        if dice.any() { Self::Menu(dice.any()) } else { Self::function(|value| !value) }
    }
}

impl Random for Fontchar {
    fn random(dice: &mut Dice) -> Self {
        let (offset, w, h, xoff, yoff, width) = dice.any();
        Self { offset, w, h, xoff, yoff, width }
    }
}

impl Random for Lfontchar {
    fn random(dice: &mut Dice) -> Self {
        let (value, offset, w, h, xoff, yoff) = dice.any();
        Self { value, offset, w, h, xoff, yoff, xmove: dice.any(), ymove: dice.any() }
    }
}

impl<A: Random, B: Random, C: Random, D: Random, E: Random, F: Random> Random
    for (A, B, C, D, E, F)
{
    fn random(dice: &mut Dice) -> Self {
        (dice.any(), dice.any(), dice.any(), dice.any(), dice.any(), dice.any())
    }
}

impl<T: Random, const N: usize> Random for [T; N] {
    fn random(dice: &mut Dice) -> Self {
        std::array::from_fn(|_| dice.any())
    }
}

impl<T: Random> Random for Vec<T> {
    fn random(dice: &mut Dice) -> Self {
        let count = dice.pick(&[0, 1, 2, 3, 3, 4, 4, 5, 8, 16, 64, 300]);
        dice.many(count)
    }
}

macro_rules! narrowed {
    ($($type:ty: $wide:ty),*) => {$(
        impl Random for $type {
            fn random(dice: &mut Dice) -> Self {
                dice.any::<$wide>() as $type
            }
        }
    )*};
}

narrowed!(i8: i32, u8: i32, i16: i32, u16: i32, u32: i32, f32: f64);

/// A parameter's type, and the value that must live while it is lent.
pub trait Argument<'a> {
    type Kept: Random;

    fn lend(kept: &'a mut Self::Kept) -> Self;

    fn roll(dice: &mut Dice) -> Self::Kept {
        dice.any()
    }
}

impl<'a, T: ToOwned<Owned: Random + BorrowMut<T>> + ?Sized> Argument<'a> for &'a T {
    type Kept = T::Owned;

    fn lend(kept: &'a mut T::Owned) -> Self {
        BorrowMut::<T>::borrow_mut(kept)
    }
}

impl<'a, T: Random> Argument<'a> for &'a mut [T] {
    type Kept = Vec<T>;

    fn lend(kept: &'a mut Vec<T>) -> Self {
        kept
    }
}

macro_rules! by_value {
    ($($type:ty),*) => {$(
        impl Argument<'_> for $type {
            type Kept = Self;

            fn lend(kept: &mut Self) -> Self {
                *kept
            }
        }
    )*};
}

by_value!(bool, char, u8, i16, u16, i32, u32, f32, f64);
