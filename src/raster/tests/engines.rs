//! Neither the instruction set nor the number of threads changes a byte.

use std::sync::LazyLock;

use super::*;
use crate::raster::schedule::{Engine, Pool};
use crate::raster::wide::Instructions;

static ONE_THREAD: LazyLock<Pool> = LazyLock::new(|| Pool::new(1));
static FIVE_THREADS: LazyLock<Pool> = LazyLock::new(|| Pool::new(5));

/// A hash of every buffer after each `between_reads` of a scene's `actions`.
fn history(seed: u64, actions: usize, between_reads: usize, engine: Engine) -> Vec<u64> {
    let (mut random, side) = (Random(seed), SIDE as usize);
    let mut framebuffer = Framebuffer::with_engine(side, side, FARTHEST, random.state(), engine);
    let buffers =
        [FRONT, Buffer::Back(Layer::Normal), Buffer::Front(Layer::Overlay), Buffer::Depth];
    let step = |_| {
        (0..between_reads).for_each(|_| random.act(&mut framebuffer));
        buffers.into_iter().fold(0, |hash, buffer| {
            let pixels = framebuffer.pixels(buffer).unwrap_or_default();
            pixels.iter().fold(hash, |hash: u64, &pixel| {
                (hash ^ u64::from(pixel)).wrapping_mul(0x100_0000_01b3)
            })
        })
    };
    (0..actions / between_reads).map(step).collect()
}

fn engine(pool: &'static Pool, instructions: Instructions) -> Engine {
    Engine { pool, instructions }
}

#[test]
fn vector_and_scalar_code_draw_the_same_on_one_thread_and_on_many() {
    for seed in 0..60 {
        let scene = |engine| history(seed, 200, if seed % 2 == 0 { 5 } else { 40 }, engine);
        let expected = scene(engine(&ONE_THREAD, Instructions::Reference));
        for instructions in [Instructions::Portable, Instructions::Best] {
            for pool in [&ONE_THREAD, &FIVE_THREADS] {
                assert_eq!(
                    scene(engine(pool, instructions)),
                    expected,
                    "seed {seed}, {instructions:?}"
                );
            }
        }
    }
}

#[test]
fn framebuffers_that_share_workers_and_fill_the_ring_keep_their_order() {
    std::thread::scope(|scope| {
        for seed in 100..104 {
            scope.spawn(move || {
                let scene =
                    |pool, between| history(seed, 4000, between, engine(pool, Instructions::Best));
                assert_eq!(
                    scene(&FIVE_THREADS, 4000).last(),
                    scene(&ONE_THREAD, 8).last(),
                    "seed {seed}"
                );
            });
        }
    });
}

#[test]
fn a_scissor_only_crops_the_picture() {
    let mut random = Random(7);
    for case in 0..400 {
        let mut whole =
            State { target: state().target, scissor: state().scissor, ..random.state() };
        // A smooth polygon's coverage is cut at the scissor, and textures round as floats do.
        (whole.smooth.polygons, whole.texturing, whole.fog_color) = (false, None, None);
        let scissor = Rect { left: 13, right: 60, bottom: 21, top: 70 };
        let [mut all, mut part] = [whole.clone(), State { scissor, ..whole }].map(|state| {
            drawn(state, |framebuffer| {
                let corners = Random(case).corners(5);
                framebuffer.triangle(&corners[0], &corners[1], &corners[2]);
                framebuffer.polygon(&corners, [Fill::Outlined, Fill::Hollow][case as usize % 2]);
                framebuffer.line(&corners[0], &corners[3], false, false);
                framebuffer.point(&corners[4]);
            })
        });
        let [all, part] = [&mut all, &mut part].map(|it| it.pixels(FRONT).unwrap_or_default());
        for (number, (x, y)) in everywhere().enumerate() {
            let expected = all.get(number).filter(|_| scissor.holds(x, y));
            assert_eq!(
                part.get(number).unwrap_or(&0),
                expected.unwrap_or(&0),
                "case {case} at {x}, {y}"
            );
        }
    }
}
