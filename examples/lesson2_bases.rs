//! Lesson 2: one curve, and its control points in each of the four bases. Space switches to one
//! set of points and the four curves that they make. Any other key quits.

use irisgl::glam::dvec3;
use irisgl::spline::{Basis, Curve};
use irisgl::*;

const BASES: [(&str, Basis); 4] = [
    ("Bézier", Basis::BEZIER),
    ("B-spline", Basis::BSPLINE),
    ("Cardinal", Basis::cardinal(0.5)),
    ("Hermite", Basis::HERMITE),
];

fn draw_curve(curve: &Curve) {
    color(YELLOW);
    let [a, b, c, d] = curve.points;
    // Hermite's last two are tangents, so they are drawn from the ends.
    let lines = match curve.basis {
        Basis::HERMITE => [[a, a + c], [b, b + d]].to_vec(),
        _ => [[a, b], [b, c], [c, d]].to_vec(),
    };
    linewidth(1);
    for ends in lines {
        bgnline();
        ends.iter().for_each(|end| v3d(&end.to_array()));
        endline();
        ends.iter().for_each(|end| circf(end.x as f32, end.y as f32, 0.15));
    }
    color(CYAN);
    linewidth(3);
    defbasis(1, &curve.basis.to_matrix());
    curvebasis(1);
    curveprecision(40);
    crv(&curve.geometry());
}

fn draw_all(keeps_shape: bool) {
    let points = [[-3., 0.], [-1., 2.], [1.5, 2.], [3., 0.5]].map(|[x, y]| dvec3(x, y, 0.));
    for (number, (name, basis)) in (0..).zip(BASES) {
        let (left, bottom) = (number % 2 * 400, 400 - number / 2 * 400);
        viewport(left, left + 399, bottom, bottom + 399);
        ortho2(-11., 11., -13., 9.);
        color(BLACK);
        clear();
        color(WHITE);
        cmov2(-10., 7.5);
        charstr(&format!("{name}: same {}", if keeps_shape { "curve" } else { "points" }));
        let same_curve = Curve::bezier(points).in_basis(basis).filter(|_| keeps_shape);
        draw_curve(&same_curve.unwrap_or(Curve { basis, points }));
    }
}

pub fn lesson() {
    prefsize(800, 800);
    winopen("Four bases");
    qdevice(KEYBD);
    let mut keeps_shape = true;
    loop {
        draw_all(keeps_shape);
        match qread() {
            (KEYBD, 32) => keeps_shape = !keeps_shape,
            (KEYBD, _) => return,
            _ => {}
        }
    }
}

fn main() {
    run_main(lesson);
}
