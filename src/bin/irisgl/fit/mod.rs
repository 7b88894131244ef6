//! `irisgl fit`: patches from a grid of samples.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use irisgl::figure;
use irisgl::surface::patches::{Fit, Layout, SampleOptions, Samples};

use crate::outcome::Outcome;
use crate::progress::Progress;
use crate::render::{check_distinct, patch_count};

/// Fit bicubic patches to a grid of heights or points
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// A table of heights or of x, y, z (CSV), an ESRI ASCII grid, or a greyscale PNG
    samples: PathBuf,
    /// The model to write: .patches, which is compact, or .bpt
    #[arg(short, long)]
    output: PathBuf,
    /// Use few patches and stay within T of every sample [default: pass through them all]
    #[arg(long, value_name = "T", allow_negative_numbers = true)]
    tolerance: Option<f64>,
    /// The distance between neighbouring heights [default: the file's own, or 1]
    #[arg(long, value_name = "D", value_parser = parse_spacing)]
    spacing: Option<f64>,
    /// Multiply every height, before the tolerance applies
    #[arg(long, value_name = "FACTOR", default_value_t = 1., allow_negative_numbers = true)]
    z_scale: f64,
    /// A height that means "not measured", such as -9999
    #[arg(long, value_name = "HEIGHT", allow_negative_numbers = true)]
    no_data: Option<f64>,
    /// Every cell of the table is a height, even if there are three columns
    #[arg(long, conflicts_with = "points_per_row")]
    heights: bool,
    /// The table lists x, y, z, and N lines make one row of the grid
    #[arg(long, value_name = "N")]
    points_per_row: Option<usize>,
}

const EXAMPLES: &str = "\
Examples:
  irisgl fit survey.csv -o survey.patches
  irisgl fit terrain.asc --tolerance 2 -o terrain.patches
  irisgl render terrain.patches --style patches -o terrain.png";

fn parse_spacing(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|&spacing: &f64| spacing > 0.).ok_or("give a distance above 0")
}

pub fn run(arguments: Arguments) -> Outcome {
    let Arguments { samples: input, output, spacing, z_scale, no_data, .. } = arguments;
    check_distinct(&input, &output)?;
    if figure::check_output(&output).is_ok() {
        let name = output.display();
        return Err(
            format!("{name}: write a .patches or .bpt model, then `irisgl render` that").into()
        );
    }
    let layout = match arguments.points_per_row {
        Some(count) => Layout::PointsPerRow(count),
        None if arguments.heights => Layout::Heights,
        None => Layout::Detect,
    };
    let samples = Samples::read(&input, &SampleOptions { layout, spacing, z_scale, no_data })?;
    describe(&input, &samples);
    let progress = Progress::new();
    let fit = match arguments.tolerance {
        Some(tolerance) => samples.approximate(tolerance, |done| progress.show("fitting", done))?,
        None => samples.interpolate(|done| progress.show("fitting", done)),
    };
    fit.model.save(&output)?;
    drop(progress);
    report(&output, &samples, &fit);
    Ok(ExitCode::SUCCESS)
}

fn describe(input: &Path, samples: &Samples) {
    let [width, height] = samples.size();
    println!("{}: {width} x {height} {}", input.display(), samples.description());
    if let Some(first) = samples.first_missing() {
        let (missing, x, y) = (samples.missing(), first.x, first.y);
        println!(
            "missing samples: {missing}, filled in from their neighbours; the first is at x = {x}, y = {y}"
        );
    }
}

fn report(output: &Path, samples: &Samples, fit: &Fit) {
    let [width, height] = samples.size();
    let (patches, cells) = (fit.model.len(), (width - 1) * (height - 1));
    println!("{}: {}", output.display(), patch_count(patches));
    println!("largest error: {}", four_digits(fit.largest_error));
    println!("RMS error: {}", four_digits(fit.rms_error));
    let saving = (1000 - (1000 * patches as u64).div_ceil(cells as u64)) as f64 / 10.;
    println!("reduction: {saving:.1}% ({} for {cells} cells)", patch_count(patches));
    println!("stored: {} numbers for {} samples", fit.model.stored_numbers(), width * height);
}

fn four_digits(number: f64) -> String {
    let scientific = format!("{number:.3e}");
    match scientific.parse::<f64>() {
        Ok(rounded) if rounded == 0. || rounded >= 1e-6 => rounded.to_string(),
        _ => scientific,
    }
}
