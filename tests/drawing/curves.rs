use irisgl::*;

use crate::support::*;

/// Every vertex of the lines that drawing makes.
fn vertices(draw: impl FnOnce()) -> Vec<(i32, i32)> {
    let mut points: Vec<_> = fed_back(draw)
        .iter()
        .flat_map(|(_, ends)| ends.iter().map(|end| (end[0], end[1])))
        .collect();
    points.dedup();
    points
}

fn choose(basis: &Matrix, segments: i32) {
    defbasis(1, basis);
    curvebasis(1);
    curveprecision(segments);
}

#[test]
fn each_basis_at_its_ends_and_middle() {
    let points = [[0., 0., 0.], [48., 96., 0.], [96., 192., 0.], [480., 96., 0.]];
    for (basis, expected) in [
        (BEZIER, [(0, 0), (114, 120), (480, 96)]),
        (CARDINAL, [(48, 96), (51, 156), (96, 192)]),
        (cardinal(1.), [(48, 96), (30, 168), (96, 192)]),
        (BSPLINE, [(48, 96), (79, 140), (152, 160)]),
        (HERMITE, [(0, 0), (-24, 60), (48, 96)]),
    ] {
        on_2400(|| {
            translate(100., 0., 0.);
            choose(&basis, 2);
            assert_eq!(vertices(|| crv(&points)), expected.map(|(x, y)| (x + 100, y)));
        });
    }
}

#[test]
fn crvn_draws_a_segment_for_each_run_of_four() {
    on_2400(|| {
        choose(&CARDINAL, 1);
        let points = [0., 10., 20., 35., 50., 70.].map(|x| [x, x / 5., 0.]);
        assert_eq!(vertices(|| crvn(&points)), [(10, 2), (20, 4), (35, 7), (50, 10)]);
    });
}

#[test]
fn a_rational_curve_is_an_exact_semicircle() {
    on_2400(|| {
        choose(&BEZIER, 16);
        translate(400., 0., 0.);
        let third = 1. / 3.;
        let points = vertices(|| {
            rcrv(&[
                [300., 0., 0., 1.],
                [100., 200., 0., third],
                [-100., 200., 0., third],
                [-300., 0., 0., 1.],
            ])
        });
        assert_eq!(points.len(), 17);
        assert!(
            points.iter().all(|&(x, y)| (f64::from(x - 400).hypot(y.into()) - 300.).abs() < 0.71)
        );
    });
}

#[test]
fn curveit_steps_through_forward_differences() {
    on_2400(|| {
        // x = 10·n and y = n³.
        let expected: Vec<_> = (0..5).map(|n| (10 * n, n * n * n)).collect();
        let precision = [[0., 6., 0., 0.], [0., 6., 0., 0.], [10., 1., 0., 0.], [0., 0., 0., 1.]];
        multmatrix(&precision);
        assert_eq!(
            vertices(|| {
                r#move(0., 0., 0.);
                curveit(4)
            }),
            expected
        );
    });
}

const FLAT_X: Matrix = [[0.; 4], [120.; 4], [240.; 4], [360.; 4]];
const FLAT_Y: Matrix = [[0., 40., 80., 120.]; 4];
const ZERO: Matrix = [[0.; 4]; 4];

fn choose_patch(curves: [i32; 2], precision: [i32; 2]) {
    defbasis(1, &BEZIER);
    patchbasis(1, 1);
    patchcurves(curves[0], curves[1]);
    patchprecision(precision[0], precision[1]);
}

#[test]
fn patch_precision_is_rounded_up_so_that_curves_meet() {
    on_2400(|| {
        choose_patch([4, 3], [7, 3]);
        let lines = fed_back(|| patch(&FLAT_X, &FLAT_Y, &ZERO));
        let steps = |step| {
            lines
                .iter()
                .filter(|(_, ends)| (ends[1][0] - ends[0][0], ends[1][1] - ends[0][1]) == step)
                .count()
        };
        // Four curves of constant u in 4 steps each, and three of constant v in 9.
        assert_eq!((steps((0, 30)), steps((40, 0)), lines.len()), (16, 27, 43));
        let doubled = |matrix: Matrix| matrix.map(|row| row.map(|entry| entry * 2.));
        assert_eq!(
            fed_back(|| rpatch(&doubled(FLAT_X), &doubled(FLAT_Y), &ZERO, &[[2.; 4]; 4])),
            lines
        );
    });
}

#[test]
fn the_line_style_restarts_at_each_curve_only() {
    on_2400(|| {
        choose_patch([2, 3], [120, 1]);
        deflinestyle(1, 0x003e);
        setlinestyle(1);
        patch(&FLAT_X, &FLAT_Y, &ZERO);
        assert_eq!([0, 60, 120].map(|y| row(y, 23)[1..].to_owned()), ["#####...........#####."; 3]);
    });
}

#[test]
fn a_patch_in_an_object_uses_the_settings_at_the_call() {
    on_2400(|| {
        makeobj(1);
        patch(&FLAT_X, &FLAT_Y, &ZERO);
        closeobj();
        for (curves, lines) in [(2, 4), (3, 12)] {
            choose_patch([curves; 2], [1, 1]);
            assert_eq!(fed_back(|| callobj(1)).len(), lines);
        }
    });
}
