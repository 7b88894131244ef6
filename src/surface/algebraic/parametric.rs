//! Rational parametric patches, evaluated directly and clipped to a box.

use glam::{DVec2, DVec3};

use super::facets::{MeshBuilder, clip, subdivide};
use super::polynomial::Rounded;
use super::{Bounds, Error, Fraction, Spline};
use crate::surface::Mesh;

/// The domain starts as this many squares each way, which is more than a patch of the highest
/// degree has bends, so that no bend hides between samples.
const FIRST_GRID: u32 = 32;

/// The surface traced by three rational functions of s and t over a rectangle.
///
/// ```
/// use irisgl::surface::algebraic::{Bounds, RationalPatch};
///
/// let saddle = RationalPatch::new(&["s".parse()?, "t".parse()?, "st".parse()?], [-2., 2.], [-2., 2.])?;
/// let mesh = saddle.mesh(Bounds::cube(1.), 0.01)?;
/// assert!(mesh.positions.iter().all(|p| (p.z - p.x * p.y).abs() < 0.01 && p.x.abs() <= 1.));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct RationalPatch {
    /// The numerator and denominator of x, y and z.
    coordinates: [[Rounded; 2]; 3],
    domain: Bounds,
}

#[derive(Clone, Copy)]
struct Sample {
    parameters: DVec2,
    position: DVec3,
}

impl RationalPatch {
    /// The patch over these ranges of s and t, where no denominator may be zero.
    pub fn new(coordinates: &[Fraction; 3], s: [f64; 2], t: [f64; 2]) -> Result<Self, Error> {
        if !(s[0] < s[1] && t[0] < t[1]) {
            return Err(Error::invalid("the ranges of s and t must each run from less to more"));
        }
        let domain = Bounds { min: DVec3::new(s[0], t[0], 0.), max: DVec3::new(s[1], t[1], 0.) };
        for coordinate in coordinates {
            // Zero counts as positive, so only the negated denominator shows a zero that it touches.
            for denominator in [coordinate.denominator.clone(), -&coordinate.denominator] {
                let zeros =
                    Spline::in_box(&denominator, domain)?.contour(domain.diagonal() * 1e-3)?;
                if let Some(pole) = zeros.curves.iter().flatten().chain(&zeros.doubtful).next() {
                    return Err(Error::Invalid(format!(
                        "a denominator is zero near s = {:.3}, t = {:.3}; leave that out of the domain",
                        pole.x, pole.y
                    )));
                }
            }
        }
        let round = |of: &Fraction| [&of.numerator, &of.denominator].map(Rounded::new);
        Ok(Self { coordinates: coordinates.each_ref().map(round), domain })
    }

    /// The point with these parameters.
    pub fn point(&self, s: f64, t: f64) -> DVec3 {
        let at = DVec3::new(s, t, 0.);
        DVec3::from(
            self.coordinates.each_ref().map(|[top, bottom]| top.value(at) / bottom.value(at)),
        )
    }

    /// The part inside `bounds`, to within `tolerance`, facing along ∂/∂s × ∂/∂t.
    pub fn mesh(&self, bounds: Bounds, tolerance: f64) -> Result<Mesh, Error> {
        bounds.dimensions()?;
        bounds.check_tolerance(tolerance)?;
        let mut builder = MeshBuilder::default();
        let emit = |triangle: [Sample; 3]| {
            if triangle.iter().any(|sample| !sample.position.is_finite()) {
                return;
            }
            let mut polygon = triangle.map(|at| (at.position, self.normal(at))).to_vec();
            for axis in 0..3 {
                polygon = clip(&polygon, |point| point[axis] - bounds.min[axis]);
                polygon = clip(&polygon, |point| bounds.max[axis] - point[axis]);
            }
            builder.add(
                polygon.into_iter().map(|(at, normal)| (at.clamp(bounds.min, bounds.max), normal)),
            );
        };
        let split = |a, b| self.split(a, b, bounds, tolerance);
        subdivide(
            (0..FIRST_GRID * FIRST_GRID).flat_map(|number| self.square(number)),
            split,
            emit,
        )?;
        Ok(builder.finish())
    }

    /// `parameters` run from 0 to 1 across the domain.
    fn sample(&self, parameters: DVec2) -> Sample {
        let at = self.in_domain(parameters);
        Sample { parameters, position: self.point(at.x, at.y) }
    }

    fn in_domain(&self, parameters: DVec2) -> DVec3 {
        let share = parameters.extend(0.);
        self.domain.min * (1. - share) + self.domain.max * share
    }

    fn normal(&self, sample: Sample) -> DVec3 {
        let at = self.in_domain(sample.parameters);
        let [x, y, z] = [0, 1, 2].map(|axis| {
            let [top, bottom] = &self.coordinates[axis];
            (top.gradient(at) - bottom.gradient(at) * sample.position[axis]) / bottom.value(at)
        });
        DVec3::new(x.x, y.x, z.x).cross(DVec3::new(x.y, y.y, z.y)).normalize_or_zero()
    }

    fn square(&self, number: u32) -> [[Sample; 3]; 2] {
        let [a, b, c, d] = [(0, 0), (1, 0), (1, 1), (0, 1)].map(|(i, j)| {
            let steps = [number % FIRST_GRID + i, number / FIRST_GRID + j];
            self.sample(DVec2::from(steps.map(f64::from)) / f64::from(FIRST_GRID))
        });
        [[a, b, c], [a, c, d]]
    }

    /// An edge is split while it strays from the surface, unless it is well outside the box. A
    /// triangle's middle strays up to 4/3 as far as its edges, so they get half the tolerance.
    fn split(&self, a: Sample, b: Sample, bounds: Bounds, tolerance: f64) -> Option<(Sample, f64)> {
        let middle = self.sample((a.parameters + b.parameters) * 0.5);
        let quarter_strays = |near: Sample, far: Sample| {
            let on_chord = near.position * 0.75 + far.position * 0.25;
            self.sample((near.parameters + middle.parameters) * 0.5).position.distance(on_chord)
        };
        let strays = middle.position.distance((a.position + b.position) * 0.5);
        let strays = strays.max(quarter_strays(a, b)).max(quarter_strays(b, a));
        let outside = middle.position.distance(middle.position.clamp(bounds.min, bounds.max));
        let is_near = outside <= 2. * (a.position.distance(b.position) + strays);
        let length = a.parameters.distance(b.parameters);
        (strays > tolerance / 2. && is_near && length > 1e-12).then_some((middle, length))
    }
}
