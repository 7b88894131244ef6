//! Implicit patches and blends.

pub const DEMOS: &[super::Demo] = &[];
