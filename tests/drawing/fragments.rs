use irisgl::*;

use crate::support::*;

#[test]
fn colour_calls_agree() {
    rgb(|| {
        let calls: [fn(); 5] = [
            || RGBcolor(51, 300, -4),
            || c3f(&[0.2, 1.5, -1.]),
            || c3s(&[51, 255, 0]),
            || c4i(&[51, 255, 0, 255]),
            || cpack(0xff00_ff33),
        ];
        for call in calls {
            cpack(0);
            call();
            clear();
            assert_eq!((pixel(0, 0), gRGBcolor()), (0xff00_ff33, (51, 255, 0)));
        }
        wmpack(0x00f0_000f);
        cpack(0x00ff_0000);
        clear();
        assert_eq!((pixel(0, 0), gRGBmask()), (0xfff0_ff30, (15, 0, 240)));
    });
}

#[test]
fn blending_follows_the_table_of_factors() {
    let (new, old) = ([200., 100., 50., 102.], [40., 80., 240., 204.]);
    let factor = |code, other: [f64; 4], lane: usize| match code {
        BF_ZERO => 0.,
        BF_ONE => 1.,
        BF_DC => other[lane] / 255.,
        BF_MDC => 1. - other[lane] / 255.,
        BF_SA => 0.4,
        BF_MSA => 0.6,
        BF_DA => 0.8,
        BF_MDA => 0.2,
        BF_CC => [0.2, 0.4, 0.6, 1.][lane],
        _ => unreachable!(),
    };
    rgb(|| {
        blendcolor(0.2, 0.4, 0.6, 1.);
        let codes = || (BF_ZERO..=BF_MDA).chain([BF_CC]);
        for (source, stored) in
            codes().flat_map(|source| codes().map(move |stored| (source, stored)))
        {
            c4i(&old.map(|lane| lane as i32));
            clear();
            blendfunction(source, stored);
            c4i(&new.map(|lane| lane as i32));
            square(0., 4., 0.);
            let sum = |lane: usize| {
                new[lane] * factor(source, old, lane) + old[lane] * factor(stored, new, lane)
            };
            assert_near(rgba(1, 1), std::array::from_fn(|lane| sum(lane).min(255.)), 1.);
        }
    });
}

#[test]
fn logic_operations() {
    indexed(|| {
        for (operation, expected) in [
            (LO_AND, 0b1000),
            (LO_ANDR, 0b0100),
            (LO_ANDI, 0b0010),
            (LO_XOR, 0b0110),
            (LO_NOR, 0xff1),
            (LO_DST, 0b1010),
        ] {
            czclear(0b1010, 0);
            logicop(operation);
            color(0b1100);
            pnt2i(0, 0);
            assert_eq!(pixel(0, 0), expected);
        }
    });
}

#[test]
fn the_alpha_test_drops_pixels() {
    rgb(|| {
        afunction(100, AF_GREATER);
        for (x, alpha) in [(0, 100), (1, 101)] {
            c4i(&[9, 9, 9, alpha]);
            pnt2i(x, 0);
        }
        assert_eq!(row(0, 2), ".#");
    });
}

#[test]
fn the_stencil_counts_and_masks() {
    rgb(|| {
        stensize(2);
        gconfig();
        sclear(0);
        wmpack(0);
        stencil(true, 0, SF_ALWAYS, 3, ST_KEEP, ST_INCR, ST_KEEP);
        square(0., 10., 0.);
        square(5., 20., 0.);
        wmpack(!0);
        stencil(true, 2, SF_EQUAL, 3, ST_KEEP, ST_KEEP, ST_KEEP);
        square(0., 60., 0.);
        assert_eq!(drawn(), block(5..=9, 5..=9));
    });
}

#[test]
fn the_accumulation_buffer_averages() {
    rgb(|| {
        acsize(16);
        gconfig();
        acbuf(AC_CLEAR, 0.);
        for (color, weight) in [(0x00_00_00_c8, 1.), (0x00_00_64_00, 3.)] {
            cpack(color);
            clear();
            acbuf(AC_ACCUMULATE, weight);
        }
        acbuf(AC_ADD, 8.);
        scrmask(0, 0, 0, 0);
        acbuf(AC_RETURN, 0.25);
        assert_eq!([rgba(0, 0), rgba(1, 0)], [[52, 77, 2, 2], [0, 100, 0, 0]]);
    });
}

#[test]
fn fog_follows_its_three_formulas() {
    for (mode, parameters, amount) in [
        (FG_VTX_EXP, &[0.05, 0., 1., 0.][..], 1. - (-5.5 * 0.05 * 4_f64).exp()),
        (FG_PIX_EXP2, &[0.1, 0., 1., 0.], 1. - (-5.5 * 0.16_f64).exp()),
        (FG_VTX_LIN, &[2., 10., 0., 1., 0.], 0.25),
    ] {
        rgb(|| {
            mmode(MVIEWING);
            ortho(0., 9., 0., 9., 1., 9.);
            fogvertex(mode, parameters);
            fogvertex(FG_ON, &[]);
            RGBcolor(200, 0, 0);
            square(0., 9., -4.);
            assert_near(rgba(9, 9), [200. * (1. - amount), 255. * amount, 0., 255.], 1.);
        });
    }
}

#[test]
fn rgb_depth_cueing_clamps_outside_its_range() {
    rgb(|| {
        lsetdepth(0, 1000);
        lRGBrange(0, 100, 0, 200, 0, 40, 250, 750);
        depthcue(true);
        for (x, z) in [(0., 1.), (1., 0.25), (2., -0.9)] {
            pnt(x, 0., z);
        }
        assert_eq!(
            [0, 1, 2].map(|x| rgba(x, 0)),
            [[200, 0, 40, 255], [150, 25, 30, 255], [0, 100, 0, 255]]
        );
    });
}

#[test]
fn a_smooth_line_shares_its_coverage_and_keeps_the_z_test() {
    rgb(|| {
        subpixel(true);
        linesmooth(SML_ON);
        blendfunction(BF_SA, BF_MSA);
        zbuffer(true);
        cpack(0xff00_0000);
        square(20., 60., 0.5);
        cpack(!0);
        move2(2., 30.25);
        draw2(40., 30.25);
        assert_near([29, 30, 31, 32].map(|y| rgba(10, y)[0]), [0., 191., 64., 0.], 4.);
        assert_eq!(rgba(30, 30)[0], 0);
    });
}
