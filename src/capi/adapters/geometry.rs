//! The calls that take a count and an array of points, and those that report what is drawn.

use std::sync::atomic::{AtomicI32, Ordering::Relaxed};

use crate::capi::abi::{Export, In, Out};
use crate::context::canvas::MAX_POLYGON_CORNERS as MOST;
use crate::{self as gl, Colorindex, Coord};

macro_rules! polygons {
    ($($point:ty: $poly:ident $polf:ident $splf:ident;)*) => {
        &exports! { public $(
            fn $poly(count: i32, points: In<$point>) { gl::$poly(&points.up_to(MOST, count)?) }
            fn $polf(count: i32, points: In<$point>) { gl::$polf(&points.up_to(MOST, count)?) }
            fn $splf(count: i32, points: In<$point>, shades: In<Colorindex>) {
                gl::$splf(&points.up_to(MOST, count)?, &shades.up_to(MOST, count)?)
            }
        )* }
    };
}

pub(super) const POLYGONS: &[Export] = polygons! {
    [f32; 3]: poly polf splf;
    [i32; 3]: polyi polfi splfi;
    [i16; 3]: polys polfs splfs;
    [f32; 2]: poly2 polf2 splf2;
    [i32; 2]: poly2i polf2i splf2i;
    [i16; 2]: poly2s polf2s splf2s;
};

pub(super) const EXPORTS: &[Export] = &exports! { public
    fn crvn(count: i32, points: In<[Coord; 3]>) { gl::crvn(&points.up_to(MOST, count)?) }
    fn rcrvn(count: i32, points: In<[Coord; 4]>) { gl::rcrvn(&points.up_to(MOST, count)?) }
    fn npoly_orient(count: i32, points: In<[Coord; 3]>, ax: Coord, ay: Coord, az: Coord) -> i32 {
        gl::npoly_orient(&points.up_to(MOST, count)?, ax, ay, az)
    }
    fn lightthepoly(
        points: In<[Coord; 3]>, count: i32, ax: Coord, ay: Coord, az: Coord,
        lx: Coord, ly: Coord, lz: Coord, darkest: Colorindex, brightest: Colorindex,
    ) {
        gl::lightthepoly(&points.up_to(MOST, count)?, ax, ay, az, lx, ly, lz, darkest, brightest)
    }
    fn gewrite(_words: In<i16>, _count: i32) { gl::gewrite() }
};

/// C gives the length of the buffer at the start only. Nothing is stored in it until the end.
static BUFFER_LENGTH: AtomicI32 = AtomicI32::new(0);

macro_rules! probes {
    ($($start:ident $end:ident;)*) => {
        &exports! { public $(
            fn $start(buffer: Out<i16>, length: i32) {
                buffer.update(length, |buffer| gl::$start(buffer))?;
                BUFFER_LENGTH.store(length, Relaxed);
            }
            fn $end(buffer: Out<i16>) -> i32 {
                buffer.update(BUFFER_LENGTH.load(Relaxed), gl::$end)?
            }
        )* }
    };
}

pub(super) const PROBES: &[Export] = probes! {
    pick endpick;
    gselect endselect;
    feedback endfeedback;
};
