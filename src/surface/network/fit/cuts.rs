//! Where a chain is cut: at corners, and at the ends of straight runs.
//!
//! Any short part of a finely sampled curve looks straight, and any part of a rough one looks like
//! a corner. So both are judged against their surroundings, and against the tolerance.

use std::ops::RangeInclusive;

use glam::DVec3;

use super::chain::{Chain, is_near, turn};

/// Exporters print as few as six digits, which leaves this share of a coordinate in doubt.
const PRINTING_ERROR: f64 = 1e-5;
/// With no tolerance, the most steps by which a straight run's vertices may miss its line.
const MAX_STRAIGHT_SLACK: f64 = 10.;
/// Features shorter than this many tolerances are left for the curve to smooth over.
const FEATURE_TOLERANCES: f64 = 8.;
/// A turn or an edge stands out if it is this many times those beside it.
const STANDS_OUT: f64 = 3.;
/// How many times more than a straight run the chain must turn beyond it. A circle has 8, and a
/// curve at its inflection about 60.
const STRAIGHT_CONTRAST: f64 = 100.;

pub struct CutRules {
    pub tolerance: Option<f64>,
    /// A turn of more than this many radians is a corner.
    pub corner: f64,
    /// The paper's rule, which replaces ours: an edge longer than this is a line.
    pub line_threshold: Option<f64>,
}

/// A part of a chain that becomes a line, or else a curve.
pub struct Stretch {
    pub vertices: RangeInclusive<usize>,
    pub straight: bool,
}

impl CutRules {
    /// Cuts a chain into stretches. A closed one is first turned to start at a cut, if it has one.
    pub fn cut(&self, points: &mut Vec<DVec3>) -> Vec<Stretch> {
        let stretches = self.stretches(points);
        if points.first() != points.last() || stretches.len() == 1 {
            return stretches;
        }
        points.pop();
        points.rotate_left(*stretches[0].vertices.end());
        points.push(points[0]);
        self.stretches(points)
    }

    fn stretches(&self, points: &[DVec3]) -> Vec<Stretch> {
        let mut stretches = Vec::new();
        for pair in self.corners(&Chain::new(points)).windows(2) {
            let (offset, side) = (pair[0], Chain::new(&points[pair[0]..=pair[1]]));
            let mut add = |start: usize, end: usize, straight: bool| {
                let (vertices, straight) =
                    (offset + start..=offset + end, straight || end - start == 1);
                stretches.extend((start < end).then_some(Stretch { vertices, straight }));
            };
            let mut done = 0;
            for [start, end] in self.straight_runs(&side) {
                add(done, start, false);
                add(start, end, true);
                done = end;
            }
            add(done, side.last(), false);
        }
        stretches
    }

    fn least_feature(&self) -> f64 {
        self.tolerance.unwrap_or(0.) * FEATURE_TOLERANCES
    }

    /// The corners, between the two ends.
    fn corners(&self, chain: &Chain) -> Vec<usize> {
        let (points, arm) = (chain.points, self.least_feature());
        let arms = |vertex: usize| {
            let [behind, ahead] =
                [-arm, arm].map(|way| chain.edge_at(chain.distances[vertex] + way));
            [behind.min(vertex - 1), ahead.max(vertex) + 1]
        };
        let mut turns = vec![0.; points.len()];
        for vertex in 1..chain.last() {
            let [behind, ahead] = arms(vertex);
            turns[vertex] = turn(points[vertex] - points[behind], points[ahead] - points[vertex]);
        }
        let smooth_turn =
            |vertex: usize| if turns[vertex] > self.corner { 0. } else { turns[vertex] };
        let is_corner = |&vertex: &usize| {
            let ([behind, ahead], here) = (arms(vertex), turns[vertex]);
            let juts = |tolerances: f64| {
                let slack = tolerances * self.tolerance.unwrap_or(0.);
                !is_near(points[vertex], [points[behind], points[ahead]], slack)
            };
            let is_kink =
                here > STANDS_OUT * smooth_turn(behind).max(smooth_turn(ahead)) && juts(2.);
            (here > self.corner && juts(1.) || is_kink)
                && turns[behind + 1..vertex].iter().rev().all(|&other| other < here)
                && turns[vertex + 1..ahead].iter().all(|&other| other <= here)
        };
        let candidates = (1..chain.last()).filter(|&vertex| turns[vertex] > self.corner / 4.);
        [0].into_iter().chain(candidates.filter(is_corner)).chain([chain.last()]).collect()
    }

    /// The first and last vertices of each straight run, in order.
    fn straight_runs(&self, chain: &Chain) -> Vec<[usize; 2]> {
        if let Some(threshold) = self.line_threshold {
            let long = (0..chain.last()).filter(|&edge| chain.edge_length(edge) > threshold);
            return long.map(|edge| [edge, edge + 1]).collect();
        }
        let size = chain.points.iter().map(|point| point.abs().max_element()).fold(0., f64::max);
        let most = self.tolerance.map_or(MAX_STRAIGHT_SLACK, |tolerance| tolerance / 2.);
        let slack = (size * PRINTING_ERROR).min(most);
        let is_line = |&[start, end]: &[usize; 2]| {
            chain.distances[end] - chain.distances[start] >= self.least_feature()
                && match end - start {
                    1 => is_flat_among_bends(chain, start),
                    _ => turns_away_beyond(chain, [start, end], slack),
                }
        };
        let ends = chain.simplified(slack);
        ends.windows(2).map(|pair| [pair[0], pair[1]]).filter(is_line).collect()
    }
}

/// Whether one edge is a flat between curves, and not just a gap in the sampling of a curve.
fn is_flat_among_bends(chain: &Chain, edge: usize) -> bool {
    let stands_out = |end: usize, beyond: usize| {
        let beyond_is_end = beyond == 0 || beyond == chain.last();
        chain.edge_length(edge) > STANDS_OUT * chain.edge_length(end.min(beyond))
            && (beyond_is_end
                || chain.bend(beyond).length() > STANDS_OUT * chain.bend(end).length())
    };
    (edge == 0 || stands_out(edge, edge - 1))
        && (edge + 1 == chain.last() || stands_out(edge + 1, edge + 2))
}

/// Whether the chain, followed for the length of a run past each of its ends, clearly leaves it.
fn turns_away_beyond(chain: &Chain, [start, end]: [usize; 2], slack: f64) -> bool {
    let (points, run) = (chain.points, chain.points[end] - chain.points[start]);
    let length = run.length();
    let leaves = |way: DVec3| turn(run, way) * length > STRAIGHT_CONTRAST * slack;
    let behind = chain.edge_at(chain.distances[start] - length);
    let ahead = chain.edge_at(chain.distances[end] + length) + 1;
    (start == 0 || leaves(points[start] - points[behind]))
        && (end == chain.last() || leaves(points[ahead] - points[end]))
}
