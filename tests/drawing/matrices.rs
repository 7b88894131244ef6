use irisgl::*;

use crate::support::*;

const IDENTITY: Matrix = [[1., 0., 0., 0.], [0., 1., 0., 0.], [0., 0., 1., 0.], [0., 0., 0., 1.]];

fn transformed(x: f32, y: f32, z: f32) -> [f32; 4] {
    r#move(x, y, z);
    getgpos().into()
}

#[test]
fn points_are_rows_and_the_last_call_acts_first() {
    on_2400(|| {
        loadmatrix(&IDENTITY);
        translate(10., 20., 30.);
        assert_eq!(getmatrix()[3], [10., 20., 30., 1.]);
        scale(2., 3., 4.);
        assert_eq!(transformed(1., 1., 1.), [12., 23., 34., 1.]);
    });
}

#[test]
fn the_stack_multiplies_any_matrices() {
    on_2400(|| {
        let a: Matrix = std::array::from_fn(|i| std::array::from_fn(|j| (i * 4 + j) as f32 - 5.));
        let b: Matrix =
            std::array::from_fn(|i| std::array::from_fn(|j| ((i + 2) * (j * j + 1) % 7) as f32));
        loadmatrix(&a);
        pushmatrix();
        multmatrix(&b);
        let product: Matrix = std::array::from_fn(|i| {
            std::array::from_fn(|j| (0..4).map(|k| b[i][k] * a[k][j]).sum())
        });
        assert_eq!(getmatrix(), product);
        popmatrix();
        assert_eq!(getmatrix(), a);
    });
}

#[test]
fn angles_are_tenths_of_a_degree_by_the_right_hand() {
    on_2400(|| {
        for (axis, expected) in
            [('x', [1., -3., 2., 1.]), ('Y', [3., 2., -1., 1.]), ('z', [-2., 1., 3., 1.])]
        {
            loadmatrix(&IDENTITY);
            rotate(900, axis);
            assert_eq!(transformed(1., 2., 3.), expected);
        }
        loadmatrix(&IDENTITY);
        rot(-330., 'z');
        assert_near(transformed(2., 0., 0.), [3_f64.sqrt(), 1., 0., 1.], 1e-6);
    });
}

#[test]
fn projections_replace_the_top_and_map_their_volumes_to_the_cube() {
    on_2400(|| {
        translate(5., 5., 5.);
        ortho(0., 8., 0., 4., 1., 3.);
        assert_eq!(
            [transformed(0., 0., -1.), transformed(8., 4., -3.)],
            [[-1., -1., -1., 1.], [1.; 4]]
        );
        perspective(900, 2., 1., 3.);
        assert_eq!(
            [transformed(-2., -1., -1.), transformed(6., 3., -3.)],
            [[-1., -1., -1., 1.], [3.; 4]]
        );
        window(1., 3., 2., 4., 1., 3.);
        assert_eq!(
            [transformed(1., 2., -1.), transformed(9., 12., -3.)],
            [[-1., -1., -1., 1.], [3.; 4]]
        );
    });
}

#[test]
fn viewing_calls_put_the_eye_at_the_origin() {
    on_2400(|| {
        loadmatrix(&IDENTITY);
        lookat(1., 2., 3., 4., 6., 15., 0);
        assert_near(transformed(4., 6., 15.), [0., 0., -13., 1.], 1e-5);
        let above = transformed(4., 7., 15.);
        assert!(above[0].abs() < 1e-5 && above[1] > 0.9);

        loadmatrix(&IDENTITY);
        lookat(0., 5., 0., 0., 0., 0., 900);
        assert_near(transformed(1., 0., 0.), [0., -1., -5., 1.], 1e-6);

        // From the positive x axis, z is up and y is to the right.
        loadmatrix(&IDENTITY);
        polarview(10., 900, 900, 0);
        assert_eq!(transformed(1., 2., 3.), [2., 3., -9., 1.]);
    });
}

#[test]
fn the_modes_keep_separate_stacks() {
    indexed(|| {
        mmode(MVIEWING);
        translate(1., 0., 0.);
        ortho(-2., 2., -2., 2., -2., 2.);
        assert_eq!(getmatrix()[3], [1., 0., 0., 1.]);
        mmode(MPROJECTION);
        pushmatrix();
        scale(2., 2., 2.);
        assert_eq!(transformed(0., 0., 0.), [1., 0., 0., 1.]);
        popmatrix();
        mmode(MTEXTURE);
        assert_eq!((getmmode(), getmatrix()), (MTEXTURE, IDENTITY));
        mmode(MSINGLE);
        assert_eq!(getmatrix()[3], [0.5, 0., 0., 1.]);
    });
}

#[test]
fn the_viewport_is_inclusive_and_sets_the_screen_mask() {
    indexed(|| {
        viewport(10, 19, 30, 49);
        assert_eq!(getscrmask(), (10, 19, 30, 49));
        ortho2(0., 1., 0., 1.);
        // −0.5 + 10·0.26 = 2.1, and −0.5 + 20·0.26 = 4.7.
        for at in [0., 0.26, 1.] {
            pnt2(at, at);
        }
        assert_eq!(drawn(), Pixels::from([(10, 30), (12, 35), (19, 49)]));
        pushviewport();
        viewport(0, 1, 0, 1);
        popviewport();
        assert_eq!(getviewport(), (10, 19, 30, 49));
    });
}

#[test]
fn a_frame_along_the_limits_of_ortho2_shows_whole() {
    on_2400(|| {
        for (right, top) in [(1023., 767.), (0.7, 1.3), (333., 49.)] {
            ortho2(0., right, 0., top);
            rect(0., 0., right, top);
            assert_eq!(drawn(), &block(0..=1023, 0..=767) - &block(1..=1022, 1..=766));
            czclear(0, 0);
        }
    });
}

#[test]
fn coordinates_between_two_pixels_all_round_the_same_way() {
    on_2400(|| {
        viewport(0, 699, 0, 9);
        ortho2(0., 700., 0., 10.);
        (0..700).for_each(|x| pnt2i(x, 3));
        assert_eq!(drawn(), block(0..=699, 3..=3));
    });
}

#[test]
fn each_of_the_six_planes_clips() {
    on_2400(|| {
        viewport(0, 100, 0, 100);
        ortho(-50.5, 50.5, -50.5, 50.5, -50., 50.);
        setdepth(0, 1000);
        for (end, expected) in [
            ([-101., 20., 0.], [0, 60, 500]),
            ([101., 20., 0.], [100, 60, 500]),
            ([20., -101., 0.], [60, 0, 500]),
            ([20., 101., 0.], [60, 100, 500]),
            ([20., 40., 100.], [60, 70, 0]),
            ([20., 40., -100.], [60, 70, 1000]),
        ] {
            let items = fed_back(|| {
                r#move(0., 0., 0.);
                draw(end[0], end[1], end[2]);
            });
            assert_eq!(items[0].1[1][..3], expected);
        }
    });
}

#[test]
fn what_is_behind_the_eye_is_clipped_and_not_mirrored() {
    indexed(|| {
        perspective(900, 1., 1., 4.);
        // The floor y = −1 ends at the far plane, a quarter of the way from the middle to the bottom.
        polygon(&[[-9., -1., 9.], [9., -1., 9.], [9., -1., -9.], [-9., -1., -9.]]);
        assert_eq!(drawn(), block(0..=63, 0..=23));
    });
}

#[test]
fn a_clipping_plane_stays_where_it_was_defined() {
    indexed(|| {
        mmode(MVIEWING);
        translate(10., 0., 0.);
        clipplane(2, CP_DEFINE, &[1., 0., 0., -5.]);
        clipplane(2, CP_ON, &[]);
        translate(-10., 0., 0.);
        square(0., 30., 0.);
        assert_eq!(drawn(), block(15..=29, 0..=29));
    });
}

#[test]
fn mapw_follows_a_pixel_back_and_leaves_the_view_alone() {
    indexed(|| {
        makeobj(1);
        viewport(0, 19, 0, 19);
        perspective(900, 1., 1., 10.);
        translate(0., 0., -2.);
        rectf(-1., -1., 1., 1.);
        closeobj();
        let before = (getmatrix(), getviewport());
        // Pixel 17 is 0.75 of the way from the middle to the edge.
        let [near, far] = mapw(1, 17, 2);
        assert_near(near, [0.75, -0.75, 1.], 1e-5);
        assert_near(far, [7.5, -7.5, -8.], 1e-4);
        assert_eq!((getmatrix(), getviewport(), drawn().len()), (before.0, before.1, 0));
    });
}
