//! The words of one line of a script, and the values that they stand for.

use std::collections::VecDeque;
use std::ops::RangeInclusive;

use super::super::{Time, is_button, is_valuator};
use crate::constants::devices::*;
use crate::constants::types::Device;

const MAX_LINE_BYTES: usize = 65_536;
/// A day, for one wait.
const MAX_SECONDS: f64 = 86_400.0;
const COORDINATES: RangeInclusive<i32> = -32_768..=32_767;

/// Names that are easier to guess than the historical ones.
const SHORT_NAMES: &[(&str, Device)] = &[
    ("left", LEFTMOUSE),
    ("middle", MIDDLEMOUSE),
    ("right", RIGHTMOUSE),
    ("escape", ESCKEY),
    ("enter", RETKEY),
    ("return", RETKEY),
    ("control", LEFTCTRLKEY),
    ("shift", LEFTSHIFTKEY),
    ("alt", LEFTALTKEY),
    ("up", UPARROWKEY),
    ("down", DOWNARROWKEY),
];

/// What is wrong with a line.
pub type Parsed<T = ()> = Result<T, String>;

pub struct Word {
    pub text: String,
    pub is_quoted: bool,
}

pub struct Words(VecDeque<Word>);

impl Words {
    pub fn split(line: &str) -> Parsed<Self> {
        if line.len() > MAX_LINE_BYTES {
            return Err(format!("the line is longer than the limit of {MAX_LINE_BYTES} bytes"));
        }
        let mut words = VecDeque::new();
        let mut rest = line.trim_start();
        while !rest.is_empty() && !rest.starts_with('#') {
            let (text, after) = match rest.strip_prefix('"') {
                Some(quoted) => unquote(quoted)?,
                None => {
                    let end = rest.find(|c: char| c.is_whitespace() || c == '#');
                    let (word, after) = rest.split_at(end.unwrap_or(rest.len()));
                    (word.to_owned(), after)
                }
            };
            words.push_back(Word { text, is_quoted: rest.starts_with('"') });
            rest = after.trim_start();
        }
        Ok(Self(words))
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn word(&mut self, what: &str) -> Parsed<Word> {
        self.0.pop_front().ok_or_else(|| format!("{what} is missing"))
    }

    pub fn keyword(&mut self, what: &str) -> Parsed<String> {
        Ok(self.word(what)?.text.to_ascii_lowercase())
    }

    /// Takes the next word if it is this one.
    pub fn skip(&mut self, keyword: &str) -> bool {
        let is_next = self.0.front().is_some_and(|word| word.text.eq_ignore_ascii_case(keyword));
        is_next && self.0.pop_front().is_some()
    }

    pub fn number(&mut self, what: &str, range: RangeInclusive<i32>) -> Parsed<i32> {
        let text = self.word(what)?.text;
        text.parse().ok().filter(|number| range.contains(number)).ok_or_else(|| {
            let (least, most) = range.into_inner();
            format!("{what} is {}, not a whole number from {least} to {most}", quoted(&text))
        })
    }

    pub fn coordinate(&mut self, what: &str) -> Parsed<i32> {
        self.number(what, COORDINATES)
    }

    pub fn point(&mut self) -> Parsed<(i32, i32)> {
        Ok((self.coordinate("x")?, self.coordinate("y")?))
    }

    /// A number and its unit, with or without a space between them.
    pub fn amount(&mut self) -> Parsed<(f64, String)> {
        let text = self.keyword("the time")?;
        let digits = text.trim_end_matches(|c: char| c.is_ascii_alphabetic());
        let amount = digits.parse().ok().filter(|amount| *amount >= 0.0);
        let amount = amount.ok_or_else(|| format!("{} is not an amount of time", quoted(&text)))?;
        match &text[digits.len()..] {
            "" => Ok((amount, self.keyword("the unit, such as ms or s,")?)),
            unit => Ok((amount, unit.to_owned())),
        }
    }

    pub fn time(&mut self) -> Parsed<Time> {
        let (amount, unit) = self.amount()?;
        to_time(amount, &unit)
    }

    pub fn button(&mut self) -> Parsed<Device> {
        button_named(&self.word("the button or key")?.text)
    }

    pub fn valuator(&mut self) -> Parsed<Device> {
        let name = self.word("the valuator")?.text;
        let valuator = device_named(&name).filter(|&device| is_valuator(device));
        valuator.ok_or_else(|| format!("{} is not a valuator such as DIAL0", quoted(&name)))
    }

    pub fn end(&mut self) -> Parsed {
        let Some(extra) = self.0.front() else { return Ok(()) };
        Err(format!("{} is one word too many; put text with spaces in quotes", quoted(&extra.text)))
    }
}

pub fn to_time(amount: f64, unit: &str) -> Parsed<Time> {
    let seconds = match unit {
        "ms" => amount / 1000.0,
        "s" | "second" | "seconds" => amount,
        _ => return Err(format!("{} is not a unit of time; use ms or s", quoted(unit))),
    };
    if seconds > MAX_SECONDS {
        return Err(format!("the time is longer than the limit of {MAX_SECONDS} s"));
    }
    Ok(Time::from_seconds(seconds))
}

/// `ESCKEY`, `esc`, `escape`, `a` or `;`.
pub fn button_named(name: &str) -> Parsed<Device> {
    let typed = match name.as_bytes() {
        &[character] => super::super::keyboard::key_for(character.to_ascii_lowercase()),
        _ => None,
    };
    let button = typed.filter(|&(_, shifted)| !shifted).map(|(key, _)| key);
    let button = button.or_else(|| device_named(name).filter(|&device| is_button(device)));
    button.or_else(|| device_named(&format!("{name}key"))).ok_or_else(|| {
        format!("{} is not a button or key such as left, a, f1 or ESCKEY", quoted(name))
    })
}

fn device_named(name: &str) -> Option<Device> {
    let mut known = SHORT_NAMES.iter().chain(DEVICE_NAMES);
    known.find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|&(_, device)| device)
}

/// Users' text for a message: short, and with control characters made visible.
pub fn quoted(text: &str) -> String {
    let shown: String = text.chars().take(40).collect();
    format!("{shown:?}{}", if shown.len() < text.len() { "…" } else { "" })
}

/// The text up to the closing quote, and what follows it.
fn unquote(quoted: &str) -> Parsed<(String, &str)> {
    let mut text = String::new();
    let mut characters = quoted.chars();
    while let Some(character) = characters.next() {
        text.push(match character {
            '"' => return Ok((text, characters.as_str())),
            '\\' => match characters.next().map(|c| c.to_ascii_lowercase()) {
                Some('n' | 'r') => '\r',
                Some('t') => '\t',
                Some('b') => '\x08',
                Some('e') => '\x1b',
                Some(literal @ ('"' | '\\')) => literal,
                _ => return Err(r#"a backslash must start \n, \t, \b, \e, \" or \\"#.into()),
            },
            _ => character,
        });
    }
    Err("the closing quote is missing".into())
}
