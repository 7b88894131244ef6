//! B-splines through every point, in linear time.

use std::sync::LazyLock;

use glam::DVec3;

use super::Fitted;
use super::band::Band;
use super::chain::Chain;
use super::track::Track;
use crate::surface::network::BSpline;
use crate::surface::network::bspline::weights;
use crate::surface::network::grid::{GridCurve, MAX_DEGREE};

/// Uneven parameters are rounded so that the average step between two is this many.
const PARAMETER_RESOLUTION: f64 = 65_536.;
/// From this many points on, the two ends of a curve do not feel each other.
const LONG_CURVE: usize = 2 * MAX_DEGREE + 1;
/// How often what is left of a chain is tried again once its wild edges are taken out.
const MAX_RETRIES: u32 = 6;
/// Steps that rounding to the grid may move a curve.
const ROUNDING: f64 = 1.;

/// How an interpolating curve's parameter is shared out between its points.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Parameterization {
    /// Lim's method: even knots, and each point where its basis function is greatest
    #[default]
    Universal,
    /// By the distances between the points
    ChordLength,
    /// By the square roots of those distances
    Centripetal,
}

impl BSpline {
    /// The curve through `points`, and the parameter at which it passes each. It is cubic if there
    /// are four or more. `None` if there are fewer than two.
    ///
    /// ```
    /// use irisgl::glam::dvec3;
    /// use irisgl::surface::network::{BSpline, Parameterization};
    ///
    /// let points = [dvec3(0., 0., 0.), dvec3(1., 1., 0.), dvec3(2., 0., 0.)];
    /// let (arch, _) = BSpline::through(&points, Parameterization::Universal).unwrap();
    /// assert_eq!(arch.points()[1], dvec3(1., 2., 0.));
    /// ```
    pub fn through(points: &[DVec3], method: Parameterization) -> Option<(Self, Vec<f64>)> {
        let degree = points.len().checked_sub(1).filter(|&edges| edges > 0)?.min(MAX_DEGREE);
        let (widths, parameters) = match method {
            Parameterization::Universal => {
                (vec![1.; points.len() - degree], universal(points.len()))
            }
            Parameterization::ChordLength => averaged(points, degree, |chord| chord),
            Parameterization::Centripetal => averaged(points, degree, f64::sqrt),
        };
        let mut spline = Self::from_widths(degree, widths, points.to_vec());
        let basis = spline.basis();
        let mut matrix = Band::<MAX_DEGREE>::new(points.len());
        for (row, &t) in parameters.iter().enumerate() {
            // Each point lies under its own basis function, which leaves few spans to search.
            let spans = row.max(degree)..(row + degree).min(points.len() - 1);
            let span = spans.start + spans.filter(|&span| spline.knots()[span + 1] <= t).count();
            let weights = weights(basis, span, t, 0);
            matrix.entries(row, span - degree, degree + 1).copy_from_slice(&weights[..=degree]);
        }
        matrix.pin(0);
        matrix.pin(points.len() - 1);
        matrix.solve(&mut spline.points);
        Some((spline, parameters))
    }
}

/// Where each of `count` basis functions over even knots is greatest. Away from the ends that is
/// its middle knot, so only short curves need a search.
fn universal(count: usize) -> Vec<f64> {
    static SHORT: LazyLock<Vec<Vec<f64>>> = LazyLock::new(|| (2..=LONG_CURVE).map(peaks).collect());
    if count <= LONG_CURVE {
        return SHORT[count - 2].clone();
    }
    let (near_end, spans) = (&SHORT[LONG_CURVE - 2][..MAX_DEGREE], (count - MAX_DEGREE) as f64);
    let inner = (MAX_DEGREE..count - MAX_DEGREE).map(|point| point as f64 - 1.);
    near_end.iter().copied().chain(inner).chain(near_end.iter().rev().map(|t| spans - t)).collect()
}

fn peaks(count: usize) -> Vec<f64> {
    let degree = MAX_DEGREE.min(count - 1);
    let spline = BSpline::from_widths(degree, vec![1.; count - degree], vec![DVec3::ZERO; count]);
    let (basis, knots) = (spline.basis(), spline.knots());
    let peak = |function: usize| {
        let (mut low, mut high) = (knots[function], knots[function + degree + 1]);
        for _ in 0..f64::MANTISSA_DIGITS {
            let middle = low.midpoint(high);
            let span = basis.span(middle);
            match weights(basis, span, middle, 1)[function + degree - span].total_cmp(&0.) {
                std::cmp::Ordering::Greater => low = middle,
                std::cmp::Ordering::Less => high = middle,
                std::cmp::Ordering::Equal => return middle,
            }
        }
        low
    };
    [0.].into_iter().chain((1..count - 1).map(peak)).chain([basis.domain()[1]]).collect()
}

/// The widths of the spans and the parameters, when each inner knot is the average of `degree`
/// parameters. Steps are multiples of the degree, so the knots are whole.
fn averaged(points: &[DVec3], degree: usize, measure: fn(f64) -> f64) -> (Vec<f64>, Vec<f64>) {
    let steps = points.windows(2).map(|pair| measure(pair[0].distance(pair[1])));
    let scale = PARAMETER_RESOLUTION * steps.len() as f64 / steps.clone().sum::<f64>();
    let mut parameters = vec![0.];
    for (edge, step) in steps.enumerate() {
        parameters.push(parameters[edge] + (step * scale).round().max(1.) * degree as f64);
    }
    let inner = parameters[1..points.len() - 1].windows(degree);
    let inner = inner.map(|window| window.iter().sum::<f64>() / degree as f64);
    let breaks: Vec<f64> =
        [0.].into_iter().chain(inner).chain(parameters.last().copied()).collect();
    (breaks.windows(2).map(|pair| pair[1] - pair[0]).collect(), parameters)
}

/// Interpolates a chain. Unevenly spaced points can make a curve loop; an edge that it leaves by
/// more than a turn of `corner` radians explains becomes a line.
pub fn fit(chain: &Chain, method: Parameterization, corner: f64, out: &mut Fitted) {
    let mut waiting = vec![(0, chain.last(), MAX_RETRIES)];
    while let Some((start, end, retries)) = waiting.pop() {
        let points = &chain.points[start..=end];
        let wild = match try_curve(points, method, corner / 3.) {
            Ok((curve, error)) => {
                out.add(curve, error);
                continue;
            }
            Err(_) if retries == 0 => (0..end - start).collect(),
            Err(wild) => wild,
        };
        let mut done = start;
        for edge in wild.into_iter().map(|edge| start + edge) {
            waiting.extend((done < edge).then(|| (done, edge, retries - 1)));
            out.add_polyline(chain, &[edge, edge + 1]);
            done = edge + 1;
        }
        waiting.extend((done < end).then(|| (done, end, retries - 1)));
    }
}

/// The stored curve and its error, or else the edges that it leaves by over `share` of their length.
fn try_curve(
    points: &[DVec3],
    method: Parameterization,
    share: f64,
) -> Result<(GridCurve, f64), Vec<usize>> {
    let edges = 0..points.len() - 1;
    let stored = BSpline::through(points, method)
        .and_then(|(exact, parameters)| Some((GridCurve::nearest(&exact)?, exact, parameters)));
    let (curve, exact, parameters) = stored.ok_or_else(|| edges.clone().collect::<Vec<_>>())?;
    let rounded = exact.map(DVec3::round);
    let track = Track::new(&rounded);
    let is_wild = |&edge: &usize| {
        let ends = [points[edge], points[edge + 1]];
        let slack = ends[0].distance(ends[1]) * share + ROUNDING;
        !track.stays_near([parameters[edge], parameters[edge + 1]], ends, slack)
    };
    let wild: Vec<usize> = edges.filter(is_wild).collect();
    if !wild.is_empty() {
        return Err(wild);
    }
    let errors = points.iter().zip(parameters).map(|(&point, t)| track.point(t).distance(point));
    Ok((curve, errors.fold(0., f64::max)))
}
