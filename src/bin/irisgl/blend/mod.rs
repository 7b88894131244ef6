//! `irisgl blend`: the surfaces that join two others.

mod catalogue;
mod groebner;
mod methods;
mod table;

use std::process::ExitCode;

use clap::ValueEnum;
use irisgl::surface::algebraic::{Blend, Bounds, CATALOGUE, Cut, Gap, Polynomial, Rational};

use crate::implicit::{Accuracy, Failure, Output, values};
use crate::outcome::Outcome;
use methods::{Method, Problem};

const EXAMPLES: &str = r#"Examples:
  irisgl blend "y^2+z^2=1" "x=0" "y^2+z^2=(x+3)^2/4" "x=2" -o cone.png
  irisgl blend cylinder "x=-4" sphere "x=-2" --method warren --shape 0.3 -o knob.stl
  irisgl blend "x^2+y^2=1" "z=1" "z=0" "x^2+y^2=4" --method rolling-ball --equations"#;

/// Join two surfaces smoothly, and compare the methods of doing so
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, args_conflicts_with_subcommands = true, subcommand_negates_reqs = true)]
pub struct Arguments {
    #[command(subcommand)]
    action: Option<Action>,
    /// The first surface: an equation in x, y and z, or a name from `catalogue`
    #[arg(required = true, allow_hyphen_values = true)]
    f: Option<String>,
    /// The surface that cuts F where the blend leaves it
    #[arg(required = true, allow_hyphen_values = true)]
    h: Option<String>,
    /// The second surface
    #[arg(required = true, allow_hyphen_values = true)]
    g: Option<String>,
    /// The surface that cuts G where the blend joins it
    #[arg(required = true, allow_hyphen_values = true)]
    k: Option<String>,
    /// The methods to try; the output shows the first that spans the gap [default: the four true ones]
    #[arg(long, value_enum, value_delimiter = ',', ignore_case = true)]
    method: Vec<Method>,
    #[command(flatten)]
    mix: Mix,
    /// The box to look in [default: one round both curves]
    #[arg(long = "box", value_name = "X0,X1,Y0,Y1,Z0,Z1", value_parser = values::bounds, allow_hyphen_values = true)]
    bounds: Option<Bounds>,
    /// Print each method's polynomial
    #[arg(long)]
    equations: bool,
    /// Say which blends lie in Warren's ideal, and in its misprint in Leach's report
    #[arg(long)]
    ideal: bool,
    #[command(flatten)]
    accuracy: Accuracy,
    #[command(flatten)]
    output: Output,
}

#[derive(clap::Args)]
struct Mix {
    /// The share, between 0 and 1, of the second part of Hoffmann-Hopcroft's or Warren's formula
    #[arg(long, value_name = "SHARE", default_value = "1/2", value_parser = values::exact_number, allow_hyphen_values = true)]
    shape: Rational,
}

#[derive(clap::Subcommand)]
enum Action {
    /// List the standard surfaces
    #[command(alias = "catalog", after_help = "Example:\n  irisgl blend catalogue")]
    Catalogue,
    /// Compare Hoffmann-Hopcroft with Warren on every pair of the standard surfaces
    #[command(after_help = "Example:\n  irisgl blend compare | tail -5")]
    Compare(Mix),
    Groebner(groebner::Arguments),
}

pub fn run(arguments: Arguments) -> Outcome {
    match &arguments.action {
        Some(Action::Catalogue) => catalogue::list(),
        Some(Action::Compare(mix)) => catalogue::compare(&mix.shape)?,
        Some(Action::Groebner(arguments)) => return arguments.run(),
        None => arguments.blend()?,
    }
    Ok(ExitCode::SUCCESS)
}

impl Arguments {
    fn blend(&self) -> Result<(), Failure> {
        self.output.check()?;
        let blend = Blend {
            first: Cut { surface: surface("F", &self.f)?, cutter: surface("H", &self.h)? },
            second: Cut { surface: surface("G", &self.g)?, cutter: surface("K", &self.k)? },
        };
        let gap = Gap::find(&blend, self.bounds)?;
        let tolerance = self.accuracy.within(gap.bounds());
        let problem = Problem { blend, gap, shape: self.mix.shape.clone(), tolerance };
        let attempts = self.methods().into_iter().map(|method| problem.attempt(method));
        let attempts: Vec<_> = attempts.collect::<Result<_, _>>()?;
        problem.table(&attempts, self.ideal)?.print();
        for (method, surface) in attempts.iter().filter(|_| self.equations) {
            if let Ok(surface) = surface {
                println!("\n{}:\n  {}", method.name(), surface.polynomial);
            }
        }
        if attempts.iter().all(|(_, surface)| surface.is_err()) {
            return Err("no surface was made; try another --method, or move the cutters".into());
        }
        problem.save(&attempts, &self.output)
    }

    fn methods(&self) -> Vec<Method> {
        let usual = Method::value_variants().iter().copied();
        let usual = usual.filter(|&method| self.ideal || method != Method::WarrenMisprinted);
        if self.method.is_empty() { usual.collect() } else { self.method.clone() }
    }
}

fn surface(letter: &str, text: &Option<String>) -> Result<Polynomial, String> {
    let text = text.as_deref().unwrap_or_default();
    let name = text.trim().to_lowercase().replace([' ', '_'], "-");
    match CATALOGUE.iter().find(|standard| standard.name == name) {
        Some(standard) => Ok(standard.polynomial()),
        None => values::expression(letter, text),
    }
}
