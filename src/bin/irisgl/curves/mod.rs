//! `irisgl curves`: a mesh's edges as lines and B-splines, and deltas between two versions.

mod delta;
mod summary;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use irisgl::files::{self, FileError};
use irisgl::surface::mesh::Polygons;
use irisgl::surface::network::{
    EdgeChoice, Form, Network, Options, Parameterization, VertexOrder, is_network,
};

use crate::names::has_extension;
use crate::outcome::Outcome;
use crate::progress::Progress;

const EXAMPLES: &str = "\
Examples:
  irisgl curves part.stl --tolerance 0.01 -o part.curves
  irisgl render part.curves -o part.html
  irisgl curves part.curves --text -o part.txt
  irisgl curves delta part.curves edited.curves -o edit.delta";

const PAPER: &str = "Kalivarapu and Winer's method, for comparison";

/// Turn a mesh's edges into lines and B-splines, small enough to send
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, args_conflicts_with_subcommands = true, subcommand_negates_reqs = true)]
pub struct Arguments {
    #[command(subcommand)]
    action: Option<delta::Action>,
    /// An OBJ, STL or VRML 2 file; or a .curves file, to change its form
    #[arg(required = true)]
    mesh: Option<PathBuf>,
    /// The .curves file to write
    #[arg(short, long, required = true, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Write the text form
    #[arg(long)]
    text: bool,
    #[command(flatten)]
    fitting: Fitting,
}

#[derive(clap::Args)]
struct Fitting {
    /// How far a vertex may be from its curve, in model units [default: pass through each]
    #[arg(short, long, value_name = "T", allow_negative_numbers = true)]
    tolerance: Option<f64>,
    /// Which edges to keep
    #[arg(long, value_enum, default_value_t)]
    edges: EdgeChoice,
    /// An edge is sharp if its faces turn by more than this
    #[arg(long, value_name = "DEGREES", default_value_t = Options::default().sharp_degrees)]
    sharp: f64,
    /// A curve ends where its edges turn by more than this
    #[arg(long, value_name = "DEGREES", default_value_t = Options::default().corner_degrees)]
    corner: f64,
    /// How to interpolate, when there is no tolerance
    #[arg(long, value_enum, default_value_t, conflicts_with = "tolerance")]
    method: Parameterization,
    /// Decimal places to store [default: by the tolerance, or else the model's size]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    decimals: Option<i32>,
    /// How to put vertices in chains
    #[arg(long, value_enum, default_value_t, help_heading = PAPER)]
    ordering: VertexOrder,
    /// Steps longer than this are lines [default in the paper's orderings: twice the median]
    #[arg(long, value_name = "LENGTH", help_heading = PAPER)]
    line_threshold: Option<f64>,
    /// Steps longer than this are not drawn: the paper's intermediate threshold
    #[arg(long, value_name = "LENGTH", help_heading = PAPER)]
    skip_threshold: Option<f64>,
}

impl Fitting {
    fn options(&self) -> Options {
        let mut options = Options::default();
        options.tolerance = self.tolerance;
        options.edges = self.edges;
        options.sharp_degrees = self.sharp;
        options.corner_degrees = self.corner;
        options.parameterization = self.method;
        options.decimals = self.decimals;
        options.order = self.ordering;
        options.line_threshold = self.line_threshold;
        options.skip_threshold = self.skip_threshold;
        options
    }
}

pub fn run(arguments: Arguments) -> Outcome {
    let form = if arguments.text { Form::Text } else { Form::Binary };
    let summary = match (arguments.action, arguments.mesh, arguments.output) {
        (Some(action), ..) => action.run()?,
        (None, Some(input), Some(output)) => {
            convert(&input, &output, form, &arguments.fitting.options())?
        }
        _ => return Err("a mesh and --output are needed".into()),
    };
    summary.print();
    Ok(ExitCode::SUCCESS)
}

fn convert(
    input: &Path,
    output: &Path,
    form: Form,
    options: &Options,
) -> Result<summary::Summary, FileError> {
    check_output(output)?;
    let in_input = |error: FileError| error.in_file(input);
    let progress = Progress::new();
    let bytes = files::read_bytes(input)?;
    let mut summary = summary::Summary::default();
    if is_network(&bytes) {
        let network = Network::parse(&bytes).map_err(in_input)?;
        if *options != Options::default() {
            return Err(in_input(FileError::new("is already fitted; give those options a mesh")));
        }
        summary.network(output, &network, save(&network, form, output)?);
        return Ok(summary);
    }
    check_not_overwritten(input, output)?;
    let (mesh, mesh_size) = (Polygons::parse(&bytes).map_err(in_input)?, bytes.len());
    drop(bytes);
    let (network, report) =
        Network::build(&mesh, options, &|stage, done| progress.show(stage, done))
            .map_err(in_input)?;
    let size = save(&network, form, output)?;
    drop(progress);
    if !mesh.left_out().is_empty() {
        let kinds = mesh.left_out().join(", ");
        eprintln!("irisgl: {}: left out {kinds}; export them as polygons", input.display());
    }
    summary.mesh(input, &mesh, mesh_size, &report, options);
    summary.network(output, &network, size);
    summary.comparison(mesh_size, size, &report);
    Ok(summary)
}

/// Refuses a name that promises another format, and may well be the user's model.
fn check_output(output: &Path) -> Result<(), FileError> {
    let is = |other: &&str| has_extension(output, other);
    match ["png", "svg", "html", "obj", "stl", "wrl"].into_iter().find(is) {
        Some(other) => Err(FileError::new(format!(
            "would not be a .{other} file; write a .curves file, which `irisgl render` can draw"
        ))
        .in_file(output)),
        None => Ok(()),
    }
}

fn check_not_overwritten(input: &Path, output: &Path) -> Result<(), FileError> {
    match (input.canonicalize(), output.canonicalize()) {
        (Ok(one), Ok(other)) if one == other => {
            Err(FileError::new("would be overwritten; name another output").in_file(input))
        }
        _ => Ok(()),
    }
}

/// Gives the size of the file.
fn save(network: &Network, form: Form, output: &Path) -> Result<usize, FileError> {
    let bytes = match form {
        Form::Binary => network.to_bytes(),
        Form::Text => network.to_text().into_bytes(),
    };
    files::write_whole(output, &bytes).map(|()| bytes.len())
}
