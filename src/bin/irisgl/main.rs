//! The `irisgl` command: a module for each subcommand, all on the library's public API.

mod blend;
mod cc;
mod curves;
mod demo;
mod diff;
mod fit;
mod frame_options;
mod golden;
mod implicit;
mod lab;
mod names;
mod outcome;
mod progress;
mod render;
mod run;
mod shard;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};

/// Silicon Graphics' IRIS GL on a software rasterizer
#[derive(Parser)]
#[command(name = "irisgl", version, after_help = EXAMPLES)]
#[allow(clippy::large_enum_variant, reason = "there is only ever one")]
enum Command {
    Demo(demo::Arguments),
    Run(run::Arguments),
    Cc(cc::Arguments),
    Diff(diff::Arguments),
    Golden(golden::Arguments),
    Lab(lab::Arguments),
    Render(render::Arguments),
    Fit(fit::Arguments),
    Implicit(implicit::Arguments),
    Blend(blend::Arguments),
    Curves(curves::Arguments),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  source <(irisgl completions bash)")]
    Completions {
        /// The shell that will read the script
        shell: clap_complete::Shell,
    },
}

const EXAMPLES: &str = "\
Examples:
  irisgl demo teapot
  irisgl run old.c

Exit status: 0 on success, 1 when a comparison finds a difference, 2 on an error.";

fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Demo(arguments) => demo::run(arguments),
        Command::Run(arguments) => run::run(arguments),
        Command::Cc(arguments) => cc::run(arguments),
        Command::Diff(arguments) => diff::run(arguments),
        Command::Golden(arguments) => golden::run(arguments),
        Command::Lab(arguments) => lab::run(arguments),
        Command::Render(arguments) => render::run(arguments),
        Command::Fit(arguments) => fit::run(arguments),
        Command::Implicit(arguments) => implicit::run(arguments),
        Command::Blend(arguments) => blend::run(arguments),
        Command::Curves(arguments) => curves::run(arguments),
        Command::Completions { shell } => {
            clap_complete::generate(
                shell,
                &mut Command::command(),
                "irisgl",
                &mut std::io::stdout(),
            );
            Ok(ExitCode::SUCCESS)
        }
    };
    outcome.unwrap_or_else(|error| {
        eprintln!("irisgl: {error}");
        ExitCode::from(2)
    })
}
