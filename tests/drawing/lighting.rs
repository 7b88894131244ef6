use irisgl::glam::DVec3;
use irisgl::*;

use crate::support::*;

/// The eye is over pixel (0, 0), and one unit is one pixel.
fn light(material: &[f32], lamp: &[f32], model: &[f32]) {
    mmode(MVIEWING);
    ortho(-0.5, 63.5, -0.5, 63.5, -99., 99.);
    for (kind, target, properties) in
        [(DEFMATERIAL, MATERIAL, material), (DEFLIGHT, LIGHT0, lamp), (DEFLMODEL, LMODEL, model)]
    {
        lmdef(kind, 1, properties);
        lmbind(target, 1);
    }
}

fn lit_point(normal: [f32; 3], [x, y, z]: [f32; 3]) -> [u8; 4] {
    n3f(&normal);
    pnt(x, y, z);
    rgba(x as i16, y as i16)
}

fn grey(level: f64) -> [f64; 4] {
    [level * 255., level * 255., level * 255., 255.]
}

#[test]
fn the_defaults() {
    rgb(|| {
        light(&[], &[LMNULL], &[]);
        assert_near(lit_point([0.6, 0., 0.8], [0.; 3]), grey(0.04 + 0.8 * 0.8), 0.5);
        assert_near(lit_point([0., 0., -1.], [0.; 3]), grey(0.04), 0.5);
    });
}

#[test]
fn the_whole_formula_with_a_local_viewer_and_a_spotlight() {
    rgb(|| {
        light(
            &[
                EMISSION, 0.1, 0., 0., AMBIENT, 0., 0.5, 0., DIFFUSE, 0.3, 0.3, 0.9, SPECULAR, 0.9,
                0.5, 0.1, SHININESS, 7., ALPHA, 0.4,
            ],
            &[
                POSITION,
                0.,
                0.,
                20.,
                2.,
                LCOLOR,
                1.,
                0.9,
                0.8,
                AMBIENT,
                0.1,
                0.1,
                0.1,
                SPOTLIGHT,
                2.5,
                40.,
                SPOTDIRECTION,
                0.,
                0.,
                -3.,
            ],
            &[LOCALVIEWER, 1., ATTENUATION, 0.5, 0.01, ATTENUATION2, 0.0005],
        );
        let (point, normal) = (DVec3::new(8., 6., -20.), DVec3::new(0., -0.6, 0.8));
        let to_light = DVec3::new(0., 0., 10.) - point;
        let (l, distance) = (to_light.normalize(), to_light.length());
        let strength = l.z.powf(2.5) / (0.5 + 0.01 * distance + 0.0005 * distance * distance);
        let highlight = normal.dot((l - point.normalize()).normalize()).powi(7);
        let ambient = DVec3::new(0.1, 0.5 * 0.3, 0.);
        let direct =
            DVec3::new(0.3, 0.3, 0.9) * normal.dot(l) + DVec3::new(0.9, 0.5, 0.1) * highlight;
        let expected = (ambient + direct * DVec3::new(1., 0.9, 0.8) * strength).extend(0.4) * 255.;
        assert_near(lit_point([0., -0.6, 0.8], [8., 6., -20.]), expected.to_array(), 0.51);
        // 45° from the axis is outside the cone.
        assert_near(
            lit_point([0., 0., 1.], [30., 0., -20.]),
            (ambient.extend(0.4) * 255.).to_array(),
            0.51,
        );
    });
}

#[test]
fn lights_add_and_are_placed_when_bound() {
    rgb(|| {
        light(&[AMBIENT, 0., 0., 0.], &[LCOLOR, 0.5, 0., 0.], &[]);
        lmdef(DEFLIGHT, 2, &[LCOLOR, 0., 1., 0.]);
        pushmatrix();
        rotate(600, 'y');
        lmbind(LIGHT5, 2);
        popmatrix();
        assert_near(lit_point([0., 0., 1.], [0.; 3]), [102., 102., 0., 255.], 0.5);
        lmdef(DEFLIGHT, 2, &[LCOLOR, 0., 0., 1.]);
        assert_near(lit_point([0., 0., 1.], [0.; 3]), [102., 0., 102., 255.], 0.5);
    });
}

#[test]
fn normals_survive_scaling_and_are_normalised_on_request() {
    rgb(|| {
        light(&[AMBIENT, 0., 0., 0., DIFFUSE, 1., 1., 1.], &[], &[]);
        assert_near(lit_point([0., 0., 0.5], [0.; 3]), grey(0.5), 0.5);
        nmode(NNORMALIZE);
        assert_near(lit_point([0., 0., 0.5], [0.; 3]), grey(1.), 0.5);
        nmode(NAUTO);
        // Stretching x by 3 turns (0.6, 0, 0.8) towards (0.2, 0, 0.8).
        scale(3., 1., 1.);
        assert_near(lit_point([0.6, 0., 0.8], [0.; 3]), grey(0.8 / 0.68_f64.sqrt()), 0.5);
    });
}

#[test]
fn a_colour_after_the_normal_switches_lighting_off_unless_lmcolor_takes_it() {
    rgb(|| {
        light(&[AMBIENT, 0., 0., 0.], &[], &[]);
        let colored = |mode| {
            lmbind(MATERIAL, 1);
            lmcolor(mode);
            n3f(&[0.8, 0., 0.6]);
            RGBcolor(100, 0, 0);
            pnt2i(0, 0);
            rgba(0, 0)[0]
        };
        assert_eq!(
            [LMC_COLOR, LMC_DIFFUSE, LMC_AD, LMC_EMISSION, LMC_NULL].map(colored),
            [100, 60, 80, 222, 122]
        );
    });
}

#[test]
fn two_sided_lighting_uses_the_back_material() {
    rgb(|| {
        light(&[AMBIENT, 0., 0., 0., DIFFUSE, 1., 0., 0.], &[], &[TWOSIDE, 1.]);
        lmdef(DEFMATERIAL, 2, &[AMBIENT, 0., 0., 0., DIFFUSE, 0., 1., 0.]);
        lmbind(BACKMATERIAL, 2);
        n3f(&[0., 0., 1.]);
        rectfi(0, 0, 4, 4);
        n3f(&[0., 0.8, -0.6]);
        rectfi(14, 0, 10, 4);
        assert_eq!([rgba(2, 2), rgba(12, 2)], [[255, 0, 0, 255], [0, 153, 0, 255]]);
    });
}

#[test]
fn colour_map_lighting_runs_along_a_ramp() {
    indexed(|| {
        light(&[COLORINDEXES, 500., 600., 700., SHININESS, 2.], &[], &[]);
        let index = |normal| u32::from_le_bytes(lit_point(normal, [0.; 3]));
        // Diffuse 0.6 and specular 0.36: 500 + 0.6·0.64·100 + 0.36·200.
        assert_eq!([[1., 0., 0.], [0.8, 0., 0.6], [0., 0., 1.]].map(index), [500, 610, 700]);
    });
}
