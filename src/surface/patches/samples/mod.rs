//! Grids of measured points, and the files they come in.

mod esri;
mod fill;
mod grey;
mod layout;
mod table;

use std::path::Path;

use glam::{DVec2, DVec3};

use super::{Error, MAX_COORDINATE};
use crate::files::{FileError, decode_text, read_bytes};

/// A tile of 4097 × 4097, the largest that terrain tools commonly make.
const MAX_SAMPLES: usize = 4097 * 4097;
/// The interpolating net is two longer, and its rows must fit the lines of a model file.
const MAX_SIDE: usize = 65_000;

/// A grid of points to fit patches to. The first index runs along u.
#[derive(Clone, Debug)]
pub struct Samples {
    size: [usize; 2],
    points: Vec<DVec3>,
    known: Vec<bool>,
    first_missing: Option<DVec3>,
    description: &'static str,
}

/// What the columns of a table mean.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Layout {
    /// Tell from the header and the shape, and refuse what could be either.
    #[default]
    Detect,
    /// Every cell is a height.
    Heights,
    /// Every line is x, y, z, and this many lines make one row of the grid.
    PointsPerRow(usize),
}

/// What a file of samples does not say itself.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SampleOptions {
    /// What the columns of a table mean.
    pub layout: Layout,
    /// The distance between heights, in place of the file's own or 1.
    pub spacing: Option<f64>,
    /// Multiplies every height.
    pub z_scale: f64,
    /// A height that stands for "not measured", such as −9999.
    pub no_data: Option<f64>,
}

impl Default for SampleOptions {
    fn default() -> Self {
        Self { layout: Layout::Detect, spacing: None, z_scale: 1., no_data: None }
    }
}

/// A file's samples before the options are applied. A missing coordinate is NaN.
struct Grid {
    size: [usize; 2],
    points: Vec<DVec3>,
    description: &'static str,
}

impl Grid {
    /// Heights in rows from the north, as maps and pictures have them.
    fn from_heights(
        heights: &[f64],
        width: usize,
        south_west: DVec2,
        step: DVec2,
        description: &'static str,
    ) -> Self {
        let rows = heights.len() / width;
        let point = |index: usize| {
            let (i, j) = (index / rows, index % rows);
            (south_west + step * DVec2::new(i as f64, j as f64))
                .extend(heights[(rows - 1 - j) * width + i])
        };
        Self { size: [width, rows], points: (0..heights.len()).map(point).collect(), description }
    }
}

fn check_size([width, height]: [usize; 2]) -> Result<(), String> {
    if width < 2 || height < 2 {
        Err(format!("a surface needs at least 2 × 2 samples, not {width} × {height}"))
    } else if width.max(height) > MAX_SIDE || width * height > MAX_SAMPLES {
        Err(format!(
            "{width} × {height} samples are over the limit of {MAX_SAMPLES}, or {MAX_SIDE} a side: \
             cut the grid into tiles"
        ))
    } else {
        Ok(())
    }
}

impl Samples {
    /// A grid of `size[0] × size[1]` points. A NaN coordinate marks a sample as missing.
    pub fn from_fn(
        size: [usize; 2],
        mut point: impl FnMut(usize, usize) -> DVec3,
    ) -> Result<Self, Error> {
        check_size(size).map_err(Error::Samples)?;
        let points = (0..size[0] * size[1]).map(|index| point(index / size[1], index % size[1]));
        Self::new(Grid { size, points: points.collect(), description: "points" })
            .map_err(Error::Samples)
    }

    /// Reads a file in any of the forms that [`parse`](Self::parse) knows.
    pub fn read(path: impl AsRef<Path>, options: &SampleOptions) -> Result<Self, FileError> {
        Self::parse(&read_bytes(&path)?, options).map_err(|error| error.in_file(path))
    }

    /// Reads a greyscale PNG, an ESRI ASCII grid, or a table of heights or of x, y, z as
    /// spreadsheets save it, told apart by content.
    pub fn parse(bytes: &[u8], options: &SampleOptions) -> Result<Self, FileError> {
        let mut grid = if bytes.starts_with(b"\x89PNG") {
            grey::parse(bytes)?
        } else {
            let text = decode_text(bytes)?;
            if esri::has_header(&text) {
                esri::parse(&text)?
            } else {
                layout::arrange(&table::Table::parse(&text)?, options.layout)?
            }
        };
        for (index, point) in grid.points.iter_mut().enumerate() {
            point.z =
                if Some(point.z) == options.no_data { f64::NAN } else { point.z * options.z_scale };
            if let Some(spacing) = options.spacing {
                point.x = (index / grid.size[1]) as f64 * spacing;
                point.y = (index % grid.size[1]) as f64 * spacing;
            }
        }
        Self::new(grid).map_err(FileError::new)
    }

    fn new(Grid { size, mut points, description }: Grid) -> Result<Self, String> {
        check_size(size)?;
        if points.iter().any(|point| point.abs().cmpgt(DVec3::splat(MAX_COORDINATE)).any()) {
            return Err(format!(
                "a sample is beyond ±{MAX_COORDINATE:e}: if it means \"not measured\", say so with --no-data"
            ));
        }
        let known: Vec<_> = points.iter().map(|point| !point.is_nan()).collect();
        if !known.contains(&true) {
            return Err("every sample is missing".to_owned());
        }
        fill::fill(&mut points, size);
        let first_missing = known.iter().position(|known| !known).map(|index| points[index]);
        Ok(Self { size, points, known, first_missing, description })
    }

    /// The number of samples along u and along v.
    pub fn size(&self) -> [usize; 2] {
        self.size
    }

    /// How the file was understood, in a few words such as "heights".
    pub fn description(&self) -> &str {
        self.description
    }

    /// A sample, or the value that was filled in for it from those around.
    ///
    /// # Panics
    ///
    /// If it is outside the grid.
    #[inline]
    pub fn point(&self, i: usize, j: usize) -> DVec3 {
        self.points[i * self.size[1]..][..self.size[1]][j]
    }

    #[inline]
    pub(super) fn is_known(&self, i: usize, j: usize) -> bool {
        self.known[i * self.size[1] + j]
    }

    /// How many samples were missing.
    pub fn missing(&self) -> usize {
        self.known.iter().filter(|known| !**known).count()
    }

    /// The point that was filled in for the first missing sample.
    pub fn first_missing(&self) -> Option<DVec3> {
        self.first_missing
    }
}
