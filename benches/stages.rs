//! Each stage on its own, through the Rust API: `cargo bench --bench stages [-- FILTER]`.

use std::hint::black_box;
use std::time::Duration;

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use irisgl::*;

const WIDTH: i32 = 1024;
const HEIGHT: i32 = 768;
const PIXELS: u64 = (WIDTH * HEIGHT) as u64;
const STRIP_VERTICES: u64 = 502;
const LINES: u64 = 100;

/// Times `draw`, which handles `count` things, in an RGB window that `set_up` has prepared.
fn stage(criterion: &mut Criterion, name: &str, count: u64, set_up: fn(), draw: fn()) {
    let (group, name) = name.split_once('/').expect("a name is group/stage");
    let mut group = criterion.benchmark_group(group);
    group.throughput(Throughput::Elements(count)).bench_function(name, |bencher| {
        offscreen(|| {
            prefsize(WIDTH, HEIGHT);
            winopen("stages");
            RGBmode();
            gconfig();
            mmode(MVIEWING);
            subpixel(true);
            cpack(0x80ff_ffff);
            set_up();
            bencher.iter(|| {
                draw();
                finish();
            });
            assert_eq!(last_error(), None);
        });
    });
}

fn nothing() {}

/// Triangles of eight pixels each, across the window.
fn strip() {
    bgntmesh();
    for step in 0..STRIP_VERTICES {
        n3f(&[0., 0.6, 0.8]);
        v3f(&[(step / 2 * 4) as f32, (step % 2 * 4) as f32, 0.]);
    }
    endtmesh();
}

/// Keeps the rasterizer out of a measurement.
fn cull_all() {
    backface(true);
    frontface(true);
}

fn light(position: [f32; 4]) {
    cull_all();
    let [x, y, z, w] = position;
    lmdef(DEFMATERIAL, 1, &[SPECULAR, 1., 1., 1., SHININESS, 30., LMNULL]);
    lmdef(DEFLIGHT, 1, &[POSITION, x, y, z, w, LMNULL]);
    lmdef(DEFLMODEL, 1, &[LMNULL]);
    for target in [MATERIAL, LIGHT0, LMODEL] {
        lmbind(target, 1);
    }
}

fn geometry(criterion: &mut Criterion) {
    stage(criterion, "geometry/call", 1000, nothing, || (0..1000).for_each(cpack));
    stage(criterion, "geometry/transform", STRIP_VERTICES, cull_all, strip);
    stage(criterion, "geometry/distant light", STRIP_VERTICES, || light([0., 0., 1., 0.]), strip);
    stage(criterion, "geometry/local light", STRIP_VERTICES, || light([0., 0., 99., 1.]), strip);
    let straddle = || {
        cull_all();
        translate(0., -2., 0.);
    };
    stage(criterion, "geometry/clip", STRIP_VERTICES, straddle, strip);
    let record = || {
        cull_all();
        makeobj(1);
        strip();
        closeobj();
    };
    stage(criterion, "geometry/object", STRIP_VERTICES, record, || callobj(1));
    let intercept = || {
        ndefbasis(1, &BEZIER);
        npatchbasis(1, 1);
        npatchcurves(25, 25);
        Set_User_Routine_for_npatch(|triangle| _ = black_box(triangle));
        User_Routine(true);
    };
    stage(criterion, "geometry/npatch", 2 * 24 * 24, intercept, || {
        npatch(&BEZIER, &BEZIER, &BEZIER)
    });
}

fn fan_of_lines() {
    for step in 0..LINES {
        move2(10. * step as f32, 0.);
        draw2(512., 300.);
    }
}

/// Covers the window.
fn shaded_quad() {
    bgnpolygon();
    for (color, corner) in
        [(0xff, [0, 0]), (0xff00, [1, 0]), (0x80ff_0000, [1, 1]), (0x80ff_ffff, [0, 1])]
    {
        cpack(color);
        t2i(&corner);
        v2i(&[corner[0] * WIDTH, corner[1] * HEIGHT]);
    }
    endpolygon();
}

fn texture() {
    let texels: Vec<u32> = (0..64 * 64).map(|texel: u32| texel.wrapping_mul(0x9e37_79b9)).collect();
    texdef2d(1, 4, 64, 64, &texels, &[TX_NULL]);
    tevdef(1, &[TV_NULL]);
    texbind(TX_TEXTURE_0, 1);
    tevbind(TV_ENV0, 1);
}

fn raster(criterion: &mut Criterion) {
    let depth_test = || zbuffer(true);
    stage(criterion, "raster/small triangles", STRIP_VERTICES - 2, depth_test, strip);
    stage(criterion, "raster/lines", LINES, nothing, fan_of_lines);
    stage(criterion, "raster/wide lines", LINES, || linewidth(3), fan_of_lines);
    stage(criterion, "raster/smooth lines", LINES, || linesmooth(SML_ON), fan_of_lines);
    stage(criterion, "raster/shaded", PIXELS, depth_test, shaded_quad);
    stage(criterion, "raster/blended", PIXELS, || blendfunction(BF_SA, BF_MSA), shaded_quad);
    stage(criterion, "raster/textured", PIXELS, texture, shaded_quad);
    stage(criterion, "raster/text", 100, nothing, || {
        cmov2i(0, 100);
        (0..10).for_each(|_| charstr("IRIS 2400."));
    });
    stage(criterion, "raster/clear", 2 * PIXELS, shaded_quad, || {
        for color in [0, 0xff] {
            cpack(color);
            clear();
        }
    });
}

fn display(criterion: &mut Criterion) {
    let use_indices = || {
        cmode();
        gconfig();
    };
    stage(criterion, "display/colour map", PIXELS, use_indices, || {
        rectfi(0, 0, WIDTH, HEIGHT);
        black_box(capture());
    });
}

criterion_group! {
    name = stages;
    config = Criterion::default()
        .warm_up_time(Duration::from_millis(300))
        .measurement_time(Duration::from_secs(1));
    targets = geometry, raster, display
}
criterion_main!(stages);
