//! The two blends for surfaces with a common axis, which are worked out in a half-plane through it.
//!
//! A circle of contact may have an irrational radius. It is found in floating point and replaced by
//! the simplest fraction within rounding of it, so rational problems get their exact answers.

use glam::{DVec2, DVec3};
use num_traits::Zero;

use super::Gap;
use super::axis::Axis;
use crate::surface::algebraic::exact::{Rational, integer, simplest_near, to_float};
use crate::surface::algebraic::polynomial::Rounded;
use crate::surface::algebraic::{Error, Polynomial, Work};

/// Lengths and angles that agree to this part are taken as equal.
const CLOSE: f64 = 1e-9;

/// A circle of contact as the half-plane shows it: x along the axis and y away from it.
#[derive(Clone, Copy)]
struct Circle {
    place: DVec2,
    /// The surface's unit normal.
    normal: DVec2,
    /// One of its points in space.
    point: DVec3,
}

impl Gap {
    /// Leach's blend: the cubic with the right radius and slope at both circles, turned about the
    /// axis. It has degree 2, 4 or 6.
    pub fn revolution(&self) -> Result<Polynomial, Error> {
        let (axis, circles) = self.circles()?;
        let unit = to_float(&axis.unit_squared).sqrt();
        let [h0, h1] = circles.map(|circle| simplest_near(circle.place.x / unit));
        if h0 == h1 || circles.iter().any(|circle| circle.normal.y.abs() < CLOSE) {
            let cause = "the radius would not be a function of the place along the axis";
            return Err(Error::NoSolution(cause.into()));
        }
        let span = &h1 - &h0;
        let [r0, r1] = circles.map(|circle| simplest_near(circle.place.y));
        let slope =
            |circle: Circle| simplest_near(-circle.normal.x / circle.normal.y * unit) * &span;
        let ([s0, s1], rise) = (circles.map(slope), r1 - &r0);
        let hermite =
            [&s0 + &s1 - &rise * integer(2), rise * integer(3) - &s0 * integer(2) - s1, s0, r0];
        // A rounded radius leaves dust where a coefficient should be zero, and a degree too high.
        let size: f64 = hermite.iter().map(|coefficient| to_float(coefficient).abs()).sum();
        let cleaned =
            hermite.map(|c| if to_float(&c).abs() < 1e-11 * size { Rational::zero() } else { c });
        let t = (&axis.height - &Polynomial::constant(h0)).scaled(&span.recip());
        let radius = cleaned
            .map(Polynomial::constant)
            .iter()
            .fold(Polynomial::default(), |sum, c| &(&sum * &t) + c);
        Ok(&axis.radius_squared - &radius.squared())
    }

    /// The torus swept by a ball that touches both circles, or [`Error::NoSolution`] with the reason
    /// that no ball fits.
    pub fn rolling_ball(&self) -> Result<Polynomial, Error> {
        let (axis, [first, second]) = self.circles()?;
        let (centre, radius) =
            ball(first, second).map_err(|why| Error::NoSolution(format!("no ball fits: {why}")))?;
        let height = simplest_near(centre.x / to_float(&axis.unit_squared).sqrt());
        let along =
            (&axis.height - &Polynomial::constant(height)).squared().scaled(&axis.unit_squared);
        let path_squared = simplest_near(centre.y * centre.y);
        let offset = Polynomial::constant(&path_squared - simplest_near(radius * radius));
        let sphere = &(&axis.radius_squared + &along) + &offset;
        if path_squared.is_zero() {
            return Ok(sphere);
        }
        Ok(&sphere.squared() - &axis.radius_squared.scaled(&(path_squared * integer(4))))
    }

    /// Whether `blend` is tangent along both curves. The test is exact, except that a surface of
    /// revolution with rounded coefficients passes if it is tangent to within that rounding.
    pub fn is_tangent(&self, blend: &Polynomial, work: &mut Work) -> Result<bool, Error> {
        let [first, second] = self.blend.cuts();
        if first.is_touched_by(blend, work)? && second.is_touched_by(blend, work)? {
            return Ok(true);
        }
        let Ok((axis, circles)) = self.circles() else { return Ok(false) };
        let is_turned = Axis::common_to(&[blend, &axis.height, &axis.radius_squared])?.is_some();
        let (rounded, step) = (Rounded::new(blend), self.bounds().diagonal() * CLOSE);
        let touches = |(circle, surface): (&Circle, &Rounded)| {
            let normal = surface.gradient(circle.point).normalize();
            let [below, above] = [-step, step].map(|by| rounded.value(circle.point + normal * by));
            below * above < 0.
                && rounded.gradient(circle.point).normalize().cross(normal).length() < CLOSE
        };
        Ok(is_turned && circles.iter().zip(self.ends.iter().map(|end| &end.surface)).all(touches))
    }

    /// The common axis, and of the circles where each surface is cut, the two that are closest.
    fn circles(&self) -> Result<(Axis, [Circle; 2]), Error> {
        let polynomials = self.blend.cuts().map(|cut| [&cut.surface, &cut.cutter]);
        let no_axis = || Error::NoSolution("the surfaces and cutters have no common axis".into());
        let axis = Axis::common_to(polynomials.as_flattened())?.ok_or_else(no_axis)?;
        let [firsts, seconds] = self.ends.each_ref().map(|end| -> Vec<Circle> {
            end.curve
                .iter()
                .map(|&point| Circle::new(&axis, point, end.surface.gradient(point)))
                .collect()
        });
        let pairs = firsts.iter().flat_map(|&a| seconds.iter().map(move |&b| [a, b]));
        let apart = |[a, b]: &[Circle; 2]| a.place.distance_squared(b.place);
        let closest = pairs.min_by(|a, b| apart(a).total_cmp(&apart(b)));
        let closest = closest.filter(|pair| pair.iter().all(|circle| circle.normal.is_finite()));
        Ok((axis, closest.ok_or_else(no_axis)?))
    }
}

impl Circle {
    fn new(axis: &Axis, point: DVec3, gradient: DVec3) -> Self {
        let outward = (point - axis.origin).reject_from_normalized(axis.direction).normalize();
        let flatten = |vector: DVec3| DVec2::new(vector.dot(axis.direction), vector.dot(outward));
        Self { place: flatten(point - axis.origin), normal: flatten(gradient).normalize(), point }
    }
}

/// The centre and radius of the circle in the half-plane that is tangent at both places.
fn ball(first: Circle, second: Circle) -> Result<(DVec2, f64), String> {
    let chord = second.place - first.place;
    let rise = first.normal.dot(chord);
    let radius = chord.length_squared() / (2. * rise);
    let centre = first.place + first.normal * radius;
    let is_tangent = (centre - second.place).normalize().perp_dot(second.normal).abs() < CLOSE;
    if rise.abs() > CLOSE * chord.length() && is_tangent {
        return Ok((centre, radius.abs()));
    }
    let turn = first.normal.perp_dot(second.normal);
    if turn.abs() < CLOSE {
        return Err("the normals at the two curves are parallel".into());
    }
    let [a, b] = [second, first].map(|other| (chord.perp_dot(other.normal) / turn).abs());
    Err(format!("the normals meet {a:.4} from the first curve but {b:.4} from the second"))
}
