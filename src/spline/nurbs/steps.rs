//! Choosing parameters so that the steps between them are short on the screen.

use glam::{DVec2, DVec4};

use super::tensor::{Direction, Spline};

/// About the most steps along one parameter, however close the surface is to the eye.
const MOST_STEPS: usize = 512;
/// How many curves across a surface are measured, at most.
const MOST_MEASURED: usize = 32;

/// The stretches between knots, each cut into `parts(start, end)` equal steps.
pub fn divide(direction: &Direction, mut parts: impl FnMut(f64, f64) -> usize) -> Vec<f64> {
    let knots = direction.knots();
    let mut parameters = Vec::new();
    for span in knots.spans() {
        let (start, end) = (knots.values()[span], knots.values()[span + 1]);
        let count = parts(start, end).max(1);
        parameters
            .extend((0..count).map(|step| start + (end - start) * step as f64 / count as f64));
    }
    parameters.push(knots.domain()[1]);
    parameters.dedup();
    parameters
}

/// Parameters along `axis` whose steps are at most `longest` once `project` has been applied.
///
/// The speed is measured on samples, with a margin for what they miss. `project` gives `None` for
/// a point that cannot be seen.
pub fn short_steps(
    spline: &Spline,
    axis: usize,
    longest: f64,
    project: &impl Fn(DVec4) -> Option<DVec2>,
) -> Vec<f64> {
    const MARGIN: f64 = 1.15;
    let (along, across) = (&spline.directions[axis], &spline.directions[1 - axis]);
    let mut measured = divide(across, |_, _| 2 * across.knots().degree());
    let stride = measured.len().div_ceil(MOST_MEASURED);
    measured = measured.iter().copied().step_by(stride).chain(measured.last().copied()).collect();
    let (degree, spans) = (along.knots().degree(), along.knots().spans().count());
    let (samples, most) = (4 * degree.max(2), (MOST_STEPS / spans).max(1));
    divide(along, |start, end| {
        let mut longest_sample: f64 = 0.;
        for &other in &measured {
            let on_screen = |step: usize| {
                let t = start + (end - start) * step as f64 / samples as f64;
                project(spline.value(if axis == 0 {
                    DVec2::new(t, other)
                } else {
                    DVec2::new(other, t)
                }))
            };
            let points: Vec<Option<DVec2>> = (0..=samples).map(on_screen).collect();
            let lengths = points.windows(2).filter_map(|pair| Some(pair[0]?.distance(pair[1]?)));
            longest_sample = lengths.fold(longest_sample, f64::max);
        }
        ((longest_sample * samples as f64 * MARGIN / longest).ceil() as usize).max(degree).min(most)
    })
}
