//! The text file of simplices and weights, usually named `.bb`.
//!
//! Each weight is written with its index, because a bare list of 35 numbers cannot be checked or
//! edited by eye.

use std::collections::BTreeMap;
use std::fmt;
use std::path::Path;
use std::str::FromStr;

use glam::DVec3;

use super::{Simplex, Spline};
use crate::files::{self, FileError};
use crate::surface::algebraic::MAX_DEGREE;
use crate::surface::algebraic::exact::{Rational, to_float};
use crate::surface::algebraic::polynomial::{all_powers, parse_number};

const FORMAT: &str = "irisgl-implicit";
const VERSION: &str = "1";
const MAX_WEIGHTS: usize = 2_000_000;
const MAX_LINE_BYTES: usize = 10_000;

impl Spline {
    /// Reads a file in the form that `Display` writes.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, FileError> {
        files::read_text(&path)?.parse().map_err(|error: FileError| error.in_file(path))
    }
}

impl fmt::Display for Spline {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (kind, axes) = if self.is_plane_curve() { ("triangle", 2) } else { ("tetrahedron", 3) };
        writeln!(out, "{FORMAT} {VERSION}")?;
        for simplex in self.simplices() {
            writeln!(out, "\n{kind} degree {}", simplex.degree())?;
            for corner in simplex.corners() {
                writeln!(out, "corner {}", spaced(&corner.to_array()[..axes]))?;
            }
            for (index, weight) in simplex.indices().zip(simplex.weights()) {
                writeln!(out, "weight {}  {weight}", spaced(&index[..axes]))?;
            }
        }
        Ok(())
    }
}

fn spaced(values: &[impl ToString]) -> String {
    values.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
}

impl FromStr for Spline {
    type Err = FileError;

    fn from_str(text: &str) -> Result<Self, FileError> {
        let content = |line| str::split(line, '#').next().unwrap_or("").trim();
        let mut lines = (1..).zip(text.lines().map(content)).filter(|(_, line)| !line.is_empty());
        let (number, header) = lines.next().unwrap_or((1, ""));
        check_header(header).map_err(|cause| FileError::at_line(number, cause))?;
        if let Some((number, _)) =
            lines.clone().filter(|(_, line)| line.starts_with(['w', 'W'])).nth(MAX_WEIGHTS)
        {
            let cause = format!("a file may hold at most {MAX_WEIGHTS} weights; split it");
            return Err(FileError::at_line(number, cause));
        }
        let (mut simplices, mut draft) = (Vec::new(), None::<Draft>);
        for (number, line) in lines {
            let at_line = |cause| FileError::at_line(number, cause);
            if line.len() > MAX_LINE_BYTES {
                return Err(at_line(format!(
                    "a line may hold at most {MAX_LINE_BYTES} characters"
                )));
            }
            let line = line.to_lowercase();
            let words: Vec<&str> = line.split_whitespace().collect();
            match (&words[..], &mut draft) {
                (["tetrahedron" | "triangle", ..], _) => {
                    let next = Draft::new(number, &words).map_err(at_line)?;
                    simplices.extend(draft.replace(next).map(Draft::finish).transpose()?);
                }
                (["corner", values @ ..], Some(draft)) => draft.corner(values).map_err(at_line)?,
                (["weight", values @ ..], Some(draft)) => draft.weight(values).map_err(at_line)?,
                (_, Some(_)) => {
                    return Err(at_line(
                        "expected `corner`, `weight`, `tetrahedron` or `triangle`".into(),
                    ));
                }
                (_, None) => return Err(at_line("expected `tetrahedron` or `triangle`".into())),
            }
        }
        simplices.extend(draft.map(Draft::finish).transpose()?);
        Self::new(simplices).map_err(FileError::new)
    }
}

fn check_header(line: &str) -> Result<(), String> {
    match line.split_whitespace().take(3).collect::<Vec<_>>()[..] {
        [format, VERSION] if format.eq_ignore_ascii_case(FORMAT) => Ok(()),
        [FORMAT, version] => Err(format!(
            "this is version {:.20} of the format, and this irisgl reads version {VERSION}; upgrade it",
            version.escape_debug().to_string()
        )),
        _ => Err(format!("a file of implicit patches starts with `{FORMAT} {VERSION}`")),
    }
}

/// A simplex whose lines are still being read.
struct Draft {
    line: usize,
    axes: usize,
    degree: u32,
    corners: Vec<DVec3>,
    weights: BTreeMap<[u32; 3], Rational>,
}

impl Draft {
    fn new(line: usize, words: &[&str]) -> Result<Self, String> {
        let degree = match words {
            [_, "degree", degree] => degree.parse().ok().filter(|n| (1..=MAX_DEGREE).contains(n)),
            _ => None,
        };
        let degree = degree.ok_or_else(|| {
            format!("write `{} degree N`, with N from 1 to {MAX_DEGREE}", words[0])
        })?;
        let axes = if words[0] == "triangle" { 2 } else { 3 };
        Ok(Self { line, axes, degree, corners: Vec::new(), weights: BTreeMap::new() })
    }

    fn corner(&mut self, values: &[&str]) -> Result<(), String> {
        if values.len() != self.axes {
            return Err(format!("a corner takes {} coordinates, not {}", self.axes, values.len()));
        }
        if self.corners.len() > self.axes {
            return Err(format!("the simplex on line {} already has all its corners", self.line));
        }
        let mut corner = DVec3::ZERO;
        for (axis, value) in values.iter().enumerate() {
            corner[axis] = to_float(&number(value)?);
        }
        self.corners.push(corner);
        Ok(())
    }

    fn weight(&mut self, values: &[&str]) -> Result<(), String> {
        let (axes, degree) = (self.axes, self.degree);
        let misfit = || {
            format!("a weight takes {axes} indices that add up to at most {degree}, then its value")
        };
        if values.len() != axes + 1 {
            return Err(misfit());
        }
        let mut index = [0; 3];
        for (step, value) in index.iter_mut().zip(&values[..axes]) {
            *step = value.parse::<u8>().map_err(|_| misfit())?.into();
        }
        if index.iter().sum::<u32>() > degree {
            return Err(misfit());
        }
        match self.weights.insert(index, number(values[axes])?) {
            None => Ok(()),
            Some(_) => Err(format!("weight {} is given twice", spaced(&index[..axes]))),
        }
    }

    fn finish(self) -> Result<Simplex, FileError> {
        let at_line = |cause| FileError::at_line(self.line, cause);
        if self.corners.len() <= self.axes {
            return Err(at_line(format!(
                "this has {} of its {} corners",
                self.corners.len(),
                self.axes + 1
            )));
        }
        if let Some(index) =
            all_powers(self.degree, self.axes).find(|index| !self.weights.contains_key(index))
        {
            return Err(at_line(format!("this lacks `weight {}`", spaced(&index[..self.axes]))));
        }
        Simplex::new(&self.corners, self.degree, self.weights.into_values().collect())
            .map_err(|error| at_line(error.to_string()))
    }
}

fn number(word: &str) -> Result<Rational, String> {
    parse_number(word)
        .map_err(|error| format!("`{:.40}`: {}", word.escape_debug().to_string(), error.cause))
}
