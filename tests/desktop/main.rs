//! Everything around the drawing: frames, colour maps, cursors, input, windows, menus and scripts.

mod colors;
mod cursors;
mod frames;
mod fuzz;
mod hardware;
mod menus;
mod queue;
mod scripts;
mod support;
#[path = "../shared/tools.rs"]
mod tools;
mod windows;

#[cfg(unix)]
mod outputs;
#[cfg(unix)]
mod process;

#[cfg(all(target_os = "linux", feature = "window"))]
mod live;
