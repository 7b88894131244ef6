//! The text of `defpup`: entries between bars, each a label with `%` codes.

use super::MenuArgumentKind;
use crate::context::Model;

/// A longer label is cut.
const LONGEST_LABEL: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Code {
    Title,
    MenuFunction,
    Function,
    /// `%n`.
    Alone,
    Submenu,
    Line,
    Value(i32),
}

impl Code {
    /// On the 2400, `%n` only says that an item is a plain one.
    pub fn argument(self, model: Model) -> Option<MenuArgumentKind> {
        match self {
            Self::MenuFunction | Self::Function => Some(MenuArgumentKind::Function),
            Self::Alone if model == Model::Iris4d => Some(MenuArgumentKind::Function),
            Self::Submenu => Some(MenuArgumentKind::Menu),
            _ => None,
        }
    }
}

#[derive(Debug, PartialEq, Eq)]
pub struct Entry {
    pub label: String,
    /// An entry of spaces alone is an item, though it has no label.
    pub is_blank: bool,
    pub codes: Vec<Code>,
}

pub fn entries(text: &str) -> impl Iterator<Item = Entry> {
    text.split('|').map(entry)
}

/// A `%` that starts no code stands for itself.
fn entry(text: &str) -> Entry {
    let (mut label, mut codes) = (String::new(), Vec::new());
    let mut rest = text;
    while let Some((before, after)) = rest.split_once('%') {
        label += before;
        rest = match code(after) {
            Some((code, after_code)) => {
                codes.push(code);
                after_code
            }
            None => {
                label.push('%');
                after.strip_prefix('%').unwrap_or(after)
            }
        };
    }
    label += rest;
    let label: String = label.trim().chars().take(LONGEST_LABEL).collect();
    Entry { is_blank: label.is_empty() && (text.is_empty() || !codes.is_empty()), label, codes }
}

/// The code that a text starts with, and what follows it.
fn code(text: &str) -> Option<(Code, &str)> {
    let (letter, rest) = text.split_at_checked(1)?;
    let code = match letter {
        "t" => Code::Title,
        "F" => Code::MenuFunction,
        "f" => Code::Function,
        "n" => Code::Alone,
        "m" => Code::Submenu,
        "l" => Code::Line,
        "x" => {
            let number = rest.trim_start();
            let digits = number.strip_prefix(['-', '+']).unwrap_or(number);
            let after = digits.trim_start_matches(|c: char| c.is_ascii_digit());
            return Some((Code::Value(number[..number.len() - after.len()].parse().ok()?), after));
        }
        _ => return None,
    };
    Some((code, rest))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn odd_percent_signs_stay_text() {
        for (text, label, codes) in [
            ("50% off %x-7 %l", "50% off", vec![Code::Value(-7), Code::Line]),
            ("100%%t", "100%t", vec![]),
            ("%é%x%x99999999999%", "%é%x%x99999999999%", vec![]),
        ] {
            assert_eq!(entry(text), Entry { label: label.into(), is_blank: false, codes });
        }
    }
}
