//! Arguments and results that C passes whole.
//!
//! Every integer crosses as 32 bits and is narrowed here, so that callers with and without a
//! prototype agree.

use std::ffi::{CStr, c_char};

use super::{Element, In};
use crate::context::{Outcome, require};

/// A type as C writes it: what comes before the name, and the array bounds after it.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct CType {
    pub is_const: bool,
    /// A number type, or a whole declaration with `@` for the name.
    pub base: &'static str,
    pub is_pointer: bool,
    /// Zero where there is no bound.
    pub bounds: [usize; 2],
}

impl CType {
    pub const ELLIPSIS: Self = Self::named("...");
    pub const VOID: Self = Self::named("void");

    pub const fn named(base: &'static str) -> Self {
        Self { is_const: false, base, is_pointer: false, bounds: [0; 2] }
    }

    pub const fn pointer(self) -> Self {
        Self { is_pointer: true, ..self }
    }

    pub const fn constant(self) -> Self {
        Self { is_const: true, ..self }
    }

    /// Whether C passes an address.
    pub fn is_address(&self) -> bool {
        self.is_pointer || self.bounds[0] > 0 || self.base.contains('@')
    }

    /// Whether this points at 32-bit integers, which old programs often declare as `long`.
    pub const fn holds_words(&self) -> bool {
        matches!(self.base.as_bytes(), b"int" | b"unsigned int")
    }

    pub fn declare(&self, name: &str) -> String {
        let name = name.trim_start_matches("r#").trim_start_matches('_');
        if *self == Self::ELLIPSIS || self.base.contains('@') {
            return self.base.replace('@', name);
        }
        let bounds = self.bounds.iter().filter(|&&bound| bound > 0);
        let bounds: String = bounds.map(|bound| format!("[{bound}]")).collect();
        let declarator = match (self.is_pointer, bounds.is_empty()) {
            (true, true) => format!("*{name}"),
            (true, false) => format!("{name}[]{bounds}"),
            (false, _) => format!("{name}{bounds}"),
        };
        format!("{}{} {declarator}", if self.is_const { "const " } else { "" }, self.base)
    }
}

/// The type of a parameter.
pub(crate) trait FromC {
    /// What C passes.
    type C;
    /// What that becomes: `Self`, or the owned value that a reference is taken to.
    type Checked;
    const TYPE: CType;

    /// # Safety
    /// A pointer must be null, or good for as much as the call's manual page says it uses.
    unsafe fn from_c(passed: Self::C) -> Outcome<Self::Checked>;
}

/// The type of a result.
pub(crate) trait IntoC: Default {
    type C;
    const TYPE: CType;

    fn into_c(self) -> Self::C;
}

macro_rules! scalars {
    ($($type:ty: $c:ty = $name:literal, |$passed:ident| $converted:expr;)*) => {$(
        impl FromC for $type {
            type C = $c;
            type Checked = Self;
            const TYPE: CType = CType::named($name);

            #[inline(always)]
            unsafe fn from_c($passed: $c) -> Outcome<Self> {
                Ok($converted)
            }
        }

        impl IntoC for $type {
            type C = $c;
            const TYPE: CType = CType::named($name);

            #[inline(always)]
            fn into_c(self) -> $c {
                self as $c
            }
        }
    )*};
}

scalars! {
    bool: i32 = "int", |passed| passed != 0;
    char: i32 = "int", |passed| char::from(passed as u8);
    u8: i32 = "int", |passed| passed as u8;
    i16: i32 = "int", |passed| passed as i16;
    u16: i32 = "int", |passed| passed as u16;
    i32: i32 = "int", |passed| passed;
    u32: u32 = "unsigned int", |passed| passed;
    i64: i64 = "long long", |passed| passed;
    f32: f32 = "float", |passed| passed;
    f64: f64 = "double", |passed| passed;
    usize: usize = "char *@", |passed| passed;
}

impl IntoC for () {
    type C = ();
    const TYPE: CType = CType::VOID;

    fn into_c(self) {}
}

impl FromC for &str {
    type C = *const c_char;
    type Checked = String;
    const TYPE: CType = CType::named("char").pointer().constant();

    unsafe fn from_c(text: Self::C) -> Outcome<String> {
        require!(!text.is_null(), "the string is a null pointer"; "pass \"\" for no text");
        // SAFETY: by this function's contract.
        let bytes = unsafe { CStr::from_ptr(text) }.to_bytes();
        Ok(bytes.iter().copied().map(char::from).collect())
    }
}

impl<T: Element, const N: usize> FromC for &[T; N] {
    type C = *const [T; N];
    type Checked = [T; N];
    const TYPE: CType = <[T; N] as Element>::TYPE.constant();

    #[inline(always)]
    unsafe fn from_c(array: Self::C) -> Outcome<[T; N]> {
        // SAFETY: by this function's contract.
        unsafe { In::<[T; N]>::from_c(array) }?.get(0)
    }
}
