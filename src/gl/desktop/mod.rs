//! The calls for windows, colour maps, cursors, menus, input and time.

pub(crate) mod setup;

pub use setup::*;

/// Hands the declarations of these chapters to the macro `$then`.
#[cfg(feature = "capi")]
macro_rules! each_chapter {
    ($then:ident) => {
        $crate::gl::desktop::setup::signatures!($then);
    };
}
#[cfg(feature = "capi")]
pub(crate) use each_chapter;
