//! Random scenes through irisgl and through Mesa, where OpenGL is specified to agree with IRIS GL.

mod both;
mod lighting;
mod opengl;
#[path = "../shared/tools.rs"]
mod tools;

use both::*;
use irisgl::*;
use opengl::*;

fn test_depth(comparison: i32) {
    zbuffer(true);
    zfunction(comparison);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_NEVER + comparison as u32);
}

#[test]
fn perspective_clipping_culling_and_depth() {
    assert_alike(0, 5, |dice| {
        look(true);
        turn(dice);
        test_depth(ZF_LEQUAL);
        if dice.pick(&[false, true]) {
            backface(true);
            glEnable(GL_CULL_FACE);
        }
        let [a, b, c] = dice.direction();
        clipplane(0, CP_DEFINE, &[a, b, c, 0.5]);
        clipplane(0, CP_ON, &[]);
        glClipPlane(GL_CLIP_PLANE0, &[a, b, c, 0.5].map(f64::from));
        glEnable(GL_CLIP_PLANE0);
        turn(dice);
        triangles(dice, 20, Paint::Flat);
    });
}

#[test]
fn gouraud_shading() {
    assert_alike(1, 5, |dice| {
        look(false);
        triangles(dice, 10, Paint::Shaded);
    });
}

#[test]
fn blending() {
    const SHARED: [(i32, u32); 6] = [
        (BF_ZERO, 0),
        (BF_ONE, 1),
        (BF_SA, 0x302),
        (BF_MSA, 0x303),
        (BF_DA, 0x304),
        (BF_MDA, 0x305),
    ];
    let sources =
        [&SHARED[..], &[(BF_DC, 0x306), (BF_MDC, 0x307), (BF_MIN_SA_MDA, 0x308)]].concat();
    let destinations = [&SHARED[..], &[(BF_SC, 0x300), (BF_MSC, 0x301)]].concat();
    assert_alike(3, 5, |dice| {
        look(false);
        triangles(dice, 10, Paint::Flat);
        glEnable(GL_BLEND);
        for _ in 0..4 {
            let (source, destination) = (dice.pick(&sources), dice.pick(&destinations));
            blendfunction(source.0, destination.0);
            glBlendFunc(source.1, destination.1);
            triangles(dice, 1, Paint::Flat);
        }
    });
}

#[test]
fn logical_operations() {
    assert_alike(0, 5, |dice| {
        look(false);
        glEnable(GL_COLOR_LOGIC_OP);
        for _ in 0..12 {
            let operation = dice.below(16);
            logicop(operation as i32);
            glLogicOp(GL_CLEAR + operation);
            triangles(dice, 1, Paint::Flat);
        }
    });
}

#[test]
fn alpha_stencil_and_depth_tests() {
    const ACTIONS: [(i32, u32); 6] = [
        (ST_KEEP, 0x1e00),
        (ST_ZERO, 0),
        (ST_REPLACE, 0x1e01),
        (ST_INCR, 0x1e02),
        (ST_DECR, 0x1e03),
        (ST_INVERT, 0x150a),
    ];
    assert_alike(0, 10, |dice| {
        look(true);
        glEnable(GL_ALPHA_TEST);
        glEnable(GL_STENCIL_TEST);
        for _ in 0..60 {
            test_depth(dice.pick(&[ZF_LESS, ZF_GREATER, ZF_ALWAYS]));
            let (alpha, comparison) =
                (dice.below(256), dice.pick(&[AF_LESS, AF_GREATER, AF_ALWAYS]));
            afunction(alpha as i32, comparison);
            glAlphaFunc(GL_NEVER + comparison as u32, alpha as f32 / 255.);
            let [reference, comparison, mask] = [4, 8, 256].map(|limit| dice.below(limit));
            let [fail, depth_fail, pass] = [(); 3].map(|()| dice.pick(&ACTIONS));
            stencil(true, reference, comparison as i32, mask, fail.0, depth_fail.0, pass.0);
            glStencilFunc(GL_NEVER + comparison, reference as i32, mask);
            glStencilOp(fail.1, depth_fail.1, pass.1);
            triangles(dice, 1, Paint::Flat);
        }
    });
}

#[test]
fn fog() {
    assert_alike(1, 5, |dice| {
        look(true);
        let ([r, g, b], [density]) = (dice.within(0., 1.), dice.within(0.01, 0.15));
        // IRIS GL's exponents have a factor of 5.5, which OpenGL's lack.
        let (linear, exponential) = ([2., 5., r, g, b], [density, r, g, b]);
        let (ours, values, theirs, their_density) = dice.pick(&[
            (FG_VTX_LIN, &linear[..], GL_LINEAR, 0.),
            (FG_VTX_EXP, &exponential, GL_EXP, 5.5 * density),
            (FG_VTX_EXP2, &exponential, GL_EXP2, 5.5_f32.sqrt() * density),
        ]);
        fogvertex(ours, values);
        fogvertex(FG_ON, &[]);
        glEnable(GL_FOG);
        glFogfv(GL_FOG_COLOR, &[r, g, b, 1.]);
        for (name, value) in [
            (GL_FOG_MODE, theirs as f32),
            (GL_FOG_DENSITY, their_density),
            (GL_FOG_START, 2.),
            (GL_FOG_END, 5.),
        ] {
            glFogf(name, value);
        }
        // OpenGL may work fog out for each vertex or each pixel, so the triangles face the eye.
        for _ in 0..10 {
            let [z] = dice.within(-0.7, 0.7);
            let corners = [(); 3].map(|()| dice.within(-1., 1.)).map(|[x, y]| [x, y, z]);
            triangle(dice, corners, Paint::Shaded);
        }
    });
}

#[test]
fn textures_in_perspective() {
    assert_alike(4, 20, |dice| {
        look(true);
        let texels: [u32; 64] = std::array::from_fn(|_| dice.bits());
        let filter = dice.pick(&[(TX_POINT, GL_NEAREST), (TX_BILINEAR, GL_LINEAR)]);
        let wrap = dice.pick(&[(TX_REPEAT, GL_REPEAT), (TX_CLAMP, GL_CLAMP_TO_EDGE)]);
        let mode = dice.pick(&[(TV_MODULATE, GL_MODULATE), (TV_DECAL, GL_DECAL)]);
        texdef2d(
            1,
            4,
            8,
            8,
            &texels,
            &[TX_MINFILTER, filter.0, TX_MAGFILTER, filter.0, TX_WRAP, wrap.0],
        );
        texbind(TX_TEXTURE_0, 1);
        tevdef(1, &[mode.0]);
        tevbind(TV_ENV0, 1);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, &texels);
        for (name, value) in [
            (GL_TEXTURE_MIN_FILTER, filter.1),
            (GL_TEXTURE_MAG_FILTER, filter.1),
            (GL_TEXTURE_WRAP_S, wrap.1),
            (GL_TEXTURE_WRAP_T, wrap.1),
        ] {
            glTexParameteri(GL_TEXTURE_2D, name, value);
        }
        glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, &[mode.1 as f32; 4]);
        glEnable(GL_TEXTURE_2D);
        triangles(dice, 10, Paint::Flat);
    });
}
