//! The calls for windows, colour maps, cursors, menus, input and time.

mod offscreen;
mod pausing;

pub(crate) mod colors;
pub(crate) mod constraints;
pub(crate) mod cursors;
pub(crate) mod devices;
pub(crate) mod hardware;
pub(crate) mod menus;
pub(crate) mod screen;
pub(crate) mod setup;
pub(crate) mod time;
pub(crate) mod unbuilt;
pub(crate) mod windows;

pub use colors::*;
pub use constraints::*;
pub use cursors::*;
pub use devices::*;
pub use hardware::*;
pub use menus::*;
pub use offscreen::*;
pub(crate) use pausing::HOOKS;
pub use screen::*;
pub use setup::*;
pub use time::*;
pub use unbuilt::*;
pub use windows::*;

/// Hands the declarations of these chapters to the macro `$then`.
#[cfg(feature = "capi")]
macro_rules! each_chapter {
    ($then:ident) => {
        $crate::gl::desktop::setup::signatures!($then);
        $crate::gl::desktop::time::signatures!($then);
        $crate::gl::desktop::windows::signatures!($then);
        $crate::gl::desktop::constraints::signatures!($then);
        $crate::gl::desktop::colors::signatures!($then);
        $crate::gl::desktop::screen::signatures!($then);
        $crate::gl::desktop::cursors::signatures!($then);
        $crate::gl::desktop::devices::signatures!($then);
        $crate::gl::desktop::menus::signatures!($then);
        $crate::gl::desktop::hardware::signatures!($then);
        $crate::gl::desktop::unbuilt::signatures!($then);
    };
}
#[cfg(feature = "capi")]
pub(crate) use each_chapter;
