//! One patch, drawn by four intercepts in turn.

use irisgl::*;

use super::thesis::{self, BSPLINE_ID, CARDINAL_ID, X, Y, Z};

pub fn run() {
    thesis::start();
    doublebuffer();
    gconfig();
    npatchbasis(BSPLINE_ID, CARDINAL_ID);
    npatchcurves(10, 10);
    User_Routine(true);

    for ink in [RED, YELLOW, GREEN, BLUE].into_iter().cycle() {
        Set_User_Routine_for_npatch(move |triangle| {
            color(ink);
            poly(triangle);
        });
        color(BLACK);
        clear();
        npatch(&X, &Y, &Z);
        swapbuffers();
        sleep(1.);
        if super::wants_to_quit() {
            break;
        }
    }
    gexit();
}
