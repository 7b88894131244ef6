//! Cutting a face into triangles: a fan if it is convex, else by clipping ears.

use glam::{DVec2, DVec3};

/// Clipping ears takes time in the square of the number of corners.
const MAX_CONCAVE_CORNERS: usize = 20_000;

/// The face's normal, as long as twice its area. It holds for concave and warped faces too.
pub(crate) fn area_vector(outline: &[DVec3]) -> DVec3 {
    outline.windows(2).map(|pair| (pair[0] - outline[0]).cross(pair[1] - outline[0])).sum()
}

/// Gives `emit` two fewer triangles than `outline` has corners, as indices into it.
pub(super) fn triangulate(
    outline: &[DVec3],
    mut emit: impl FnMut([usize; 3]),
) -> Result<(), String> {
    let count = outline.len();
    let normal = area_vector(outline).normalize_or(DVec3::Z);
    let is_convex = |i: usize| {
        let [a, b, c] = [i, i + 1, i + 2].map(|corner| outline[corner % count]);
        (b - a).cross(c - b).dot(normal) > 0.
    };
    if count == 3 || (0..count).all(is_convex) {
        (2..count).for_each(|corner| emit([0, corner - 1, corner]));
    } else if count <= MAX_CONCAVE_CORNERS {
        Ring::new(outline, normal).clip_ears(emit);
    } else {
        return Err(format!(
            "is concave and has over {MAX_CONCAVE_CORNERS} corners; triangulate it"
        ));
    }
    Ok(())
}

/// The corners of a face that are still to be clipped, laid flat and running anticlockwise.
struct Ring {
    points: Vec<DVec2>,
    previous: Vec<usize>,
    next: Vec<usize>,
}

impl Ring {
    fn new(outline: &[DVec3], normal: DVec3) -> Self {
        let across = normal.any_orthonormal_vector();
        let up = normal.cross(across);
        let flat = |point: &DVec3| DVec2::from([across, up].map(|a| a.dot(point - outline[0])));
        let count = outline.len();
        Self {
            points: outline.iter().map(flat).collect(),
            previous: (0..count).map(|corner| (corner + count - 1) % count).collect(),
            next: (0..count).map(|corner| (corner + 1) % count).collect(),
        }
    }

    fn clip_ears(mut self, mut emit: impl FnMut([usize; 3])) {
        let mut ears: Vec<bool> = (0..self.points.len()).map(|tip| self.is_ear(tip)).collect();
        let mut tip = 0;
        for remaining in (3..=self.points.len()).rev() {
            // A face that crosses itself may have no ear, and then any corner has to do.
            tip = self.from(tip).take(remaining).find(|&corner| ears[corner]).unwrap_or(tip);
            let (before, after) = (self.previous[tip], self.next[tip]);
            emit([before, tip, after]);
            (self.next[before], self.previous[after]) = (after, before);
            (ears[before], ears[after]) = (self.is_ear(before), self.is_ear(after));
            tip = self.next[after];
        }
    }

    fn from(&self, start: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(start), |&corner| Some(self.next[corner]))
    }

    fn is_ear(&self, tip: usize) -> bool {
        let [a, b, c] = [self.previous[tip], tip, self.next[tip]].map(|i| self.points[i]);
        let blocks = |point: DVec2| {
            // A face with a hole visits the two ends of the slit twice.
            [(a, b), (b, c), (c, a)]
                .iter()
                .all(|&(from, to)| (to - from).perp_dot(point - from) >= 0.)
                && ![a, b, c].contains(&point)
        };
        let mut others = self.from(self.next[tip]).take_while(|&corner| corner != tip);
        (b - a).perp_dot(c - b) > 0. && !others.any(|corner| blocks(self.points[corner]))
    }
}
