//! Compiling, loading and running a C program.
//!
//! A program is built as a shared object that calls us through pointers, which the loader fills in.
//! So it needs no library on disk, and no symbol of ours can clash with one of its own.

mod build;
mod compiler;
mod crash;
mod loader;
mod options;
mod parcel;

use std::path::PathBuf;

pub use loader::{Loaded, Program};
pub use options::Build;

use crate::files::FileError;

/// Why a C program could not be built or loaded.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum BuildError {
    /// The arguments ask for something that cannot be done.
    #[error("{0}")]
    Usage(String),
    /// A file could not be read or written.
    #[error(transparent)]
    File(#[from] FileError),
    /// The C compiler could not be started.
    #[error(
        "the C compiler `{name}` cannot be run: {cause}; install gcc or clang, or name one in IRISGL_CC"
    )]
    NoCompiler {
        /// The command that was tried.
        name: String,
        /// What the system said.
        cause: std::io::Error,
    },
    /// The compiler rejected a file, and has said why on stderr.
    #[error("{} does not compile; see the compiler's messages above", .0.display())]
    Compile(PathBuf),
    /// No file defines `main`.
    #[error("the program has no main; add the file that has it")]
    NoMain,
    /// The files do not make a whole program.
    #[error("{0}")]
    Link(String),
}
