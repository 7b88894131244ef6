//! Splines, model files, tessellation, fitting, figures and the lab.

#![cfg(feature = "cli")]

mod export;
mod fitting;
mod fuzz;
mod lab;
mod lessons;
mod model_files;
mod render;
#[path = "../shared/rounds.rs"]
mod rounds;
mod sample_files;
mod splines;
mod support;
mod tessellation;
#[path = "../shared/tools.rs"]
mod tools;
