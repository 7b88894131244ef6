//! How a Rust call becomes a C function.
//!
//! The Rust type of each parameter says what C passes and how that is checked, so one declaration
//! gives both the function and its prototype, and they cannot disagree.

mod functions;
mod pointers;
mod values;

use std::panic::{AssertUnwindSafe, catch_unwind};

pub(crate) use functions::{Function, Rest, Word};
pub(crate) use pointers::{Any, Element, In, Out, checked_count};
pub(crate) use values::{CType, FromC, IntoC};

use crate::context::{Outcome, fault};
use crate::gl::machine::Call;

/// A function that C can call.
#[derive(Clone, Copy)]
pub(crate) struct Export {
    pub name: &'static str,
    pub parameters: &'static [(&'static str, CType)],
    pub result: CType,
    pub address: *const (),
}

// SAFETY: the address is a function's.
unsafe impl Sync for Export {}

impl Export {
    /// The name in C, where `move` is no keyword.
    pub fn name(&self) -> &'static str {
        self.name.trim_start_matches("r#")
    }

    /// The parameters, with one `...` for all the words of a variadic function.
    pub fn parameters(&self) -> impl Iterator<Item = (&'static str, CType)> {
        let fixed = self.parameters.iter().take_while(|(_, kind)| *kind != CType::ELLIPSIS).count();
        self.parameters.iter().copied().take(fixed + 1)
    }

    pub fn is_variadic(&self) -> bool {
        self.parameters.last().is_some_and(|(_, kind)| *kind == CType::ELLIPSIS)
    }

    pub fn prototype(&self) -> String {
        let parameters = self.parameters().map(|(name, kind)| kind.declare(name));
        self.result.declare(&format!("{}({})", self.name(), parameter_list(parameters)))
    }
}

/// What stands between the parentheses of a prototype.
pub(crate) fn parameter_list(parameters: impl Iterator<Item = String>) -> String {
    let list = parameters.collect::<Vec<_>>().join(", ");
    if list.is_empty() { "void".into() } else { list }
}

/// Defines a C function and gives its [`Export`]. The body sees its arguments checked and converted,
/// and may leave by `?` with a fault. A `public` function is a symbol of the library; a `private`
/// one is reached only through its `Export`.
macro_rules! export {
    (public $($function:tt)*) => { export!(#[unsafe(no_mangle)] $($function)*) };
    (private $($function:tt)*) => { export!(#[inline(never)] $($function)*) };
    (#[$attribute:meta] fn $name:ident($($argument:ident: $type:ty),*) $body:block) => {
        export!(#[$attribute] fn $name($($argument: $type),*) -> () $body)
    };
    (#[$attribute:meta] fn $name:ident($($argument:ident: $type:ty),*) -> $result:ty $body:block) => {{
        #[allow(unused_imports, reason = "a function may have no parameters")]
        use $crate::capi::abi::{Export, FromC, IntoC, guarded};

        #[$attribute]
        #[allow(non_snake_case, clippy::too_many_arguments, reason = "these are C's own")]
        unsafe extern "C" fn $name($($argument: <$type as FromC>::C),*) -> <$result as IntoC>::C {
            let result: $result = guarded(stringify!($name), move || {
                // SAFETY: the caller passes what the prototype asks for.
                $(let $argument = unsafe { <$type as FromC>::from_c($argument) }?;)*
                Ok($body)
            });
            result.into_c()
        }
        const {
            Export {
                name: stringify!($name),
                parameters: &[$((stringify!($argument), <$type as FromC>::TYPE)),*],
                result: <$result as IntoC>::TYPE,
                address: $name as *const (),
            }
        }
    }};
}

/// An array of [`export!`]s.
macro_rules! exports {
    ($linkage:ident $(
        fn $name:ident($($argument:ident: $type:ty),* $(,)?) $(-> $result:ty)? $body:block
    )*) => {
        [$(export!($linkage fn $name($($argument: $type),*) $(-> $result)? $body)),*]
    };
}

/// A variadic [`export!`], whose body finds its further arguments in a [`Rest`].
macro_rules! variadic {
    (fn $name:ident($($argument:ident: $type:ty),*; $rest:ident) $(-> $result:ty)? $body:block) => {
        variadic!($name($($argument: $type),*) $rest [$($result)?] $body
            a b c d e f g h i j k l m n o p q r s t u v w x y z
            aa bb cc dd ee ff gg hh ii jj kk ll mm nn oo pp qq rr ss tt uu vv ww xx yy zz)
    };
    ($name:ident($($argument:ident: $type:ty),*) $rest:ident [$($result:ty)?] $body:block $($word:ident)*) => {
        export!(public fn $name($($argument: $type,)* $($word: $crate::capi::abi::Word),*) $(-> $result)? {
            let fixed = [$(stringify!($argument)),*].len();
            let $rest = &mut $crate::capi::abi::Rest::new(fixed, vec![$($word),*]);
            $body
        })
    };
}

/// Runs the body of a C function. A fault is reported, and a panic stops here.
#[inline(always)]
pub(crate) fn guarded<T: Default>(name: &'static str, body: impl FnOnce() -> Outcome<T>) -> T {
    let outcome = catch_unwind(AssertUnwindSafe(body))
        .unwrap_or_else(|_| Err(fault!("irisgl failed inside"; "please report this as a bug")));
    Call(name).unlocked(|_| outcome)
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_panic_does_not_reach_the_caller() {
        let export = export!(private fn broken(divisor: i32) -> i32 { 12 / divisor });
        assert_eq!(export.prototype(), "int broken(int divisor)");
        // SAFETY: this is the prototype just checked.
        let broken: extern "C" fn(i32) -> i32 = unsafe { std::mem::transmute(export.address) };
        crate::offscreen(|| {
            assert_eq!((broken(4), broken(0)), (3, 0));
            assert_eq!(crate::last_error().unwrap().call, "broken");
        });
    }
}
