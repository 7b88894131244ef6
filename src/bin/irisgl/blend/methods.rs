//! Tries the methods on one problem, tabulates them, and draws the best.

use irisgl::figure::{self, PALETTE};
use irisgl::surface::algebraic::{
    Blend, Bridge, Complexity, Error, Gap, Ideal, Polynomial, Rational, TermOrder, Work,
};

use super::table::{MEASURES, Table, measures};
use crate::implicit::{Failure, Output};

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Method {
    /// FG - (HK)²
    HoffmannHopcroft,
    /// FK² + GH²
    Warren,
    /// FH² + GK², as Leach's report has it, which is no blend
    WarrenMisprinted,
    /// A cubic turned about the common axis
    Revolution,
    /// The torus swept by a ball that rolls round the common axis
    RollingBall,
}

impl Method {
    pub fn name(self) -> &'static str {
        match self {
            Self::HoffmannHopcroft => "Hoffmann-Hopcroft",
            Self::Warren => "Warren",
            Self::WarrenMisprinted => "Warren, misprinted",
            Self::Revolution => "revolution",
            Self::RollingBall => "rolling ball",
        }
    }
}

pub struct Problem {
    pub blend: Blend,
    pub gap: Gap,
    pub shape: Rational,
    pub tolerance: f64,
}

/// A method's surface, or why it has none.
pub type Attempt = (Method, Result<Surface, String>);

pub struct Surface {
    pub polynomial: Polynomial,
    is_tangent: bool,
    bridge: Bridge,
}

impl Problem {
    pub fn attempt(&self, method: Method) -> Result<Attempt, Error> {
        match self.surface(method) {
            Ok(surface) => Ok((method, Ok(surface))),
            Err(Error::NoSolution(why)) => Ok((method, Err(why))),
            Err(error) => Err(error),
        }
    }

    fn surface(&self, method: Method) -> Result<Surface, Error> {
        let polynomial = match method {
            Method::HoffmannHopcroft => self.blend.hoffmann_hopcroft(&self.shape),
            Method::Warren => self.blend.warren(&self.shape),
            Method::WarrenMisprinted => self.blend.as_misprinted().warren(&self.shape),
            Method::Revolution => self.gap.revolution(),
            Method::RollingBall => self.gap.rolling_ball(),
        }?;
        if polynomial.is_zero() {
            return Err(Error::NoSolution("the formula gives 0, which is no surface".into()));
        }
        let is_tangent = self.gap.is_tangent(&polynomial, &mut Work::default())?;
        let bridge = self.gap.bridge(&polynomial, self.tolerance)?;
        Ok(Surface { polynomial, is_tangent, bridge })
    }

    pub fn table(&self, attempts: &[Attempt], with_ideals: bool) -> Result<Table, Error> {
        let mut headings = [&["method"][..], &MEASURES, &["tangent", "spans the gap"]].concat();
        let (mut ideals, work) = (Vec::new(), &mut Work::default());
        if with_ideals {
            headings.extend(["in Warren's ideal", "in the misprinted ideal"]);
            for blend in [&self.blend, &self.blend.as_misprinted()] {
                ideals.push(Ideal::new(&blend.warren_generators(), TermOrder::Grevlex, work)?);
            }
        }
        let mut table = Table::new(headings);
        for (method, surface) in attempts {
            match surface {
                Ok(Surface { polynomial, is_tangent, bridge }) => {
                    let mut answers = vec![*is_tangent, bridge.spans];
                    for ideal in &ideals {
                        answers.push(ideal.contains(polynomial, work)?);
                    }
                    let answers = answers.iter().map(|&yes| if yes { "yes" } else { "no" }.into());
                    let figures = measures(&Complexity::of(polynomial));
                    table.add(method.name(), figures.into_iter().chain(answers));
                }
                Err(why) => table.add(method.name(), [why.clone()]),
            }
        }
        Ok(table)
    }

    /// Saves the first true blend between the two surfaces, or else the best that there is.
    pub fn save(&self, attempts: &[Attempt], output: &Output) -> Result<(), Failure> {
        let Some(path) = &output.path else { return Ok(()) };
        let surfaces =
            attempts.iter().filter_map(|(method, made)| Some((method, made.as_ref().ok()?)));
        let (method, best) = surfaces
            .filter(|(_, surface)| !surface.bridge.mesh.triangles.is_empty())
            .min_by_key(|(_, surface)| (!surface.bridge.spans, !surface.is_tangent))
            .ok_or_else(|| {
                format!("{}: not written, as no surface lies in the gap", path.display())
            })?;
        let [first, second] = self.gap.surfaces(self.tolerance)?;
        let meshes = [
            (&first, PALETTE[7]),
            (&best.bridge.mesh, output.figure.color()),
            (&second, PALETTE[7]),
        ];
        figure::save_meshes(&meshes, &output.figure.options(), path)?;
        let flaw = if best.bridge.spans { "" } else { ", which does not span the gap" };
        output.report(&format!("{}{flaw}", method.name()));
        Ok(())
    }
}
