//! The calls that answer through pointers.

use crate::capi::abi::{Export, Out};
use crate::{self as gl, Colorindex, Coord, Object, Screencoord};

/// Calls whose Rust forms give a tuple: the arguments, then a pointer for each of its members.
macro_rules! tuples {
    ($($name:ident($($argument:ident: $type:ty),*) -> $result:ty: $($place:ident)*;)*) => {
        &exports! { public $(
            fn $name($($argument: $type,)* $($place: Out<$result>),*) {
                let places = [$($place),*];
                let ($($place),*) = gl::$name($($argument),*);
                places.into_iter().zip([$($place as $result),*]).for_each(|(place, value)| place.set(value));
            }
        )* }
    };
}

pub(super) const TUPLES: &[Export] = tuples! {
    getsize() -> i32: width height;
    getorigin() -> i32: x y;
    getviewport() -> Screencoord: left right bottom top;
    getscrmask() -> Screencoord: left right bottom top;
    getscrbox() -> i32: left right bottom top;
    gettp() -> Screencoord: left right bottom top;
    getmcolor(index: Colorindex) -> i16: red green blue;
    getdepth() -> Screencoord: near_depth far_depth;
    lgetdepth() -> i32: near_depth far_depth;
    getcpos() -> Screencoord: x y;
    getgpos() -> Coord: x y z w;
    gRGBcolor() -> i16: red green blue;
    gRGBmask() -> i16: red green blue;
    mapw2(view: Object, sx: Screencoord, sy: Screencoord) -> Coord: x y;
};

pub(super) const EXPORTS: &[Export] = &exports! { public
    fn getmatrix(matrix: Out<[f32; 4]>) { matrix.fill(&gl::getmatrix()) }
    fn mapw(
        view: Object, sx: Screencoord, sy: Screencoord,
        x1: Out<Coord>, y1: Out<Coord>, z1: Out<Coord>, x2: Out<Coord>, y2: Out<Coord>, z2: Out<Coord>,
    ) {
        for (place, &value) in [x1, y1, z1, x2, y2, z2].iter().zip(gl::mapw(view, sx, sy).as_flattened()) {
            place.set(value);
        }
    }
    // Either place may be null.
    fn gl_sincos(angle: i32, sine: Option<Out<f32>>, cosine: Option<Out<f32>>) {
        let (sin, cos) = gl::gl_sincos(angle);
        sine.inspect(|place| place.set(sin));
        cosine.inspect(|place| place.set(cos));
    }
    fn gversion(name: Out<i8>) -> i32 {
        let bytes = gl::gversion().bytes().take(11).chain([0]);
        name.fill(&bytes.map(u8::cast_signed).collect::<Vec<_>>());
        0
    }
};
