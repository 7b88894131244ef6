//! `irisgl cc`.

use std::ffi::OsString;
use std::process::ExitCode;

use irisgl::capi::Build;

use crate::outcome::Outcome;

/// Stand in for the IRIS's C compiler, in an old Makefile
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  make CC=\"irisgl cc\"
  irisgl cc -O -o old main.c shapes.c -lgl_s -lm

The executable runs through this irisgl, or else the one on the PATH.")]
pub struct Arguments {
    /// Files and options, as cc takes them
    #[arg(required = true, allow_hyphen_values = true, value_name = "ARGS")]
    arguments: Vec<OsString>,
}

pub fn run(arguments: Arguments) -> Outcome {
    Build::from_arguments(arguments.arguments)?.write(&std::env::current_exe()?)?;
    Ok(ExitCode::SUCCESS)
}
