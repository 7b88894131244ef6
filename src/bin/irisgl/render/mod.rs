//! `irisgl render`: a picture or a mesh from a model.

mod figure_arguments;
mod subject;

use std::path::PathBuf;
use std::process::ExitCode;

use irisgl::figure;
use irisgl::surface::patches::Detail;

use crate::outcome::Outcome;
pub use figure_arguments::FigureArguments;
pub use subject::{Subject, check_distinct, is_built_in};

/// Make a picture or a mesh from patches, a mesh or a curve network
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Patches (Newell's form, .bpt, .patches), a mesh (OBJ, STL, VRML), a .curves file, or `teapot`
    model: PathBuf,
    /// The file to write: .png, .svg, .obj or .stl, or .html for a curve network
    #[arg(short, long)]
    output: PathBuf,
    /// Intervals along each side of a patch [default: to suit the style and the file]
    #[arg(long, value_name = "N", conflicts_with = "tolerance")]
    resolution: Option<usize>,
    /// Subdivide only where needed to stay within T of the surface, in the model's units
    #[arg(long, value_name = "T", allow_negative_numbers = true)]
    tolerance: Option<f64>,
    #[command(flatten)]
    figure: FigureArguments,
}

const EXAMPLES: &str = "\
Examples:
  irisgl render teapot -o teapot.png
  irisgl render teapot --style hidden --view 40,15 -o teapot.svg
  irisgl render model.bpt --tolerance 0.005 -o model.stl";

pub fn run(arguments: Arguments) -> Outcome {
    let Arguments { model, output, resolution, tolerance, figure } = arguments;
    check_distinct(&model, &output)?;
    let detail = resolution.map(Detail::Uniform).or(tolerance.map(Detail::Tolerance));
    let (color, options) = (figure.color(), figure.options());
    let summary = match Subject::open(&model)? {
        Subject::Patches(model) => {
            let triangles = figure::save_model(&model, color, detail, &options, &output)?;
            format!("{}, {triangles} triangles", patch_count(model.len()))
        }
        _ if detail.is_some() => {
            let name = model.display();
            return Err(
                format!("{name} holds no patches: leave out --resolution and --tolerance").into()
            );
        }
        Subject::Network(network) => {
            figure::save_network(&network, figure.color, &options, &output)?;
            format!("{} curves", network.curves().len())
        }
        Subject::Mesh(mesh) => {
            figure::save_meshes(&[(&mesh, color)], &options, &output)?;
            format!("{} triangles", mesh.triangles.len())
        }
    };
    println!("{}: {summary}", output.display());
    Ok(ExitCode::SUCCESS)
}

pub fn patch_count(count: usize) -> String {
    format!("{count} {}", if count == 1 { "patch" } else { "patches" })
}
