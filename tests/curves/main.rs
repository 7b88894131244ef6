//! Mesh files and curve networks.

#![cfg(feature = "cli")]

#[cfg(unix)]
#[path = "../shared/browser.rs"]
mod browser;
#[path = "../shared/rounds.rs"]
mod rounds;
#[path = "../shared/tools.rs"]
mod tools;

mod command;
mod delta;
mod edges;
mod fitting;
mod format;
mod fuzz;
mod measure;
mod mesh_files;
mod mesh_geometry;
#[cfg(unix)]
mod page;
mod shapes;
mod vrml;
