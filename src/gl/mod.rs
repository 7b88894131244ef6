//! The global calls, a file for each chapter of the manual. They convert, lock and forward.

#[macro_use]
pub(crate) mod declare;
mod choice;
pub(crate) mod machine;
#[cfg(all(test, feature = "capi"))]
mod misuse;
pub(crate) mod trace;

pub(crate) mod atmosphere;
pub(crate) mod attributes;
pub(crate) mod blending;
pub(crate) mod buffers;
pub(crate) mod colors;
pub(crate) mod curves;
pub(crate) mod depth;
pub(crate) mod desktop;
pub(crate) mod lighting;
pub(crate) mod matrices;
pub(crate) mod nurbs;
pub(crate) mod objects;
pub(crate) mod pen;
pub(crate) mod picking;
pub(crate) mod pixels;
pub(crate) mod polygons;
pub(crate) mod shapes;
pub(crate) mod solid_patches;
pub(crate) mod status;
pub(crate) mod text;
pub(crate) mod textures;
pub(crate) mod unbuilt;
pub(crate) mod vertices;
pub(crate) mod viewports;

pub use atmosphere::*;
pub use attributes::*;
pub use blending::*;
pub use buffers::*;
pub use colors::*;
pub use curves::*;
pub use depth::*;
pub use desktop::*;
pub use lighting::*;
pub use matrices::*;
pub use nurbs::*;
pub use objects::*;
pub use pen::*;
pub use picking::*;
pub use pixels::*;
pub use polygons::*;
pub use shapes::*;
pub use solid_patches::*;
pub use status::*;
pub use text::*;
pub use textures::*;
pub use unbuilt::*;
pub use vertices::*;
pub use viewports::*;

/// Hands the declarations of every call to the macro `$then`, a chapter at a time.
#[cfg(feature = "capi")]
macro_rules! each_chapter {
    ($then:ident) => {
        $crate::gl::desktop::each_chapter!($then);
        $crate::gl::atmosphere::signatures!($then);
        $crate::gl::attributes::signatures!($then);
        $crate::gl::blending::signatures!($then);
        $crate::gl::buffers::signatures!($then);
        $crate::gl::colors::signatures!($then);
        $crate::gl::curves::signatures!($then);
        $crate::gl::depth::signatures!($then);
        $crate::gl::lighting::signatures!($then);
        $crate::gl::matrices::signatures!($then);
        $crate::gl::nurbs::signatures!($then);
        $crate::gl::objects::signatures!($then);
        $crate::gl::pen::signatures!($then);
        $crate::gl::picking::signatures!($then);
        $crate::gl::pixels::signatures!($then);
        $crate::gl::polygons::signatures!($then);
        $crate::gl::shapes::signatures!($then);
        $crate::gl::solid_patches::signatures!($then);
        $crate::gl::status::signatures!($then);
        $crate::gl::text::signatures!($then);
        $crate::gl::textures::signatures!($then);
        $crate::gl::unbuilt::signatures!($then);
        $crate::gl::vertices::signatures!($then);
        $crate::gl::viewports::signatures!($then);
    };
}
#[cfg(feature = "capi")]
pub(crate) use each_chapter;
