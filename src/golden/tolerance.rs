//! How far two pictures may differ and still count as the same.

use std::fmt;
use std::str::FromStr;

/// What a comparison forgives. The default forgives nothing, and no tolerance forgives a different
/// size.
///
/// ```
/// use irisgl::golden::{Region, Tolerance};
///
/// let clock = Region::new([0, 0], [99, 19]);
/// let tolerance = Tolerance::default().color(2).budget(10).ignore(clock);
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Tolerance {
    pub(super) color: u8,
    pub(super) budget: u64,
    pub(super) shift: bool,
    pub(super) ignored: Vec<Region>,
}

impl Tolerance {
    /// Two colours match when no channel differs by more than `levels`.
    pub fn color(self, levels: u8) -> Self {
        Self { color: levels, ..self }
    }

    /// Up to `pixels` pixels may differ.
    pub fn budget(self, pixels: u64) -> Self {
        Self { budget: pixels, ..self }
    }

    /// A pixel may have moved one step in any direction, as in captures from real hardware.
    ///
    /// Each picture's pixel must be found among the other's nine nearest, so a thin line that
    /// appears or vanishes still differs. On the border one of the two is enough, since a pixel
    /// can move in or out there.
    pub fn shift(self, allowed: bool) -> Self {
        Self { shift: allowed, ..self }
    }

    /// Adds a region whose pixels are not compared.
    pub fn ignore(mut self, region: Region) -> Self {
        self.ignored.push(region);
        self
    }
}

/// A rectangle of pixels in IRIS coordinates, edges included. As text it is `X1,Y1,X2,Y2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Region {
    /// The first column.
    pub left: u32,
    /// The lowest row.
    pub bottom: u32,
    /// The last column.
    pub right: u32,
    /// The highest row.
    pub top: u32,
}

impl Region {
    /// The rectangle between two opposite corners, given in either order.
    pub fn new([x1, y1]: [u32; 2], [x2, y2]: [u32; 2]) -> Self {
        Self { left: x1.min(x2), bottom: y1.min(y2), right: x1.max(x2), top: y1.max(y2) }
    }

    pub(super) fn grown_to(self, [x, y]: [u32; 2]) -> Self {
        Self::new([self.left.min(x), self.bottom.min(y)], [self.right.max(x), self.top.max(y)])
    }
}

impl fmt::Display for Region {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{},{},{},{}", self.left, self.bottom, self.right, self.top)
    }
}

impl FromStr for Region {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let numbers: Result<Vec<u32>, _> =
            text.split(',').map(|part| part.trim().parse()).collect();
        match numbers.as_deref() {
            Ok(&[x1, y1, x2, y2]) => Ok(Self::new([x1, y1], [x2, y2])),
            _ => Err("a region is X1,Y1,X2,Y2 counted from the lower left, such as 0,0,99,19"),
        }
    }
}
