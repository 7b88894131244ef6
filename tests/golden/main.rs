//! Comparing pictures, suites, reports and the assertion, and the project's own golden images.

#![cfg(all(feature = "cli", unix))]

#[path = "../shared/browser.rs"]
mod browser;
#[path = "../shared/folders.rs"]
mod folders;
#[path = "../shared/rounds.rs"]
mod rounds;
mod support;
#[path = "../shared/tools.rs"]
mod tools;

mod assertion;
mod check;
mod compare;
mod diff;
mod fuzz;
mod own_suites;
mod read;
mod report;
mod running;
mod suite_file;
mod tutorial;
mod update;
