//! Arrays that C passes, to be read or filled.
//!
//! An array may be misaligned, as a buffer of `char` cast to something wider is. In an ordinary
//! build it may also hold 64-bit `long`s where the IRIS had 32 bits: `irisgl/long.h` then sets a bit
//! of the address that no real one has, and the elements are converted here.

use std::borrow::Cow;

use super::{CType, FromC};
use crate::context::{Outcome, require};

/// The bit of an address that says its integers have 64 bits.
const WIDE: usize = (1_u64 << 62) as usize;

/// The most bytes in an array: more than the largest window has.
const MOST_BYTES: usize = 1 << 28;

/// What an array holds.
///
/// # Safety
/// Every pattern of bits must be a value, laid out as C lays out `TYPE`.
pub(crate) unsafe trait Element: Copy + 'static {
    const TYPE: CType;
}

macro_rules! elements {
    ($($type:ty = $name:literal),*) => {$(
        // SAFETY: these hold nothing but numbers.
        unsafe impl Element for $type {
            const TYPE: CType = CType::named($name);
        }
    )*};
}

elements!(i8 = "char", u8 = "unsigned char", i16 = "short", u16 = "unsigned short", i32 = "int");
/// A byte of an array whose type another argument gives.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct Any(u8);

elements!(Any = "void");
// These two are `repr(C)`, with no padding.
elements!(crate::Fontchar = "Fontchar", crate::Lfontchar = "Lfontchar");
elements!(u32 = "unsigned int", i64 = "long long", f32 = "float", f64 = "double");

// SAFETY: arrays have no padding in either language.
unsafe impl<T: Element, const N: usize> Element for [T; N] {
    const TYPE: CType = CType { bounds: [N, T::TYPE.bounds[0]], ..T::TYPE };
}

/// An array to read. It may be null if nothing is read from it.
#[derive(Clone, Copy)]
pub(crate) struct In<T>(*const T);

/// An array or a variable to fill.
#[derive(Clone, Copy)]
pub(crate) struct Out<T>(*mut T);

impl<T: Element> FromC for In<T> {
    type C = *const T;
    type Checked = Self;
    const TYPE: CType = T::TYPE.pointer().constant();

    #[inline(always)]
    unsafe fn from_c(array: *const T) -> Outcome<Self> {
        Ok(Self(array))
    }
}

impl<T: Element> FromC for Out<T> {
    type C = *mut T;
    type Checked = Self;
    const TYPE: CType = T::TYPE.pointer();

    unsafe fn from_c(place: *mut T) -> Outcome<Self> {
        require!(!is_null(place), "the place for the result is a null pointer";
            "pass the address of a variable or an array");
        Ok(Self(place))
    }
}

/// A place that may be null, for a result that the caller does not want.
impl<T: Element> FromC for Option<Out<T>> {
    type C = *mut T;
    type Checked = Self;
    const TYPE: CType = T::TYPE.pointer();

    unsafe fn from_c(place: *mut T) -> Outcome<Self> {
        Ok((!is_null(place)).then_some(Out(place)))
    }
}

#[inline(always)]
fn is_null<T: Element>(array: *const T) -> bool {
    array.is_null() || as_longs(array).is_some_and(|longs| longs.is_null())
}

#[inline(always)]
fn as_longs<T: Element>(array: *const T) -> Option<*mut i64> {
    let is_wide = const { T::TYPE.holds_words() } && array.addr() & WIDE != 0;
    is_wide.then(|| array.map_addr(|address| address & !WIDE).cast_mut().cast())
}

impl<T: Element> In<T> {
    pub fn is_null(self) -> bool {
        is_null(self.0)
    }

    /// The same memory, as an array of something else.
    pub fn cast<U: Element>(self) -> In<U> {
        In(self.0.cast())
    }

    #[inline(always)]
    pub fn get(self, index: usize) -> Outcome<T> {
        require!(!is_null(self.0), "the array is a null pointer"; "pass the address of an array");
        // SAFETY: by the contract of `from_c`; and any bits are an `Element`.
        unsafe {
            let Some(longs) = as_longs(self.0) else {
                return Ok(self.0.add(index).read_unaligned());
            };
            let mut value: T = std::mem::zeroed();
            let words = size_of::<T>() / 4;
            for word in 0..words {
                let long = longs.add(index * words + word).read_unaligned();
                (&raw mut value).cast::<i32>().add(word).write(long as i32);
            }
            Ok(value)
        }
    }

    /// The first `count` elements, of which the call accepts no more than `most`.
    #[inline]
    pub fn up_to(&self, most: usize, count: impl Into<i64>) -> Outcome<Cow<'_, [T]>> {
        let count = checked_count(count, most.min(MOST_BYTES / size_of::<T>()))?;
        if is_null(self.0) || !self.0.is_aligned() || as_longs(self.0).is_some() {
            return (0..count).map(|index| self.get(index)).collect();
        }
        // SAFETY: by the contract of `from_c`, and the checks above.
        Ok(Cow::Borrowed(unsafe { std::slice::from_raw_parts(self.0, count) }))
    }

    /// The first `count` elements.
    pub fn first(&self, count: impl Into<i64>) -> Outcome<Cow<'_, [T]>> {
        self.up_to(usize::MAX, count)
    }
}

/// A count that C passed, if it is from 0 to `most`.
#[inline]
pub(crate) fn checked_count(count: impl Into<i64>, most: usize) -> Outcome<usize> {
    let count = count.into();
    require!(count >= 0, "the count {count} is negative"; "pass the number of elements");
    require!(count as u64 <= most as u64, "the count {count} is above the limit of {most}";
        "pass the number of elements, or use several calls");
    Ok(count as usize)
}

impl<T: Element> Out<T> {
    pub fn set(self, value: T) {
        self.fill(&[value]);
    }

    /// Lends the first `count` elements. Those that `write` leaves alone keep their values.
    pub fn update<R>(self, count: impl Into<i64>, write: impl FnOnce(&mut [T]) -> R) -> Outcome<R> {
        let count = checked_count(count, MOST_BYTES / size_of::<T>())?;
        if self.0.is_aligned() && as_longs(self.0).is_none() {
            // SAFETY: by the contract of `from_c`, and the checks above.
            return Ok(write(unsafe { std::slice::from_raw_parts_mut(self.0, count) }));
        }
        let mut copy = In(self.0).first(count as i64)?.into_owned();
        let result = write(&mut copy);
        self.fill(&copy);
        Ok(result)
    }

    pub fn fill(self, values: &[T]) {
        let bytes = size_of_val(values);
        // SAFETY: by the contract of `from_c`. Only arrays of 32-bit integers are ever wide.
        unsafe {
            let Some(longs) = as_longs(self.0) else {
                return self.0.cast::<u8>().copy_from(values.as_ptr().cast(), bytes);
            };
            let words = std::slice::from_raw_parts(values.as_ptr().cast::<i32>(), bytes / 4);
            for (index, &word) in words.iter().enumerate() {
                let long = if T::TYPE.base == "int" { word.into() } else { i64::from(word as u32) };
                longs.add(index).write_unaligned(long);
            }
        }
    }
}
