//! The options that every subcommand which runs an IRIS program shares.
//!
//! Each one sets a variable of the environment, which is how a program built against the library
//! is given the same choices.

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::builder::{PossibleValue, PossibleValuesParser};

/// Where frames go and where input comes from.
#[derive(clap::Args)]
#[command(next_help_heading = "Frames and input")]
pub struct FrameOptions {
    /// Open no window, and run on a virtual clock
    #[arg(long)]
    headless: bool,
    /// End the run after N frames
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    frames: Option<u64>,
    /// Write frame-0001.png, … and a script's snapshots into DIR
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Emulate this machine, whichever the program would pick
    #[arg(long, value_name = "MODEL", ignore_case = true, value_parser = models())]
    model: Option<String>,
    /// Take the mouse and keyboard from a script
    #[arg(long, value_name = "FILE")]
    input: Option<PathBuf>,
    /// Write what the mouse and keyboard do as a script for --input
    #[arg(long, value_name = "FILE")]
    record: Option<PathBuf>,
    /// Write the frames as an animated GIF
    #[arg(long, value_name = "FILE")]
    gif: Option<PathBuf>,
    /// Print each call with its arguments and frame
    #[arg(long)]
    trace: bool,
    /// End the run, with status 2, at the first bad call
    #[arg(long)]
    strict: bool,
}

fn models() -> PossibleValuesParser {
    [PossibleValue::new("iris2400").alias("2400"), PossibleValue::new("4d").alias("iris4d")].into()
}

impl FrameOptions {
    /// Runs an IRIS program under these options. No other thread may have been started.
    pub fn run(&self, program: impl FnOnce() + Send + 'static) -> crate::outcome::Outcome {
        for (name, value) in self.variables() {
            // SAFETY: there is no other thread that could be reading the environment.
            unsafe { std::env::set_var(name, value) };
        }
        irisgl::run_main(program);
        Ok(ExitCode::SUCCESS)
    }

    fn variables(&self) -> impl Iterator<Item = (&'static str, OsString)> {
        let switch = |is_on: bool| is_on.then(|| "1".into());
        let path = |path: &Option<PathBuf>| path.clone().map(OsString::from);
        [
            ("IRISGL_HEADLESS", switch(self.headless)),
            ("IRISGL_FRAMES", self.frames.map(|count| count.to_string().into())),
            ("IRISGL_OUT", path(&self.out)),
            ("IRISGL_MODEL", self.model.clone().map(OsString::from)),
            ("IRISGL_INPUT", path(&self.input)),
            ("IRISGL_RECORD", path(&self.record)),
            ("IRISGL_GIF", path(&self.gif)),
            ("IRISGL_TRACE", switch(self.trace)),
            ("IRISGL_STRICT", switch(self.strict)),
        ]
        .into_iter()
        .filter_map(|(name, value)| Some((name, value?)))
    }
}
