//! The one declaration of each call.
//!
//! ```text
//! calls! {
//!     /// Sets the width of lines, in pixels.
//!     [Iris2400] fn linewidth(width: i32) = record |gl| gl.canvas()?.set_line_width(width)?;
//!     /// The window's width and height.
//!     [Iris2400, adapted] fn getsize() -> (i32, i32) = now |gl| gl.desktop.size()?;
//! }
//! ```
//!
//! The brackets name the machine that brought the call (`Iris2400`, `Iris4d`, `Aix` or `Thesis`),
//! then `StateOnly` or `NotBuilt` if it is not emulated, then `, adapted` if its C form has other
//! parameters than its Rust form (a count and a pointer, results through pointers, a function), so
//! that `capi` must convert them by hand. The word after `=` says how the body runs:
//!
//! - `record`: with the machine locked, or later from the object that is open.
//! - `now`: with the machine locked, even while an object is open.
//! - `unlocked`: with no lock, for calls that wait or run user code. The body gets a
//!   [`Call`](super::machine::Call) to lock with.
//!
//! A body leaves by `?` with a fault, which is reported under the call's name; the call then
//! returns its type's default. Each use of `calls!` also defines a macro `signatures!`, which
//! hands the declarations to another macro. That is how `capi` makes exports, prototypes and the
//! coverage page without `gl` knowing of it.

use std::borrow::Borrow;

macro_rules! calls {
    ($(
        $(#[$attribute:meta])*
        [$since:ident $($support:ident)? $(, $adapted:ident)?]
        fn $name:ident($($argument:ident: $type:ty),* $(,)?) $(-> $result:ty)?
        = $how:ident |$gl:pat_param| $body:expr;
    )*) => {
        $(
            $(#[$attribute])*
            #[allow(non_snake_case, clippy::too_many_arguments, reason = "these are IRIS GL's own")]
            pub fn $name($($argument: $type),*) $(-> $result)? {
                const CALL: $crate::gl::machine::Call = $crate::gl::machine::Call(stringify!($name));
                if $crate::gl::trace::is_on() {
                    #[allow(unused_imports, reason = "which one applies depends on the arguments")]
                    use $crate::gl::trace::{AsDebug, AsFunction};
                    $crate::gl::trace::print(CALL, &[$((&$crate::gl::trace::Shown(&$argument)).shown()),*]);
                }
                call_body!($how CALL($($argument: $type),*) |$gl| $body)
            }
        )*

        #[allow(unused_macros, reason = "only `capi` reads the table")]
        macro_rules! signatures {
            ($then:ident) => {
                $then! { $(
                    $since [$($support)?] [$($adapted)?] $name($($argument: $type),*) [$($result)?];
                )* }
            };
        }
        #[allow(unused_imports, reason = "only `capi` reads the table")]
        pub(crate) use signatures;
    };
}

macro_rules! call_body {
    (record $call:ident($($argument:ident: $type:ty),*) |$gl:pat_param| $body:expr) => {{
        #[inline]
        fn run($gl: &mut $crate::context::Context, $($argument: $type),*) -> $crate::context::Outcome {
            $body;
            Ok(())
        }
        $call.locked(|context| {
            if !context.objects.is_open() {
                return run(context, $($argument),*);
            }
            $(let $argument = $argument.to_owned();)*
            context.objects.record($crate::context::objects::Command::new(move |context| {
                let outcome = run(context, $($crate::gl::declare::Recorded::lend(&$argument)),*);
                outcome.unwrap_or_else(|fault| context.errors.report($call.0, fault));
            }))
        })
    }};
    (now $call:ident $arguments:tt |$gl:pat_param| $body:expr) => {
        $call.locked(|$gl| {
            let result = $body;
            Ok(result)
        })
    };
    (unlocked $call:ident $arguments:tt |$gl:pat_param| $body:expr) => {
        $call.unlocked(|$gl| {
            let result = $body;
            Ok(result)
        })
    };
}

/// An argument that an object can keep a copy of, and lend each time the object is called.
pub(crate) trait Recorded<'a, Kept> {
    fn lend(kept: &'a Kept) -> Self;
}

impl<'a, T: ToOwned + ?Sized> Recorded<'a, T::Owned> for &'a T {
    fn lend(kept: &'a T::Owned) -> Self {
        kept.borrow()
    }
}

macro_rules! recorded_by_value {
    ($($type:ty),*) => {$(
        impl Recorded<'_, $type> for $type {
            fn lend(kept: &$type) -> Self {
                *kept
            }
        }
    )*};
}

recorded_by_value!(bool, char, u8, i16, u16, i32, u32, f32, f64);
