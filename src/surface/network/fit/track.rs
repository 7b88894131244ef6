//! A B-spline made quick to follow, and the proof that it stays near a chain.

use glam::DVec3;

use super::chain::is_near;
use crate::spline::Curve;
use crate::surface::network::BSpline;

/// A part of a curve that is still in doubt after this many halvings counts as too far out.
const MAX_HALVINGS: u32 = 5;

pub struct Track<'a> {
    breaks: &'a [f64],
    cubics: Vec<Curve>,
}

impl<'a> Track<'a> {
    pub fn new(spline: &'a BSpline) -> Self {
        Self { breaks: spline.breaks(), cubics: spline.beziers() }
    }

    pub fn end(&self) -> f64 {
        self.breaks[self.cubics.len()]
    }

    pub fn span(&self, t: f64) -> usize {
        self.breaks[1..self.cubics.len()].partition_point(|&start| start <= t)
    }

    fn width(&self, span: usize) -> f64 {
        self.breaks[span + 1] - self.breaks[span]
    }

    fn share(&self, span: usize, t: f64) -> f64 {
        (t - self.breaks[span]) / self.width(span)
    }

    pub fn point(&self, t: f64) -> DVec3 {
        let span = self.span(t);
        self.cubics[span].point(self.share(span, t))
    }

    /// A parameter nearer to `target` than `t` is, by a step of Newton's method, and the
    /// curve's tangent thereabouts.
    pub fn approach(&self, target: DVec3, t: f64) -> (f64, DVec3) {
        let span = self.span(t);
        let (cubic, share) = (&self.cubics[span], self.share(span, t));
        let tangent = cubic.derivative(share, 1);
        let step = (target - cubic.point(share)).dot(tangent) / (tangent.length_squared() + 1e-9);
        ((t + step.clamp(-0.5, 0.5) * self.width(span)).clamp(0., self.end()), tangent)
    }

    /// Whether all of the curve between two parameters is within `slack` of `edge`.
    pub fn stays_near(&self, [from, to]: [f64; 2], edge: [DVec3; 2], slack: f64) -> bool {
        let spans = self.span(from)..self.cubics.len();
        spans.take_while(|&span| self.breaks[span] < to).all(|span| {
            let [from, to] = [from, to].map(|t| self.share(span, t).clamp(0., 1.));
            is_all_near(&self.cubics[span].part(from, to), edge, slack, MAX_HALVINGS)
        })
    }
}

/// The points near a segment form a convex set, so if the control points are in it the curve is.
fn is_all_near(cubic: &Curve, edge: [DVec3; 2], slack: f64, halvings: u32) -> bool {
    match cubic.points.map(|point| is_near(point, edge, slack)) {
        [true, true, true, true] => true,
        [true, _, _, true] if halvings > 0 => {
            cubic.split(0.5).iter().all(|half| is_all_near(half, edge, slack, halvings - 1))
        }
        _ => false,
    }
}
