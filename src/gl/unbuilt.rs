//! Drawing calls for hardware that is not emulated. Programs that use them still link.

use crate::context::{Outcome, fault};

fn not_built(feature: &str) -> Outcome {
    Err(fault!("{feature} is not built"; "the picture is drawn without it"))
}

macro_rules! not_built {
    ($($since:ident $feature:literal { $($name:ident($($argument:ident: $type:ty),*) $(, $adapted:ident)?;)* })*) => { calls! {
        $($(
            #[doc = concat!("Reports that ", $feature, " is not built.")]
            [$since NotBuilt $(, $adapted)?] fn $name($($argument: $type),*) = now |_| not_built($feature)?;
        )*)*
        /// Whether multisampling is on, which it never is.
        [Iris4d StateOnly] fn getmultisample() -> bool = unlocked |_| false;
        /// Asks for one picture for both eyes, which is all that there is.
        [Iris4d StateOnly] fn monobuffer() = now |gl| gl.canvas().map(drop)?;
    } };
}

not_built! {
    Iris4d "stereo" { stereobuffer(); leftbuffer(_on: bool); rightbuffer(_on: bool); }
    Iris4d "multisampling" {
        multisample(_on: bool); mssize(_samples: i32, _depth_bits: i32, _stencil_bits: i32);
        msalpha(_mode: i32); msmask(_mask: f32, _inverse: bool); mspattern(_pattern: i32);
    }
    Iris4d "texturing in three dimensions" { texdef3d(_id: i32), adapted; }
    Iris4d "looking textures up in a table" { tlutbind(_target: i32, _id: i32); }
    Iris2400 "the Geometry Engine's own command set" { gewrite(), adapted; }
}
