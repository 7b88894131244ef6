//! The search for a curve within a tolerance that has few control points.
//!
//! Spans that miss are halved until none does. Then spans are taken away in ever smaller steps,
//! with the knots moved each time so that every span has the same share of the error. Bisection
//! would not do, since a fit may fail by bad luck where one with fewer spans succeeds.

use super::Fitted;
use super::chain::Chain;
use super::target::{Attempt, Target};

/// The furthest that rounding to the grid moves a point: half the diagonal of a cell.
const ROUNDING: f64 = 0.87;
/// With this drag a fit settles surely, but may stall short of the best.
const STEADY: f64 = 3e-3;
/// With this one it gets further, or else runs wild.
const LOOSE: f64 = 3e-4;
/// The drag for each placing of the knots that is tried for one number of spans.
const PLACINGS: [f64; 4] = [STEADY, LOOSE, STEADY, LOOSE];
/// A miss by more than this factor is not mended by moving knots.
const HOPELESS: f64 = 4.;
const MAX_SPLITS: usize = 40;

pub fn fit(chain: &Chain, tolerance: f64, out: &mut Fitted) {
    let polyline = chain.simplified(tolerance - ROUNDING);
    let curve = match polyline.len() {
        2 => None,
        most_points => search(&Target::new(chain, tolerance), most_points),
    };
    match curve {
        Some((curve, error)) if curve.points.len() <= polyline.len() => out.add(curve, error),
        _ => out.add_polyline(chain, &polyline),
    }
}

fn search(target: &Target, most_points: usize) -> Option<(super::GridCurve, f64)> {
    if let fit @ Some(_) = target.attempt(2, &[0., 1.], STEADY).fit {
        return fit;
    }
    let most_spans = most_points.checked_sub(3).filter(|&spans| spans > 0)?;
    let mut best = grow(target, most_spans);
    let mut spans = best.misses.len().min(most_spans + 1);
    let mut step = spans / 2;
    // For long curves, the last per cent is not worth a round of its own.
    while step > spans / 100 {
        match place_knots(target, &best, spans - step) {
            Some(better) => (best, spans) = (better, spans - step),
            None => step /= 2,
        }
        step = step.min(spans / 2);
    }
    best.fit
}

/// Halves the spans that miss until the curve fits, or has far too many.
fn grow(target: &Target, most_spans: usize) -> Attempt {
    let mut attempt = target.attempt(3, &[0., 1.], STEADY);
    for _ in 0..MAX_SPLITS {
        if attempt.fit.is_some() || attempt.misses.len() > most_spans {
            break;
        }
        let mut breaks = vec![0.];
        for (pair, &miss) in attempt.breaks.windows(2).zip(&attempt.misses) {
            breaks.extend((miss > 1.).then_some(pair[0].midpoint(pair[1])));
            breaks.push(pair[1]);
        }
        attempt = target.attempt(3, &breaks, STEADY);
    }
    attempt
}

fn place_knots(target: &Target, model: &Attempt, spans: usize) -> Option<Attempt> {
    let mut breaks = even_out(model, spans);
    for drag in PLACINGS {
        let attempt = target.attempt(3, &breaks, drag);
        if attempt.fit.is_some() {
            return Some(attempt);
        }
        if attempt.misses.iter().sum::<f64>() > HOPELESS * spans as f64 {
            break;
        }
        breaks = even_out(&attempt, spans);
    }
    None
}

/// Breaks for `spans` spans that would all miss alike, given that a cubic's error grows with the
/// fourth power of a span's width.
fn even_out(attempt: &Attempt, spans: usize) -> Vec<f64> {
    let needs: Vec<f64> = attempt.misses.iter().map(|miss| (miss + 0.05).sqrt().sqrt()).collect();
    let each = needs.iter().sum::<f64>() / spans as f64;
    let mut breaks = vec![0.];
    let mut passed = 0.;
    for (pair, need) in attempt.breaks.windows(2).zip(needs) {
        while breaks.len() < spans && breaks.len() as f64 * each < passed + need {
            let share = (breaks.len() as f64 * each - passed) / need;
            breaks.push(pair[0] + (pair[1] - pair[0]) * share);
        }
        passed += need;
    }
    breaks.push(1.);
    breaks
}
