use irisgl::*;

use crate::support::*;

const POINT_SAMPLED: [f32; 4] = [TX_MINFILTER, TX_POINT, TX_MAGFILTER, TX_POINT];

fn bind(
    components: i32,
    [width, height]: [i32; 2],
    image: &[u32],
    sampling: &[f32],
    environment: &[f32],
) {
    texdef2d(1, components, width, height, image, sampling);
    tevdef(1, environment);
    texbind(TX_TEXTURE_0, 1);
    tevbind(TV_ENV0, 1);
    subpixel(true);
}

/// Covers `side` pixels each way from the origin with `repeats` copies of the texture.
fn tile(side: f32, repeats: f32) {
    bgnpolygon();
    for [s, t] in [[0., 0.], [1., 0.], [1., 1.], [0., 1.]] {
        t2f(&[s * repeats, t * repeats]);
        v2f(&[s * side - 0.5, t * side - 0.5]);
    }
    endpolygon();
}

#[test]
fn texels_are_packed_from_the_high_end_of_each_word() {
    for (components, image, second) in [
        (1, &[0x1020_0000][..], [0x20, 0x20, 0x20, 0xff]),
        (2, &[0x1020_3040], [0x40, 0x40, 0x40, 0x30]),
        (3, &[0x1020_3040, 0x5060_0000], [0x60, 0x50, 0x40, 0xff]),
        (4, &[0, 0x1020_3040], [0x40, 0x30, 0x20, 0x10]),
    ] {
        rgb(|| {
            bind(components, [2, 1], image, &POINT_SAMPLED, &[]);
            tile(2., 1.);
            assert_eq!(rgba(1, 0), second);
        });
    }
}

#[test]
fn environments_follow_their_equations() {
    for (components, texel, environment, expected) in [
        (4, 0x6600_80ff, &[TV_MODULATE][..], [200., 50.2, 0., 81.6]),
        (4, 0x6600_80ff, &[TV_DECAL], [222., 111.2, 30., 204.]),
        (2, 0x6633_0000, &[TV_BLEND, TV_COLOR, 0., 1., 0., 1., TV_NULL], [160., 131., 40., 81.6]),
    ] {
        rgb(|| {
            bind(components, [1, 1], &[texel], &[], environment);
            c4i(&[200, 100, 50, 204]);
            tile(4., 1.);
            assert_near(rgba(1, 1), expected, 1.);
        });
    }
}

#[test]
fn wrapping_and_bilinear_filtering() {
    for (wrap, expected) in
        [(TX_REPEAT, [50., 50., 150., 150., 50.]), (TX_CLAMP, [0., 50., 150., 200., 200.])]
    {
        rgb(|| {
            bind(1, [2, 1], &[0x00c8_0000], &[TX_WRAP, wrap], &[]);
            tile(8., 2.);
            assert_near([0, 1, 2, 3, 4].map(|x| rgba(x, 1)[0]), expected, 1.);
        });
    }
}

#[test]
fn mipmaps_average_a_shrunken_texture() {
    let checks: Vec<u32> =
        (0..8).flat_map(|row| [if row % 2 == 0 { 0xc800_c800 } else { 0x00c8_00c8 }; 2]).collect();
    rgb(|| {
        bind(1, [8, 8], &checks, &[TX_MINFILTER, TX_MIPMAP_POINT], &[]);
        tile(9., 5.);
        assert!((0..9).all(|x| rgba(x, 3)[0] == 100));
    });
}

#[test]
fn textures_are_interpolated_in_perspective() {
    rgb(|| {
        bind(1, [2, 1], &[0x00ff_0000], &POINT_SAMPLED, &[]);
        perspective(900, 1., 0.5, 9.);
        bgnpolygon();
        for (s, point) in
            [(0., [-1., -1., -1.]), (1., [3., -3., -3.]), (1., [3., 3., -3.]), (0., [-1., 1., -1.])]
        {
            t2f(&[s, 0.]);
            v3f(&point);
        }
        endpolygon();
        // The middle is at (1, 0, −2), three quarters of the way across, not half.
        assert_eq!([47, 48].map(|x| rgba(x, 32)[0]), [0, 255]);
    });
}

#[test]
fn coordinates_are_generated_and_transformed() {
    rgb(|| {
        bind(1, [4, 1], &[0x0a14_1e28], &POINT_SAMPLED, &[]);
        mmode(MVIEWING);
        texgen(TX_S, TG_LINEAR, &[1. / 16., 0., 0., 0.]);
        texgen(TX_S, TG_ON, &[]);
        let at = |x| {
            square(0., 16., 0.);
            rgba(x, 1)[0]
        };
        assert_eq!([2, 6, 14].map(at), [10, 20, 40]);
        texgen(TX_S, TG_CONTOUR, &[1. / 16., 0., 0., 0.]);
        translate(4., 0., 0.);
        assert_eq!(at(6), 20);
        mmode(MTEXTURE);
        translate(0.25, 0., 0.);
        assert_eq!(at(6), 30);
        // Straight ahead, a normal of x = 0.6 gives s = 0.8; the matrix wraps that round to 0.05.
        mmode(MVIEWING);
        ortho(-0.5, 63.5, -0.5, 63.5, 0., 2e4);
        texgen(TX_S, TG_SPHEREMAP, &[]);
        n3f(&[0.6, 0., 0.8]);
        square(0., 16., -1e4);
        assert_eq!(rgba(6, 1)[0], 10);
    });
}
