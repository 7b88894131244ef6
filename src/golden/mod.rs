//! Golden-image testing.
