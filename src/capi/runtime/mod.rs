//! The parts of the IRIS's C library that today's lacks, or does differently from one system to
//! the next. Programs built by `irisgl run` and `irisgl cc` get these; they are not symbols of the
//! library, so nothing else in the process does.

mod clock;
mod heap;
mod maths;
mod random;

use std::collections::BTreeSet;
use std::ffi::{CStr, CString};

pub(super) use heap::{allocate, map_low};
use parking_lot::Mutex;

use super::abi::Export;
use super::translate::narrow_format as narrowed;
use crate::context::require;

pub(super) fn all() -> Vec<Export> {
    [clock::EXPORTS, heap::EXPORTS, maths::EXPORTS, random::EXPORTS, FORMATS].concat()
}

/// The formats that have been narrowed. Programs have few, and use them again and again.
static NARROWED: Mutex<BTreeSet<CString>> = Mutex::new(BTreeSet::new());

const FORMATS: &[Export] = &exports! { private
    fn narrow_format(format: usize) -> usize {
        require!(format != 0, "the format of printf or scanf is a null pointer"; "pass a string");
        // SAFETY: a format is a string.
        let bytes = unsafe { CStr::from_ptr(format as *const _) }.to_bytes();
        narrowed(bytes).and_then(|bytes| CString::new(bytes).ok()).map_or(format, keep)
    }
};

fn keep(format: CString) -> usize {
    let mut kept = NARROWED.lock();
    kept.insert(format.clone());
    kept.get(&format).map_or(0, |format| format.as_ptr() as usize)
}
