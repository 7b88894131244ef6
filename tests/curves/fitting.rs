//! Interpolation, and fitting within a tolerance.

use irisgl::glam::{DVec3, dvec3};
use irisgl::surface::network::{BSpline, Parameterization, Piece};

use crate::measure::{chords, control_points, evaluate, furthest, kinds, middles};
use crate::shapes::{cylinder, noise, on_circle, polyline, sampled};

const METHODS: [Parameterization; 3] =
    [Parameterization::Universal, Parameterization::ChordLength, Parameterization::Centripetal];

fn six_points() -> [DVec3; 6] {
    [[0., 0., 0.], [1., 2., 0.], [3., 3., 1.], [4., 1., 2.], [6., 0., 2.], [7., 2., 1.]]
        .map(DVec3::from)
}

fn assert_close(found: impl IntoIterator<Item = f64>, expected: &[f64], slack: f64) {
    let found: Vec<f64> = found.into_iter().collect();
    let close = found.iter().zip(expected).all(|(one, other)| (one - other).abs() <= slack);
    assert!(close && found.len() == expected.len(), "{found:?} is not {expected:?}");
}

/// The values are SciPy's.
#[test]
fn the_universal_method_gives_the_reference_values() {
    let (_, parameters) = BSpline::through(&six_points(), Parameterization::Universal).unwrap();
    let expected = [0., 0.151027, 0.369398, 0.630602, 0.848973, 1.];
    assert_close(parameters.iter().map(|t| t / 3.), &expected, 1e-6);

    let (network, _) = polyline(six_points()).build(|options| options.corner_degrees = 180.);
    let stored = network.curves().next().unwrap();
    assert_eq!(stored.knots(), [0., 0., 0., 0., 1., 2., 3., 3., 3., 3.]);
    let controls = [
        [0., 0., 0.],
        [0.1995, 1.6813, -0.3945],
        [3.7272, 4.4503, 0.8947],
        [3.2728, 0.2105, 2.3711],
        [6.8005, -0.7406, 2.1640],
        [7., 2., 1.],
    ];
    assert_close(stored.points().iter().flat_map(DVec3::to_array), controls.as_flattened(), 6e-5);
}

#[test]
fn the_other_methods_space_their_parameters_by_distance() {
    let points = [0., 1., 5., 14., 30.].map(|x| dvec3(x, 0., 0.));
    for (method, steps) in
        [(METHODS[1], [0., 1., 5., 14., 30.]), (METHODS[2], [0., 1., 3., 6., 10.])]
    {
        let (curve, parameters) = BSpline::through(&points, method).unwrap();
        let scale = steps[4] / parameters[4];
        assert_close(parameters.iter().map(|t| t * scale), &steps, 1e-3);
        assert_close([curve.knots()[4] * scale], &[steps[1..4].iter().sum::<f64>() / 3.], 1e-3);
    }
}

#[test]
fn every_method_passes_through_any_number_of_points() {
    let mut random = noise(3);
    for count in (2..12).chain([201, 10_000]) {
        let points: Vec<DVec3> = (0..count).map(|_| dvec3(random(), random(), random())).collect();
        for method in METHODS {
            let (curve, parameters) = BSpline::through(&points, method).unwrap();
            assert_eq!((curve.degree(), curve.points().len()), (3.min(count - 1), count));
            assert!(parameters.windows(2).all(|pair| pair[0] < pair[1]));
            let misses =
                parameters.iter().zip(&points).map(|(&t, p)| evaluate(&curve, t).distance(*p));
            assert!(misses.fold(0., f64::max) < 1e-9, "{count} points, {method:?}");
        }
    }
}

#[test]
fn a_long_smooth_chain_stays_one_curve() {
    let helix = sampled(9_999, |t| on_circle(t * 20.) + DVec3::Z * t);
    let wave = sampled(9_999, |t| dvec3(t * 10., (t * 9.).sin(), 0.));
    for shape in [helix, wave] {
        let (network, report) = shape.build(|_| {});
        assert_eq!((kinds(&network), control_points(&network)), ((0, 1), 10_000));
        assert!(report.largest_error < 1e-5 * report.diagonal);
    }
}

#[test]
fn unevenly_spaced_points_make_no_loops() {
    let mut random = noise(4);
    let mut shares: Vec<f64> = (0..200).map(|_| random() * 0.9).collect();
    shares.sort_by(f64::total_cmp);
    let arc = polyline(shares.into_iter().map(on_circle));
    let length =
        |segments: &[[DVec3; 2]]| segments.iter().map(|[a, b]| a.distance(*b)).sum::<f64>();
    for method in METHODS {
        let drawn = chords(&arc.build(|options| options.parameterization = method).0, 20);
        assert!(length(&drawn) < 1.01 * length(&arc.edges()), "{method:?}");
        assert!(furthest(&arc.points, &drawn) < 3e-5);
    }
}

#[test]
fn a_tolerance_holds_both_ways_and_the_error_is_reported_truly() {
    let mut random = noise(5);
    let mut jolt = || dvec3(random(), random(), random()) - 0.5;
    let smooth = sampled(600, |t| dvec3(t * 5., (t * t * 12.).sin() / 2., t * t));
    let rough = polyline(smooth.points.iter().map(|point| point + jolt() * 0.004));
    let steps = sampled(300, |t| dvec3(t * 3., ((t * 20.).sin() * 9.).clamp(-0.3, 0.3), 0.));
    let far_away = polyline(smooth.points.iter().map(|point| point + 5e6));
    for (number, shape) in [smooth, rough, steps, far_away].iter().enumerate() {
        for tolerance in [0.1, 0.02, 0.004] {
            let (network, report) = shape.build(|options| options.tolerance = Some(tolerance));
            let drawn = chords(&network, 100);
            let (error, overshoot) =
                (furthest(&shape.points, &drawn), furthest(&middles(&drawn), &shape.edges()));
            let case =
                format!("shape {number} within {tolerance}: {error}, {overshoot}, {report:?}");
            assert!(report.largest_error <= tolerance && overshoot <= tolerance * 1.001, "{case}");
            assert!((error - report.largest_error).abs() < tolerance * 0.1, "{case}");
        }
    }
}

#[test]
fn a_tolerance_spends_few_control_points() {
    let needed = |shape: &crate::shapes::Shape, tolerance| {
        control_points(&shape.build(|options| options.tolerance = Some(tolerance)).0)
    };
    // Four Bézier arcs, 13 points, are the usual circle. They miss by 0.00027.
    assert!(needed(&sampled(2000, on_circle), 0.001) <= 10);
    assert_eq!(needed(&sampled(200, |t| dvec3(t, t * t, 0.)), 0.001), 3);
    assert_eq!(needed(&sampled(200, |t| dvec3(t, t * t, t * t * t)), 0.001), 4);
    // FITPACK's smoothing splines need 28.
    assert!(needed(&sampled(300, |t| on_circle(t) * dvec3(3., 1., 0.)), 0.001) <= 15);
    let mut random = noise(6);
    let shaky = polyline((0..900).map(|i| dvec3(f64::from(i) * 0.002, random() * 0.004, 0.)));
    assert_eq!(needed(&shaky, 0.01), 2);
}

#[test]
fn a_coarse_circle_stays_round_within_a_fine_tolerance() {
    let (network, _) = cylinder(24).build(|options| options.tolerance = Some(0.001));
    assert!(control_points(&network) <= 2 * 11);
    let radii = middles(&chords(&network, 100)).into_iter().map(|point| point.truncate().length());
    assert!(radii.map(|radius| (radius - 1.).abs()).all(|miss| miss < 0.003));
}

#[test]
fn pieces_are_the_same_curves() {
    let network = crate::format::fixture();
    let mut pieces = network.pieces();
    let [least, most] = network.bounds().unwrap();
    for curve in network.curves() {
        for span in curve.knots().windows(2).filter(|span| span[0] < span[1]) {
            let piece = pieces.next().unwrap();
            for share in [0., 0.3, 0.8, 1.] {
                let point = match piece {
                    Piece::Line([from, to]) => from.lerp(to, share),
                    Piece::Cubic(cubic) => cubic.point(share),
                };
                assert!(
                    point.distance(evaluate(&curve, span[0] + (span[1] - span[0]) * share)) < 1e-12
                );
                assert!(point.clamp(least, most).distance(point) < 1e-12);
            }
        }
    }
    assert_eq!(pieces.next(), None);
}
