//! `patch` in yellow beside `npatch` in red. The precision changes every second: it smooths the
//! curves of `patch`, and means nothing to the triangles of `npatch`.

use irisgl::*;

use super::thesis::{self, BEZIER_ID, CARDINAL_ID, X, Y, Z};

pub fn run() {
    thesis::start();
    doublebuffer();
    gconfig();
    patchbasis(BEZIER_ID, CARDINAL_ID);
    npatchbasis(BEZIER_ID, CARDINAL_ID);
    patchcurves(10, 10);
    npatchcurves(10, 10);

    for step in (0..=18).cycle() {
        let (u_segments, v_segments) = (10 + 5 * step, 100 - 5 * step);
        viewport(0, 1023, 0, 767);
        color(BLACK);
        clear();

        viewport(0, 511, 0, 767);
        color(YELLOW);
        patchprecision(u_segments, v_segments);
        patch(&X, &Y, &Z);

        viewport(512, 1023, 0, 767);
        color(RED);
        npatchprecision(u_segments, v_segments);
        npatch(&X, &Y, &Z);

        swapbuffers();
        sleep(1.);
        if super::wants_to_quit() {
            break;
        }
    }
    gexit();
}
