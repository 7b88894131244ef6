//! Everything around the drawing: frames, colour maps, cursors, input, windows, menus and scripts.

mod colors;
mod cursors;
#[path = "../shared/folders.rs"]
mod folders;
mod frames;
mod fuzz;
mod hardware;
mod menus;
mod queue;
#[path = "../shared/rounds.rs"]
mod rounds;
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
