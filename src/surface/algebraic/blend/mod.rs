//! Blending surfaces: one surface that leaves two others tangentially along given curves.
//!
//! [`Blend`] is the algebra, which needs only the four polynomials. [`Gap`] is the geometry, which
//! must first find where the curves are.

mod axis;
mod catalogue;
mod coaxial;
mod gap;

use super::exact::{Rational, cross, integer};
use super::{Error, Ideal, Polynomial, TermOrder, Work};
pub use catalogue::{CATALOGUE, Standard};
pub use gap::{Bridge, Gap};

/// A surface, and the curve on it where another surface cuts it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cut {
    /// The surface to be met.
    pub surface: Polynomial,
    /// The surface that marks the curve, most often a plane.
    pub cutter: Polynomial,
}

impl Cut {
    /// Whether `other` holds the whole curve, is not singular along it, and has the surface's
    /// tangent plane there. This is decided exactly, by the ideal of the curve.
    pub fn is_touched_by(&self, other: &Polynomial, work: &mut Work) -> Result<bool, Error> {
        let curve =
            Ideal::new(&[self.surface.clone(), self.cutter.clone()], TermOrder::Grevlex, work)?;
        let mut all_vanish = |polynomials: &[Polynomial]| {
            polynomials.iter().try_fold(true, |all, one| Ok(all && curve.contains(one, work)?))
        };
        let gradient = other.gradient();
        Ok(all_vanish(std::slice::from_ref(other))?
            && all_vanish(&cross::<Polynomial>(&gradient, &self.surface.gradient()))?
            && !all_vanish(&gradient)?)
    }
}

/// Two surfaces to be blended: F cut by H, and G cut by K.
///
/// Where a method has a `shape`, that is the share of its second part in a convex combination. It
/// lies strictly between 0 and 1, and 1/2 gives the formula as written.
///
/// ```
/// use irisgl::surface::algebraic::{Blend, Complexity, Cut, Work, parse_number};
///
/// let blend = Blend {
///     first: Cut { surface: "y^2 + z^2 = 1".parse()?, cutter: "x".parse()? },
///     second: Cut { surface: "y^2 + z^2 = (x + 3)^2/4".parse()?, cutter: "x - 2".parse()? },
/// };
/// let warren = blend.warren(&parse_number("1/2")?)?;
/// assert_eq!(Complexity::of(&warren).terms, 11);
/// assert!(blend.second.is_touched_by(&warren, &mut Work::default())?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Blend {
    /// F and H.
    pub first: Cut,
    /// G and K.
    pub second: Cut,
}

impl Blend {
    /// Hoffmann and Hopcroft's `FG − (HK)²`.
    pub fn hoffmann_hopcroft(&self, shape: &Rational) -> Result<Polynomial, Error> {
        let [surfaces, _, _, cutters] = self.warren_generators();
        mix(&surfaces, &-&cutters, shape)
    }

    /// Warren's `FK² + GH²`.
    pub fn warren(&self, shape: &Rational) -> Result<Polynomial, Error> {
        let [_, first, second, _] = self.warren_generators();
        mix(&first, &second, shape)
    }

    /// `FG`, `FK²`, `GH²` and `H²K²`, whose ideal holds the blends of these surfaces.
    pub fn warren_generators(&self) -> [Polynomial; 4] {
        let (f, g) = (&self.first.surface, &self.second.surface);
        let (hh, kk) = (self.first.cutter.squared(), self.second.cutter.squared());
        [f * g, f * &kk, g * &hh, &hh * &kk]
    }

    /// The problem with its cutters exchanged. Warren's formula and ideal for that are the ones
    /// that Leach's report misprints for this.
    #[must_use]
    pub fn as_misprinted(&self) -> Self {
        let mut swapped = self.clone();
        std::mem::swap(&mut swapped.first.cutter, &mut swapped.second.cutter);
        swapped
    }

    fn cuts(&self) -> [&Cut; 2] {
        [&self.first, &self.second]
    }
}

fn mix(first: &Polynomial, second: &Polynomial, shape: &Rational) -> Result<Polynomial, Error> {
    if *shape <= integer(0) || *shape >= integer(1) {
        return Err(Error::Invalid(format!(
            "the shape is {shape}; it must lie strictly between 0 and 1"
        )));
    }
    let share = shape * integer(2);
    Ok(&first.scaled(&(integer(2) - &share)) + &second.scaled(&share))
}

/// What a surface costs to work with, by Leach's measures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Complexity {
    /// The polynomial's degree.
    pub degree: u32,
    /// Its number of terms.
    pub terms: usize,
    /// The degrees of its derivatives by x, y and z.
    pub gradient_degrees: [u32; 3],
    /// Their numbers of terms.
    pub gradient_terms: [usize; 3],
}

impl Complexity {
    /// Measures a polynomial.
    pub fn of(polynomial: &Polynomial) -> Self {
        let gradient = polynomial.gradient();
        Self {
            degree: polynomial.degree(),
            terms: polynomial.term_count(),
            gradient_degrees: gradient.each_ref().map(Polynomial::degree),
            gradient_terms: gradient.each_ref().map(Polynomial::term_count),
        }
    }
}
