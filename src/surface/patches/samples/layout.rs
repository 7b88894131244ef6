//! What a table's numbers stand for: heights, heights with their axes, or a list of points.

use std::ops::Range;

use glam::{DVec2, DVec3};

use super::table::Table;
use super::{Grid, Layout, check_size};
use crate::files::FileError;

const AXIS_NAMES: [&[&str]; 3] = [
    &["x", "lon", "long", "longitude", "east", "easting"],
    &["y", "lat", "latitude", "north", "northing"],
    &["z", "height", "elevation", "elev", "altitude", "alt", "depth"],
];

pub fn arrange(table: &Table, layout: Layout) -> Result<Grid, FileError> {
    let columns @ Range { start: first, .. } = table.used.clone();
    let named = named_axes(table);
    let axes = named.or((columns.len() == 3).then_some([first, first + 1, first + 2]));
    match (layout, axes) {
        (Layout::Heights, _) | (Layout::Detect, None) => heights(table, columns, layout),
        (Layout::Detect, Some(_)) if named.is_none() && table.lines.len() <= 3 => {
            heights(table, columns, layout)
        }
        (Layout::Detect, Some(axes)) => Points::new(table, axes)?.detect_grid(),
        (Layout::PointsPerRow(count), Some(axes)) => Points::new(table, axes)?.in_rows(count),
        (Layout::PointsPerRow(_), None) => {
            Err(FileError::new("a list of points needs three columns, or headings x, y and z"))
        }
    }
}

fn named_axes(table: &Table) -> Option<[usize; 3]> {
    // A heading may carry its unit, as in `x (m)` or `height_m`.
    let name = |heading: &String| heading.split([' ', '(', '[', '_']).next().map(str::to_owned);
    let names: Vec<_> = table.headings.iter().take(table.width).filter_map(name).collect();
    let [x, y, z] =
        AXIS_NAMES.map(|known| names.iter().position(|name| known.contains(&name.as_str())));
    Some([x?, y?, z?])
}

fn heights(table: &Table, columns: Range<usize>, layout: Layout) -> Result<Grid, FileError> {
    table.require_numbers(columns.clone())?;
    let rows: Vec<_> = table.rows().map(|row| &row[columns.clone()]).collect();
    check_size([columns.len(), rows.len()]).map_err(FileError::new)?;
    let (xs, ys) = (&rows[0][1..], rows[1..].iter().map(|row| row[0]).collect::<Vec<_>>());
    if layout == Layout::Detect && rows[0][0].is_nan() && is_axis(xs) && is_axis(&ys) {
        let ascending =
            |axis: &[f64], k: usize| if axis[0] < axis[1] { k } else { axis.len() - 1 - k };
        let point = |index: usize| {
            let (i, j) = (ascending(xs, index / ys.len()), ascending(&ys, index % ys.len()));
            DVec3::new(xs[i], ys[j], rows[j + 1][i + 1])
        };
        let description = "heights, with x from the first row and y from the first column";
        let points = (0..xs.len() * ys.len()).map(point).collect();
        return Ok(Grid { size: [xs.len(), ys.len()], points, description });
    }
    Ok(Grid::from_heights(&rows.concat(), columns.len(), DVec2::ZERO, DVec2::ONE, "heights"))
}

/// Whether numbers step evenly, as the labels of rows and columns do and heights hardly ever.
fn is_axis(values: &[f64]) -> bool {
    let [first, second, ..] = *values else { return false };
    let is_even = |pair: &[f64]| ((pair[1] - pair[0]) / (second - first) - 1.).abs() < 0.05;
    values.windows(2).all(is_even)
}

/// A list of points, each with its line.
struct Points {
    points: Vec<DVec3>,
    lines: Vec<usize>,
}

impl Points {
    fn new(table: &Table, axes: [usize; 3]) -> Result<Self, FileError> {
        table.require_numbers(axes)?;
        let points = table.rows().map(|row| DVec3::from(axes.map(|column| row[column])));
        let listed = points.zip(table.lines.iter().copied());
        let (points, lines) = listed.filter(|(point, _)| !point.is_nan_mask().all()).unzip();
        Ok(Self { points, lines })
    }

    fn detect_grid(self) -> Result<Grid, FileError> {
        let not_a_lattice = match self.on_lattice() {
            Ok(grid) => return Ok(grid),
            Err(error) => error,
        };
        match self.row_length() {
            Some(count) => self.in_rows(count),
            None => Err(not_a_lattice),
        }
    }

    /// Points at the crossings of some values of x and of y, in any order, perhaps not at all.
    fn on_lattice(&self) -> Result<Grid, FileError> {
        let [xs, ys] = [0, 1].map(|axis| {
            let mut values: Vec<_> = self.points.iter().map(|point| point[axis] + 0.).collect();
            values.retain(|value| !value.is_nan());
            values.sort_unstable_by(f64::total_cmp);
            values.dedup();
            values
        });
        let size = [xs.len(), ys.len()];
        if size[0].saturating_mul(size[1]) > 3 * self.points.len() || size.contains(&1) {
            return Err(FileError::new(
                "its x and y values do not form a grid: if the points are listed row by row, give \
                 --points-per-row; if these are three columns of heights, give --heights",
            ));
        }
        check_size(size).map_err(FileError::new)?;
        let crossings =
            xs.iter().flat_map(|&x| ys.iter().map(move |&y| DVec3::new(x, y, f64::NAN)));
        let mut points: Vec<_> = crossings.collect();
        for (point, &line) in self.points.iter().zip(&self.lines) {
            if point.truncate().is_nan() {
                return Err(FileError::at_line(line, "this point has no x or no y"));
            }
            let (i, j) =
                (xs.partition_point(|&x| x < point.x), ys.partition_point(|&y| y < point.y));
            let height = &mut points[i * ys.len() + j].z;
            if (*height - point.z).abs() > 0. {
                return Err(FileError::at_line(
                    line,
                    format!(
                        "x = {}, y = {} already has the height {height}: remove one, or give \
                     --points-per-row or --heights",
                        point.x, point.y
                    ),
                ));
            }
            *height = height.max(point.z);
        }
        Ok(Grid { size, points, description: "points on a grid of x and y" })
    }

    /// The length of the rows, if blank lines part them or one coordinate is constant along each.
    fn row_length(&self) -> Option<usize> {
        let total = self.points.len();
        let length_by = |continues: &dyn Fn(usize) -> bool| {
            let length = (1..total).find(|&index| !continues(index))?;
            let regular = (1..total).all(|index| continues(index) == (index % length != 0));
            (length > 1 && total.is_multiple_of(length) && regular).then_some(length)
        };
        length_by(&|index| self.lines[index] == self.lines[index - 1] + 1).or_else(|| {
            (0..3).find_map(|axis| {
                length_by(&|index| self.points[index][axis] == self.points[index - 1][axis])
            })
        })
    }

    fn in_rows(self, count: usize) -> Result<Grid, FileError> {
        let total = self.points.len();
        if count == 0 || !total.is_multiple_of(count) {
            return Err(FileError::new(format!(
                "its {total} points do not make whole rows of {count}"
            )));
        }
        Ok(Grid {
            size: [total / count, count],
            points: self.points,
            description: "points, row by row",
        })
    }
}
