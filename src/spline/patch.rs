//! One bicubic patch. It is a curve of curves, so most of its operations are a curve's, done on
//! each row and then on each column.

use std::array::from_fn;

use glam::DVec3;

use super::curve::weighted_sum;
use super::{Basis, Curve};

/// A bicubic patch over `0 ≤ u, v ≤ 1`: `P(u, v) = U · Mu · G · Mvᵀ · Vᵀ`.
///
/// ```
/// use irisgl::glam::{DVec3, dvec3};
/// use irisgl::spline::{Basis, Patch};
///
/// let height = |i, j| if (1..3).contains(&i) && (1..3).contains(&j) { 16. } else { 0. };
/// let hill = Patch::bezier(std::array::from_fn(|i| {
///     std::array::from_fn(|j| dvec3(i as f64, j as f64, height(i, j)))
/// }));
/// assert_eq!(hill.point(0.5, 0.5), dvec3(1.5, 1.5, 9.));
/// assert_eq!(hill.normal(0.5, 0.5), Some(DVec3::Z));
///
/// let same = hill.in_bases(Basis::BSPLINE, Basis::HERMITE).unwrap();
/// assert!(same.point(0.2, 0.7).distance(hill.point(0.2, 0.7)) < 1e-12);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Patch {
    /// The basis along u.
    pub u_basis: Basis,
    /// The basis along v.
    pub v_basis: Basis,
    /// The control points `G`. The first index runs along u.
    pub points: [[DVec3; 4]; 4],
}

impl Patch {
    /// A patch with the Bézier basis in both directions.
    pub const fn bezier(points: [[DVec3; 4]; 4]) -> Self {
        Self { u_basis: Basis::BEZIER, v_basis: Basis::BEZIER, points }
    }

    /// The patch that `patch` draws from these x, y and z matrices.
    pub fn from_geometry(u_basis: Basis, v_basis: Basis, geometry: &[[[f32; 4]; 4]; 3]) -> Self {
        let point = |i: usize, j: usize| DVec3::from(geometry.map(|axis| f64::from(axis[i][j])));
        Self { u_basis, v_basis, points: from_fn(|i| from_fn(|j| point(i, j))) }
    }

    /// The x, y and z matrices to give to `patch` or `npatch`.
    pub fn geometry(&self) -> [[[f32; 4]; 4]; 3] {
        from_fn(|axis| self.points.map(|row| row.map(|point| point[axis] as f32)))
    }

    /// The point at `(u, v)`.
    pub fn point(&self, u: f64, v: f64) -> DVec3 {
        self.curve_along_v(u).point(v)
    }

    /// The partial derivative at `(u, v)`, taken `u_order` times along u and `v_order` along v.
    pub fn derivative(&self, u: f64, v: f64, u_order: usize, v_order: usize) -> DVec3 {
        self.blend_rows(self.u_basis.derivative_weights(u, u_order)).derivative(v, v_order)
    }

    /// The tangents `∂P/∂u` and `∂P/∂v`.
    pub fn tangents(&self, u: f64, v: f64) -> [DVec3; 2] {
        [self.derivative(u, v, 1, 0), self.derivative(u, v, 0, 1)]
    }

    /// The unit normal, along `∂P/∂u × ∂P/∂v`.
    ///
    /// Where that product vanishes, as at the tip of the teapot's lid, this is its limit from
    /// inside the patch. `None` if the patch has no area there.
    pub fn normal(&self, u: f64, v: f64) -> Option<DVec3> {
        const TERMS: usize = 5;
        let size =
            self.points.as_flattened().iter().fold(0., |size, p| p.abs().max_element().max(size));
        let noise = 1e-11 * size;
        // Both tangents as Taylor series on a ray into the patch. The first term of their product
        // that is more than rounding noise gives the limit.
        let ray = [u, v].map(|t| if t < 0.5 { 1. } else { -1. });
        let mut series = [[DVec3::ZERO; 2]; TERMS];
        let mut span = noise;
        (0..TERMS).find_map(|term| {
            series[term] = self.tangents_term(u, v, ray, term);
            span += series[term][0].length() + series[term][1].length();
            let product: DVec3 = (0..=term).map(|k| series[k][0].cross(series[term - k][1])).sum();
            (product.length() > noise * span).then(|| product.normalize())
        })
    }

    fn tangents_term(&self, u: f64, v: f64, ray: [f64; 2], term: usize) -> [DVec3; 2] {
        let factor = |step: f64, order| (1..=order).map(|k| step / k as f64).product::<f64>();
        [(1, 0), (0, 1)].map(|(u_order, v_order)| {
            let part = |k| {
                self.derivative(u, v, u_order + k, v_order + term - k)
                    * (factor(ray[0], k) * factor(ray[1], term - k))
            };
            (0..=term).map(part).sum()
        })
    }

    /// How much each of the 16 control points counts at `(u, v)`.
    pub fn weights(&self, u: f64, v: f64) -> [[f64; 4]; 4] {
        let along_v = self.v_basis.weights(v);
        self.u_basis.weights(u).map(|weight| along_v.map(|other| weight * other))
    }

    /// The curve of constant `u`.
    pub fn curve_along_v(&self, u: f64) -> Curve {
        self.blend_rows(self.u_basis.weights(u))
    }

    /// The curve of constant `v`.
    pub fn curve_along_u(&self, v: f64) -> Curve {
        let weights = self.v_basis.weights(v);
        Curve { basis: self.u_basis, points: self.points.map(|row| weighted_sum(&row, weights)) }
    }

    fn blend_rows(&self, weights: [f64; 4]) -> Curve {
        let column = |j: usize| from_fn(|i| self.points[i][j]);
        Curve { basis: self.v_basis, points: from_fn(|j| weighted_sum(&column(j), weights)) }
    }

    /// The same surface with u and v exchanged, which turns its normals over.
    pub fn transposed(&self) -> Self {
        let points = from_fn(|j| from_fn(|i| self.points[i][j]));
        Self { u_basis: self.v_basis, v_basis: self.u_basis, points }
    }

    /// The same surface with control points for other bases; `None` if either is singular.
    pub fn in_bases(&self, u_basis: Basis, v_basis: Basis) -> Option<Self> {
        let convert = |patch: &Self, basis| {
            let conversion = patch.v_basis.conversion_to(basis)?;
            let points =
                conversion.map(|weights| patch.points.map(|row| weighted_sum(&row, weights)));
            Some(Self { u_basis: basis, v_basis: patch.u_basis, points })
        };
        convert(&convert(self, v_basis)?, u_basis)
    }

    /// The same surface in the Bézier basis, whose control points enclose it.
    pub fn to_bezier(&self) -> Self {
        self.map_rows(Curve::to_bezier).transposed().map_rows(Curve::to_bezier).transposed()
    }

    /// The piece between two values of u and two of v, as a Bézier patch of its own. See
    /// [`Curve::part`] for ranges that run backwards or past the border.
    pub fn part(&self, u: [f64; 2], v: [f64; 2]) -> Self {
        let cut = |patch: &Self, [start, end]: [f64; 2]| {
            patch.map_rows(|row| row.part(start, end)).transposed()
        };
        cut(&cut(self, v), u)
    }

    /// The four Bézier patches that meet at `(u, v)` and together are this one. The first index
    /// runs along u.
    pub fn split(&self, u: f64, v: f64) -> [[Self; 2]; 2] {
        [[0., u], [u, 1.]].map(|u| [[0., v], [v, 1.]].map(|v| self.part(u, v)))
    }

    fn map_rows(&self, change: impl Fn(&Curve) -> Curve) -> Self {
        let rows = self.points.map(|points| change(&Curve { basis: self.v_basis, points }));
        Self { u_basis: self.u_basis, v_basis: rows[0].basis, points: rows.map(|row| row.points) }
    }
}
