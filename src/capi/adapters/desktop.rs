//! Windows, colour maps, cursors and input.

use crate as gl;
use crate::capi::abi::{Export, Out};

pub(super) const EXPORTS: &[Export] = &exports! { public
    fn qread(value: Out<i16>) -> u16 { let event = gl::qread(); value.set(event.1); event.0 }
};
