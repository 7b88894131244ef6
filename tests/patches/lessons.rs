//! The course: its programs draw, and its figures are what the tool makes.

use std::collections::HashSet;

use irisgl::{Offscreen, Picture};

macro_rules! programs {
    ($($name:ident = $path:literal),*) => {$(
        #[path = $path]
        #[allow(dead_code, reason = "its `main`")]
        mod $name;
    )*};
}

programs!(
    curve = "../../examples/lesson1_curve.rs",
    bases = "../../examples/lesson2_bases.rs",
    patch = "../../examples/lesson3_patch.rs",
    seams = "../../examples/lesson4_seams.rs",
    intercept = "../../examples/lesson5_intercept.rs",
    teapot = "../../examples/lesson6_teapot.rs"
);

/// What a lesson shows at first, and after `input`. It must end at the next key.
fn pictures(lesson: fn(), input: &str) -> [Picture; 2] {
    let script = format!("version 1\nsnapshot first\n{input}\nsnapshot second\ntype q\nwait 1s");
    let mut has_ended = false;
    let run = Offscreen::new().script(&script).unwrap().run(|| {
        lesson();
        assert_eq!(irisgl::last_error(), None);
        has_ended = true;
    });
    assert!(has_ended);
    let run = run.unwrap();
    ["first", "second"].map(|name| run.snapshot(name).unwrap().clone())
}

fn shades(picture: &Picture) -> usize {
    picture.pixels().iter().collect::<HashSet<_>>().len()
}

#[test]
fn the_point_worked_out_by_hand_lies_on_the_curve() {
    let [picture, _] = pictures(curve::lesson, "");
    // (P0 + 3 P1 + 3 P2 + P3) / 8 is (360, 357.5), where the curve is nearly level.
    assert_eq!([picture.at(360, 357), picture.at(368, 358)], [Some([255; 3]), Some([0, 255, 255])]);
}

#[test]
fn four_sets_of_points_make_one_curve_until_space_is_pressed() {
    let curves_agree = |picture: Picture| {
        let is_curve = |x, y| picture.at(x, y) == Some([0, 255, 255]);
        let pixels = (0..400).flat_map(|x| (0..400).map(move |y| (x, y)));
        let counts = pixels.map(|(x, y)| {
            [(0, 0), (400, 0), (0, 400), (400, 400)]
                .iter()
                .filter(|(dx, dy)| is_curve(x + dx, y + dy))
                .count()
        });
        counts.filter(|&count| count == 4).count() > 300
    };
    assert_eq!(pictures(bases::lesson, "key space").map(curves_agree), [true, false]);
}

#[test]
fn the_curve_sweeps_and_the_surfaces_are_shaded() {
    let [first, later] = pictures(patch::lesson, "wait 5 frames");
    assert_ne!(first, later);
    assert!(shades(&pictures(seams::lesson, "")[0]) > 200);
    assert!((50..=163).contains(&shades(&pictures(intercept::lesson, "")[0])));
    let [smooth, matt] = pictures(teapot::lesson, "type 1");
    assert!(shades(&smooth) > shades(&matt) && shades(&matt) > 100);
}

#[test]
fn the_figures_are_what_the_tool_makes() {
    crate::support::check_suite("docs/lessons/figures.toml");
}
