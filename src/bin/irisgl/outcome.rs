//! How a subcommand ends.

use std::process::ExitCode;

/// `Ok` carries the status: 0, or 1 when a comparison found a difference. `Err` is printed as one
/// line and gives status 2.
pub type Outcome = Result<ExitCode, Box<dyn std::error::Error + Send + Sync>>;
