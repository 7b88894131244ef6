//! Triangles and polygons.

use glam::DVec2;

use super::*;

/// The even-odd rule for a point a hair above the centre, and far less to its right.
fn inside(corners: &[Vertex], (x, y): (i32, i32)) -> bool {
    let exact = |corner: &Vertex| {
        [corner.position.x, corner.position.y].map(|at| ((at * 256.0) as i128) << 60)
    };
    let (x, y) = ((i128::from(x) << 68) + 1, (i128::from(y) << 68) + (1 << 30));
    let crosses = |(from, to): (&Vertex, &Vertex)| {
        let ([x0, y0], [x1, y1]) = (exact(from), exact(to));
        let (run, rise) = ((x1 - x0) >> 60, (y1 - y0) >> 60);
        (y0 < y) != (y1 < y) && ((x - x0) * rise < (y - y0) * run) == (rise > 0)
    };
    corners.iter().zip(corners.iter().cycle().skip(1)).filter(|&side| crosses(side)).count() % 2
        == 1
}

fn counting(corners: &[Vertex]) -> Vec<Vertex> {
    corners.iter().map(|corner| at(corner.position.x, corner.position.y)).collect()
}

#[test]
fn the_guides_figure_has_the_pixels_it_shows() {
    let corners = [at(1.0, 1.0), at(1.0, 4.0), at(5.0, 6.0), at(5.0, 1.0)];
    let mut expected = block(1..=4, 1..=3);
    expected.extend([(2, 4), (3, 4), (4, 4), (4, 5)]);
    assert_eq!(covered(state(), |f| f.polygon(&corners, Fill::Sampled)), expected);
}

#[test]
fn a_sampled_polygon_has_exactly_the_centres_inside_it() {
    let mut random = Random(1);
    for case in 0..900 {
        let corners = counting(&random.corners([3, 3, 4, 9][case % 4]));
        let expected: Pixels = everywhere().filter(|&at| inside(&corners, at)).collect();
        assert_eq!(
            covered(state(), |f| f.polygon(&corners, Fill::Sampled)),
            expected,
            "case {case}"
        );
    }
}

#[test]
fn an_outlined_polygon_is_its_inside_and_its_border_once() {
    let rectangle = [at(10.0, 10.0), at(20.0, 10.0), at(20.0, 20.0), at(10.0, 20.0)];
    for state in [state(), snapped()] {
        assert_eq!(
            covered(state, |f| f.polygon(&rectangle, Fill::Outlined)),
            block(10..=20, 10..=20)
        );
    }
    let mut random = Random(2);
    for case in 0..400 {
        let corners = counting(&random.corners(1 + case % 6));
        let expected = lit(&mut drawn(snapped(), |f| {
            f.polygon(&corners, Fill::Sampled);
            for (from, to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
                f.line(from, to, false, false);
            }
        }));
        assert_eq!(
            covered(snapped(), |f| f.polygon(&corners, Fill::Outlined)),
            expected,
            "case {case}"
        );
    }
}

#[test]
fn a_hollow_polygon_is_the_rim_of_the_filled_one_with_its_values() {
    let (mut random, state) = (Random(3), State { depth_test: USUAL_DEPTH, ..state() });
    for case in 0..200 {
        let corners = random.corners(3 + case % 3);
        let [mut hollow, mut filled] = [Fill::Hollow, Fill::Sampled]
            .map(|fill| drawn(state.clone(), |f| f.polygon(&corners, fill)));
        let on_rim = |&(x, y): &(i32, i32)| {
            [(x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)].iter().any(|&at| !inside(&corners, at))
        };
        let rim: Pixels = lit(&mut filled).into_iter().filter(on_rim).collect();
        assert_eq!(lit(&mut hollow), rim, "case {case}");
        for (at, buffer) in rim.into_iter().flat_map(|at| [(at, FRONT), (at, Buffer::Depth)]) {
            assert_eq!(read(&mut hollow, buffer, at), read(&mut filled, buffer, at), "case {case}");
        }
    }
}

#[test]
fn a_triangles_depth_and_colour_are_the_exact_ones_rounded() {
    let mut random = Random(4);
    for case in 0..400 {
        let corners = random.corners(3);
        let mut picture = drawn(State { depth_test: USUAL_DEPTH, ..state() }, |f| {
            f.polygon(&corners, Fill::Sampled)
        });
        for at in lit(&mut picture) {
            let from_pixel = |i: usize| {
                corners[i % 3].position.as_dvec4().truncate().truncate()
                    - DVec2::new(at.0.into(), at.1.into())
            };
            let weights = [0, 1, 2].map(|i| from_pixel(i + 1).perp_dot(from_pixel(i + 2)));
            let exact = |value: &dyn Fn(&Vertex) -> f32| {
                (0..3).map(|i| weights[i] * f64::from(value(&corners[i]))).sum::<f64>()
                    / weights.iter().sum::<f64>()
            };
            let depth = f64::from(read(&mut picture, Buffer::Depth, at) as i32);
            assert!(
                (depth - exact(&|corner| corner.position.z)).abs() < 1.0,
                "case {case} at {at:?}"
            );
            for (i, channel) in read(&mut picture, FRONT, at).to_le_bytes().into_iter().enumerate()
            {
                assert!(
                    (f64::from(channel) - exact(&|corner| corner.color[i])).abs() < 0.6,
                    "case {case}"
                );
            }
        }
    }
}

#[test]
fn indices_and_depths_never_leave_the_range_of_the_corners() {
    let mut random = Random(5);
    for case in 0..3000 {
        let mut corners = random.corners(3 + case % 3);
        if case % 5 == 0 {
            corners[2].position = (corners[0].position + corners[1].position) / 2.0;
        }
        let base = random.between(1, 3000);
        let spread = random.pick(&[0, 1, 1000]);
        for corner in &mut corners {
            corner.color.x = (base + random.between(0, spread)) as f32;
            corner.position.z = (FARTHEST - random.between(0, spread) * 8000) as f32;
        }
        let smooth = Smooth::default();
        let state = State { depth_test: USUAL_DEPTH, subpixel: case % 2 == 0, smooth, ..indexed() };
        let mut picture = drawn(state, |f| {
            f.polygon(&corners, if case % 4 < 2 { Fill::Outlined } else { Fill::Sampled });
            f.line(&corners[0], &corners[2], false, false);
        });
        let indices = picture.pixels(FRONT).unwrap_or_default();
        assert!(
            indices
                .iter()
                .all(|&index| index == 0 || (base..=base + spread).contains(&(index as i32))),
            "case {case}"
        );
        let depths = FARTHEST - spread * 8000..=FARTHEST;
        assert!(
            picture.pixels(Buffer::Depth).unwrap().iter().all(|&z| depths.contains(&(z as i32))),
            "case {case}"
        );
    }
}

#[test]
fn a_shaded_rectangle_is_bilinear_and_has_its_corners_colours() {
    let corners = [(0.0, 0.0, 0.0), (40.0, 0.0, 800.0), (40.0, 50.0, 100.0), (0.0, 50.0, 4000.0)]
        .map(|(x, y, index)| vertex(x, y, 0.0, Vec4::X * index));
    let mut picture = drawn(indexed(), |f| f.polygon(&corners, Fill::Outlined));
    for (x, y) in block(0..=40, 0..=50) {
        let sum = 800 * x * (50 - y) + 100 * x * y + 4000 * (40 - x) * y;
        assert_eq!(read(&mut picture, FRONT, (x, y)) as i32, (sum + 1000) / 2000, "at {x}, {y}");
    }
}

#[test]
fn every_primitive_gives_a_constant_depth_the_same_value() {
    let mut random = Random(6);
    for depth in [-8_388_608.0, -1234.5, 0.499, 511.5, 4_000_000.5, 8_388_607.0] {
        let mut picture = drawn(State { depth_test: USUAL_DEPTH, ..state() }, |f| {
            f.polygon(&square(99.0, depth, 2), Fill::Sampled)
        });
        let differs = Some(DepthTest { passes: Comparison::NotEqual, on_color: false });
        picture.set_state(State { depth_test: differs, ..state() });
        for _ in 0..50 {
            let mut corners = random.corners(5);
            corners.iter_mut().for_each(|corner| corner.position.z = depth);
            picture.triangle(&corners[0], &corners[1], &corners[2]);
            picture.polygon(&corners, Fill::Outlined);
            picture.line(&corners[0], &corners[1], false, false);
            picture.point(&corners[0]);
        }
        assert!(picture.pixels(FRONT).unwrap().iter().all(|&pixel| pixel == 2), "depth {depth}");
    }
}

#[test]
fn a_comb_of_thousands_of_corners_fills() {
    let tooth = |i: i32| at(i as f32 / 64.0, if i % 2 == 0 { 3.0 } else { 70.5 });
    let corners: Vec<_> = (0..5000).map(tooth).chain([at(80.0, 1.0), at(0.0, 1.0)]).collect();
    let pixels = covered(state(), |f| f.polygon(&corners, Fill::Sampled));
    for at in everywhere().step_by(17) {
        assert_eq!(pixels.contains(&at), inside(&corners, at), "at {at:?}");
    }
}
