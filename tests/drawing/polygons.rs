use irisgl::*;

use crate::support::*;

#[test]
fn old_style_fills_include_their_outline() {
    let fills: [fn(); 3] = [
        || rectfi(10, 10, 20, 20),
        || polf2s(&[[10, 10], [10, 20], [20, 20], [20, 10]]),
        || {
            pmv2i(10, 10);
            [(10, 0), (0, 10), (-10, 0)].into_iter().for_each(|(x, y)| rpdr2i(x, y));
            pclos();
        },
    ];
    for fill in fills {
        assert_eq!(
            on_2400(|| {
                fill();
                drawn()
            }),
            block(10..=20, 10..=20)
        );
        indexed(|| {
            glcompat(GLC_OLDPOLYGON, 0);
            fill();
            assert_eq!(drawn(), block(10..=19, 10..=19));
        });
    }
}

#[test]
fn a_filled_circle_covers_its_outline() {
    let [outline, filled] = [circi, circfi].map(|circle| {
        indexed(|| {
            circle(30, 30, 17);
            drawn()
        })
    });
    assert!(
        filled.is_superset(&outline) && filled.contains(&(47, 30)) && !filled.contains(&(48, 30))
    );
}

#[test]
fn the_guides_point_sampled_polygon() {
    indexed(|| {
        polygon(&[[1., 1., 0.], [1., 4., 0.], [5., 6., 0.], [5., 1., 0.]]);
        assert_eq!(
            [1, 3, 4, 5, 6].map(|y| row(y, 6)),
            [".####.", ".####.", "..###.", "....#.", "......"]
        );
    });
}

#[test]
fn a_mesh_has_no_gap_and_no_pixel_twice() {
    for begin in [bgntmesh, bgnqstrip] {
        indexed(|| {
            logicop(LO_XOR);
            subpixel(true);
            begin();
            for [bottom, top] in [[2., 2.], [9.3, 15.8], [31., 16.2], [33.5, 40.], [50., 50.]] {
                v2f(&[top, 40.]);
                v2f(&[bottom, 3.]);
            }
            endtmesh();
            assert_eq!(drawn(), block(2..=49, 3..=39));
        });
    }
}

#[test]
fn swaptmesh_turns_a_strip_into_a_fan() {
    indexed(|| {
        let items = fed_back(|| {
            bgntmesh();
            [[0, 0], [9, 0], [9, 9]].iter().enumerate().for_each(|(index, point)| {
                if index == 2 {
                    swaptmesh();
                }
                v2i(point);
            });
            swaptmesh();
            v2i(&[0, 9]);
            endtmesh();
        });
        let corners: Vec<Vec<_>> = items
            .iter()
            .map(|(_, corners)| corners.iter().map(|v| (v[0], v[1])).collect())
            .collect();
        assert_eq!(corners, [[(0, 0), (9, 0), (9, 9)], [(0, 0), (9, 9), (0, 9)]]);
    });
}

#[test]
fn concave_polygons_fill_correctly_when_clipped_too() {
    indexed(|| {
        let notched =
            [[0, -9], [30, -9], [30, 99], [20, 99], [20, 10], [10, 10], [10, 99], [0, 99]];
        bgnpolygon();
        notched.iter().for_each(v2i);
        endpolygon();
        assert_eq!(drawn(), &block(0..=29, 0..=63) - &block(10..=19, 10..=63));
    });
}

#[test]
fn culling_goes_by_the_winding_on_the_screen() {
    indexed(|| {
        backface(true);
        rectfi(0, 0, 3, 3);
        rectfi(13, 0, 10, 3);
        backface(false);
        frontface(true);
        rectfi(20, 0, 23, 3);
        rectfi(33, 0, 30, 3);
        assert_eq!(drawn(), &block(0..=3, 0..=3) | &block(30..=33, 0..=3));
    });
}

#[test]
fn indices_are_shaded_between_corners() {
    let corners = [[0, 0], [10, 0], [10, 4], [0, 4]];
    on_2400(|| {
        splf2i(&corners, &[100, 200, 200, 100]);
        assert_eq!([0, 3, 10].map(|x| pixel(x, 2)), [100, 130, 200]);
        for (close, expected) in [(spclos as fn(), [50, 53, 60]), (pclos, [7; 3])] {
            for (index, [x, y]) in corners.into_iter().enumerate() {
                setshade(50 + x as u16);
                (if index == 0 { pmv2i } else { pdr2i })(x, y);
            }
            close();
            assert_eq!([0, 3, 10].map(|x| pixel(x, 2)), expected);
        }
    });
}

#[test]
fn flat_shading_takes_the_last_vertex() {
    rgb(|| {
        shademodel(FLAT);
        bgnpolygon();
        for (color, point) in
            [([1., 0., 0.], [-20., 0.]), ([0., 1., 0.], [30., 0.]), ([0., 0.2, 1.], [0., 99.])]
        {
            c3f(&color);
            v2f(&point);
        }
        endpolygon();
        assert_eq!([rgba(1, 1), rgba(20, 5)], [[0, 51, 255, 255]; 2]);
    });
}

#[test]
fn polymode_draws_points_lines_or_the_rim() {
    let corners = Pixels::from([(2, 2), (9, 2), (9, 9), (2, 9)]);
    let rim = |last| &block(2..=last, 2..=last) - &block(3..=last - 1, 3..=last - 1);
    for (mode, expected) in [(PYM_POINT, corners), (PYM_LINE, rim(9)), (PYM_HOLLOW, rim(8))] {
        indexed(|| {
            polymode(mode);
            square(2., 9., 0.);
            assert_eq!(drawn(), expected);
        });
    }
}

#[test]
fn a_screen_box_stays_upright() {
    indexed(|| {
        translate(30., 10., 0.);
        rot(53.1301, 'z');
        // The rotation has cosine 0.6 and sine 0.8.
        sboxfi(0, 0, 20, 5);
        assert_eq!(drawn(), block(30..=38, 10..=29));
    });
}

#[test]
fn patterns_are_aligned_to_the_screen() {
    machine(|| {
        prefposition(3, 66, 17, 80);
        winopen("test");
        color(WHITE);
        let mut rows = [0; 16];
        rows[2] = 0x0c01;
        defpattern(1, 16, &rows);
        setpattern(1);
        rectfi(0, 0, 17, 5);
        // Columns 4, 5 and 15 of the pattern's row 2, which is row 18 of the screen.
        assert_eq!(drawn(), Pixels::from([(1, 1), (2, 1), (12, 1), (17, 1)]));
    });
}

#[test]
fn scrbox_bounds_what_was_drawn() {
    indexed(|| {
        rectfi(0, 0, 2, 2);
        scrbox(SB_TRACK);
        rectfi(10, 20, 15, 25);
        pnt2i(40, 22);
        scrbox(SB_HOLD);
        rectfi(60, 60, 62, 62);
        let (left, right, bottom, top) = getscrbox();
        assert!(
            (9..=10).contains(&left)
                && (40..=41).contains(&right)
                && (19..=20).contains(&bottom)
                && (25..=26).contains(&top)
        );
    });
}
