//! Implicit patches and blending surfaces.
