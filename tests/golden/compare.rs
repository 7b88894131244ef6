//! What each kind of tolerance forgives, and what it must not.

use irisgl::Picture;
use irisgl::golden::{Comparison, Region, Tolerance};

use crate::support::{GREY, WHITE, dots};

fn exact() -> Tolerance {
    Tolerance::default()
}

/// The count, which must not depend on the order of the two.
fn count(a: &Picture, b: &Picture, tolerance: &Tolerance) -> u64 {
    let counts = [(a, b), (b, a)].map(|(a, b)| Comparison::new(a, b, tolerance).count());
    assert_eq!(counts[0], counts[1]);
    counts[0]
}

#[test]
fn the_figures_are_in_iris_coordinates() {
    let (before, after) = (dots(&[]), dots(&[(3, 20, [100, 101, 100]), (17, 5, [93, 100, 102])]));
    let comparison = Comparison::new(&before, &after, &exact());
    assert!(!comparison.passed());
    assert_eq!(comparison.count(), 2);
    assert_eq!(comparison.bounds(), Some(Region { left: 3, bottom: 5, right: 17, top: 20 }));
    assert_eq!(comparison.largest(), 7);
}

#[test]
fn the_colour_tolerance_and_the_budget_include_their_limits() {
    let (before, after) = (dots(&[]), dots(&[(1, 1, [104, 96, 100]), (2, 2, [100, 100, 95])]));
    let counts = [3, 4, 5].map(|levels| count(&before, &after, &exact().color(levels)));
    assert_eq!(counts, [2, 1, 0]);
    let passes = |pixels| Comparison::new(&before, &after, &exact().budget(pixels)).passed();
    assert_eq!([1, 2].map(passes), [false, true]);
}

#[test]
fn an_ignored_region_includes_its_edges_and_may_overhang() {
    let inside = [(5, 5), (10, 8), (39, 29)].map(|(x, y)| (x, y, WHITE));
    let outside = [(4, 5), (5, 4), (11, 8), (10, 9)].map(|(x, y)| (x, y, [101; 3]));
    let (before, after) = (dots(&[]), dots(&[&inside[..], &outside].concat()));
    let tolerance = exact()
        .ignore("10, 5, 5, 8".parse().unwrap())
        .ignore(Region::new([39, 29], [u32::MAX, u32::MAX]))
        .ignore(Region::new([500, 0], [600, 29]));
    let comparison = Comparison::new(&before, &after, &tolerance);
    assert_eq!((comparison.count(), comparison.largest()), (4, 1));
}

#[test]
fn a_shift_forgives_one_step_but_not_two() {
    let (start, shift) = (dots(&[(10, 10, WHITE)]), exact().shift(true));
    for (x, y) in [(9, 9), (10, 9), (11, 9), (9, 10), (11, 10), (9, 11), (10, 11), (11, 11)] {
        assert_eq!(count(&start, &dots(&[(x, y, WHITE)]), &shift), 0);
    }
    assert_eq!(count(&start, &dots(&[(12, 10, WHITE)]), &shift), 2);
    let moved_and_dimmed = dots(&[(11, 10, [250; 3])]);
    assert_eq!(count(&start, &moved_and_dimmed, &shift), 2);
    assert_eq!(count(&start, &moved_and_dimmed, &shift.color(5)), 0);
}

#[test]
fn a_shift_does_not_forgive_a_thin_line_that_vanishes() {
    let line: Vec<_> = (5..25).map(|x| (x, 10, WHITE)).collect();
    assert_eq!(count(&dots(&line), &dots(&[]), &exact().shift(true)), 20);
}

#[test]
fn a_shift_forgives_the_edges_of_a_whole_picture_moved() {
    let stripes = |first: u8| {
        let pixels = (0..4).flat_map(|_| (first..first + 8).map(|x| [x * 20; 3])).collect();
        Picture::from_pixels(8, 4, pixels).unwrap()
    };
    assert_eq!(count(&stripes(0), &stripes(1), &exact().shift(true)), 0);
    assert_eq!(count(&stripes(0), &stripes(2), &exact().shift(true)), 32);
}

#[test]
fn no_tolerance_forgives_another_size() {
    let (wide, tall) = (dots(&[(2, 3, WHITE)]), Picture::filled(30, 40, GREY));
    assert!(!Comparison::new(&wide, &tall, &exact().color(255).budget(u64::MAX)).passed());
    assert_eq!(
        Comparison::new(&wide, &tall, &exact()).to_string(),
        "the size is 30×40 instead of 40×30; where they overlap, 1 pixel differs at (2, 3); \
         largest channel difference 155"
    );
}

#[test]
fn the_picture_tells_the_four_kinds_of_pixel_apart() {
    let (before, after) = (dots(&[]), dots(&[(1, 2, WHITE), (3, 4, [101; 3]), (5, 6, WHITE)]));
    let tolerance = exact().color(1).ignore(Region::new([5, 6], [5, 6]));
    let picture = Comparison::new(&before, &after, &tolerance).picture();
    let colors = [(1, 2), (3, 4), (5, 6), (7, 8)].map(|(x, y)| picture.at(x, y).unwrap());
    assert_eq!(colors, [[255, 0, 0], [255, 208, 0], [46, 70, 142], [46; 3]]);
}
