//! `irisgl implicit hermite`: the surfaces through points and curves, and the choice of one.

use irisgl::glam::DVec3;
use irisgl::surface::algebraic::{
    Bounds, Contact, Cut, Family, Polynomial, Rational, Shape, Spline, Weight, Work,
};
use num_traits::{One, Signed, Zero};

use super::values::{self, exact_number, expression};
use super::{Accuracy, Failure, Output, USUAL_BOX};
use crate::names::counted;

const EXAMPLES: &str = r#"Examples:
  irisgl implicit hermite --degree 2 --curve "1-t,t,0; 0,0,1"
  irisgl implicit hermite --degree 4 --tangent "x^2+y^2=1; z=2" --tangent "y^2+z^2=1; x=2" \
    --tangent "z^2+x^2=1; y=2" --near "(x-1)^2+(y-1)^2+(z-1)^2=1" --pull w000=-1 -o joint.png"#;

/// Find the surfaces through points and curves, choose one, and shape it
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The highest degree of the surfaces
    #[arg(long, value_name = "N")]
    degree: u32,
    /// The box to look in [default: -2 to 2 each way]
    #[arg(long = "box", value_name = "X0,X1,Y0,Y1,Z0,Z1", value_parser = values::bounds, allow_hyphen_values = true)]
    bounds: Option<Bounds>,
    #[command(flatten)]
    accuracy: Accuracy,
    #[command(flatten)]
    contacts: Contacts,
    #[command(flatten)]
    choice: Choice,
    #[command(flatten, next_help_heading = "Output")]
    output: Output,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Contacts (each may be repeated)")]
struct Contacts {
    /// Pass through "X,Y,Z"; with "X,Y,Z; NX,NY,NZ", also have that normal
    #[arg(long, allow_hyphen_values = true)]
    point: Vec<String>,
    /// The same along a curve, whose coordinates are rational functions of t
    #[arg(long, allow_hyphen_values = true)]
    curve: Vec<String>,
    /// Pass through the curve where two surfaces cross
    #[arg(long, value_name = "SURFACE; CUTTER", allow_hyphen_values = true)]
    through: Vec<String>,
    /// The same, and be tangent to the first of them there
    #[arg(long, value_name = "SURFACE; CUTTER", allow_hyphen_values = true)]
    tangent: Vec<String>,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Choosing a surface")]
struct Choice {
    /// Start from the least-squares fit to this surface, as far as it lies in the box
    #[arg(long, value_name = "EQUATION", allow_hyphen_values = true)]
    near: Option<String>,
    /// Start from this member of the family
    #[arg(long, value_name = "EQUATION", conflicts_with = "near", allow_hyphen_values = true)]
    start: Option<String>,
    /// Add to one weight, as in w002=-15; the others follow. May be repeated
    #[arg(long, value_name = "WEIGHT=CHANGE", value_parser = parse_pull)]
    pull: Vec<(String, f64)>,
    /// The tetrahedron that carries the weights
    #[arg(long, value_name = "CORNERS", default_value = "0,0,0; 2,0,0; 0,2,0; 0,0,2", value_parser = values::corners::<4>, allow_hyphen_values = true)]
    tetrahedron: [DVec3; 4],
    /// List the weights, and the invariants that tie their changes
    #[arg(long)]
    weights: bool,
}

impl Arguments {
    pub fn run(&self) -> Result<(), Failure> {
        let family = Family::new(self.degree, &self.contacts.read()?, &mut Work::default())?;
        let dimensions = counted(family.basis().len(), "dimension");
        println!("the family of degree {} has {dimensions}", self.degree);
        family.basis().iter().for_each(|member| println!("  {member}"));

        let Choice { near, start, pull, weights, .. } = &self.choice;
        let is_chosen = near.is_some() || start.is_some() || !pull.is_empty();
        if !is_chosen && !weights && self.output.path.is_none() {
            return Ok(());
        }
        let bounds = self.bounds.unwrap_or(USUAL_BOX);
        let shape = self.choice.shape(family, bounds)?;
        println!("chosen:\n  {}", shape.polynomial());
        if *weights {
            print_weights(&shape)?;
        }
        if self.output.path.is_some() {
            self.output
                .save_spline(&Spline::in_box(shape.polynomial(), bounds)?, &self.accuracy)?;
        }
        Ok(())
    }
}

impl Contacts {
    fn read(&self) -> Result<Vec<Contact>, String> {
        let points = self.point.iter().map(|text| {
            let read = |text: &str| exact_number(text).map_err(|cause| format!("--point: {cause}"));
            with_normal("--point", text, read).map(|(at, normal)| Contact::Point(at, normal))
        });
        let curves = self.curve.iter().map(|text| {
            let read = |text: &str| expression("--curve", text);
            with_normal("--curve", text, read).map(|(at, normal)| Contact::Curve(at, normal))
        });
        let through = self.through.iter().map(|text| cut("--through", text).map(Contact::Through));
        let tangent = self.tangent.iter().map(|text| cut("--tangent", text).map(Contact::Tangent));
        points.chain(curves).chain(through).chain(tangent).collect()
    }
}

type Triple<T> = Box<[T; 3]>;

fn with_normal<T>(
    option: &str,
    text: &str,
    read: impl Fn(&str) -> Result<T, String>,
) -> Result<(Triple<T>, Option<Triple<T>>), String> {
    let triple = |part: &str| match part.split(',').map(str::trim).collect::<Vec<_>>()[..] {
        [x, y, z] => Ok(Box::new([read(x)?, read(y)?, read(z)?])),
        _ => Err(format!("{option} takes \"X,Y,Z\" or \"X,Y,Z; NX,NY,NZ\", not \"{text:.60}\"")),
    };
    match text.split_once(';') {
        Some((position, normal)) => Ok((triple(position)?, Some(triple(normal)?))),
        None => Ok((triple(text)?, None)),
    }
}

fn cut(option: &str, text: &str) -> Result<Cut, String> {
    let (surface, cutter) = text
        .split_once(';')
        .ok_or_else(|| format!("{option} takes two equations with `;` between them"))?;
    Ok(Cut { surface: expression(option, surface)?, cutter: expression(option, cutter.trim())? })
}

fn parse_pull(text: &str) -> Result<(String, f64), String> {
    let (name, change) =
        text.split_once('=').ok_or("give a weight and a change, as in w002=-15")?;
    Ok((name.trim().to_lowercase(), values::number(change)?))
}

impl Choice {
    fn shape(&self, family: Family, bounds: Bounds) -> Result<Shape, Failure> {
        let member = match (&self.near, &self.start, family.basis()) {
            (Some(near), ..) => {
                let near: Polynomial = expression("--near", near)?;
                family.nearest(&near.mesh(bounds, bounds.diagonal() / 200.)?)?
            }
            (_, Some(start), _) => expression("--start", start)?,
            (.., [] | [_]) => family.basis().first().cloned().unwrap_or_default(),
            _ => return Err("choose a member of the family with --near or --start".into()),
        };
        let mut shape = Shape::new(family, member, self.tetrahedron)?;
        for (name, change) in &self.pull {
            let number = shape.weights().iter().position(|weight| weight.to_string() == *name);
            let unknown = || format!("there is no weight `{name:.20}`; --weights lists them");
            shape.pull(number.ok_or_else(unknown)?, *change)?;
        }
        Ok(shape)
    }
}

fn print_weights(shape: &Shape) -> Result<(), Failure> {
    let weights = shape.weights();
    println!("weights:");
    for weight in &weights {
        println!(
            "  {weight} {:14.6}{}",
            weight.value,
            if weight.is_fixed { "  fixed" } else { "" }
        );
    }
    println!("invariants, for any change of the weights:");
    for factors in shape.invariants(&mut Work::default())? {
        println!("  {} = 0", linear_form(&factors, &weights));
    }
    Ok(())
}

fn linear_form(factors: &[Rational], weights: &[Weight]) -> String {
    let term = |(factor, weight): (&Rational, &Weight)| {
        let size = if factor.abs().is_one() { String::new() } else { format!("{} ", factor.abs()) };
        format!("{} {size}Δ{weight}", if factor.is_negative() { '-' } else { '+' })
    };
    let terms = factors.iter().zip(weights).filter(|(factor, _)| !factor.is_zero()).rev();
    terms.map(term).collect::<Vec<_>>().join(" ").trim_start_matches("+ ").to_owned()
}
