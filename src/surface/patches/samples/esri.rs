//! The ESRI ASCII grid: a few `key value` lines, then heights from the north-west corner.

use glam::DVec2;

use super::{Grid, check_size};
use crate::files::FileError;
use crate::surface::mesh::words::quoted;

const KEYS: [&str; 10] = [
    "ncols",
    "nrows",
    "xllcorner",
    "yllcorner",
    "xllcenter",
    "yllcenter",
    "cellsize",
    "dx",
    "dy",
    "nodata_value",
];
/// What the format means when the header does not say.
const DEFAULT_NO_DATA: f64 = -9999.;

/// The words of the file, each with its line.
fn words(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.lines()).flat_map(|(number, line)| {
        line.split('#').next().unwrap_or(line).split_whitespace().map(move |word| (number, word))
    })
}

fn key_index(word: &str) -> Option<usize> {
    KEYS.iter().position(|key| key.eq_ignore_ascii_case(word))
}

pub fn has_header(text: &str) -> bool {
    words(text).next().is_some_and(|(_, word)| key_index(word).is_some())
}

fn number((line, word): (usize, &str)) -> Result<f64, FileError> {
    let parsed = word.parse().or_else(|_| word.replace(',', ".").parse());
    parsed.map_err(|_| FileError::at_line(line, format!("{} is not a number", quoted(word))))
}

pub fn parse(text: &str) -> Result<Grid, FileError> {
    let cut_short = |before: String| {
        FileError::at_line(text.lines().count(), format!("the file is cut short: it ends {before}"))
    };
    let mut words = words(text).peekable();
    let mut header = [None; KEYS.len()];
    while let Some(key) = words.peek().and_then(|(_, word)| key_index(word)) {
        let value = words.nth(1).ok_or_else(|| cut_short(format!("after `{}`", KEYS[key])))?;
        header[key] = Some(number(value)?);
    }
    let [columns, rows, x_corner, y_corner, x_centre, y_centre, cell, dx, dy, no_data] = header;
    let positive = |value: Option<f64>, key: &str| {
        let value = value.filter(|value| *value > 0. && value.is_finite());
        value
            .ok_or_else(|| FileError::new(format!("the header needs `{key}` and a number above 0")))
    };
    let size = [positive(columns, "ncols")? as usize, positive(rows, "nrows")? as usize];
    check_size(size).map_err(FileError::new)?;
    let step = DVec2::new(positive(dx.or(cell), "cellsize")?, positive(dy.or(cell), "cellsize")?);
    let first_centre = |centre: Option<f64>, corner: Option<f64>, step: f64| {
        centre.or(corner.map(|corner| corner + step / 2.)).unwrap_or(0.)
    };
    let south_west = DVec2::new(
        first_centre(x_centre, x_corner, step.x),
        first_centre(y_centre, y_corner, step.y),
    );

    let (total, no_data) = (size[0] * size[1], no_data.unwrap_or(DEFAULT_NO_DATA));
    // Programs print the largest `float` to different numbers of digits in header and body.
    let height = |value: f64| if value as f32 == no_data as f32 { f64::NAN } else { value };
    let heights = words.by_ref().take(total).map(|word| number(word).map(height));
    let heights = heights.collect::<Result<Vec<_>, _>>()?;
    if heights.len() < total {
        return Err(cut_short(format!("after {} of its {total} heights", heights.len())));
    }
    if let Some((line, _)) = words.next() {
        let cause = format!("there are more than the header's {} × {} heights", size[0], size[1]);
        return Err(FileError::at_line(line, cause));
    }
    Ok(Grid::from_heights(&heights, size[0], south_west, step, "heights"))
}
