//! C programs, through `irisgl run` and `irisgl cc`.

#![cfg(all(feature = "cli", unix))]

mod adapters;
mod clock;
mod failures;
mod generated;
mod makefiles;
mod old_c;
mod project;
#[path = "../shared/tools.rs"]
mod tools;
mod twins;
