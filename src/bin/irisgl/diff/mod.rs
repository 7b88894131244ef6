//! `irisgl diff`: compares two pictures.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use irisgl::files::FileError;
use irisgl::golden::{Comparison, Region, Report, Tolerance, read_picture};

use crate::outcome::Outcome;

/// Compare two pictures: PNG, PPM, or SGI .rgb and .bw
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The picture as it should be
    expected: PathBuf,
    /// The picture as it is
    actual: PathBuf,
    /// Write the differences: a picture (.png), or a page with a slider and zoom (.html)
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Let each colour channel differ by this much, from 0 to 255
    #[arg(long, value_name = "LEVELS", default_value_t = 0)]
    tolerance: u8,
    /// Let this many pixels differ
    #[arg(long, value_name = "PIXELS", default_value_t = 0)]
    budget: u64,
    /// Let pixels move one step, as in captures from real hardware
    #[arg(long)]
    shift: bool,
    /// Leave out a rectangle, edges included; may be repeated
    #[arg(long, value_name = "X1,Y1,X2,Y2")]
    ignore: Vec<Region>,
}

const EXAMPLES: &str = "\
Examples:
  irisgl diff old.png new.png -o changes.png
  irisgl diff capture.rgb frame-0001.png --shift --tolerance 4 --ignore 0,0,99,19

Positions count from the lower left, as in IRIS GL.
Exit status: 0 when equal, 1 when different, 2 on an error.";

pub fn run(arguments: Arguments) -> Outcome {
    let tolerance = Tolerance::default()
        .color(arguments.tolerance)
        .budget(arguments.budget)
        .shift(arguments.shift);
    let tolerance = arguments.ignore.iter().copied().fold(tolerance, Tolerance::ignore);
    let (expected, actual) = (read_picture(&arguments.expected)?, read_picture(&arguments.actual)?);
    let comparison = Comparison::new(&expected, &actual, &tolerance);
    if let Some(output) = &arguments.output {
        arguments.write(&comparison, output)?;
    }
    let verdict = match comparison.passed() {
        true if expected == actual => "equal",
        true => "within tolerance",
        false => "different",
    };
    writeln!(std::io::stdout(), "{verdict}: {comparison}")?;
    Ok(ExitCode::from(u8::from(!comparison.passed())))
}

impl Arguments {
    fn write(&self, comparison: &Comparison<'_>, output: &Path) -> Result<(), FileError> {
        let refuse = |cause| Err(FileError::new(cause).in_file(output));
        let inputs = [&self.expected, &self.actual].map(|input| input.canonicalize().ok());
        if output.canonicalize().is_ok_and(|output| inputs.contains(&Some(output))) {
            return refuse("is one of the pictures being compared; give -o another name");
        }
        match output.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
            Some("png") => comparison.picture().save_png(output),
            Some("html" | "htm") => {
                let name = format!("{} and {}", self.expected.display(), self.actual.display());
                let mut report = Report::new("irisgl diff");
                report.add_comparison(&name, comparison);
                report.save(output)
            }
            _ => refuse("the name for -o must end in .png or .html"),
        }
    }
}
