//! `irisgl lab`.

use crate::outcome::Outcome;

/// Not built yet
#[derive(clap::Args)]
pub struct Arguments {}

pub fn run(_arguments: Arguments) -> Outcome {
    Err("`irisgl lab` is not built yet".into())
}
