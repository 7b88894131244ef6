//! IRIS GL for C: the exported calls, their headers, and what builds and runs an old program.
//!
//! ```no_run
//! use irisgl::capi::Build;
//!
//! let program = Build::from_arguments(["-DSIDES=6", "old.c"])?.program()?;
//! let status = program.load()?.run(&["old".into()]);
//! # Ok::<(), irisgl::capi::BuildError>(())
//! ```
//!
//! | module | its job |
//! | --- | --- |
//! | `abi` | How a Rust call becomes a C function |
//! | `adapters` | The calls whose C parameters differ from their Rust ones |
//! | `headers`, `coverage` | The files that are made from the table of calls |
//! | `runtime` | The parts of the IRIS's C library that today's does differently |
//! | `translate` | Old C into C that today's compilers accept with its old meaning |
//! | `program` | Compiling, loading and running |

#![allow(unsafe_code)]

#[macro_use]
mod abi;
mod adapters;
mod coverage;
mod headers;
#[cfg(unix)]
mod program;
#[cfg(unix)]
mod runtime;
mod table;
#[cfg(unix)]
mod translate;

#[cfg(unix)]
pub use program::{Build, BuildError, Loaded, Program};

/// The files of the source tree that are made from the table of calls, by path.
#[doc(hidden)]
pub fn generated_files() -> Vec<(String, String)> {
    let headers = headers::generated().into_iter();
    let headers = headers.map(|(name, text)| (format!("include/{name}"), text));
    headers.chain([("docs/coverage.md".into(), coverage::page())]).collect()
}
