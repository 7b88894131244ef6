use irisgl::*;

use crate::support::*;

#[test]
fn the_two_machines_start_as_they_did() {
    on_2400(|| {
        zclear();
        assert_eq!(
            (getsize(), getdepth(), depth(0, 0), getplanes()),
            ((1024, 768), (0, 1023), 0x7fff, 12)
        );
    });
    indexed(|| {
        zbuffer(true);
        pnt(0., 0., 1.);
        pnt(1., 0., -1.);
        assert_eq!([depth(0, 0), depth(1, 0)], [getgdesc(GD_ZMIN), getgdesc(GD_ZMAX)]);
        assert_eq!(
            [GD_XPMAX, GD_YPMAX, GD_ZMIN, GD_BITS_NORM_ZBUFFER, 999].map(getgdesc),
            [1280, 1024, -0x80_0000, 24, -1]
        );
        assert!(gversion().starts_with("GL4DGT-") && gversion().len() < 12);
    });
}

#[test]
fn the_first_eight_colours_and_recolouring() {
    indexed(|| {
        for index in 0..8 {
            color(index);
            pnt2i(index.into(), 0);
        }
        let shown = |x| capture().at(x, 0).unwrap().map(|component| component / 255);
        assert_eq!(
            [0, 1, 2, 3, 4, 5, 6, 7].map(shown),
            [
                [0, 0, 0],
                [1, 0, 0],
                [0, 1, 0],
                [1, 1, 0],
                [0, 0, 1],
                [1, 0, 1],
                [0, 1, 1],
                [1, 1, 1]
            ]
        );
        mapcolor(GREEN, 9, 8, 7);
        assert_eq!((capture().at(2, 0), pixel(2, 0)), (Some([9, 8, 7]), 2));
    });
}

#[test]
fn clear_fills_the_viewport_through_the_writemask_and_pattern() {
    indexed(|| {
        color(0b1010);
        viewport(4, 7, 2, 2);
        clear();
        assert_eq!(drawn(), block(4..=7, 2..=2));
        defpattern(1, 16, &[0xaaaa; 16]);
        setpattern(1);
        writemask(0b0110);
        color(0b0101);
        clear();
        assert_eq!([4, 5, 6, 7].map(|x| pixel(x, 2)), [0b1100, 0b1010, 0b1100, 0b1010]);
    });
}

#[test]
fn the_screen_mask_cuts_without_scaling() {
    indexed(|| {
        scrmask(5, 8, 0, 1);
        rectfi(0, 0, 6, 6);
        assert_eq!(drawn(), block(5..=6, 0..=1));
    });
}

#[test]
fn double_buffering_shows_only_what_was_swapped() {
    indexed(|| {
        doublebuffer();
        gconfig();
        let shown = || capture().at(0, 0).unwrap();
        color(RED);
        clear();
        assert_eq!((shown(), getbuffer(), getdisplaymode()), ([0; 3], BCKBUFFER, DMDOUBLE));
        swapbuffers();
        assert_eq!((shown(), pixel(0, 0)), ([255, 0, 0], 0));
        frontbuffer(true);
        color(BLUE);
        clear();
        assert_eq!((shown(), pixel(0, 0), getbuffer()), ([0, 0, 255], 4, BOTHBUFFERS));
        backbuffer(false);
        color(GREEN);
        clear();
        assert_eq!((shown(), pixel(0, 0)), ([0, 255, 0], 4));
    });
}

fn three_depths() -> u32 {
    zbuffer(true);
    zclear();
    for (index, z) in [(1, -0.5), (2, 0.5), (3, 0.), (4, 0.5)] {
        color(index);
        square(0., 9., z);
    }
    pixel(4, 4)
}

#[test]
fn the_z_test_passes_on_less_or_equal_in_either_direction() {
    assert_eq!(on_2400(three_depths), 4);
    assert_eq!(
        on_2400(|| {
            setdepth(0x3fff, -0x4000);
            three_depths()
        }),
        1
    );
    assert_eq!(
        indexed(|| {
            zfunction(ZF_LESS);
            three_depths()
        }),
        2
    );
}

#[test]
fn lines_and_text_take_the_z_test_too() {
    on_2400(|| {
        zbuffer(true);
        zclear();
        color(0);
        square(0., 40., 0.);
        color(WHITE);
        r#move(0., 0., 0.9);
        draw(9., 0., -0.9);
        cmov(10., 20., -0.5);
        charstr("##");
        assert_eq!(drawn(), block(0..=4, 0..=0));
    });
}

#[test]
fn zdraw_and_zwritemask_reach_the_depths() {
    rgb(|| {
        czclear(0x11, 500);
        zdraw(true);
        frontbuffer(false);
        cpack(0x12_3456);
        pnt2i(1, 1);
        zdraw(false);
        zwritemask(0);
        zbuffer(true);
        pnt(2., 1., 1.);
        assert_eq!([depth(1, 1), depth(2, 1)], [0x12_3456, 500]);
        assert_eq!([pixel(1, 1), pixel(2, 1)], [0x11, 0x12_3456]);
    });
}

#[test]
fn each_set_of_planes_has_its_own_colour_and_map() {
    indexed(|| {
        overlay(2);
        underlay(2);
        gconfig();
        rectfi(0, 0, 9, 0);
        for (mode, x, grey) in [(UNDERDRAW, 20, 10), (OVERDRAW, 5, 20), (PUPDRAW, 2, 30)] {
            drawmode(mode);
            mapcolor(1, grey, grey, grey);
            color(1);
            rectfi(0, 0, x, 0);
            assert_eq!((getdrawmode(), getplanes(), getwritemask()), (mode, 2, 3));
        }
        drawmode(NORMALDRAW);
        assert_eq!((getcolor(), getmcolor(1)), (7, (255, 0, 0)));
        assert_eq!([1, 4, 8, 15].map(|x| capture().at(x, 0).unwrap()[0]), [30, 20, 255, 10]);
    });
}

#[test]
fn greset_restores_the_settings_and_keeps_the_pixels() {
    indexed(|| {
        pnt2i(3, 3);
        let first = getmatrix();
        translate(1., 2., 3.);
        zbuffer(true);
        viewport(1, 2, 3, 4);
        greset();
        assert_eq!(
            (getmatrix(), getzbuffer(), getviewport(), pixel(3, 3)),
            (first, false, (0, 63, 0, 63), 7)
        );
    });
}

#[test]
fn all_ones_is_the_farthest_depth_where_no_depth_is_negative() {
    indexed(|| {
        let cleared = |value| (czclear(0, value), depth(1, 1)).1;
        assert_eq!(cleared(-1), -1);
        lsetdepth(0, 0x7f_ffff);
        assert_eq!([-1, 0xff_ffff, 0].map(cleared), [0x7f_ffff, 0x7f_ffff, 0]);
        zfunction(ZF_GEQUAL);
        lsetdepth(0x7f_ffff, 0);
        assert_eq!(cleared(-0x80_0000), -0x80_0000);
    });
}
