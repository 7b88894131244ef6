//! What a surface must pass through, as linear equations in its coefficients.

use num_traits::Zero;

use crate::surface::algebraic::exact::{NullSpace, Rational, Vector, cross, integer, most_bits};
use crate::surface::algebraic::polynomial::{Powers, total};
use crate::surface::algebraic::{Cut, Error, Fraction, Ideal, Polynomial, TermOrder, Work};

/// A point or curve that every surface of a [`Family`](super::Family) holds: with C⁰ contact if no
/// normal is given, else with C¹ contact.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Contact {
    /// A position, and perhaps the normal there.
    Point(Box<[Rational; 3]>, Option<Box<[Rational; 3]>>),
    /// A rational curve in one parameter, and perhaps the normal along it.
    Curve(Box<[Fraction; 3]>, Option<Box<[Fraction; 3]>>),
    /// C⁰ contact with the curve where a surface is cut.
    Through(Cut),
    /// C¹ contact with a surface along the curve where it is cut.
    Tangent(Cut),
}

impl Contact {
    /// Narrows `space`, whose unknowns are the coefficients of `terms`, to those that make contact.
    pub(super) fn impose(
        &self,
        terms: &[Powers],
        space: &mut NullSpace,
        work: &mut Work,
    ) -> Result<(), Error> {
        match self {
            Self::Point(_, Some(normal)) if normal.iter().all(Zero::is_zero) => {
                Err(Error::invalid("a normal cannot be zero"))
            }
            Self::Point(position, normal) => {
                at_point(position, normal.as_deref(), terms, space, work)
            }
            Self::Curve(position, normal) => {
                along_curve(position, normal.as_deref(), terms, space, work)
            }
            Self::Through(cut) => {
                in_ideal([cut.surface.clone(), cut.cutter.clone()], terms, space, work)
            }
            // Warren: the surfaces tangent to F along F = H = 0 are the ideal of F and H².
            Self::Tangent(cut) => {
                in_ideal([cut.surface.clone(), cut.cutter.squared()], terms, space, work)
            }
        }
    }
}

fn at_point(
    position: &Vector,
    normal: Option<&Vector>,
    terms: &[Powers],
    space: &mut NullSpace,
    work: &mut Work,
) -> Result<(), Error> {
    let degree = terms.iter().map(total).max().unwrap_or(0);
    let bits = most_bits(position.iter().flat_map(|x| [x.numer(), x.denom()])) * u64::from(degree);
    work.spend(terms.len() * 200, [bits; 2])?;
    let power = |powers: Powers| -> Rational {
        (0..3).map(|axis| position[axis].pow(powers[axis] as i32)).product()
    };
    space.require(&terms.iter().copied().map(power).collect::<Vec<_>>(), work)?;
    let Some(normal) = normal else { return Ok(()) };
    let gradient = |powers: &Powers| {
        [0, 1, 2].map(|axis| {
            let mut lowered = *powers;
            lowered[axis] = powers[axis].saturating_sub(1);
            power(lowered) * integer(powers[axis])
        })
    };
    let askew: Vec<Vector> =
        terms.iter().map(|powers| cross::<Rational>(&gradient(powers), normal)).collect();
    (0..3).try_for_each(|axis| {
        space.require(&askew.iter().map(|term| term[axis].clone()).collect::<Vec<_>>(), work)
    })
}

/// A condition along the curve is a polynomial identity in its parameter, which holds everywhere
/// once it holds at more points than its degree.
fn along_curve(
    position: &[Fraction; 3],
    normal: Option<&[Fraction; 3]>,
    terms: &[Powers],
    space: &mut NullSpace,
    work: &mut Work,
) -> Result<(), Error> {
    let degree = terms.iter().map(total).max().unwrap_or(0);
    let mut needed = degree * degree_bound(position) + normal.map_or(0, degree_bound) + 1;
    let poles: u32 =
        position.iter().chain(normal.into_iter().flatten()).map(|of| of.denominator.degree()).sum();
    let all = (needed + poles) as i32;
    for t in (0..all).map(|step| integer(step - all / 2)) {
        let at = |[x, y, z]: &[Fraction; 3]| Some([x.at(&t)?, y.at(&t)?, z.at(&t)?]);
        if let (Some(point), direction @ (None | Some(Some(_)))) = (at(position), normal.map(at)) {
            at_point(&point, direction.flatten().as_ref(), terms, space, work)?;
            needed = needed.saturating_sub(1);
        }
    }
    if needed == 0 { Ok(()) } else { Err(Error::invalid("a curve's denominator is always zero")) }
}

/// At least the degree of the three numerators and the denominator, once they share one.
fn degree_bound(fractions: &[Fraction; 3]) -> u32 {
    let mut denominators: Vec<_> = fractions.iter().map(|of| &of.denominator).collect();
    denominators.dedup();
    let excess = |of: &Fraction| of.numerator.degree().saturating_sub(of.denominator.degree());
    denominators.into_iter().map(Polynomial::degree).sum::<u32>()
        + fractions.iter().map(excess).max().unwrap_or(0)
}

/// The remainder is linear, and each of its coefficients must vanish.
fn in_ideal(
    generators: [Polynomial; 2],
    terms: &[Powers],
    space: &mut NullSpace,
    work: &mut Work,
) -> Result<(), Error> {
    let ideal = Ideal::new(&generators, TermOrder::Grevlex, work)?;
    let remainders =
        terms.iter().map(|&powers| ideal.remainder(&Polynomial::monomial(powers), work));
    let remainders: Vec<_> = remainders.collect::<Result<_, _>>()?;
    space.require_zero_sum(&remainders, work)
}
