//! An intercept need not draw. This one keeps the triangles in an object, to be drawn later.

use irisgl::*;

use super::thesis::{self, BEZIER_ID, BSPLINE_ID, X, Y, Z};

pub fn run() {
    thesis::start();
    let mesh = genobj();
    makeobj(mesh);
    closeobj();

    Set_User_Routine_for_npatch(move |triangle| {
        editobj(mesh);
        poly(triangle);
        closeobj();
    });
    User_Routine(true);
    npatchbasis(BEZIER_ID, BSPLINE_ID);
    npatchcurves(10, 10);
    npatch(&X, &Y, &Z);

    color(BLACK);
    clear();
    color(YELLOW);
    callobj(mesh);
    super::wait_for_quit();
    gexit();
}
