//! The text form of a network. It is meant to be edited, so it has no checksum.

use super::{VERSION, check_version};
use crate::files::FileError;
use crate::surface::mesh::words::{number, quoted};
use crate::surface::network::Network;
use crate::surface::network::grid::{Grid, GridCurve, MAX_DEGREE, check_point_count};

impl Network {
    /// The content of a `.curves` file in the text form.
    pub fn to_text(&self) -> String {
        let mut text = format!("irisgl curves {VERSION}\ndecimals {}\n", self.decimals());
        for curve in &self.curves {
            let spell = |point: &[i64; 3]| point.map(|steps| self.grid.spell(steps)).join(" ");
            if let [from, to] = &curve.points[..] {
                text += &format!("line {}  {}\n", spell(from), spell(to));
                continue;
            }
            text += &format!("spline {}\n  knots", curve.degree);
            text.extend(curve.to_spline().knots().iter().map(|knot| format!(" {knot}")));
            text.extend(curve.points.iter().map(|point| format!("\n  point {}", spell(point))));
            text.push('\n');
        }
        text + "end\n"
    }
}

/// A line that is not blank, less its comment.
#[derive(Clone, Copy)]
struct Statement<'a> {
    line: usize,
    keyword: &'a str,
    rest: &'a str,
}

fn statements(text: &str) -> impl Iterator<Item = Statement<'_>> {
    text.lines().zip(1..).filter_map(|(content, line)| {
        let content = content.split('#').next()?.trim();
        let (keyword, rest) = content.split_once(char::is_whitespace).unwrap_or((content, ""));
        (!keyword.is_empty()).then_some(Statement { line, keyword, rest })
    })
}

pub(super) fn has_title(text: &str) -> bool {
    statements(text).next().is_some_and(|title| {
        title.keyword == "irisgl" && title.rest.split_whitespace().next() == Some("curves")
    })
}

pub(super) fn parse(text: &str) -> Result<Network, FileError> {
    let mut statements = statements(text).peekable();
    let cut_short = || FileError::at_line(text.lines().count(), "is cut short: \"end\" is missing");
    let title = statements.next().ok_or_else(cut_short)?;
    let version = title.whole(title.rest.trim_start().trim_start_matches("curves").trim())?;
    check_version(version as u64).map_err(|cause| title.error(cause))?;
    let decimals = statements.next().ok_or_else(cut_short)?.named("decimals")?;
    let grid = Grid::new(decimals.whole(decimals.rest.trim())?).map_err(|e| decimals.error(e))?;

    let mut curves = Vec::new();
    let mut point_count = 0;
    loop {
        let head = statements.next().ok_or_else(cut_short)?;
        let curve = match head.keyword {
            "end" => break,
            "line" => GridCurve::new(1, head.points::<2>(grid)?.to_vec(), Vec::new()),
            "spline" => {
                let knots = statements.next().ok_or_else(cut_short)?.named("knots")?;
                let mut points = Vec::new();
                while let Some(point) = statements.next_if(|next| next.keyword == "point") {
                    points.extend(point.points::<1>(grid)?);
                    check_point_count(points.len() as u64).map_err(|cause| point.error(cause))?;
                }
                statements.peek().ok_or_else(cut_short)?;
                let degree = head.degree()?;
                let widths = knots.widths(degree, points.len())?;
                GridCurve::new(degree, points, widths)
            }
            other => Err(format!("{} is not line, spline or end", quoted(other))),
        };
        let curve = curve.map_err(|cause| head.error(cause))?;
        point_count += curve.points.len() as u64;
        check_point_count(point_count).map_err(|cause| head.error(cause))?;
        curves.push(curve);
    }
    match statements.next() {
        Some(extra) => Err(extra.error("nothing may follow \"end\"")),
        None => Ok(Network::new(grid, curves)),
    }
}

impl Statement<'_> {
    fn error(self, cause: impl std::fmt::Display) -> FileError {
        FileError::at_line(self.line, cause)
    }

    fn named(self, keyword: &str) -> Result<Self, FileError> {
        match self.keyword == keyword {
            true => Ok(self),
            false => {
                Err(self.error(format!("\"{keyword}\" belongs here, not {}", quoted(self.keyword))))
            }
        }
    }

    fn whole(self, word: &str) -> Result<i64, FileError> {
        word.parse().map_err(|_| self.error(format!("{} is not a whole number", quoted(word))))
    }

    fn degree(self) -> Result<usize, FileError> {
        let degree = usize::try_from(self.whole(self.rest.trim())?).ok();
        let degree = degree.filter(|degree| (1..=MAX_DEGREE).contains(degree));
        degree.ok_or_else(|| self.error("the degree must be 1, 2 or 3"))
    }

    fn points<const N: usize>(self, grid: Grid) -> Result<[[i64; 3]; N], FileError> {
        if self.rest.split_whitespace().count() != 3 * N {
            return Err(self.error(format!("a {} needs {} numbers", self.keyword, 3 * N)));
        }
        let mut points = [[0; 3]; N];
        for (place, word) in points.as_flattened_mut().iter_mut().zip(self.rest.split_whitespace())
        {
            let steps = grid.to_steps(number(word).map_err(|cause| self.error(cause))?);
            if (steps - steps.round()).abs() > steps.abs() * 4. * f64::EPSILON {
                let cause = format!("{} has too many digits; raise \"decimals\"", quoted(word));
                return Err(self.error(cause));
            }
            *place = steps.round() as i64;
        }
        Ok(points)
    }

    fn widths(self, degree: usize, point_count: usize) -> Result<Vec<i64>, FileError> {
        let (given, needed) = (self.rest.split_whitespace().count(), point_count + degree + 1);
        if given != needed || point_count <= degree {
            return Err(self.error(format!(
                "{point_count} points and {given} knots do not make a curve of degree {degree}: \
                 it needs over {degree} points, and {} more knots than points",
                degree + 1
            )));
        }
        let knots = self.rest.split_whitespace().map(|word| self.whole(word));
        let knots = knots.collect::<Result<Vec<_>, _>>()?;
        let gaps: Vec<i64> = knots.windows(2).map(|pair| pair[1].saturating_sub(pair[0])).collect();
        if gaps[..degree].iter().chain(&gaps[point_count..]).any(|&gap| gap != 0) {
            return Err(
                self.error(format!("the first and last knots must come {} times", degree + 1))
            );
        }
        Ok(gaps[degree..point_count].to_vec())
    }
}
