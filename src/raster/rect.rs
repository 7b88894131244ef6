//! Rectangles of pixels.

/// A rectangle of pixels, borders included. It is empty when its sides cross.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rect {
    pub left: i32,
    pub right: i32,
    pub bottom: i32,
    pub top: i32,
}

impl Rect {
    /// The rectangle that adds nothing to a hull.
    pub(super) const NOTHING: Self =
        Self { left: i32::MAX, right: i32::MIN, bottom: i32::MAX, top: i32::MIN };

    pub(super) fn sized(left: i32, bottom: i32, width: usize, height: usize) -> Self {
        let last = |first: i32, count: usize| first.saturating_add(count.min(1 << 30) as i32 - 1);
        Self { left, right: last(left, width), bottom, top: last(bottom, height) }
    }

    #[inline(always)]
    pub(super) fn is_void(self) -> bool {
        self.left > self.right || self.bottom > self.top
    }

    #[inline(always)]
    pub(super) fn holds(self, x: i32, y: i32) -> bool {
        (self.left..=self.right).contains(&x) && (self.bottom..=self.top).contains(&y)
    }

    #[inline(always)]
    pub(super) fn columns(self) -> usize {
        (self.right - self.left + 1) as usize
    }

    #[inline(always)]
    pub(super) fn rows(self) -> usize {
        (self.top - self.bottom + 1) as usize
    }

    #[inline(always)]
    pub(super) fn pixels(self) -> usize {
        self.columns() * self.rows()
    }

    /// The part that lies within `other`.
    #[inline(always)]
    pub(super) fn within(self, other: Self) -> Self {
        Self {
            left: self.left.max(other.left),
            right: self.right.min(other.right),
            bottom: self.bottom.max(other.bottom),
            top: self.top.min(other.top),
        }
    }

    /// The smallest rectangle that holds both.
    #[inline(always)]
    pub(super) fn hull(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            right: self.right.max(other.right),
            bottom: self.bottom.min(other.bottom),
            top: self.top.max(other.top),
        }
    }

    #[inline(always)]
    pub(super) fn grown(self, margin: i32) -> Self {
        Self {
            left: self.left - margin,
            right: self.right + margin,
            bottom: self.bottom - margin,
            top: self.top + margin,
        }
    }

    /// With x and y exchanged, if `exchange` says so.
    #[inline(always)]
    pub(super) fn transposed_if(self, exchange: bool) -> Self {
        let Self { left, right, bottom, top } = self;
        if exchange { Self { left: bottom, right: top, bottom: left, top: right } } else { self }
    }
}
