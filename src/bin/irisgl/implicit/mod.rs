//! `irisgl implicit`: an equation or a file of weights, contoured at once or in shards.

mod hermite;
mod output;
mod parametric;
pub mod values;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use irisgl::files::write_whole;
use irisgl::glam::DVec3;
use irisgl::surface::algebraic::{Bounds, Contouring, Error, Polynomial, Simplex, Spline};

use crate::names::has_extension;
use crate::outcome::Outcome;
use crate::progress::Progress;
use crate::render::check_distinct;
use crate::shard::Shard;
pub use output::{Accuracy, Output};

pub type Failure = Box<dyn std::error::Error + Send + Sync>;

const USUAL_BOX: Bounds = Bounds::cube(2.);

const EXAMPLES: &str = r#"Examples:
  irisgl implicit "x^4 + y^4 + z^4 = 1" --tolerance 0.002 -o cube.stl
  irisgl implicit "y^2 = x^3 - x" --box=-2,2,-2,2 -o curve.svg
  irisgl implicit "xyz = 1/8" --tetrahedron "0,0,0; 2,0,0; 0,2,0; 0,0,2" -o weights.bb
  irisgl implicit weights.bb -o patch.png

An output named .bb gets the exact Bernstein weights in place of a mesh."#;

const MERGE_EXAMPLE: &str = r#"Example:
  parallel --quote irisgl implicit "x^4 + y^4 + z^4 = 1" --shard {}/4 -o part{}.shard ::: 1 2 3 4
  irisgl implicit merge part*.shard -o cube.stl"#;

/// Make a picture or a mesh of a polynomial equation, or of Bernstein weights
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, args_conflicts_with_subcommands = true, subcommand_negates_reqs = true)]
pub struct Arguments {
    #[command(subcommand)]
    action: Option<Action>,
    /// An equation in x, y and z, such as "x^2 + 2xy = z/3", or a .bb file of weights
    #[arg(required = true, allow_hyphen_values = true)]
    surface: Option<String>,
    #[command(flatten)]
    domain: Domain,
    /// Do only share K of N, and write it to a .shard file for `merge`
    #[arg(long, value_name = "K/N", requires = "path")]
    shard: Option<Shard>,
    #[command(flatten)]
    accuracy: Accuracy,
    #[command(flatten)]
    output: Output,
}

#[derive(clap::Subcommand)]
enum Action {
    /// Sew the shards of one job together
    #[command(after_help = MERGE_EXAMPLE)]
    Merge {
        /// All the files that --shard wrote, in any order
        #[arg(required = true)]
        shards: Vec<PathBuf>,
        #[command(flatten)]
        output: Output,
    },
    Parametric(parametric::Arguments),
    Hermite(Box<hermite::Arguments>),
}

#[derive(clap::Args)]
#[group(multiple = false)]
struct Domain {
    /// The box to look in; four numbers give a plane curve [default: -2 to 2 each way]
    #[arg(long = "box", value_name = "X0,X1,Y0,Y1,Z0,Z1", value_parser = values::bounds, allow_hyphen_values = true)]
    bounds: Option<Bounds>,
    /// One tetrahedron to look in, such as "0,0,0; 2,0,0; 0,2,0; 0,0,2"
    #[arg(long, value_name = "CORNERS", value_parser = values::corners::<4>, allow_hyphen_values = true)]
    tetrahedron: Option<[DVec3; 4]>,
    /// One triangle to look in for a plane curve, such as "0,0; 2,0; 0,2"
    #[arg(long, value_name = "CORNERS", value_parser = values::corners::<3>, allow_hyphen_values = true)]
    triangle: Option<[DVec3; 3]>,
}

impl Domain {
    fn corners(&self) -> Option<&[DVec3]> {
        self.tetrahedron.as_ref().map(|all| &all[..]).or(self.triangle.as_ref().map(|all| &all[..]))
    }

    fn cover(&self, polynomial: &Polynomial) -> Result<Spline, Error> {
        match self.corners() {
            Some(corners) if !polynomial.is_zero() => {
                let degree = polynomial.degree().max(1);
                Spline::new(vec![Simplex::from_power(polynomial, degree, corners)?])
            }
            _ => Spline::in_box(polynomial, self.bounds.unwrap_or(USUAL_BOX)),
        }
    }

    /// The weights of a file, moved to this domain if one was given.
    fn read(&self, path: &Path) -> Result<Spline, Failure> {
        let spline = Spline::read(path)?;
        if self.bounds.is_none() && self.corners().is_none() {
            return Ok(spline);
        }
        let first = &spline.simplices()[0];
        let polynomial = first.to_power();
        if spline.simplices()[1..].iter().any(|other| other.to_power() != polynomial) {
            let name = path.display();
            return Err(
                format!("{name} holds several polynomials, so it has no other domain").into()
            );
        }
        Ok(match self.corners() {
            Some(corners) => Spline::new(vec![first.over(corners)?])?,
            None => self.cover(&polynomial)?,
        })
    }
}

pub fn run(arguments: Arguments) -> Outcome {
    match &arguments.action {
        Some(Action::Merge { shards, output }) => {
            output.check()?;
            output.save_contour(&Contouring::merge(shards)?)?;
        }
        Some(Action::Parametric(arguments)) => arguments.run()?,
        Some(Action::Hermite(arguments)) => arguments.run()?,
        None => match arguments.shard.zip(arguments.output.path.as_deref()) {
            Some((shard, path)) => arguments.save_shard(shard, path)?,
            None => arguments.output.save_spline(&arguments.spline()?, &arguments.accuracy)?,
        },
    }
    Ok(ExitCode::SUCCESS)
}

impl Arguments {
    fn spline(&self) -> Result<Spline, Failure> {
        let text = self.surface.as_deref().unwrap_or_default();
        let path = Path::new(text);
        match text.parse() {
            Ok(polynomial) => Ok(self.domain.cover(&polynomial)?),
            Err(_) if has_extension(path, "bb") || path.exists() => {
                self.output.path.iter().try_for_each(|output| check_distinct(path, output))?;
                self.domain.read(path)
            }
            Err(error) => Err(error.into()),
        }
    }

    fn save_shard(&self, Shard { number, count }: Shard, path: &Path) -> Result<(), Failure> {
        if !has_extension(path, "shard") {
            let cause = format!("a shard is only for `merge`; name it like part{number}.shard");
            return Err(format!("{}: {cause}", path.display()).into());
        }
        let (job, progress) = (self.accuracy.contouring(&self.spline()?)?, Progress::new());
        write_whole(path, &job.shard(number, count, |done| progress.show("contouring", done))?)?;
        drop(progress);
        self.output.report(&format!("shard {number}/{count}"));
        Ok(())
    }
}
