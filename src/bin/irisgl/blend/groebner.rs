//! `irisgl blend groebner`.

use std::process::ExitCode;

use irisgl::surface::algebraic::{Error, Ideal, Polynomial, TermOrder, Work};

use crate::implicit::values::expression;
use crate::outcome::Outcome;

const EXAMPLES: &str = r#"Examples:
  irisgl blend groebner "y = x^2" "z = x^3" --order lex
  irisgl blend groebner "y = x^2" "z = x^3" --member "y^3 = z^2"

Put `--` before polynomials that start with a minus sign."#;

/// Print an ideal's reduced Gröbner basis, or decide whether it holds a polynomial
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The polynomials in x, y and z that generate the ideal
    #[arg(required = true)]
    generators: Vec<String>,
    /// Say whether this is in the ideal; if not, the exit status is 1
    #[arg(long, value_name = "POLYNOMIAL", allow_hyphen_values = true)]
    member: Option<String>,
    /// How terms are ranked, with x > y > z
    #[arg(long, value_enum, default_value_t)]
    order: TermOrder,
    /// Give up after this many operations on machine words
    #[arg(long, value_name = "N", default_value_t = Work::DEFAULT_LIMIT)]
    work: u64,
}

impl Arguments {
    pub fn run(&self) -> Outcome {
        let read = |(text, number): (&String, _)| expression(&format!("generator {number}"), text);
        let generators: Vec<_> =
            self.generators.iter().zip(1..).map(read).collect::<Result<_, _>>()?;
        let member: Option<Polynomial> =
            self.member.as_deref().map(|text| expression("--member", text)).transpose()?;
        let with_mend = |error: Error| format!("{error}, or allow more work with --work");
        let work = &mut Work::new(self.work);
        let ideal = Ideal::new(&generators, self.order, work).map_err(with_mend)?;
        match member.map(|member| ideal.remainder(&member, work)).transpose().map_err(with_mend)? {
            None => {
                ideal.basis().iter().for_each(|it| println!("{}", it.to_string_in(self.order)));
            }
            Some(remainder) if remainder.is_zero() => println!("in the ideal"),
            Some(remainder) => {
                println!("not in the ideal; the remainder is {remainder}");
                return Ok(ExitCode::FAILURE);
            }
        }
        Ok(ExitCode::SUCCESS)
    }
}
