//! The two functions that are ours, and not IRIS GL's. `irisgl/machine.h` declares them.

use std::cell::RefCell;

use crate::capi::abi::Export;
use crate::context::fault;

thread_local! {
    static LAST_ERROR: RefCell<String> = const { RefCell::new(String::new()) };
}

pub(crate) const EXTRAS: &[Export] = &exports! { public
    fn irisgl_last_error() -> usize {
        crate::last_error().map_or(0, |error| {
            LAST_ERROR.set(format!("{error}\0"));
            LAST_ERROR.with_borrow(|text| text.as_ptr().expose_provenance())
        })
    }
    fn irisgl_suggest_model(name: &str) {
        let model = name.parse().map_err(|_| fault!("there is no model {name:?}"; "pass iris2400 or 4d"))?;
        crate::gl::desktop::suggest_model(model)
    }
};
