//! The options that every subcommand which runs an IRIS program shares.

/// Where frames go and where input comes from.
#[derive(clap::Args)]
pub struct FrameOptions {}

impl FrameOptions {
    /// Runs an IRIS program under these options.
    pub fn run(&self, program: impl FnOnce() + Send + 'static) -> crate::outcome::Outcome {
        program();
        Ok(std::process::ExitCode::SUCCESS)
    }
}
