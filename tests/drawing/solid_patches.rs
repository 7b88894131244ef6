use std::collections::HashMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex};

use irisgl::*;

use crate::support::*;

fn choose(u: &Matrix, v: &Matrix, curves: [i32; 2]) {
    ndefbasis(1, u);
    ndefbasis(2, v);
    npatchbasis(1, 2);
    npatchcurves(curves[0], curves[1]);
}

fn thesis_patch() {
    npatch(&NET[0], &NET[1], &NET[2]);
}

#[test]
fn triangles_equal_the_reference_in_order() {
    let basis = |name| match name {
        "bezier" => BEZIER,
        "cardinal" => CARDINAL,
        "bspline" => BSPLINE,
        _ => HERMITE,
    };
    let rows: Vec<Vec<&str>> = include_str!("reference/npatch-triangles.tsv")
        .lines()
        .skip(1)
        .map(|row| row.split('\t').collect())
        .collect();
    let settings: Vec<_> = rows.chunk_by(|a, b| a[..4] == b[..4]).collect();
    assert_eq!(settings.len(), 5);
    for rows in settings {
        let triangles = on_2400(|| {
            choose(
                &basis(rows[0][0]),
                &basis(rows[0][1]),
                [2, 3].map(|column| rows[0][column].parse().unwrap()),
            );
            intercepted(thesis_patch)
        });
        assert_eq!(triangles.len(), rows.len());
        for (triangle, row) in triangles.iter().zip(rows) {
            let found: [f32; 9] = triangle.as_flattened().try_into().unwrap();
            assert_near(found, std::array::from_fn(|at| row[5 + at].parse().unwrap()), 2e-4);
        }
    }
}

#[test]
fn lit_colours_equal_the_reference() {
    let colors = Arc::new(Mutex::new(Vec::new()));
    let kept = Arc::clone(&colors);
    on_2400(|| {
        choose(&CARDINAL, &BEZIER, [25, 25]);
        Set_User_Routine_for_npatch(move |triangle| {
            lightthepoly(triangle, 350., -1750., 350., 350., 1750., 350., 9, 264);
            kept.lock().unwrap().push(getcolor());
        });
        User_Routine(true);
        thesis_patch();
    });
    let expected: Vec<i32> = include_str!("reference/lit-patch-colors.txt")
        .lines()
        .map(|line| line.parse().unwrap())
        .collect();
    assert_eq!(*colors.lock().unwrap(), expected);
}

#[test]
fn lightthepoly_is_linear_in_the_angle_and_winds_outwards() {
    on_2400(|| {
        let clockwise = [[0., 0., 0.], [0., 9., 0.], [9., 0., 0.]];
        assert_eq!([-1., 1.].map(|z| npoly_orient(&clockwise, 0., 0., z)), [1, 0]);
        backface(true);
        lightthepoly(&clockwise, 0., 0., -1., 3_f32.sqrt(), 0., 1., 100, 200);
        assert_eq!(pixel(2, 2), 133);
        lightthepoly(&clockwise, 0., 0., -1., 1., 0., -0.1, 100, 200);
        assert_eq!(pixel(2, 2), 100);
        color(0);
        lightthepoly(
            &[[0.1, 0.2, 0.3], [0.7, 0.1, 0.9], [0.7, 0.1, 0.9]],
            0.,
            0.,
            -1.,
            1.,
            1.,
            1.,
            100,
            200,
        );
        assert_eq!(getcolor(), 100);
    });
}

#[test]
fn two_thousand_curves_do_not_drift() {
    const STEPS: usize = 1999;
    let bernstein =
        |t: f64| [(1. - t).powi(3), 3. * t * (1. - t).powi(2), 3. * t * t * (1. - t), t.powi(3)];
    let weights: Vec<_> = (0..=STEPS).map(|step| bernstein(step as f64 / STEPS as f64)).collect();
    let count = Arc::new(AtomicUsize::new(0));
    let counter = Arc::clone(&count);
    on_2400(|| {
        choose(&BEZIER, &BEZIER, [2000, 2000]);
        Set_User_Routine_for_npatch(move |triangle| {
            let index = counter.fetch_add(1, Ordering::Relaxed);
            // A cell's first triangle starts at its first corner, and the second ends at its last.
            let last = index % 2;
            let (u, v) = (weights[index / 2 / STEPS + last], weights[index / 2 % STEPS + last]);
            let exact = NET.map(|g| {
                (0..16).map(|at| u[at / 4] * v[at % 4] * f64::from(g[at / 4][at % 4])).sum::<f64>()
            });
            assert_near(triangle[2 * last], exact, 1e-5 * 1000.);
        });
        User_Routine(true);
        thesis_patch();
    });
    assert_eq!(count.load(Ordering::Relaxed), 2 * STEPS * STEPS);
}

fn teapot() {
    spline::teapot().iter().map(spline::Patch::geometry).for_each(|[x, y, z]| npatch(&x, &y, &z));
}

#[test]
fn the_teapots_patches_share_their_seams_exactly() {
    let triangles = on_2400(|| {
        choose(&BEZIER, &BEZIER, [12, 12]);
        intercepted(teapot)
    });
    let mut uses = HashMap::new();
    for triangle in triangles
        .iter()
        .map(|triangle| triangle.map(|point| point.map(|value| (value + 0.).to_bits())))
    {
        for (a, b) in [(0, 1), (1, 2), (2, 0)]
            .map(|(a, b)| (triangle[a], triangle[b]))
            .into_iter()
            .filter(|(a, b)| a != b)
        {
            *uses.entry((a.min(b), a.max(b))).or_insert(0) += 1;
        }
    }
    // The body's rim and the lid's are four patch sides each; the handle's and the spout's two ends, two each.
    assert_eq!(uses.values().filter(|&&count| count == 1).count(), (4 + 4 + 4 + 4) * 11);
}

#[test]
fn the_teapot_has_no_pinholes() {
    for (curves, turn, is_subpixel) in [(7, 170, false), (20, 1234, false), (33, 2999, true)] {
        on_2400(|| {
            choose(&BEZIER, &BEZIER, [curves; 2]);
            glcompat(GLC_OLDPOLYGON, 0);
            subpixel(is_subpixel);
            Set_User_Routine_for_npatch(|triangle| polf(triangle));
            User_Routine(true);
            // From below, close enough for the single layer of the bottom to fill the screen.
            perspective(300, 4. / 3., 1., 3.4);
            polarview(3., turn, 1800, 0);
            teapot();
            assert_eq!(drawn().len(), 1024 * 768);
        });
    }
}

#[test]
fn the_default_routine_outlines_and_the_state_is_apart_from_patchs() {
    on_2400(|| {
        ortho(0., 1023., 0., 1023., -1023., 1023.);
        choose(&BEZIER, &BEZIER, [1, -3]);
        patchcurves(9, 9);
        npatchprecision(50, 50);
        let matrix = getmatrix();
        let lines = || fed_back(thesis_patch).len();
        assert_eq!(lines(), 8 * 3);
        Set_User_Routine_for_npatch(|_| {});
        assert_eq!(lines(), 8 * 3);
        User_Routine(true);
        assert_eq!(lines(), 0);
        Set_Default_Routine_for_npatch();
        assert_eq!((lines(), getmatrix()), (8 * 3, matrix));
        patchbasis(1, 1);
        assert_refused("patchbasis", "basis 1 is not defined");
    });
}

#[test]
fn npatch_works_inside_an_object() {
    on_2400(|| {
        ortho(0., 1023., 0., 1023., -1023., 1023.);
        choose(&BEZIER, &BSPLINE, [4, 4]);
        let immediate = fed_back(thesis_patch);
        makeobj(1);
        thesis_patch();
        closeobj();
        assert_eq!((fed_back(|| callobj(1)), immediate.len()), (immediate, 54));
    });
}

#[test]
fn an_intercept_may_replace_itself_recurse_and_panic() {
    on_2400(|| {
        choose(&BEZIER, &BEZIER, [2, 2]);
        Set_User_Routine_for_npatch(|_| {
            Set_User_Routine_for_npatch(|_| color(getcolor() as u16 + 1));
            thesis_patch();
        });
        User_Routine(true);
        thesis_patch();
        assert_eq!(getcolor(), 7 + 2 + 1);

        Set_User_Routine_for_npatch(|_| panic!("an intercept's own fault"));
        assert!(std::panic::catch_unwind(thesis_patch).is_err());
        assert_eq!(intercepted(thesis_patch).len(), 2);
    });
}
