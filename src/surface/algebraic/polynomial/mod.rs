//! Exact polynomials in x, y and z.
//!
//! Coefficients are integers over one denominator, so a sum or product reduces one fraction and
//! not one for each term.

mod arithmetic;
mod fraction;
mod parse;
mod rounded;
mod token;

use std::collections::BTreeMap;
use std::fmt;

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::TermOrder;
use super::exact::{self, Rational};
pub use fraction::Fraction;
pub use parse::parse_number;
pub(super) use rounded::Rounded;
pub use token::SyntaxError;

/// The powers of x, y and z in one term.
pub(super) type Powers = [u32; 3];

/// A polynomial in x, y and z with exact rational coefficients. As a surface, it is the set of
/// points where it is zero, and its outside is where it is positive.
///
/// It is read as people type it, and `lhs = rhs` means `lhs - rhs`.
///
/// ```
/// use irisgl::surface::algebraic::Polynomial;
///
/// let cone: Polynomial = "y^2 + z**2 = (x + 3)²/4".parse()?;
/// assert_eq!(cone.to_string(), "-1/4*x^2 + y^2 + z^2 - 3/2*x - 9/4");
/// assert_eq!((cone.degree(), cone.term_count()), (2, 5));
/// # Ok::<(), irisgl::surface::algebraic::SyntaxError>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Polynomial {
    /// No numerator is zero.
    numerators: BTreeMap<Powers, BigInt>,
    /// Positive, and shares no factor with all the numerators.
    denominator: BigInt,
}

impl Polynomial {
    /// The sum of these terms: the powers of x, y and z, and a coefficient.
    pub fn from_terms(terms: impl IntoIterator<Item = ([u32; 3], Rational)>) -> Self {
        let (powers, coefficients): (Vec<_>, Vec<_>) = terms.into_iter().unzip();
        let (numerators, denominator) = exact::over_one_denominator(&coefficients);
        Self::collect(powers.into_iter().zip(numerators), denominator)
    }

    /// The polynomial that is `value` everywhere.
    pub fn constant(value: Rational) -> Self {
        Self::from_terms([([0; 3], value)])
    }

    /// The polynomials x, y and z.
    pub fn variables() -> [Self; 3] {
        [[1, 0, 0], [0, 1, 0], [0, 0, 1]].map(Self::monomial)
    }

    /// The highest total power of any term; 0 for a constant.
    pub fn degree(&self) -> u32 {
        self.numerators.keys().map(total).max().unwrap_or(0)
    }

    /// How many terms are not zero.
    pub fn term_count(&self) -> usize {
        self.numerators.len()
    }

    /// Whether it has no terms.
    pub fn is_zero(&self) -> bool {
        self.numerators.is_empty()
    }

    /// The terms that are not zero, in lexicographic order of their powers.
    pub fn terms(&self) -> impl Iterator<Item = ([u32; 3], Rational)> {
        self.numerators.keys().map(|&powers| (powers, self.coefficient(powers)))
    }

    /// The coefficient of the term with these powers of x, y and z.
    pub fn coefficient(&self, powers: [u32; 3]) -> Rational {
        let over_denominator = |top: &BigInt| Rational::new(top.clone(), self.denominator.clone());
        self.numerators.get(&powers).map(over_denominator).unwrap_or_default()
    }

    /// The partial derivatives by x, y and z.
    pub fn gradient(&self) -> [Self; 3] {
        [0, 1, 2].map(|axis| {
            let terms = self.numerators.iter().filter_map(|(&powers, numerator)| {
                let mut lowered = powers;
                lowered[axis] = powers[axis].checked_sub(1)?;
                Some((lowered, numerator * powers[axis]))
            });
            Self::collect(terms, self.denominator.clone())
        })
    }

    /// The exact value at a point.
    pub fn value(&self, point: &[Rational; 3]) -> Rational {
        self.substitute(&point.clone().map(Self::constant)).coefficient([0; 3])
    }

    /// Puts three polynomials in the places of x, y and z, as when a surface is moved or turned.
    pub fn substitute(&self, values: &[Self; 3]) -> Self {
        let terms: Vec<_> = self.numerators.iter().collect();
        horner(&terms, values, 0).scaled(&Rational::new(BigInt::one(), self.denominator.clone()))
    }

    pub(super) fn monomial(powers: Powers) -> Self {
        Self::collect([(powers, BigInt::one())], BigInt::one())
    }

    /// `constant + slopes · (x, y, z)`.
    pub(super) fn linear(constant: Rational, slopes: [Rational; 3]) -> Self {
        let [x, y, z] = slopes;
        Self::from_terms([([0; 3], constant), ([1, 0, 0], x), ([0, 1, 0], y), ([0, 0, 1], z)])
    }

    /// Adds up terms over one positive denominator, and restores the invariants.
    pub(super) fn collect(
        terms: impl IntoIterator<Item = (Powers, BigInt)>,
        mut denominator: BigInt,
    ) -> Self {
        let mut numerators = BTreeMap::<_, BigInt>::new();
        for (powers, numerator) in terms {
            *numerators.entry(powers).or_default() += numerator;
        }
        numerators.retain(|_, numerator| !numerator.is_zero());
        let divisor = exact::content([&denominator].into_iter().chain(numerators.values()));
        if !divisor.is_one() {
            numerators.values_mut().for_each(|numerator| *numerator /= &divisor);
            denominator /= divisor;
        }
        Self { numerators, denominator }
    }

    pub(super) fn numerators(&self) -> &BTreeMap<Powers, BigInt> {
        &self.numerators
    }

    pub(super) fn denominator(&self) -> &BigInt {
        &self.denominator
    }

    /// The length of its longest number.
    pub(super) fn bits(&self) -> u64 {
        exact::most_bits(self.numerators.values().chain([&self.denominator]))
    }
}

/// Horner's rule along `axis`, for sorted terms that agree in their powers of the earlier axes.
fn horner(terms: &[(&Powers, &BigInt)], values: &[Polynomial; 3], axis: usize) -> Polynomial {
    let Some(value) = values.get(axis) else {
        return Polynomial::collect([([0; 3], terms[0].1.clone())], BigInt::one());
    };
    let mut sum = Polynomial::default();
    let mut groups = terms.chunk_by(|a, b| a.0[axis] == b.0[axis]).rev().peekable();
    while let Some(group) = groups.next() {
        let next_power = groups.peek().map_or(0, |next| next[0].0[axis]);
        sum = &sum + &horner(group, values, axis + 1);
        sum = (next_power..group[0].0[axis]).fold(sum, |sum, _| &sum * value);
    }
    sum
}

pub(super) fn total(powers: &Powers) -> u32 {
    powers.iter().sum()
}

/// The powers of every term of at most `degree` in the first two or all three variables, in
/// lexicographic order.
pub(super) fn all_powers(degree: u32, variables: usize) -> impl Iterator<Item = Powers> {
    let pairs = (0..=degree).flat_map(move |i| (0..=degree - i).map(move |j| (i, j)));
    pairs.flat_map(move |(i, j)| {
        let most = if variables == 3 { degree - i - j } else { 0 };
        (0..=most).map(move |k| [i, j, k])
    })
}

impl Default for Polynomial {
    /// Zero.
    fn default() -> Self {
        Self { numerators: BTreeMap::new(), denominator: BigInt::one() }
    }
}

/// Highest degree first, in a form that this crate, SymPy and Singular all read.
impl fmt::Display for Polynomial {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(TermOrder::Grlex, out)
    }
}

impl Polynomial {
    /// As text, with the leading term of `order` first.
    pub fn to_string_in(&self, order: TermOrder) -> String {
        let mut text = String::new();
        self.write(order, &mut text).expect("a string takes any text");
        text
    }

    fn write(&self, order: TermOrder, out: &mut impl fmt::Write) -> fmt::Result {
        let mut terms: Vec<_> = self.terms().collect();
        terms.sort_by_key(|(powers, _)| std::cmp::Reverse(order.rank(*powers)));
        for (number, (powers, coefficient)) in terms.iter().enumerate() {
            let [plus, minus] = if number == 0 { ["", "-"] } else { [" + ", " - "] };
            out.write_str(if coefficient.is_negative() { minus } else { plus })?;
            let size = coefficient.abs();
            let size = (!size.is_one() || total(powers) == 0).then(|| size.to_string());
            let variables = "xyz".chars().zip(powers).filter_map(|(name, power)| match power {
                0 => None,
                1 => Some(name.to_string()),
                _ => Some(format!("{name}^{power}")),
            });
            out.write_str(&size.into_iter().chain(variables).collect::<Vec<_>>().join("*"))?;
        }
        if terms.is_empty() { out.write_str("0") } else { Ok(()) }
    }
}

impl fmt::Debug for Polynomial {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}
