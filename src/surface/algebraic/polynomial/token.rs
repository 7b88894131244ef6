//! Splits typed or pasted mathematics into tokens that know their columns.

use std::fmt;

use num_bigint::BigInt;

use crate::surface::algebraic::exact::{Rational, integer};

const MAX_DIGITS: usize = 1000;
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// An expression that cannot be read. It prints its cause, then the text with a mark under the
/// column at fault.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub struct SyntaxError {
    /// The character at fault, counted from 1.
    pub column: usize,
    /// What is wrong there.
    pub cause: String,
    text: String,
}

impl SyntaxError {
    pub(super) fn new(text: &str, column: usize, cause: impl fmt::Display) -> Self {
        Self { column, cause: cause.to_string(), text: text.to_owned() }
    }
}

impl fmt::Display for SyntaxError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let skipped = self.column.saturating_sub(60);
        let printable = |c: char| if c.is_control() { ' ' } else { c };
        let excerpt: String = self.text.chars().skip(skipped).take(76).map(printable).collect();
        let width = self.column - skipped;
        write!(out, "column {}: {}\n  {excerpt}\n  {:>width$}", self.column, self.cause, "^")
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token {
    Number(Rational),
    /// x, y or z as 0, 1 or 2.
    Variable(usize),
    /// One of `+ - * / ^ =`, or a bracket.
    Sign(char),
    End,
}

/// The tokens and their columns, ending with [`Token::End`]. `names` has the letters that stand
/// for each variable, and `hint` says what they are.
pub(super) fn tokenize(
    text: &str,
    names: &[&str],
    hint: &str,
) -> Result<Vec<(usize, Token)>, SyntaxError> {
    let characters: Vec<char> = text.chars().collect();
    let variable = |c: char| names.iter().position(|name| name.contains(c.to_ascii_lowercase()));
    let (mut tokens, mut at) = (Vec::new(), 0);
    while at < characters.len() {
        let (rest, column) = (&characters[at..], at + 1);
        let fault = |cause: String| SyntaxError::new(text, column, cause);
        let mut push = |token| tokens.push((column, token));
        at += match *rest {
            [c, ..] if c.is_whitespace() => 1,
            ['0'..='9', ..] | ['.', '0'..='9', ..] => {
                let (value, length) = number(rest).map_err(fault)?;
                push(Token::Number(value));
                length
            }
            [c, ..] if SUPERSCRIPTS.contains(c) => {
                let digit = |c: &char| SUPERSCRIPTS.chars().position(|digit| digit == *c);
                let digits: Vec<_> = rest.iter().map_while(digit).take(9).collect();
                push(Token::Sign('^'));
                push(Token::Number(integer(digits.iter().fold(0, |sum, digit| sum * 10 + digit))));
                digits.len()
            }
            [c, ..] if c.is_alphabetic() => {
                let word: String = rest.iter().take_while(|c| c.is_alphabetic()).collect();
                let axes: Option<Vec<_>> = word.chars().map(variable).collect();
                let axes = axes.ok_or_else(|| fault(format!("`{word:.20}` is unknown; {hint}")))?;
                tokens.extend((column..).zip(axes.iter().map(|&axis| Token::Variable(axis))));
                axes.len()
            }
            _ => {
                let (sign, length) = sign(rest).map_err(fault)?;
                push(Token::Sign(sign));
                length
            }
        };
    }
    tokens.push((characters.len() + 1, Token::End));
    Ok(tokens)
}

fn sign(rest: &[char]) -> Result<(char, usize), String> {
    match *rest {
        ['*', '*', ..] => Ok(('^', 2)),
        ['=', '=', ..] => Ok(('=', 2)),
        ['−' | '–', ..] => Ok(('-', 1)),
        ['×' | '·' | '⋅', ..] => Ok(('*', 1)),
        ['÷', ..] => Ok(('/', 1)),
        [',', ..] => Err("a comma has no meaning here; write decimals as 1.5".into()),
        _ if "+-*/^=()[]{}".contains(rest[0]) => Ok((rest[0], 1)),
        _ => Err(format!("`{}` has no meaning here", rest[0].escape_debug())),
    }
}

/// Reads a decimal number exactly, and says how many characters it took.
fn number(rest: &[char]) -> Result<(Rational, usize), String> {
    let digits_from = |start: usize| -> String {
        rest.iter().skip(start).take_while(|c| c.is_ascii_digit()).collect()
    };
    let whole = digits_from(0);
    let has_point = rest.get(whole.len()) == Some(&'.');
    let decimals = if has_point { digits_from(whole.len() + 1) } else { String::new() };
    let mut length = whole.len() + usize::from(has_point) + decimals.len();
    let (marks, direction) = match rest[length..] {
        ['e' | 'E', '0'..='9', ..] => (1, 1),
        ['e' | 'E', '+', '0'..='9', ..] => (2, 1),
        ['e' | 'E', '-' | '−', '0'..='9', ..] => (2, -1),
        _ => (0, 0),
    };
    let exponent = if marks == 0 { String::new() } else { digits_from(length + marks) };
    length += marks + exponent.len();
    let too_long = || format!("a number may have at most {MAX_DIGITS} digits, written out");
    let shift: u16 = format!("0{exponent}").parse().map_err(|_| too_long())?;
    if whole.len() + decimals.len() + usize::from(shift) > MAX_DIGITS {
        return Err(too_long());
    }
    let digits: BigInt = format!("{whole}{decimals}").parse().map_err(|_| too_long())?;
    let scale = integer(10).pow(direction * i32::from(shift) - decimals.len() as i32);
    Ok((integer(digits) * scale, length))
}
