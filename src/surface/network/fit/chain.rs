//! Measuring a chain of points.

use glam::DVec3;

/// Two or more points joined in order. Edge `i` runs from vertex `i` to the next.
pub struct Chain<'a> {
    pub points: &'a [DVec3],
    /// The distance along the chain to each vertex.
    pub distances: Vec<f64>,
}

impl<'a> Chain<'a> {
    pub fn new(points: &'a [DVec3]) -> Self {
        let mut distances = Vec::with_capacity(points.len());
        distances.push(0.);
        for (edge, pair) in points.windows(2).enumerate() {
            distances.push(distances[edge] + pair[0].distance(pair[1]));
        }
        Self { points, distances }
    }

    /// The last vertex, which is also the number of edges.
    pub fn last(&self) -> usize {
        self.points.len() - 1
    }

    pub fn length(&self) -> f64 {
        self.distances[self.last()]
    }

    pub fn edge(&self, edge: usize) -> [DVec3; 2] {
        [self.points[edge], self.points[edge + 1]]
    }

    pub fn edge_length(&self, edge: usize) -> f64 {
        self.points[edge].distance(self.points[edge + 1])
    }

    /// The edge that lies `distance` along the chain, or the nearest.
    pub fn edge_at(&self, distance: f64) -> usize {
        self.distances[1..self.last()].partition_point(|&start| start <= distance)
    }

    /// The curvature at an inner vertex, as a vector towards the centre.
    pub fn bend(&self, vertex: usize) -> DVec3 {
        let [before, after] =
            [vertex - 1, vertex].map(|edge| self.points[edge + 1] - self.points[edge]);
        let turn = after.normalize_or_zero() - before.normalize_or_zero();
        turn * 2. / (before.length() + after.length())
    }

    /// A far vertex whose line from `start` passes within `slack` of all between. Doubling and
    /// then halving the step keeps a whole chain to time n log n.
    pub fn reach(&self, start: usize, slack: f64) -> usize {
        let is_straight_to = |end: usize| {
            end <= self.last() && {
                let line = [self.points[start], self.points[end]];
                self.points[start + 1..end].iter().all(|&point| is_near(point, line, slack))
            }
        };
        let (mut end, mut step) = (start + 1, 1);
        while is_straight_to(end + step) {
            (end, step) = (end + step, step * 2);
        }
        while step > 1 {
            step /= 2;
            end += if is_straight_to(end + step) { step } else { 0 };
        }
        end
    }

    /// The vertices of a polyline that passes within `slack` of all the others.
    pub fn simplified(&self, slack: f64) -> Vec<usize> {
        let next = |&vertex: &usize| (vertex < self.last()).then(|| self.reach(vertex, slack));
        std::iter::successors(Some(0), next).collect()
    }

    /// How far the vertices from `start` to `end` are from that line, once it is on the grid.
    pub fn rounded_line_error(&self, start: usize, end: usize) -> f64 {
        let line = [self.points[start].round(), self.points[end].round()];
        let squares = self.points[start..=end].iter().map(|&point| squared_distance(point, line));
        squares.fold(0., f64::max).sqrt()
    }
}

/// Whether `point` is within `slack` of a line segment.
pub fn is_near(point: DVec3, segment: [DVec3; 2], slack: f64) -> bool {
    squared_distance(point, segment) <= slack * slack
}

fn squared_distance(point: DVec3, [from, to]: [DVec3; 2]) -> f64 {
    let (offset, along) = (point - from, to - from);
    let share = offset.dot(along) / along.length_squared().max(f64::MIN_POSITIVE);
    offset.distance_squared(along * share.clamp(0., 1.))
}

/// The angle in radians between two directions.
pub fn turn(before: DVec3, after: DVec3) -> f64 {
    libm::atan2(before.cross(after).length(), before.dot(after))
}
