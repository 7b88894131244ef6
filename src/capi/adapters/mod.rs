//! The calls whose C parameters differ from their Rust ones: counts beside pointers, results
//! through pointers, and functions. A file for each kind of call.

mod desktop;

use super::abi::Export;

pub(super) fn all() -> Vec<Export> {
    [desktop::EXPORTS].concat()
}
