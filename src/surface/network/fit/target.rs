//! What a curve within a tolerance aims at, and one attempt to hit it.
//!
//! A curve is fitted to a few samples for each span, however many vertices there are. Only one that
//! passes those is checked against every vertex and edge.

use glam::DVec3;

use super::chain::Chain;
use super::least_squares::{self, Sample};
use super::track::Track;
use crate::surface::network::BSpline;
use crate::surface::network::grid::GridCurve;

const SAMPLES_PER_SPAN: usize = 4;
const MAX_ROUNDS: usize = 16;
/// A miss by less than this factor gets a few rounds even if it shrinks only slowly.
const PROMISING: f64 = 3.;
/// Knots are rounded so that the narrowest span is about this wide.
const KNOT_RESOLUTION: f64 = 12.;
/// Stands for a miss of unknown size.
const NEAR_MISS: f64 = 1.25;
/// Bends suggest an arc if there are this many, and neighbours point in much the same direction.
const LEAST_BENDS_OF_AN_ARC: usize = 3;
const AGREEING_COSINE: f64 = 0.7;

pub struct Target<'a> {
    chain: &'a Chain<'a>,
    tolerance: f64,
    /// From the middle of each edge to the arc that its neighbours suggest.
    bulges: Vec<DVec3>,
    /// The vertices that give the chain its shape.
    landmarks: Vec<usize>,
}

/// How one choice of knots turned out.
pub struct Attempt {
    /// The ends of the spans, from 0 to 1.
    pub breaks: Vec<f64>,
    /// The worst miss in each span, as a share of what is allowed.
    pub misses: Vec<f64>,
    /// The curve and its error, if it is good everywhere.
    pub fit: Option<(GridCurve, f64)>,
}

impl<'a> Target<'a> {
    /// The chain has three vertices or more.
    pub fn new(chain: &'a Chain, tolerance: f64) -> Self {
        let bends: Vec<DVec3> = (1..chain.last()).map(|vertex| chain.bend(vertex)).collect();
        let bulge = |edge: usize| {
            let [one, other] =
                [edge.saturating_sub(1), edge.min(bends.len() - 1)].map(|i| bends[i]);
            let agree = one.dot(other) > AGREEING_COSINE * one.length() * other.length();
            if !agree || bends.len() < LEAST_BENDS_OF_AN_ARC {
                return DVec3::ZERO;
            }
            // The harmonic mean, so that a flat edge beside a tight bend stays flat.
            let curvature = 2. / (one.length_recip() + other.length_recip());
            let length = chain.edge_length(edge);
            (one.normalize() + other.normalize()) * (-curvature * length * length / 16.)
        };
        let bulges = (0..chain.last()).map(bulge).collect();
        Self { chain, tolerance, bulges, landmarks: chain.simplified(tolerance / 3.) }
    }

    /// Fits a curve whose spans end at `breaks`, which rise from 0 to 1. The less the `drag`, the
    /// more freely its samples slide along it.
    pub fn attempt(&self, degree: usize, breaks: &[f64], drag: f64) -> Attempt {
        let mut spline = self.first_guess(degree, breaks);
        let end = spline.basis().domain()[1];
        let breaks: Vec<f64> = spline.breaks().iter().map(|knot| knot / end).collect();
        let mut samples = self.samples(&breaks, end);
        let mut attempt = Attempt { misses: vec![0.; breaks.len() - 1], breaks, fit: None };
        let mut last_worst = f64::INFINITY;
        for round in 0..MAX_ROUNDS {
            least_squares::solve(&mut spline, &samples, drag);
            spline = spline.map(DVec3::round);
            let track = Track::new(&spline);
            let worst = measure(&track, &mut samples, &mut attempt.misses);
            if worst <= 1. {
                let error = self.check(&track, &samples, &mut attempt.misses);
                attempt.fit = error.and_then(|error| Some((GridCurve::nearest(&spline)?, error)));
            }
            let rounds_left = (MAX_ROUNDS - 1 - round) as f64;
            let on_course = worst * libm::pow(worst / last_worst, rounds_left) < 1.;
            let promising = worst < PROMISING && round < MAX_ROUNDS / 2;
            if attempt.fit.is_some() || !(on_course || promising) {
                break;
            }
            last_worst = worst;
        }
        attempt
    }

    fn first_guess(&self, degree: usize, breaks: &[f64]) -> BSpline {
        let widths = breaks.windows(2).map(|pair| pair[1] - pair[0]);
        let narrowest = widths.clone().fold(1., f64::min).max(1e-9);
        let widths = widths.map(|width| (width / narrowest * KNOT_RESOLUTION).round().max(1.));
        let mut points = vec![self.chain.points[0].round(); breaks.len() + degree - 2];
        points.push(self.chain.points[self.chain.last()].round());
        BSpline::from_widths(degree, widths, points)
    }

    /// The landmarks and some points between, in order, for a curve whose parameter ends at `end`.
    fn samples(&self, breaks: &[f64], end: f64) -> Vec<Sample> {
        let (chain, length) = (self.chain, self.chain.length());
        let sample = |place: f64, point, slack: f64| {
            let weight = (self.tolerance / slack) * (self.tolerance / slack);
            Sample { point, place, slack, parameter: place * end, tangent: DVec3::ZERO, weight }
        };
        let at_vertex = |&vertex: &usize| {
            sample(chain.distances[vertex] / length, chain.points[vertex], self.tolerance)
        };
        let between = |place: f64| {
            let edge = chain.edge_at(place * length);
            let share = (place * length - chain.distances[edge]) / chain.edge_length(edge);
            let ([from, to], bulge) =
                (chain.edge(edge), self.bulges[edge] * 4. * share * (1. - share));
            sample(place, from.lerp(to, share) + bulge, self.tolerance + bulge.length() / 2.)
        };
        let places = breaks.windows(2).flat_map(|pair| {
            let step = (pair[1] - pair[0]) / SAMPLES_PER_SPAN as f64;
            (0..SAMPLES_PER_SPAN).map(move |i| pair[0] + step * (i as f64 + 0.5))
        });
        let mut samples: Vec<_> =
            self.landmarks.iter().map(at_vertex).chain(places.map(between)).collect();
        samples.sort_by(|one, other| one.place.total_cmp(&other.place));
        samples
    }

    /// The largest distance of a vertex, if every vertex is within the tolerance and the curve
    /// stays near each edge. Otherwise the spans at fault are marked in `misses`.
    fn check(&self, track: &Track, samples: &[Sample], misses: &mut [f64]) -> Option<f64> {
        let chain = self.chain;
        let (mut largest, mut good) = (track.point(0.).distance(chain.points[0]), true);
        let (mut around, mut from) = (samples, 0.);
        for edge in 0..chain.last() {
            let (point, place) =
                (chain.points[edge + 1], chain.distances[edge + 1] / chain.length());
            while around.len() > 2 && around[1].place < place {
                around = &around[1..];
            }
            let (before, after) = (&around[0], &around[1]);
            let share =
                (place - before.place) / (after.place - before.place).max(f64::MIN_POSITIVE);
            let guess = before.parameter + (after.parameter - before.parameter) * share;
            let to = match edge + 1 == chain.last() {
                true => track.end(),
                false => track.approach(point, guess).0.max(from),
            };
            let error = track.point(to).distance(point);
            let slack = self.edge_slack(edge);
            if !(error <= self.tolerance && track.stays_near([from, to], chain.edge(edge), slack)) {
                good = false;
                for miss in &mut misses[track.span(from)..=track.span(to)] {
                    *miss = miss.max(NEAR_MISS);
                }
            }
            (largest, from) = (largest.max(error), to);
        }
        good.then_some(largest)
    }

    /// How far the curve may be from an edge: the tolerance, unless the chain is so coarse that
    /// the arc through its vertices leaves no room for that.
    fn edge_slack(&self, edge: usize) -> f64 {
        let bulge = self.bulges[edge].length();
        self.tolerance.max(bulge + self.tolerance.min(bulge).max(bulge / 4.))
    }
}

/// Slides each sample to the nearest point of the curve, notes the worst miss in each span and
/// gives the worst of all. Samples that are missed gain weight, which evens the error out.
fn measure(track: &Track, samples: &mut [Sample], misses: &mut [f64]) -> f64 {
    misses.fill(0.);
    for sample in samples {
        let (parameter, tangent) = track.approach(sample.point, sample.parameter);
        // `min` also turns a NaN into a plain failure.
        let miss = (track.point(parameter).distance(sample.point) / sample.slack).min(1e6);
        (sample.parameter, sample.tangent) = (parameter, tangent.normalize_or_zero());
        sample.weight *= 0.5 + miss.min(1.5);
        let span = track.span(sample.place * track.end());
        misses[span] = misses[span].max(miss);
    }
    misses.iter().copied().fold(0., f64::max)
}
