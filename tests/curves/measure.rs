//! Distances to a network, worked out from its knots and control points with none of its code.

use irisgl::glam::DVec3;
use irisgl::surface::network::{BSpline, Network};

/// De Boor's algorithm.
pub fn evaluate(curve: &BSpline, t: f64) -> DVec3 {
    let (knots, degree) = (curve.knots(), curve.degree());
    let span = (knots.partition_point(|&knot| knot <= t) - 1).min(curve.points().len() - 1);
    let mut row = curve.points()[span - degree..=span].to_vec();
    for level in 1..=degree {
        for i in (level..=degree).rev() {
            let (from, to) = (knots[span - degree + i], knots[span + 1 + i - level]);
            row[i] = row[i - 1].lerp(row[i], (t - from) / (to - from));
        }
    }
    row[degree]
}

/// The network as short chords, `per_span` to each span.
pub fn chords(network: &Network, per_span: usize) -> Vec<[DVec3; 2]> {
    let mut chords = Vec::new();
    for curve in network.curves() {
        for span in curve.knots().windows(2).filter(|span| span[0] < span[1]) {
            let step = (span[1] - span[0]) / per_span as f64;
            let at = |i: usize| evaluate(&curve, span[0] + step * i as f64);
            chords.extend((0..per_span).map(|i| [at(i), at(i + 1)]));
        }
    }
    chords
}

/// How far the furthest of `points` is from the nearest of `segments`.
pub fn furthest(points: &[DVec3], segments: &[[DVec3; 2]]) -> f64 {
    let to_segment = |point: DVec3, [a, b]: [DVec3; 2]| {
        let share = (point - a).dot(b - a) / a.distance_squared(b).max(1e-300);
        point.distance_squared(a.lerp(b, share.clamp(0., 1.)))
    };
    let to_all =
        |&point: &DVec3| segments.iter().map(|&s| to_segment(point, s)).fold(f64::MAX, f64::min);
    points.iter().map(to_all).fold(0., f64::max).sqrt()
}

pub fn middles(segments: &[[DVec3; 2]]) -> Vec<DVec3> {
    segments.iter().map(|&[a, b]| a.midpoint(b)).collect()
}

/// The numbers of single lines and of other curves.
pub fn kinds(network: &Network) -> (usize, usize) {
    let lines = network.curves().filter(|curve| curve.points().len() == 2).count();
    (lines, network.curves().len() - lines)
}

pub fn control_points(network: &Network) -> usize {
    network.curves().map(|curve| curve.points().len()).sum()
}
