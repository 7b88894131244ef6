//! `irisgl curves delta` and `irisgl curves apply`.

use std::path::{Path, PathBuf};

use irisgl::files::{self, FileError};
use irisgl::surface::network::{Delta, Form, Network};

use super::summary::Summary;
use super::{check_output, save};

#[derive(clap::Subcommand)]
pub enum Action {
    /// Write only the curves that changed between two versions
    #[command(
        after_help = "Example:\n  irisgl curves delta monday.curves tuesday.curves -o tuesday.delta"
    )]
    Delta {
        /// The .curves file that the receiver has
        old: PathBuf,
        /// The .curves file that they should have
        new: PathBuf,
        /// The delta to write
        #[arg(short, long, value_name = "FILE")]
        output: PathBuf,
    },
    /// Make the new version from the old one and a delta
    #[command(
        after_help = "Example:\n  irisgl curves apply monday.curves tuesday.delta -o tuesday.curves"
    )]
    Apply {
        /// The .curves file that the delta was made from
        old: PathBuf,
        /// The delta
        delta: PathBuf,
        /// The .curves file to write, in the form of the old one
        #[arg(short, long, value_name = "FILE")]
        output: PathBuf,
    },
}

impl Action {
    pub fn run(self) -> Result<Summary, FileError> {
        match self {
            Self::Delta { old, new, output } => make(&old, &new, &output),
            Self::Apply { old, delta, output } => apply(&old, &delta, &output),
        }
    }
}

fn make(old_path: &Path, new_path: &Path, output: &Path) -> Result<Summary, FileError> {
    check_output(output)?;
    super::check_not_overwritten(old_path, output)?;
    super::check_not_overwritten(new_path, output)?;
    let (old, new) = (Network::read(old_path)?, Network::read(new_path)?);
    let delta = Delta::between(&old, &new);
    let bytes = delta.to_bytes();
    files::write_whole(output, &bytes)?;
    if old.decimals() != new.decimals() {
        eprintln!(
            "irisgl: the versions are rounded differently, so every curve changed; \
             make {} again with --decimals {}",
            new_path.display(),
            old.decimals()
        );
    }
    let mut summary = Summary::default();
    summary.delta(output, &delta, bytes.len(), &new);
    Ok(summary)
}

fn apply(old_path: &Path, delta_path: &Path, output: &Path) -> Result<Summary, FileError> {
    check_output(output)?;
    let bytes = files::read_bytes(old_path)?;
    let old = Network::parse(&bytes).map_err(|error| error.in_file(old_path))?;
    let new = Delta::read(delta_path)?.apply(&old).map_err(|error| error.in_file(delta_path))?;
    let size = save(&new, Form::of(&bytes).unwrap_or(Form::Binary), output)?;
    let mut summary = Summary::default();
    summary.network(output, &new, size);
    Ok(summary)
}
