//! Gröbner bases over the rationals, by Buchberger's algorithm with Gebauer and Möller's criteria.
//!
//! A polynomial generates the same ideal at any scale, so the work is done in integers.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::exact::{Rational, content, gcd, most_bits};
use super::polynomial::Powers;
use super::{Error, Polynomial, Work};

/// How terms are ranked, always with x > y > z.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum TermOrder {
    /// By degree, then the lower power of z, then of y. Usually by far the fastest.
    #[default]
    Grevlex,
    /// By degree, then as `Lex`.
    Grlex,
    /// By the power of x, then y, then z. The basis then eliminates variables in turn.
    Lex,
}

/// A term's powers, mapped linearly so that ranks compare as arrays and add when terms multiply.
type Rank = [u32; 3];

impl TermOrder {
    pub(super) fn rank(self, [x, y, z]: Powers) -> Rank {
        match self {
            Self::Grevlex => [x + y + z, x + y, x],
            Self::Grlex => [x + y + z, x, y],
            Self::Lex => [x, y, z],
        }
    }

    fn powers(self, [a, b, c]: Rank) -> Powers {
        match self {
            Self::Grevlex => [c, b - c, a - b],
            Self::Grlex => [b, c, a - b - c],
            Self::Lex => [a, b, c],
        }
    }
}

type Terms = BTreeMap<Rank, BigInt>;

/// A polynomial that is not zero and has no common factor in its coefficients.
#[derive(Clone, Debug)]
struct Element {
    terms: Terms,
    lead: Powers,
    lead_coefficient: BigInt,
    bits: u64,
}

/// All the sums of multiples of some polynomials, held as a reduced Gröbner basis.
///
/// ```
/// use irisgl::surface::algebraic::{Ideal, TermOrder, Work};
///
/// let mut work = Work::default();
/// let twisted_cubic = ["y = x^2".parse()?, "z = x^3".parse()?];
/// let ideal = Ideal::new(&twisted_cubic, TermOrder::Lex, &mut work)?;
/// assert_eq!(ideal.basis()[0].to_string(), "y^3 - z^2");
/// assert!(ideal.contains(&"xz = y^2".parse()?, &mut work)?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Ideal {
    order: TermOrder,
    elements: Vec<Element>,
    /// The elements whose leading terms no other's divides, least first.
    active: Vec<usize>,
}

/// Two elements whose leading terms are still to be cancelled, and the term where they meet.
struct Pair {
    elements: [usize; 2],
    meeting: Powers,
}

impl Ideal {
    /// The ideal of `generators`, or [`Error::Limit`] once `work` is spent.
    pub fn new(
        generators: &[Polynomial],
        order: TermOrder,
        work: &mut Work,
    ) -> Result<Self, Error> {
        let mut ideal = Self { order, elements: Vec::new(), active: Vec::new() };
        let mut pairs = Vec::new();
        for generator in generators {
            ideal.admit(ideal.ranked(generator), &mut pairs, work)?;
        }
        while let Some(Pair { elements: [a, b], meeting }) = pairs.pop() {
            let mut terms = Terms::new();
            ideal.subtract(&mut terms, &ideal.elements[a], meeting, &BigInt::one());
            ideal.cancel(&mut terms, meeting, &ideal.elements[b], work)?;
            ideal.admit(terms, &mut pairs, work)?;
        }
        ideal.reduce_tails(work)?;
        Ok(ideal)
    }

    /// The reduced basis, which is unique: leading coefficients are 1, least leading term first.
    pub fn basis(&self) -> Vec<Polynomial> {
        let monic = |element: &Element| {
            let factor = Rational::new(BigInt::one(), element.lead_coefficient.clone());
            self.unranked(element.terms.clone()).scaled(&factor)
        };
        self.active.iter().map(|&number| monic(&self.elements[number])).collect()
    }

    /// What is left of `polynomial` after division by the basis. It is linear in `polynomial`.
    pub fn remainder(&self, polynomial: &Polynomial, work: &mut Work) -> Result<Polynomial, Error> {
        let mut terms = self.ranked(polynomial);
        let scale = self.reduce(&mut terms, [u32::MAX; 3], work)?;
        Ok(self.unranked(terms).scaled(&(scale * polynomial.denominator()).recip()))
    }

    /// Whether `polynomial` is a sum of multiples of the generators.
    pub fn contains(&self, polynomial: &Polynomial, work: &mut Work) -> Result<bool, Error> {
        Ok(self.remainder(polynomial, work)?.is_zero())
    }

    /// Adds the remainder of `terms` to the basis, unless it is zero.
    fn admit(
        &mut self,
        mut terms: Terms,
        pairs: &mut Vec<Pair>,
        work: &mut Work,
    ) -> Result<(), Error> {
        self.reduce(&mut terms, [u32::MAX; 3], work)?;
        let Some(element) = self.element(terms) else { return Ok(()) };
        let (lead, number) = (element.lead, self.elements.len());
        work.spend(pairs.len() + self.active.len().pow(2) / 16, [0; 2])?;
        self.elements.push(element);
        self.update_pairs(pairs, number);
        self.active.retain(|&old| !divides(lead, self.elements[old].lead));
        self.active.push(number);
        self.active.sort_by_key(|&number| self.order.rank(self.elements[number].lead));
        // Unreduced tails pass their long coefficients on to everything that they divide.
        self.reduce_tails(work)
    }

    /// Pairs the new element with the others, and drops the pairs that are sure to reduce to zero.
    fn update_pairs(&self, pairs: &mut Vec<Pair>, new: usize) {
        let lead = self.elements[new].lead;
        let meeting = |old: usize| zip_with(lead, self.elements[old].lead, u32::max);
        let is_coprime = |old: usize| zip_with(lead, self.elements[old].lead, u32::min) == [0; 3];
        pairs.retain(|pair| {
            !divides(lead, pair.meeting) || pair.elements.map(meeting).contains(&pair.meeting)
        });
        let (mut waiting, mut kept) = (self.active.clone(), Vec::new());
        while let Some(old) = waiting.pop() {
            let makes_needless = |&other: &usize| divides(meeting(other), meeting(old));
            if is_coprime(old) || !waiting.iter().chain(&kept).any(makes_needless) {
                kept.push(old);
            }
        }
        kept.retain(|&old| !is_coprime(old));
        pairs.extend(kept.iter().map(|&old| Pair { elements: [old, new], meeting: meeting(old) }));
        pairs.sort_by_key(|pair| std::cmp::Reverse(self.order.rank(pair.meeting)));
    }

    fn reduce_tails(&mut self, work: &mut Work) -> Result<(), Error> {
        for number in self.active.clone() {
            let mut terms = self.elements[number].terms.clone();
            self.reduce(&mut terms, self.order.rank(self.elements[number].lead), work)?;
            if let Some(element) = self.element(terms) {
                self.elements[number] = element;
            }
        }
        Ok(())
    }

    /// Cancels every term under `bound` that it can. Returns the factor by which `terms` grew.
    fn reduce(
        &self,
        terms: &mut Terms,
        mut bound: Rank,
        work: &mut Work,
    ) -> Result<Rational, Error> {
        let mut scale = BigInt::one();
        while let Some((&rank, _)) = terms.range(..bound).next_back() {
            bound = rank;
            let powers = self.order.powers(rank);
            let mut divisors = self.active.iter().map(|&number| &self.elements[number]);
            work.spend(1, [0; 2])?;
            if let Some(divisor) = divisors.find(|element| divides(element.lead, powers)) {
                scale *= self.cancel(terms, powers, divisor, work)?;
            }
        }
        Ok(Rational::from_integer(scale))
    }

    /// Removes the term `powers` with a multiple of `divisor`. Returns the factor by which `terms`
    /// had to grow to stay whole.
    fn cancel(
        &self,
        terms: &mut Terms,
        powers: Powers,
        divisor: &Element,
        work: &mut Work,
    ) -> Result<BigInt, Error> {
        let coefficient = &terms[&self.order.rank(powers)];
        // A binary gcd costs about as much as 64 products.
        work.spend(divisor.terms.len(), [coefficient.bits(), divisor.bits])?;
        work.spend(1, [coefficient.bits(), 64 * divisor.lead_coefficient.bits()])?;
        let shared = gcd(coefficient, &divisor.lead_coefficient);
        let (multiple, growth) = (coefficient / &shared, &divisor.lead_coefficient / &shared);
        if !growth.is_one() {
            work.spend(terms.len(), [coefficient.bits(), growth.bits()])?;
            terms.values_mut().for_each(|value| *value *= &growth);
        }
        self.subtract(terms, divisor, powers, &multiple);
        Ok(growth)
    }

    /// Subtracts `multiple` of `element`, raised so that its leading term is `powers`.
    fn subtract(&self, terms: &mut Terms, element: &Element, powers: Powers, multiple: &BigInt) {
        let shift = self.order.rank(zip_with(powers, element.lead, |a, b| a - b));
        for (&rank, coefficient) in &element.terms {
            let rank = zip_with(rank, shift, |a, b| a + b);
            let value = terms.entry(rank).or_default();
            *value -= coefficient * multiple;
            if value.is_zero() {
                terms.remove(&rank);
            }
        }
    }

    fn element(&self, mut terms: Terms) -> Option<Element> {
        let divisor =
            content(terms.values()) * num_traits::Signed::signum(terms.last_key_value()?.1);
        terms.values_mut().for_each(|value| *value /= &divisor);
        let (&rank, coefficient) = terms.last_key_value()?;
        let (lead, lead_coefficient) = (self.order.powers(rank), coefficient.clone());
        Some(Element { lead, lead_coefficient, bits: most_bits(terms.values()), terms })
    }

    fn ranked(&self, polynomial: &Polynomial) -> Terms {
        let terms = polynomial.numerators().iter();
        terms.map(|(&powers, value)| (self.order.rank(powers), value.clone())).collect()
    }

    fn unranked(&self, terms: Terms) -> Polynomial {
        let terms = terms.into_iter().map(|(rank, value)| (self.order.powers(rank), value));
        Polynomial::collect(terms, BigInt::one())
    }
}

fn divides(divisor: Powers, powers: Powers) -> bool {
    (0..3).all(|axis| divisor[axis] <= powers[axis])
}

fn zip_with(a: Powers, b: Powers, combine: impl Fn(u32, u32) -> u32) -> Powers {
    [0, 1, 2].map(|axis| combine(a[axis], b[axis]))
}
