//! `irisgl demo`.

#[path = "../../../../demos/mod.rs"]
mod demos;

use std::process::ExitCode;

use clap::builder::PossibleValuesParser;

use crate::frame_options::FrameOptions;
use crate::outcome::Outcome;

/// List the demos, or run one. Escape or closing the window ends it
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  irisgl demo teapot\n  irisgl demo lit --headless --frames 3 --out frames"
)]
pub struct Arguments {
    /// The demo to run
    #[arg(value_parser = PossibleValuesParser::new(demos::DEMOS.iter().map(|demo| demo.name)), ignore_case = true)]
    name: Option<String>,
    #[command(flatten)]
    frames: FrameOptions,
}

pub fn run(arguments: Arguments) -> Outcome {
    let name = arguments.name.unwrap_or_default();
    if let Some(demo) = demos::DEMOS.iter().find(|demo| demo.name.eq_ignore_ascii_case(&name)) {
        return arguments.frames.run(demo.run);
    }
    for demo in demos::DEMOS {
        println!("{:<12}{}", demo.name, demo.about);
    }
    Ok(ExitCode::SUCCESS)
}
