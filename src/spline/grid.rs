//! Evenly spaced points on cubic curves and bicubic patches, as the IRIS calls draw them.
//!
//! Every point is evaluated on its own in double precision. The hardware's forward differences
//! drift with the number of steps, which opens cracks between neighbouring patches.

use glam::DVec4;

use super::Basis;

/// The blending weights at `intervals + 1` evenly spaced parameters from 0 to 1.
pub fn even_weights(basis: Basis, intervals: usize) -> impl Iterator<Item = [f64; 4]> + Clone {
    (0..=intervals).map(move |step| basis.weights(step as f64 / intervals as f64))
}

/// The weighted sum of four homogeneous points.
#[inline]
pub fn blend(points: &[DVec4; 4], weights: [f64; 4]) -> DVec4 {
    // Summing the outer and inner pairs first gives the same bits for a curve and its reverse.
    (points[0] * weights[0] + points[3] * weights[3])
        + (points[1] * weights[1] + points[2] * weights[2])
}

/// Sixteen homogeneous control points, whose first index runs along u.
#[derive(Clone, Copy, Debug)]
pub struct Net([[DVec4; 4]; 4]);

impl Net {
    /// A net from one matrix for each of x, y, z and w.
    pub fn from_coordinates(coordinates: [&[[f32; 4]; 4]; 4]) -> Self {
        let point =
            |i: usize, j: usize| DVec4::from_array(coordinates.map(|axis| f64::from(axis[i][j])));
        Self(std::array::from_fn(|i| std::array::from_fn(|j| point(i, j))))
    }

    /// The same net with u and v exchanged.
    pub fn transposed(&self) -> Self {
        Self(std::array::from_fn(|i| self.0.map(|row| row[i])))
    }

    /// The control points of the curve along v, at the u that has these weights.
    pub fn curve_at(&self, u_weights: [f64; 4]) -> [DVec4; 4] {
        std::array::from_fn(|j| blend(&self.0.map(|row| row[j]), u_weights))
    }

    /// Divides the patch by a basis and a number of intervals along u and along v, and visits two
    /// triangles for each cell, row by row. The net's w is not used.
    pub fn each_triangle(
        &self,
        (u_basis, rows): (Basis, usize),
        (v_basis, columns): (Basis, usize),
        mut visit: impl FnMut(&[[f32; 3]; 3]),
    ) {
        let v_weights: Vec<[f64; 4]> = even_weights(v_basis, columns).collect();
        let (mut upper, mut lower): (Vec<[f32; 3]>, Vec<[f32; 3]>) = (Vec::new(), Vec::new());
        for u_weights in even_weights(u_basis, rows) {
            let curve = self.curve_at(u_weights);
            std::mem::swap(&mut upper, &mut lower);
            lower.clear();
            lower.extend(
                v_weights
                    .iter()
                    .map(|&weights| blend(&curve, weights).truncate().as_vec3().to_array()),
            );
            for (upper, lower) in upper.windows(2).zip(lower.windows(2)) {
                visit(&[upper[0], upper[1], lower[0]]);
                visit(&[upper[1], lower[0], lower[1]]);
            }
        }
    }
}
