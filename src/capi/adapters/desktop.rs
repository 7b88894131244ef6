//! Windows, colour maps, cursors and input.

use crate as gl;
use crate::capi::abi::{Export, Out};

pub(super) const EXPORTS: &[Export] = &exports! { public
    fn getsize(width: Out<i32>, height: Out<i32>) { let size = gl::getsize(); width.set(size.0); height.set(size.1) }
    fn qread(value: Out<i16>) -> u16 { let event = gl::qread(); value.set(event.1); event.0 }
};
