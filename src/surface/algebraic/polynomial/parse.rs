//! Reads polynomials as people type them, by recursive descent.
//!
//! ```text
//! equation = sum ["=" sum]
//! sum      = product {("+" | "-") product}
//! product  = signed {["*" | "/"] signed}
//! signed   = ("+" | "-") signed | atom ["^" signed]
//! ```
//!
//! A product without a sign binds like one with it, so `1/2x` is half of x.

use std::fmt::Display;
use std::str::FromStr;

use num_traits::ToPrimitive;

use super::token::{Token, tokenize};
use super::{Fraction, Polynomial, SyntaxError};
use crate::surface::algebraic::exact::{Rational, integer};
use crate::surface::algebraic::{MAX_DEGREE, Work};

const MAX_NESTING: usize = 100;
const MAX_COEFFICIENT_BITS: u64 = 8192;
const MAX_EXPONENT: u32 = 1000;
const MAX_WORK: u64 = 200_000_000;

/// What an expression may hold.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Notation {
    Number,
    Implicit,
    Parametric,
}

impl FromStr for Polynomial {
    type Err = SyntaxError;

    fn from_str(text: &str) -> Result<Self, SyntaxError> {
        Ok(parse(text, Notation::Implicit)?.numerator)
    }
}

/// Reads a number such as `-3`, `0.35`, `1e-3` or `1/3`, exactly.
pub fn parse_number(text: &str) -> Result<Rational, SyntaxError> {
    Ok(parse(text, Notation::Number)?.numerator.coefficient([0; 3]))
}

pub(super) fn parse(text: &str, notation: Notation) -> Result<Fraction, SyntaxError> {
    let tokens = match notation {
        Notation::Number => tokenize(text, &[], "a number is needed"),
        Notation::Implicit => tokenize(text, &["x", "y", "z"], "use only x, y, z and numbers"),
        Notation::Parametric => tokenize(text, &["su", "tv"], "use only s, t and numbers"),
    }?;
    Parser { text, notation, tokens, at: 0, nesting: 0, work: Work::new(MAX_WORK) }.equation()
}

struct Parser<'a> {
    text: &'a str,
    notation: Notation,
    tokens: Vec<(usize, Token)>,
    at: usize,
    nesting: usize,
    work: Work,
}

type Parsed<T = Fraction> = Result<T, SyntaxError>;

impl Parser<'_> {
    fn equation(&mut self) -> Parsed {
        let mut value = self.sum()?;
        let at = self.at;
        if self.notation == Notation::Implicit && self.take('=') {
            let right = self.sum()?;
            value = self.add(at, &value, &negated(right))?;
        }
        match self.tokens[self.at].1 {
            Token::End => Ok(value),
            Token::Sign('=') => Err(self.fault(self.at, "this `=` is one too many")),
            _ => Err(self.fault(self.at, "this bracket was never opened")),
        }
    }

    fn sum(&mut self) -> Parsed {
        let mut value = self.product()?;
        // The sign is left for `signed` to read.
        while let (at, Token::Sign('+' | '-')) = (self.at, &self.tokens[self.at].1) {
            let addend = self.product()?;
            value = self.add(at, &value, &addend)?;
        }
        Ok(value)
    }

    fn product(&mut self) -> Parsed {
        let mut value = self.signed()?;
        loop {
            let at = self.at;
            let factor = match self.tokens[at].1.clone() {
                Token::Variable(_) | Token::Sign('(' | '[' | '{') => self.signed()?,
                Token::Number(_) => {
                    let cause =
                        "a sign is missing before this number: x^2 is a power, x*2 a product";
                    return Err(self.fault(at, cause));
                }
                _ if self.take('*') => self.signed()?,
                _ if self.take('/') => self.reciprocal()?,
                _ => return Ok(value),
            };
            value = self.multiply(at, &value, &factor)?;
        }
    }

    fn reciprocal(&mut self) -> Parsed {
        let at = self.at;
        let Fraction { numerator, denominator } = self.signed()?;
        if numerator.is_zero() {
            Err(self.fault(at, "this divisor is zero"))
        } else if numerator.degree() == 0 {
            Ok(denominator.scaled(&numerator.coefficient([0; 3]).recip()).into())
        } else if self.notation == Notation::Parametric {
            Ok(Fraction { numerator: denominator, denominator: numerator })
        } else {
            Err(self.fault(at, "only a number can divide; multiply both sides by this"))
        }
    }

    fn signed(&mut self) -> Parsed {
        self.nesting += 1;
        let value = if self.nesting > MAX_NESTING {
            Err(self.fault(self.at, format!("this is nested more than {MAX_NESTING} deep")))
        } else if self.take('-') {
            self.signed().map(negated)
        } else if self.take('+') {
            self.signed()
        } else {
            self.power()
        };
        self.nesting -= 1;
        value
    }

    fn power(&mut self) -> Parsed {
        let base = self.atom()?;
        if !self.take('^') {
            return Ok(base);
        }
        let at = self.at;
        let Fraction { numerator, denominator } = self.signed()?;
        let exponent = Some(numerator.coefficient([0; 3]))
            .filter(|value| value.is_integer() && numerator.degree() + denominator.degree() == 0)
            .and_then(|value| value.to_u32().filter(|&value| value <= MAX_EXPONENT))
            .ok_or_else(|| {
                self.fault(at, format!("a power must be a whole number from 0 to {MAX_EXPONENT}"))
            })?;
        let one = Polynomial::constant(integer(1)).into();
        (0..exponent).try_fold(one, |power, _| self.multiply(at, &power, &base))
    }

    fn atom(&mut self) -> Parsed {
        let at = self.at;
        self.at += 1;
        match self.tokens[at].1.clone() {
            Token::Number(value) => Ok(Polynomial::constant(value).into()),
            Token::Variable(axis) => {
                Ok(Polynomial::monomial([0, 1, 2].map(|other| u32::from(other == axis))).into())
            }
            Token::Sign('(') => self.bracketed(at, ')'),
            Token::Sign('[') => self.bracketed(at, ']'),
            Token::Sign('{') => self.bracketed(at, '}'),
            Token::Sign(sign) => {
                Err(self.fault(at, format!("a number or variable is missing before `{sign}`")))
            }
            Token::End => Err(self.fault(at, "a number or variable is missing at the end")),
        }
    }

    fn bracketed(&mut self, opened_at: usize, closing: char) -> Parsed {
        let value = self.sum()?;
        match self.tokens[self.at].1.clone() {
            Token::End => Err(self.fault(opened_at, "this bracket is never closed")),
            _ if self.take(closing) => Ok(value),
            _ => Err(self.fault(self.at, format!("`{closing}` is missing here"))),
        }
    }

    fn add(&mut self, at: usize, a: &Fraction, b: &Fraction) -> Parsed {
        if a.denominator == b.denominator {
            let numerator = self.plus(at, &a.numerator, &b.numerator)?;
            return Ok(Fraction { numerator, denominator: a.denominator.clone() });
        }
        let left = self.times(at, &a.numerator, &b.denominator)?;
        let right = self.times(at, &b.numerator, &a.denominator)?;
        let denominator = self.times(at, &a.denominator, &b.denominator)?;
        Ok(Fraction { numerator: self.plus(at, &left, &right)?, denominator })
    }

    fn multiply(&mut self, at: usize, a: &Fraction, b: &Fraction) -> Parsed {
        Ok(Fraction {
            numerator: self.times(at, &a.numerator, &b.numerator)?,
            denominator: self.times(at, &a.denominator, &b.denominator)?,
        })
    }

    fn plus(&mut self, at: usize, a: &Polynomial, b: &Polynomial) -> Parsed<Polynomial> {
        self.pay(at, a.term_count() + b.term_count(), [a.bits(), b.bits()])?;
        Ok(a + b)
    }

    fn times(&mut self, at: usize, a: &Polynomial, b: &Polynomial) -> Parsed<Polynomial> {
        if a.degree() + b.degree() > MAX_DEGREE {
            return Err(self.fault(at, format!("the degree passes its limit of {MAX_DEGREE} here")));
        }
        self.pay(at, a.term_count() * b.term_count(), [a.bits(), b.bits()])?;
        Ok(a * b)
    }

    fn pay(&mut self, at: usize, count: usize, bits: [u64; 2]) -> Parsed<()> {
        if bits[0].max(bits[1]) > MAX_COEFFICIENT_BITS {
            let cause =
                format!("a coefficient passes its limit of {MAX_COEFFICIENT_BITS} bits here");
            return Err(self.fault(at, cause));
        }
        let paid = self.work.spend(count, bits);
        paid.map_err(|_| self.fault(at, "the expression is too long to expand; simplify it"))
    }

    fn take(&mut self, sign: char) -> bool {
        let found = self.tokens[self.at].1 == Token::Sign(sign);
        self.at += usize::from(found);
        found
    }

    fn fault(&self, at: usize, cause: impl Display) -> SyntaxError {
        SyntaxError::new(self.text, self.tokens[at].0, cause)
    }
}

fn negated(value: Fraction) -> Fraction {
    Fraction { numerator: -&value.numerator, ..value }
}
