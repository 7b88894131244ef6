//! TOML values that know their key and line. The tree is walked by hand, not through serde, so that
//! keys may be in any letter case and each message can say what to write instead.

use std::collections::BTreeSet;
use std::fmt::Display;
use std::ops::RangeInclusive;

use irisgl::files::FileError;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

/// TOML refuses `True` and `FALSE`. Given one line at a time the parser points at each, so no
/// string or comment is touched.
pub fn with_lowercase_booleans(text: &str) -> String {
    let mut mended = text.to_owned();
    let mut start = 0;
    let mut in_long_string = false;
    for line in text.split_inclusive('\n') {
        if !in_long_string
            && let Err(error) = DeTable::parse(line)
            && let Some(span) = error.span()
            && let Some(word) = mended.get_mut(start + span.start..start + span.end)
            && ["true", "false"].iter().any(|boolean| word.eq_ignore_ascii_case(boolean))
        {
            word.make_ascii_lowercase();
        }
        in_long_string ^= (line.matches("\"\"\"").count() + line.matches("'''").count()) % 2 == 1;
        start += line.len();
    }
    mended
}

pub struct Document<'a> {
    lines: Lines,
    root: DeTable<'a>,
}

impl<'a> Document<'a> {
    pub fn parse(text: &'a str) -> Result<Self, FileError> {
        let lines = Lines(text.match_indices('\n').map(|(offset, _)| offset).collect());
        let root = DeTable::parse(text).map_err(|error| {
            let line = error.span().map(|span| lines.at(span.start));
            let typed = line.and_then(|line| text.lines().nth(line - 1)).unwrap_or_default();
            let hint = if typed.contains(['\u{a0}', '“', '”', '‘', '’']) {
                "; retype the line's no-break spaces or curly quotes as plain ones"
            } else {
                ""
            };
            FileError { line, ..FileError::new(format!("is not TOML: {}{hint}", error.message())) }
        })?;
        Ok(Self { lines, root: root.into_inner() })
    }

    pub fn entries(&self) -> Vec<Value<'_>> {
        entries(&self.lines, &self.root)
    }
}

#[derive(Clone, Copy)]
pub struct Value<'a> {
    lines: &'a Lines,
    /// The key as it was typed. The items of a list carry the list's.
    pub typed_key: &'a str,
    value: &'a Spanned<DeValue<'a>>,
}

impl<'a> Value<'a> {
    pub fn key(&self) -> String {
        self.typed_key.to_lowercase()
    }

    pub fn offset(&self) -> usize {
        self.value.span().start
    }

    pub fn line(&self) -> usize {
        self.lines.at(self.offset())
    }

    pub fn error(&self, cause: impl Display) -> FileError {
        FileError::at_line(self.line(), cause)
    }

    pub fn must_be(&self, what: impl Display) -> FileError {
        self.error(format!("`{}` must be {what}", self.typed_key))
    }

    pub fn unknown(&self, known: impl Display) -> FileError {
        self.error(format!("`{}` is not known here; there are {known}", self.typed_key))
    }

    pub fn string(&self) -> Result<String, FileError> {
        let text = self.value.get_ref().as_str().filter(|text| !text.contains('\0'));
        text.map(str::to_owned).ok_or_else(|| self.must_be("text in quotes"))
    }

    pub fn boolean(&self) -> Result<bool, FileError> {
        self.value.get_ref().as_bool().ok_or_else(|| self.must_be("true or false"))
    }

    pub fn integer<T>(&self, range: RangeInclusive<T>) -> Result<T, FileError>
    where
        T: TryFrom<i64> + PartialOrd + Display,
    {
        let (first, last) = (range.start(), range.end());
        let hint = if self.value.get_ref().is_str() { ", without quotes" } else { "" };
        (self.value.get_ref().as_integer())
            .and_then(|digits| i64::from_str_radix(digits.as_str(), digits.radix()).ok())
            .and_then(|number| T::try_from(number).ok())
            .filter(|number| range.contains(number))
            .ok_or_else(|| self.must_be(format!("a whole number from {first} to {last}{hint}")))
    }

    /// `what` describes the list, in case this is none.
    pub fn list(&self, what: &str) -> Result<Vec<Self>, FileError> {
        let items = self.value.get_ref().as_array().ok_or_else(|| self.must_be(what))?;
        Ok(items.iter().map(|value| Self { value, ..*self }).collect())
    }

    pub fn strings(&self) -> Result<Vec<String>, FileError> {
        self.list(r#"a list such as ["one", "two"]"#)?.iter().map(Self::string).collect()
    }

    /// A table's entries, in the file's order.
    pub fn entries(&self) -> Result<Vec<Self>, FileError> {
        let table = self.value.get_ref().as_table().ok_or_else(|| self.must_be("a table"))?;
        Ok(entries(self.lines, table))
    }

    /// The entries of a table whose keys are ours, and so the same in any letter case.
    pub fn table(&self) -> Result<Vec<Self>, FileError> {
        let entries = self.entries()?;
        let mut seen = BTreeSet::new();
        match entries.iter().find(|entry| !seen.insert(entry.key())) {
            Some(again) => Err(again.error(format!("`{}` is given twice", again.key()))),
            None => Ok(entries),
        }
    }
}

fn entries<'a>(lines: &'a Lines, table: &'a DeTable<'a>) -> Vec<Value<'a>> {
    let mut entries: Vec<_> =
        table.iter().map(|(key, value)| Value { lines, typed_key: key.get_ref(), value }).collect();
    entries.sort_by_key(Value::offset);
    entries
}

/// The offsets of a text's line ends.
struct Lines(Vec<usize>);

impl Lines {
    fn at(&self, offset: usize) -> usize {
        1 + self.0.partition_point(|&end| end < offset)
    }
}
