//! Cubic bases.

use glam::DMat4;

/// The matrix `M` of a cubic curve `P(t) = [t³ t² t 1] · M · [P₀ P₁ P₂ P₃]ᵀ`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Basis {
    /// The rows of `M`, from the coefficients of t³ down to the constants.
    pub rows: [[f64; 4]; 4],
}

impl Basis {
    /// Two end points, then the tangents at them.
    pub const HERMITE: Self =
        Self { rows: [[2., -2., 1., 1.], [-3., 3., -2., -1.], [0., 0., 1., 0.], [1., 0., 0., 0.]] };

    /// Passes through the first and last points, and is pulled towards the middle two.
    pub const BEZIER: Self =
        Self { rows: [[-1., 3., -3., 1.], [3., -6., 3., 0.], [-3., 3., 0., 0.], [1., 0., 0., 0.]] };

    /// The uniform B-spline: passes through no point, and joins its neighbours with C² continuity.
    pub const BSPLINE: Self = Self {
        rows: [
            [-1. / 6., 0.5, -0.5, 1. / 6.],
            [0.5, -1., 0.5, 0.],
            [-0.5, 0., 0.5, 0.],
            [1. / 6., 4. / 6., 1. / 6., 0.],
        ],
    };

    /// Runs from the second point to the third. A tension of 0.5 is the Catmull–Rom spline.
    pub const fn cardinal(tension: f64) -> Self {
        let a = tension;
        Self {
            rows: [
                [-a, 2. - a, a - 2., a],
                [2. * a, a - 3., 3. - 2. * a, -a],
                [-a, 0., a, 0.],
                [0., 1., 0., 0.],
            ],
        }
    }

    /// The basis that a matrix given to `defbasis` stands for.
    pub fn from_matrix(matrix: &[[f32; 4]; 4]) -> Self {
        Self { rows: matrix.map(|row| row.map(f64::from)) }
    }

    /// The matrix to give to `defbasis` or `ndefbasis`.
    pub const fn to_matrix(&self) -> [[f32; 4]; 4] {
        let mut matrix = [[0.; 4]; 4];
        let mut entry = 0;
        while entry < 16 {
            matrix[entry / 4][entry % 4] = self.rows[entry / 4][entry % 4] as f32;
            entry += 1;
        }
        matrix
    }

    /// The four blending functions at `t`: how much each control point counts there.
    pub fn weights(&self, t: f64) -> [f64; 4] {
        let [cubic, square, linear, constant] = &self.rows;
        std::array::from_fn(|i| ((cubic[i] * t + square[i]) * t + linear[i]) * t + constant[i])
    }

    /// The `order`-th derivatives of the four blending functions at `t`.
    pub fn derivative_weights(&self, t: f64, order: usize) -> [f64; 4] {
        let [cubic, square, linear, _] = &self.rows;
        match order {
            0 => self.weights(t),
            1 => std::array::from_fn(|i| (3. * cubic[i] * t + 2. * square[i]) * t + linear[i]),
            2 => std::array::from_fn(|i| 6. * cubic[i] * t + 2. * square[i]),
            3 => cubic.map(|entry| 6. * entry),
            _ => [0.; 4],
        }
    }

    /// The matrix that turns control points in this basis into those of the same curve in
    /// `target`. `None` if `target` cannot express every cubic, as a Cardinal basis of tension 0.
    pub fn conversion_to(&self, target: Self) -> Option<[[f64; 4]; 4]> {
        if *self == target {
            return Some(DMat4::IDENTITY.to_cols_array_2d());
        }
        // glam reads our rows as columns, so the product target⁻¹ · self is written backwards.
        let [from, to] = [self, &target].map(|basis| DMat4::from_cols_array_2d(&basis.rows));
        (to.determinant().abs() > 1e-12).then(|| (from * to.inverse()).to_cols_array_2d())
    }
}
