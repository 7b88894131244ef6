//! C programs, through `irisgl run` and `irisgl cc`.

#![cfg(all(feature = "cli", unix))]

mod generated;
