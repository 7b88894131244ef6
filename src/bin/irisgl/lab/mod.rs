//! `irisgl lab`: a window to learn in, written on the library's public API.
//!
//! `shell` owns the window and the camera. What is in the window is a `Bench`: the `workbench` for
//! patches, the `joint`, or the `viewer` for meshes and curve networks.

mod bench;
mod camera;
mod controls;
mod history;
mod joint;
mod output;
mod pen;
mod shell;
mod stage;
mod viewer;
mod workbench;

use std::path::{Path, PathBuf};
use std::sync::mpsc;

use irisgl::figure::{self, Axis};
use irisgl::files::FileError;

use crate::frame_options::FrameOptions;
use crate::outcome::Outcome;
use crate::render::{Subject, is_built_in};
use joint::JointBench;
use output::Output;
use viewer::Viewer;
use workbench::Workbench;

/// Explore patches in a window: drag their points, change their bases, probe and join them
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Whatever `irisgl render` reads, `teapot`, or `joint` [default: one patch]
    #[arg(value_name = "MODEL")]
    file: Option<PathBuf>,
    /// Where to save; exported programs go beside it [default: a new name in this folder]
    #[arg(short, long)]
    output: Option<PathBuf>,
    /// The axis that points up [default: z, or y for a model that is built around y]
    #[arg(long, value_enum, ignore_case = true)]
    up: Option<Axis>,
    #[command(flatten)]
    frames: FrameOptions,
}

const EXAMPLES: &str = "\
Examples:
  irisgl lab
  irisgl lab teapot -o my-teapot.patches
  irisgl lab joint
  irisgl lab part.curves";

pub fn run(arguments: Arguments) -> Outcome {
    let Arguments { file, output, up, frames } = arguments;
    // Reading a model may start threads, which must wait until the frame options are in force.
    let (report, outcome) = mpsc::channel();
    let status = frames.run(move || drop(report.send(open(file.as_deref(), output, up))))?;
    outcome.recv()??;
    Ok(status)
}

fn open(file: Option<&Path>, output: Option<PathBuf>, up: Option<Axis>) -> Result<(), FileError> {
    let subject = match file {
        None => Subject::Patches(workbench::first_model()),
        Some(path) if is_built_in(path, "joint") => {
            let bench = JointBench::new(Output::new(file, output, &["obj", "stl"])?);
            return bench.map(|bench| shell::run(bench, "joint", up.unwrap_or_default()));
        }
        Some(path) => Subject::open(path)?,
    };
    let name = file.unwrap_or(Path::new("one patch"));
    let title = name.to_string_lossy();
    match subject {
        Subject::Patches(model) => {
            let output = Output::new(file, output, &["patches", "bpt"])?;
            let bench = Workbench::new(&model, output).map_err(|error| error.in_file(name))?;
            shell::run(bench, &title, up.unwrap_or(figure::upright_axis(&model)));
        }
        _ if output.is_some() => {
            let cause = "holds no patches, so there is nothing to save: leave out --output";
            return Err(FileError::new(cause).in_file(name));
        }
        Subject::Mesh(mesh) => shell::run(Viewer::of_mesh(mesh), &title, up.unwrap_or_default()),
        Subject::Network(network) => {
            shell::run(Viewer::of_network(network), &title, up.unwrap_or_default());
        }
    }
    Ok(())
}
