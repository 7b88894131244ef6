//! Rectangles on the emulated screen.

/// A rectangle by its lower left corner and its size.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Area {
    pub x: i32,
    pub y: i32,
    pub width: i32,
    pub height: i32,
}

impl Area {
    pub fn new((x, y): (i32, i32), (width, height): (i32, i32)) -> Self {
        Self { x, y, width, height }
    }

    /// The area between opposite corners, both included.
    pub fn between((x1, y1): (i32, i32), (x2, y2): (i32, i32)) -> Self {
        let span = |a: i32, b: i32| a.max(b).saturating_sub(a.min(b)).saturating_add(1);
        Self::new((x1.min(x2), y1.min(y2)), (span(x1, x2), span(y1, y2)))
    }

    pub fn origin(self) -> (i32, i32) {
        (self.x, self.y)
    }

    pub fn size(self) -> (i32, i32) {
        (self.width, self.height)
    }

    /// The first column past the area.
    pub fn right(self) -> i32 {
        self.x + self.width
    }

    /// The first row past the area.
    pub fn top(self) -> i32 {
        self.y + self.height
    }

    pub fn centre(self) -> (i32, i32) {
        (self.x + (self.width - 1) / 2, self.y + (self.height - 1) / 2)
    }

    pub fn pixel_count(self) -> usize {
        self.width as usize * self.height as usize
    }

    pub fn contains(self, (x, y): (i32, i32)) -> bool {
        (self.x..self.right()).contains(&x) && (self.y..self.top()).contains(&y)
    }

    pub fn covers(self, other: Self) -> bool {
        self.union(other) == self
    }

    pub fn shifted(self, (x, y): (i32, i32)) -> Self {
        Self { x: self.x + x, y: self.y + y, ..self }
    }

    /// The smallest area that covers both.
    pub fn union(self, other: Self) -> Self {
        let (x, y) = (self.x.min(other.x), self.y.min(other.y));
        Self::new((x, y), (self.right().max(other.right()) - x, self.top().max(other.top()) - y))
    }

    /// The pixels that both have, if there are any.
    pub fn overlap(self, other: Self) -> Option<Self> {
        let (x, y) = (self.x.max(other.x), self.y.max(other.y));
        let size = (self.right().min(other.right()) - x, self.top().min(other.top()) - y);
        (size.0 > 0 && size.1 > 0).then_some(Self::new((x, y), size))
    }

    /// Moved as little as brings it inside `bounds`. If it is too large, its top left is inside.
    pub fn pushed_into(self, bounds: Self) -> Self {
        let x = self.x.min(bounds.right() - self.width).max(bounds.x);
        let y = self.y.max(bounds.y).min(bounds.top() - self.height);
        Self { x, y, ..self }
    }
}
