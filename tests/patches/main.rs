//! Splines, model files, tessellation, fitting, figures and the lab.

#![cfg(feature = "cli")]

mod fitting;
mod model_files;
mod sample_files;
mod splines;
mod support;
mod tessellation;
