//! The global calls, a file for each chapter of the manual. They convert, lock and forward.

#[macro_use]
pub(crate) mod declare;
pub(crate) mod machine;
pub(crate) mod trace;

pub(crate) mod desktop;
pub(crate) mod status;

pub use desktop::*;
pub use status::*;

/// Hands the declarations of every call to the macro `$then`, a chapter at a time.
#[cfg(feature = "capi")]
macro_rules! each_chapter {
    ($then:ident) => {
        $crate::gl::desktop::each_chapter!($then);
        $crate::gl::status::signatures!($then);
    };
}
#[cfg(feature = "capi")]
pub(crate) use each_chapter;
