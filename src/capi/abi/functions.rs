//! Functions that C passes, and the arguments that stand for `...`.
//!
//! Stable Rust cannot define a variadic function. But IRIS GL's only take integers and pointers
//! there, and those are passed just as fixed ones are. So such a function is declared with more
//! words than any caller passes, and uses as many as its fixed arguments call for.

use std::mem::MaybeUninit;

use super::{CType, FromC};
use crate::context::{Outcome, fault};

/// Where one of the further arguments is, if the caller passed it.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct Word(MaybeUninit<usize>);

impl FromC for Word {
    type C = Self;
    type Checked = Self;
    const TYPE: CType = CType::ELLIPSIS;

    unsafe fn from_c(word: Self) -> Outcome<Self> {
        Ok(word)
    }
}

/// The further arguments of a call.
pub(crate) struct Rest(std::vec::IntoIter<Word>);

impl Rest {
    pub fn new(fixed: usize, mut words: Vec<Word>) -> Self {
        // Apple alone passes them all on the stack, after eight registers.
        if cfg!(all(target_vendor = "apple", target_arch = "aarch64")) {
            words.drain(..8 - fixed);
        }
        Self(words.into_iter())
    }

    /// The next argument, which the caller must have passed. An `int` is its low 32 bits.
    pub fn next(&mut self) -> Outcome<usize> {
        let word = self.0.next().ok_or_else(
            || fault!("there are too many arguments"; "split them over several calls"),
        )?;
        // SAFETY: the fixed arguments say that this one was passed.
        Ok(unsafe { word.0.assume_init() })
    }
}

/// A function of the program's, which takes integers or pointers and may give an `int`.
#[derive(Clone, Copy)]
pub(crate) struct Function(unsafe extern "C" fn());

impl FromC for Function {
    type C = usize;
    type Checked = Self;
    const TYPE: CType = CType::named("IRISGL_FUNCTION(@)");

    unsafe fn from_c(address: usize) -> Outcome<Self> {
        // SAFETY: by this function's contract, the address is null or a function's.
        let function =
            unsafe { std::mem::transmute::<usize, Option<unsafe extern "C" fn()>>(address) };
        function
            .map(Self)
            .ok_or_else(|| fault!("the function is a null pointer"; "pass a function"))
    }
}

impl Function {
    /// The most arguments that a function is called with.
    pub const MOST_ARGUMENTS: usize = 12;

    /// Passes the arguments and then zeros, which a function that takes fewer never sees.
    pub fn call(self, arguments: &[usize]) -> i32 {
        type W = usize;
        type Widest = unsafe extern "C" fn(W, W, W, W, W, W, W, W, W, W, W, W) -> i32;
        let mut words = [0; Self::MOST_ARGUMENTS];
        words[..arguments.len()].copy_from_slice(arguments);
        let [a, b, c, d, e, f, g, h, i, j, k, l] = words;
        // SAFETY: the program gave this function to be called so.
        unsafe {
            std::mem::transmute::<unsafe extern "C" fn(), Widest>(self.0)(
                a, b, c, d, e, f, g, h, i, j, k, l,
            )
        }
    }
}
