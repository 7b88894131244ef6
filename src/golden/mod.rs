//! Golden-image testing: read pictures, compare them, and show what changed.
//!
//! A Rust test needs only [`assert_golden`]. The other items are the parts that it, `irisgl diff`
//! and `irisgl golden` share. Positions are IRIS coordinates, with the origin at the lower left, so
//! that they can be looked for in the program that drew the picture.

mod assert;
mod compare;
mod read;
mod report;
mod tolerance;

pub use assert::{assert_golden, assert_golden_within};
pub use compare::Comparison;
pub use read::{decode_picture, read_picture};
pub use report::{Report, escape_markup};
pub use tolerance::{Region, Tolerance};
