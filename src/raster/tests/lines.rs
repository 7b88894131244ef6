//! Points and lines, and smooth primitives.

use super::*;

fn styled(line: LineStyle) -> State {
    State { line, ..snapped() }
}

fn polyline(framebuffer: &mut Framebuffer, corners: &[Vertex], closed: bool) {
    for (number, pair) in corners.windows(2).enumerate() {
        framebuffer.line(&pair[0], &pair[1], number > 0, false);
    }
    if closed {
        framebuffer.line(&corners[corners.len() - 1], &corners[0], true, true);
    }
}

#[test]
fn a_snapped_line_has_the_nearest_pixel_at_every_step_in_both_directions() {
    let mut random = Random(1);
    for case in 0..600 {
        let reach = random.pick(&[0, 3, 60, 30_000]);
        let [x0, y0, x1, y1] = [(); 4].map(|()| random.between(40 - reach, 40 + reach));
        let on_line = |&(x, y): &(i32, i32)| {
            let steep = (y1 - y0).abs() > (x1 - x0).abs();
            let [m, n, m0, n0, m1, n1] =
                if steep { [y, x, y0, x0, y1, x1] } else { [x, y, x0, y0, x1, y1] }.map(f64::from);
            let exact = if m0 == m1 { n0 } else { n0 + (m - m0) * (n1 - n0) / (m1 - m0) };
            (m0.min(m1)..=m0.max(m1)).contains(&m) && n == (exact + 0.5).floor()
        };
        let expected: Pixels = everywhere().filter(on_line).collect();
        let (a, b) = (at(x0 as f32 + 0.25, y0 as f32 - 0.25), at(x1 as f32, y1 as f32));
        assert_eq!(covered(snapped(), |f| f.line(&a, &b, false, false)), expected, "case {case}");
        assert_eq!(covered(snapped(), |f| f.line(&b, &a, false, false)), expected, "case {case}");
    }
}

#[test]
fn a_subpixel_line_omits_its_top_or_right_end() {
    for (a, b) in [(at(0.0, 0.0), at(0.0, 2.0)), (at(0.0, 2.0), at(0.0, 0.0))] {
        assert_eq!(covered(state(), |f| f.line(&a, &b, false, false)), block(0..=0, 0..=1));
    }
    assert_eq!(
        covered(state(), |f| f.line(&at(5.1, 1.4), &at(1.9, 1.4), false, false)),
        block(2..=5, 1..=1)
    );
}

#[test]
fn a_shaded_line_has_its_ends_values_and_is_linear_between() {
    let (a, b) =
        (vertex(3.0, 70.0, -700.0, Vec4::X * 4095.0), vertex(3.0, 0.0, 0.0, Vec4::X * 35.0));
    let mut picture = drawn(State { depth_test: USUAL_DEPTH, subpixel: false, ..indexed() }, |f| {
        f.line(&a, &b, false, false)
    });
    for y in 0..=70 {
        assert_eq!(read(&mut picture, FRONT, (3, y)) as i32, 35 + 58 * y);
        assert_eq!(read(&mut picture, Buffer::Depth, (3, y)) as i32, -10 * y);
    }
}

#[test]
fn a_closed_line_has_each_joint_once() {
    let corners = [at(2.0, 2.0), at(9.0, 2.0), at(9.0, 40.0), at(2.0, 40.0)];
    for state in [snapped(), state()] {
        let frame = &block(2..=9, 2..=40) - &block(3..=8, 3..=39);
        assert_eq!(covered(state, |f| polyline(f, &corners, true)), frame);
    }
}

#[test]
fn a_subpixel_polyline_has_no_gaps() {
    let mut random = Random(2);
    for case in 0..500 {
        let reach = random.pick(&[400, 2000]);
        let corners =
            [(); 6].map(|()| [(); 2].map(|()| 40.0 + random.between(-reach, reach) as f32 / 256.0));
        let mut unvisited =
            lit(&mut drawn(state(), |f| polyline(f, &corners.map(|[x, y]| at(x, y)), false)));
        let mut frontier = Vec::from_iter(unvisited.pop_first());
        while let Some((x, y)) = frontier.pop() {
            let around = (0..9).map(|i| (x + i % 3 - 1, y + i / 3 - 1));
            frontier.extend(around.filter(|at| unvisited.remove(at)));
        }
        assert_eq!(unvisited, Pixels::new(), "case {case}");
    }
}

#[test]
fn width_is_measured_along_the_minor_axis() {
    let wide = |width| styled(LineStyle { width, ..state().line });
    assert_eq!(
        covered(wide(3.0), |f| f.line(&at(5.0, 32.0), &at(9.0, 32.0), false, false)),
        block(5..=9, 31..=33)
    );
    assert_eq!(
        covered(wide(2.0), |f| f.line(&at(5.0, 9.0), &at(5.0, 4.0), false, false)),
        block(5..=6, 4..=9)
    );
    let slanted = covered(wide(5.0), |f| f.line(&at(10.0, 20.0), &at(60.0, 70.0), false, false));
    assert_eq!(slanted, (10..=60).flat_map(|x| (8..=12).map(move |up| (x, x + up))).collect());
}

#[test]
fn a_stipple_runs_from_the_start_and_on_round_joints() {
    let style = LineStyle { stipple: 0xfe00, repeat: 3, ..state().line };
    let corners = [at(80.0, 0.0), at(50.0, 0.0), at(50.0, 50.0)];
    let expected = &(&block(50..=53, 0..=0) | &block(50..=50, 1..=17)) | &block(50..=50, 45..=50);
    assert_eq!(covered(styled(style), |f| polyline(f, &corners, false)), expected);
    let style = LineStyle { stipple: 1, solid_end: true, ..state().line };
    let restarted = covered(styled(style), |f| {
        f.line(&at(-9.0, -1.0), &at(-5.0, -1.0), false, false);
        f.restart_stipple();
        f.line(&at(-14.0, 0.0), &at(9.0, 0.0), false, false);
    });
    assert_eq!(restarted, Pixels::from([(2, 0), (8, 0), (9, 0)]));
}

#[test]
fn a_point_is_a_square_round_its_position() {
    let point = |point_size, x| covered(State { point_size, ..state() }, |f| f.point(&at(x, 32.0)));
    assert_eq!(point(1.0, 4.5), block(5..=5, 32..=32));
    assert_eq!(point(3.0, 0.4), block(0..=1, 31..=33));
    assert_eq!(point(2.0, 4.75), block(4..=5, 32..=33));
}

fn smooth(state: State) -> State {
    State { smooth: Smooth { points: true, lines: true, polygons: true }, ..state }
}

fn white(x: f32, y: f32) -> Vertex {
    vertex(x, y, 5.0, channels(WHITE))
}

#[track_caller]
fn assert_area(state: State, expected: f32, draw: impl FnOnce(&mut Framebuffer)) {
    let alphas: u32 =
        drawn(smooth(state), draw).pixels(FRONT).unwrap().iter().map(|pixel| pixel >> 24).sum();
    let area = alphas as f32 / 255.0;
    assert!((area / expected - 1.0).abs() < 0.04, "{area} against {expected}");
}

#[test]
fn smooth_coverage_adds_up_to_the_area() {
    for point_size in [1.0, 2.5, 9.0, 40.0] {
        let area = point_size * point_size * std::f32::consts::FRAC_PI_4;
        assert_area(State { point_size, ..state() }, area, |f| f.point(&white(40.3, 31.6)));
    }
    for (width, (x, y)) in
        [(1.0, (70.0, 12.0)), (1.0, (66.0, 70.0)), (7.0, (60.0, 60.0)), (2.5, (10.0, 75.0))]
    {
        let state = State { line: LineStyle { width, ..state().line }, ..state() };
        let length = glam::Vec2::new(x - 10.0, y - 10.0).length();
        assert_area(state, width * length, |f| {
            f.line(&white(x, y), &white(10.0, 10.0), false, false)
        });
    }
    assert_area(state(), 45.0, |f| {
        f.triangle(&white(1.2, 5.0), &white(2.7, 5.0), &white(30.0, 65.0))
    });
}

#[test]
fn a_smooth_line_shares_itself_between_two_rows() {
    let line = |f: &mut Framebuffer, color| {
        f.line(&vertex(1.0, 5.25, 5.0, color), &vertex(30.0, 5.25, 5.0, color), false, false)
    };
    let mut rgb = drawn(smooth(state()), |f| line(f, channels(WHITE)));
    assert_eq!([4, 5, 6].map(|y| read(&mut rgb, FRONT, (9, y))), [0, 0xbfff_ffff, 0x40ff_ffff]);
    let mut ramp = drawn(smooth(indexed()), |f| line(f, Vec4::X * 37.0));
    assert_eq!([4, 5, 6].map(|y| read(&mut ramp, FRONT, (9, y))), [0, 32 + 11, 32 + 4]);
    let mut hidden = drawn(smooth(State { depth_test: USUAL_DEPTH, ..state() }), |f| {
        f.clear_depth(4);
        line(f, channels(WHITE));
    });
    assert_eq!(lit(&mut hidden), Pixels::new());
}
