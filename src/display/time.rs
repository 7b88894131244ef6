//! Time in a unit that holds both a retrace and a microsecond exactly.

use std::ops::{Add, Mul, Sub};
use std::time::Duration;

const UNITS_PER_MICROSECOND: u64 = 60;

/// A span, or a moment counted from the start of the run. Arithmetic saturates.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Time(u64);

impl Time {
    pub const ZERO: Self = Self(0);
    pub const MILLISECOND: Self = Self(1000 * UNITS_PER_MICROSECOND);
    pub const SECOND: Self = Self(1000 * Self::MILLISECOND.0);
    pub const RETRACE: Self = Self(Self::SECOND.0 / 60);

    /// Anything negative, or not a number, is no time at all.
    pub fn from_seconds(seconds: f64) -> Self {
        Self((seconds * Self::SECOND.0 as f64).round() as u64)
    }

    /// How many whole `unit`s this is.
    pub fn count(self, unit: Self) -> u64 {
        self.0 / unit.0
    }

    pub fn whole_milliseconds(self) -> Self {
        Self::MILLISECOND * self.count(Self::MILLISECOND)
    }
}

impl From<Duration> for Time {
    fn from(duration: Duration) -> Self {
        Self(UNITS_PER_MICROSECOND) * duration.as_micros() as u64
    }
}

impl From<Time> for Duration {
    fn from(time: Time) -> Self {
        Self::from_micros(time.0 / UNITS_PER_MICROSECOND)
    }
}

impl Add for Time {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

impl Sub for Time {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0.saturating_sub(other.0))
    }
}

impl Mul<u64> for Time {
    type Output = Self;

    fn mul(self, times: u64) -> Self {
        Self(self.0.saturating_mul(times))
    }
}
