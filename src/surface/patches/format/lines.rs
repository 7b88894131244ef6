//! The lines of a model file as fields, whatever separates them, and numbers as we write them.

use std::fmt::Display;
use std::io::{self, Write};

use glam::DVec3;

use crate::files::FileError;
use crate::surface::mesh::bounds;
use crate::surface::mesh::words::quoted;
use crate::surface::patches::{MAX_COORDINATE, Model};

/// More than any line needs, so that one endless line is refused before it is stored.
pub const MAX_FIELDS: usize = 1 << 16;

/// The lines that hold more than separators and comments.
#[derive(Clone)]
pub struct Lines<'a> {
    rest: std::str::Lines<'a>,
    number: usize,
}

pub struct Line<'a> {
    pub number: usize,
    pub fields: Vec<&'a str>,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text.lines(), number: 0 }
    }

    /// The next line, which must be there to hold `what`.
    pub fn expect(&mut self, what: impl Display) -> Result<Line<'a>, FileError> {
        self.next().ok_or_else(|| {
            FileError::at_line(self.number, format!("the file is cut short: it ends before {what}"))
        })
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = Line<'a>;

    fn next(&mut self) -> Option<Line<'a>> {
        self.rest.by_ref().find_map(|text| {
            self.number += 1;
            let fields = fields(text);
            (!fields.is_empty()).then_some(Line { number: self.number, fields })
        })
    }
}

fn fields(line: &str) -> Vec<&str> {
    let uncommented = line.split(['#', '%']).next().unwrap_or(line);
    let uncommented = uncommented.split_once("//").map_or(uncommented, |(before, _)| before);
    let content = uncommented.trim_end_matches(|c: char| c == ';' || c.is_whitespace());
    // Spreadsheets separate by semicolons where the comma is the decimal mark.
    let comma_separates = !content.contains(';');
    let separates =
        |c: char| c.is_whitespace() || matches!(c, ';' | '"') || (c == ',' && comma_separates);
    let fields = content.split(separates).map(|field| field.trim_matches(','));
    fields.filter(|field| !field.is_empty()).take(MAX_FIELDS + 1).collect()
}

impl Line<'_> {
    pub fn error(&self, cause: impl Display) -> FileError {
        FileError::at_line(self.number, cause)
    }

    /// The fields, of which `what` has exactly `N`.
    pub fn exactly<const N: usize>(&self, what: impl Display) -> Result<[&str; N], FileError> {
        self.fields.as_slice().try_into().map_err(|_| {
            let (found, plural) = (self.fields.len(), if N == 1 { "" } else { "s" });
            self.error(format!("{what} needs {N} value{plural}, but this line has {found}"))
        })
    }

    pub fn real(&self, field: &str) -> Result<f64, FileError> {
        let respelled = || field.replace(',', ".").replace('\u{2212}', "-").parse::<f64>();
        match field.parse().or_else(|_| respelled()) {
            Ok(number) if number.abs() <= MAX_COORDINATE => Ok(number),
            Ok(number) if !number.is_nan() => {
                Err(self.error(format!("{} is beyond ±{MAX_COORDINATE:e}", quoted(field))))
            }
            _ => Err(self.error(format!("{} is not a number", quoted(field)))),
        }
    }

    /// A whole number from 1 to `most`.
    pub fn count(&self, field: &str, what: impl Display, most: usize) -> Result<usize, FileError> {
        let number = self.real(field)?;
        if number.fract() == 0. && (1. ..=most as f64).contains(&number) {
            return Ok(number as usize);
        }
        Err(self.error(format!("{what} must be a whole number from 1 to {most}, not {number}")))
    }

    pub fn point(&self, what: impl Display) -> Result<DVec3, FileError> {
        let [x, y, z] = self.exactly(what)?;
        Ok(DVec3::new(self.real(x)?, self.real(y)?, self.real(z)?))
    }
}

/// Rounds coordinates to ten digits of a model's extent, so that 0.1 + 0.2 is written as 0.3.
pub struct Rounding {
    steps_per_unit: DVec3,
}

impl Rounding {
    pub fn new(model: &Model) -> Self {
        let [low, high] =
            bounds(model.nets().iter().flat_map(|net| &net.points).copied()).unwrap_or_default();
        let extent = (high - low).max(DVec3::splat(1e-6 * low.distance(high)));
        let steps = |extent: f64| libm::pow(10., (9. - libm::log10(extent).floor()).clamp(0., 22.));
        Self { steps_per_unit: extent.map(steps) }
    }

    pub fn round(&self, point: DVec3) -> DVec3 {
        // Adding zero turns −0 into 0.
        (point * self.steps_per_unit).round() / self.steps_per_unit + 0.
    }

    /// Whether two points differ in x and y by no more than rounding.
    pub fn same_plan(&self, a: DVec3, b: DVec3) -> bool {
        ((a - b) * self.steps_per_unit).truncate().abs().max_element() <= 2.
    }

    pub fn write_point(&self, point: DVec3, out: &mut dyn Write) -> io::Result<()> {
        let DVec3 { x, y, z } = self.round(point);
        writeln!(out, "{x} {y} {z}")
    }
}
