//! A table of numbers as spreadsheets save it: any separator, either decimal mark, quotes, titles,
//! headings and labels.

use std::ops::Range;

use super::MAX_SIDE;
use crate::files::FileError;
use crate::surface::mesh::words::quoted;

/// Enough for the most samples as x, y and z.
const MAX_CELLS: usize = 1 << 26;
const MISSING: [&str; 8] = ["", "na", "n/a", "nan", "null", "none", "-", "?"];
/// What spreadsheets save where a formula failed. They are missing samples too.
const FAILURES: [&str; 7] = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!"];
/// The lines that are looked at to find the separator.
const LOOK_AHEAD: usize = 64;

#[derive(Default)]
pub struct Table {
    /// The last line of words above the numbers, in lower case.
    pub headings: Vec<String>,
    pub width: usize,
    /// Row by row. Empty cells and labels are NaN.
    pub cells: Vec<f64>,
    /// From the first column to the last that holds a number, or says that one is missing.
    pub used: Range<usize>,
    /// The line that each row is on.
    pub lines: Vec<usize>,
    /// The first word in each column that has one, as the error it is if that column is used.
    words: Vec<Option<FileError>>,
}

fn content_lines(text: &str) -> impl DoubleEndedIterator<Item = &str> + Clone {
    text.lines().filter(|line| is_content(line))
}

fn is_content(line: &str) -> bool {
    let line = line.trim_start();
    let is_failure = || FAILURES.iter().any(|failure| line.starts_with(failure));
    let is_comment = line.starts_with("//") || (line.starts_with('#') && !is_failure());
    !line.is_empty() && !is_comment
}

/// Titles may hold any punctuation, so the separator is the one that the last lines use.
fn separator(text: &str) -> char {
    let last_lines = content_lines(text).rev().take(LOOK_AHEAD);
    let is_usual = |mark: &char| {
        let using = last_lines.clone().filter(|line| line.contains(*mark)).count();
        2 * using > last_lines.clone().count()
    };
    ['\t', ';', '|', ','].into_iter().find(is_usual).unwrap_or(' ')
}

fn fields(line: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut in_quotes = false;
    let separates = move |c: char| {
        in_quotes ^= c == '"';
        !in_quotes && (c == separator || (separator == ' ' && c == '\t'))
    };
    let fields = line.split(separates).filter(move |field| separator != ' ' || !field.is_empty());
    fields.map(|field| field.trim_matches(|c: char| c == '"' || c.is_whitespace()))
}

/// The decimal mark, if some number settles it. `1,234` does not.
fn decimal_mark(text: &str, separator: char) -> Option<char> {
    let mut all = content_lines(text).flat_map(|line| fields(line, separator));
    all.find_map(|field| {
        let digits = field.trim_start_matches(['-', '+']);
        let (whole, fraction) = digits.rsplit_once([',', '.'])?;
        let mark = if digits[whole.len()..].starts_with(',') { ',' } else { '.' };
        let may_group = fraction.len() == 3 && (1..=3).contains(&whole.len()) && whole != "0";
        (!may_group && !whole.contains(mark) && respelled(field, mark).is_some()).then_some(mark)
    })
}

/// The number that a field spells with this decimal mark and perhaps groups of thousands.
fn respelled(field: &str, mark: char) -> Option<f64> {
    let (whole, fraction) = field.split_once(mark).unwrap_or((field, ""));
    let mut groups = whole.split([',', '.', ' ', '\'', '\u{a0}', '\u{202f}']);
    let mut plain = groups.next()?.replace('\u{2212}', "-");
    for group in groups {
        (group.len() == 3).then(|| plain.push_str(group))?;
    }
    if !fraction.is_empty() {
        plain = format!("{plain}.{fraction}");
    }
    plain.parse().ok()
}

/// A number, NaN for a missing one, or why it is neither.
fn cell(field: &str, mark: Option<char>) -> Result<f64, &'static str> {
    let plain = if mark == Some(',') { None } else { field.parse::<f64>().ok() };
    match plain.or_else(|| respelled(field, mark.unwrap_or('.'))) {
        Some(_) if mark.is_none() && field.contains(',') => Err(
            "could have a decimal comma or a thousands mark: save the numbers with decimal points",
        ),
        Some(number) if !number.is_infinite() => Ok(number),
        None if MISSING.iter().chain(&FAILURES).any(|word| word.eq_ignore_ascii_case(field)) => {
            Ok(f64::NAN)
        }
        _ => Err("is not a number"),
    }
}

/// Whether a field is meant as a number, such as `(1.5)` or `1.5-`, and so is no label.
fn resembles_number(field: &str) -> bool {
    let digits = field.trim_matches(['(', ')', '-', '%', ' ']);
    digits.contains(char::is_numeric) && digits.chars().all(|c| c.is_numeric() || ".,".contains(c))
}

/// Whether a line above the numbers is words, perhaps with a year among them. A row with a
/// mistyped number is not: it must be refused, not passed over.
fn is_heading(row: &[&str], mark: Option<char>) -> bool {
    let is_numeric = |field: &&&str| {
        field.trim_start_matches(['-', '+', '.', '(']).starts_with(char::is_numeric)
    };
    row.iter().filter(is_numeric).count() < 2 && row.iter().any(|field| cell(field, mark).is_err())
}

impl Table {
    pub fn parse(text: &str) -> Result<Self, FileError> {
        let separator = separator(text);
        let mark = decimal_mark(text, separator);
        let mut table = Self::default();
        let mut last_filled = 0;
        for (number, line) in (1..).zip(text.lines()).filter(|(_, line)| is_content(line)) {
            let row: Vec<_> = fields(line, separator).take(MAX_SIDE + 2).collect();
            if row.len() > MAX_SIDE + 1 || table.cells.len() + row.len() > MAX_CELLS {
                let cause = format!("over the limit of {MAX_SIDE} columns or {MAX_CELLS} cells");
                return Err(FileError::at_line(number, cause));
            }
            let is_blank = row.iter().all(|field| field.is_empty());
            if !table.lines.is_empty() || !(is_blank || is_heading(&row, mark)) {
                table.push_row(number, &row, mark)?;
                last_filled = if is_blank { last_filled } else { table.lines.len() };
            } else if !is_blank {
                table.headings = row.iter().map(|field| field.to_lowercase()).collect();
            }
        }
        table.lines.truncate(last_filled);
        table.cells.truncate(last_filled * table.width);
        if table.used.is_empty() {
            table.require_numbers(0..table.width)?;
            return Err(FileError::new(
                "holds no samples: expected a table of numbers, an ESRI ASCII grid or a PNG",
            ));
        }
        Ok(table)
    }

    fn push_row(
        &mut self,
        line: usize,
        mut row: &[&str],
        mark: Option<char>,
    ) -> Result<(), FileError> {
        if self.lines.is_empty() {
            self.width = row.len();
            self.words = vec![None; row.len()];
        }
        while let (true, [shorter @ .., ""]) = (row.len() > self.width, row) {
            row = shorter;
        }
        if row.len() != self.width {
            let (found, first, width) = (row.len(), self.lines[0], self.width);
            let cause = format!("this row has {found} values, but line {first} has {width}");
            return Err(FileError::at_line(line, cause));
        }
        for (column, field) in row.iter().enumerate() {
            let value = cell(field, mark);
            if value.map_or_else(|_| resembles_number(field), |_| !field.is_empty()) {
                let start = if self.used.is_empty() { column } else { self.used.start.min(column) };
                self.used = start..self.used.end.max(column + 1);
            }
            self.cells.push(value.unwrap_or_else(|cause| {
                // The top left cell may name the axes.
                if column > 0 || !self.lines.is_empty() || field.contains(char::is_numeric) {
                    self.words[column].get_or_insert_with(|| {
                        FileError::at_line(
                            line,
                            format!("{} in column {} {cause}", quoted(field), column + 1),
                        )
                    });
                }
                f64::NAN
            }));
        }
        self.lines.push(line);
        Ok(())
    }

    pub fn rows(&self) -> std::slice::Chunks<'_, f64> {
        self.cells.chunks(self.width)
    }

    /// Refuses the first word in any of these columns.
    pub fn require_numbers(
        &self,
        columns: impl IntoIterator<Item = usize>,
    ) -> Result<(), FileError> {
        let words = columns.into_iter().filter_map(|column| self.words[column].as_ref());
        words.min_by_key(|error| error.line).map_or(Ok(()), |error| Err(error.clone()))
    }
}
