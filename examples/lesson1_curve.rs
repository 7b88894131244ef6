//! Lesson 1: one cubic curve, drawn by `crv` and worked out by hand. Any key quits.

use irisgl::*;

const POINTS: [[Coord; 3]; 4] =
    [[80., 80., 0.], [180., 420., 0.], [520., 460., 0.], [700., 140., 0.]];

/// The point at `t`: each control point times its blending function.
fn point_at(t: f32) -> [f32; 2] {
    let s = 1. - t;
    let weights = [s * s * s, 3. * s * s * t, 3. * s * t * t, t * t * t];
    [0, 1].map(|axis| (0..4).map(|k| weights[k] * POINTS[k][axis]).sum())
}

pub fn lesson() {
    prefsize(780, 520);
    winopen("One cubic curve");
    color(BLACK);
    clear();

    color(YELLOW);
    bgnline();
    POINTS.iter().for_each(v3f);
    endline();
    POINTS.iter().for_each(|&[x, y, _]| circf(x, y, 6.));

    defbasis(1, &BEZIER);
    curvebasis(1);
    curveprecision(40);
    color(CYAN);
    linewidth(3);
    crv(&POINTS);

    color(WHITE);
    for t in [0.25, 0.5, 0.75] {
        let [x, y] = point_at(t);
        circf(x, y, 5.);
        cmov2(x + 35. - 140. * t, y - 28.);
        charstr(&format!("t = {t}"));
    }

    qdevice(KEYBD);
    while qread().0 != KEYBD {}
}

fn main() {
    run_main(lesson);
}
