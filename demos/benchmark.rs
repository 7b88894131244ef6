//! The thesis's race: a hundred frames by `patch`, then a hundred by `npatch`.

use std::time::{Duration, Instant};

use irisgl::*;

use super::thesis::{self, BEZIER_ID, X, Y, Z};

const FRAMES: u32 = 100;

pub fn run() {
    thesis::start();
    doublebuffer();
    gconfig();
    patchbasis(BEZIER_ID, BEZIER_ID);
    npatchbasis(BEZIER_ID, BEZIER_ID);
    patchcurves(25, 25);
    npatchcurves(25, 25);
    patchprecision(1, 1);
    npatchprecision(1, 1);

    if let Some(wire) = time_frames(patch)
        && let Some(mesh) = time_frames(npatch)
    {
        let each = |total: Duration| total.as_secs_f64() * 1000. / f64::from(FRAMES);
        println!("patch:  {:.3} ms a frame", each(wire));
        println!(
            "npatch: {:.3} ms a frame, {:.1} times as long",
            each(mesh),
            each(mesh) / each(wire)
        );
    }
    gexit();
}

/// The time spent drawing, without the waits for the screen. `None` if the user quits.
fn time_frames(draw: fn(&Matrix, &Matrix, &Matrix)) -> Option<Duration> {
    let mut total = Duration::ZERO;
    for _ in 0..FRAMES {
        let start = Instant::now();
        color(BLACK);
        clear();
        color(YELLOW);
        draw(&X, &Y, &Z);
        finish();
        total += start.elapsed();
        swapbuffers();
        if super::wants_to_quit() {
            return None;
        }
    }
    Some(total)
}
