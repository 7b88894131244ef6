//! The decimal grid, and curves as they are stored on it.

use std::ops::RangeInclusive;

use glam::DVec3;

use super::BSpline;

/// The most that a coordinate or knot may be, in grid steps. It leaves room for sums and
/// differences among the whole numbers that a double, and so JavaScript, holds exactly.
pub const MAX_STEPS: i64 = 100_000_000_000_000;
pub const DECIMALS: RangeInclusive<i32> = -30..=30;
pub const MAX_DEGREE: usize = 3;
const MAX_CONTROL_POINTS: u64 = 8_000_000;

pub fn check_point_count(count: u64) -> Result<(), String> {
    match count <= MAX_CONTROL_POINTS {
        true => Ok(()),
        false => Err(format!(
            "has more than {MAX_CONTROL_POINTS} control points; keep fewer edges or give a tolerance"
        )),
    }
}

/// The multiples of a power of ten.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grid {
    decimals: i32,
    /// Ten to the size of `decimals`, which unlike its inverse is exact.
    power: f64,
}

impl Eq for Grid {}

impl Grid {
    pub fn new(decimals: i64) -> Result<Self, String> {
        let known = i32::try_from(decimals).ok().filter(|decimals| DECIMALS.contains(decimals));
        let (least, most) = DECIMALS.into_inner();
        let decimals = known.ok_or_else(|| format!("decimals must be from {least} to {most}"))?;
        Ok(Self { decimals, power: 10_u128.pow(decimals.unsigned_abs()) as f64 })
    }

    pub fn decimals(self) -> i32 {
        self.decimals
    }

    /// A length or a point in model units, given in steps.
    pub fn to_model<T: Scalable>(self, steps: T) -> T {
        if self.decimals < 0 { steps * self.power } else { steps / self.power }
    }

    /// A length or a point in steps, not rounded.
    pub fn to_steps<T: Scalable>(self, model: T) -> T {
        if self.decimals < 0 { model / self.power } else { model * self.power }
    }

    /// A whole number of steps in model units, exactly, with no trailing zeros.
    pub fn spell(self, steps: i64) -> String {
        let places = self.decimals.unsigned_abs() as usize;
        if self.decimals <= 0 {
            return format!("{steps}{}", "0".repeat(if steps == 0 { 0 } else { places }));
        }
        let digits = format!("{:01$}", steps.unsigned_abs(), places + 1);
        let (whole, fraction) = digits.split_at(digits.len() - places);
        let fraction = fraction.trim_end_matches('0');
        let sign = if steps < 0 { "-" } else { "" };
        format!("{sign}{whole}{}{fraction}", if fraction.is_empty() { "" } else { "." })
    }
}

pub trait Scalable: std::ops::Mul<f64, Output = Self> + std::ops::Div<f64, Output = Self> {}
impl Scalable for f64 {}
impl Scalable for DVec3 {}

/// A clamped B-spline in whole numbers. The order of the fields is the order of curves in a file.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct GridCurve {
    pub points: Vec<[i64; 3]>,
    pub degree: usize,
    /// The distance from each knot to the next different one. Empty if all are the same.
    pub widths: Vec<i64>,
}

impl GridCurve {
    /// Checks a curve that came from a file.
    pub fn new(degree: usize, points: Vec<[i64; 3]>, mut widths: Vec<i64>) -> Result<Self, String> {
        if !(1..=MAX_DEGREE).contains(&degree) || points.len() <= degree {
            return Err(format!("a curve of degree {degree} cannot have {} points", points.len()));
        }
        if points.as_flattened().iter().any(|steps| steps.unsigned_abs() > MAX_STEPS as u64) {
            return Err("a coordinate has more than 14 digits".into());
        }
        let total = widths.iter().fold(0_i64, |total, &width| total.saturating_add(width));
        if widths.iter().any(|&width| width < 1) || total > MAX_STEPS {
            return Err("the inner knots must rise, and stay within 14 digits".into());
        }
        if widths.windows(2).all(|pair| pair[0] == pair[1]) {
            widths = Vec::new();
        }
        Ok(Self { points, degree, widths })
    }

    /// Rounds a spline that is measured in steps and has whole knots. `None` if it is too large.
    pub fn nearest(spline: &BSpline) -> Option<Self> {
        let widths = spline.breaks().windows(2).map(|pair| (pair[1] - pair[0]) as i64).collect();
        let points = spline.points().iter().map(|&point| nearest_node(point)).collect();
        Self::new(spline.degree(), points, widths).ok()
    }

    /// Straight from each point to the next. They are measured in steps.
    pub fn polyline(points: impl IntoIterator<Item = DVec3>) -> Self {
        Self { points: points.into_iter().map(nearest_node).collect(), degree: 1, widths: vec![] }
    }

    pub fn span_count(&self) -> usize {
        self.points.len() - self.degree
    }

    /// The same curve in floating point, still measured in steps.
    pub fn to_spline(&self) -> BSpline {
        let widths = (0..self.span_count()).map(|span| *self.widths.get(span).unwrap_or(&1) as f64);
        let points = self.points.iter().map(|point| DVec3::from(point.map(|steps| steps as f64)));
        BSpline::from_widths(self.degree, widths, points.collect())
    }
}

fn nearest_node(point: DVec3) -> [i64; 3] {
    point.round().to_array().map(|steps| steps as i64)
}
