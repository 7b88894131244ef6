//! Comparing two pictures pixel by pixel.
//!
//! One pass marks every pixel, and the figures and the picture of the differences both come from
//! those marks, so they cannot disagree.

use std::fmt;

use super::{Region, Tolerance};
use crate::Picture;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Mark {
    Same,
    Ignored,
    Forgiven,
    Different,
}

/// How two pictures differ. It prints as one line of figures.
///
/// Pictures of different sizes never pass; their figures are for the part that they share when
/// their lower left corners meet.
///
/// ```
/// use irisgl::Picture;
/// use irisgl::golden::{Comparison, Tolerance};
///
/// let expected = Picture::filled(4, 3, [0, 0, 0]);
/// let mut actual = expected.clone();
/// actual.pixels_mut()[1] = [0, 9, 0];
///
/// let exact = Comparison::new(&expected, &actual, &Tolerance::default());
/// assert_eq!(exact.to_string(), "1 pixel differs at (1, 2); largest channel difference 9");
/// assert!(Comparison::new(&expected, &actual, &Tolerance::default().color(9)).passed());
/// ```
pub struct Comparison<'a> {
    pub(super) expected: &'a Picture,
    pub(super) actual: &'a Picture,
    width: u32,
    height: u32,
    /// In rows from the top, like a picture.
    marks: Vec<Mark>,
    count: u64,
    budget: u64,
    bounds: Option<Region>,
    largest: u8,
}

impl<'a> Comparison<'a> {
    /// Compares `actual` with `expected`. Swapping the two gives the same figures.
    pub fn new(expected: &'a Picture, actual: &'a Picture, tolerance: &Tolerance) -> Self {
        let width = expected.width().min(actual.width());
        let height = expected.height().min(actual.height());
        let mut comparison = Self {
            expected,
            actual,
            width,
            height,
            marks: Vec::with_capacity(width as usize * height as usize),
            count: 0,
            budget: tolerance.budget,
            bounds: None,
            largest: 0,
        };
        for y in (0..height).rev() {
            comparison.mark_row(y, tolerance);
        }
        comparison
    }

    /// Whether the pictures are the same, as far as the tolerance cares.
    pub fn passed(&self) -> bool {
        self.is_same_size() && self.count <= self.budget
    }

    /// The number of pixels that differ, after the colour tolerance, shift and ignored regions.
    pub fn count(&self) -> u64 {
        self.count
    }

    /// The smallest rectangle around the pixels that [`count`](Self::count) counts.
    pub fn bounds(&self) -> Option<Region> {
        self.bounds
    }

    /// The largest difference in one channel outside the ignored regions, forgiven or not. It is
    /// the colour tolerance at which no pixel would differ.
    pub fn largest(&self) -> u8 {
        self.largest
    }

    /// A dim grey copy of the expected picture with differing pixels in red, forgiven ones in
    /// yellow and ignored regions tinted blue.
    pub fn picture(&self) -> Picture {
        let backdrop = (0..self.height).rev().flat_map(|y| self.row(self.expected, y));
        let mut picture = Picture::filled(self.width, self.height, [0; 3]);
        for ((pixel, mark), behind) in
            picture.pixels_mut().iter_mut().zip(&self.marks).zip(backdrop)
        {
            let grey = 16 + behind.iter().map(|channel| channel / 10).sum::<u8>();
            *pixel = match mark {
                Mark::Same => [grey; 3],
                Mark::Ignored => [grey, grey + 24, grey + 96],
                Mark::Forgiven => [255, 208, 0],
                Mark::Different => [255, 0, 0],
            };
        }
        picture
    }

    fn is_same_size(&self) -> bool {
        self.expected.width() == self.actual.width()
            && self.expected.height() == self.actual.height()
    }

    fn row(&self, picture: &'a Picture, y: u32) -> &'a [[u8; 3]] {
        let start = (picture.height() - 1 - y) as usize * picture.width() as usize;
        &picture.pixels()[start..][..self.width as usize]
    }

    fn mark_row(&mut self, y: u32, tolerance: &Tolerance) {
        let start = self.marks.len();
        self.marks.resize(start + self.width as usize, Mark::Same);
        for region in tolerance.ignored.iter().filter(|r| (r.bottom..=r.top).contains(&y)) {
            let end = region.right.saturating_add(1).min(self.width) as usize;
            self.marks[start..][(region.left as usize).min(end)..end].fill(Mark::Ignored);
        }
        let (expected, actual) = (self.row(self.expected, y), self.row(self.actual, y));
        if expected == actual {
            return;
        }
        for (x, (&old, &new)) in (0..).zip(expected.iter().zip(actual)) {
            let index = start + x as usize;
            if old != new && self.marks[index] != Mark::Ignored {
                self.marks[index] = self.judge([x, y], old, new, tolerance);
            }
        }
    }

    fn judge(&mut self, at: [u32; 2], old: [u8; 3], new: [u8; 3], tolerance: &Tolerance) -> Mark {
        let difference = channel_difference(old, new);
        self.largest = self.largest.max(difference);
        if difference <= tolerance.color
            || tolerance.shift && self.has_shifted(at, old, new, tolerance.color)
        {
            return Mark::Forgiven;
        }
        self.count += 1;
        self.bounds = Some(self.bounds.unwrap_or(Region::new(at, at)).grown_to(at));
        Mark::Different
    }

    fn has_shifted(&self, [x, y]: [u32; 2], old: [u8; 3], new: [u8; 3], levels: u8) -> bool {
        let is_near = |picture: &Picture, color| {
            (y.saturating_sub(1)..=y + 1)
                .flat_map(|y| (x.saturating_sub(1)..=x + 1).filter_map(move |x| picture.at(x, y)))
                .any(|neighbor| channel_difference(neighbor, color) <= levels)
        };
        let (went_nearby, came_from_nearby) =
            (is_near(self.actual, old), is_near(self.expected, new));
        if x == 0 || y == 0 || x == self.width - 1 || y == self.height - 1 {
            went_nearby || came_from_nearby
        } else {
            went_nearby && came_from_nearby
        }
    }
}

fn channel_difference(a: [u8; 3], b: [u8; 3]) -> u8 {
    a[0].abs_diff(b[0]).max(a[1].abs_diff(b[1])).max(a[2].abs_diff(b[2]))
}

impl fmt::Display for Comparison<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.is_same_size() {
            let size = |picture: &Picture| format!("{}×{}", picture.width(), picture.height());
            let (expected, actual) = (size(self.expected), size(self.actual));
            write!(out, "the size is {actual} instead of {expected}; where they overlap, ")?;
        }
        match self.bounds {
            None => write!(out, "0 pixels differ")?,
            Some(Region { left, bottom, .. }) if self.count == 1 => {
                write!(out, "1 pixel differs at ({left}, {bottom})")?;
            }
            Some(Region { left, bottom, right, top }) => {
                let count = self.count;
                write!(
                    out,
                    "{count} pixels differ in the box ({left}, {bottom}) to ({right}, {top})"
                )?;
            }
        }
        if self.budget > 0 {
            write!(out, ", with a budget of {}", self.budget)?;
        }
        write!(out, "; largest channel difference {}", self.largest)
    }
}

impl fmt::Debug for Comparison<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Comparison({self})")
    }
}
