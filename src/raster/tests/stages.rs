//! What each stage does to a pixel.

use std::sync::Arc;

use super::*;

/// The colour left when a point is drawn over `stored`.
fn over(stored: u32, state: State, point: Vertex) -> u32 {
    let mut picture = drawn(super::state(), |f| f.clear_color(stored));
    picture.set_state(state);
    picture.point(&point);
    read(&mut picture, FRONT, (0, 0))
}

fn dot(color: u32) -> Vertex {
    vertex(0.0, 0.0, 0.0, channels(color))
}

#[test]
fn blending_is_the_guides_formula_rounded() {
    use BlendFactor::*;
    let mut random = Random(1);
    for _ in 0..400 {
        let [source, stored, constant] = [(); 3].map(|()| random.word());
        let [s, d, c] = [source, stored, constant].map(|color| channels(color).as_dvec4() / 255.0);
        let mut factor = |other: glam::DVec4| {
            let all = glam::DVec4::splat;
            random.pick(&[
                (Zero, all(0.0)),
                (One, all(1.0)),
                (OtherColor, other),
                (OneMinusOtherColor, 1.0 - other),
                (SourceAlpha, all(s.w)),
                (OneMinusSourceAlpha, all(1.0 - s.w)),
                (StoredAlpha, all(d.w)),
                (OneMinusStoredAlpha, all(1.0 - d.w)),
                (Saturate, all(s.w.min(1.0 - d.w)).with_w(1.0)),
                (Constant(constant), c),
            ])
        };
        let (first, second) = (factor(d), factor(s));
        let expected =
            ((s * first.1 + d * second.1) * 255.0).round().to_array().map(|value| value as u8);
        let combine = Combine::Blend { source: first.0, stored: second.0 };
        assert_eq!(
            over(stored, State { combine, ..state() }, dot(source)).to_le_bytes(),
            expected,
            "{combine:?}"
        );
    }
}

#[test]
fn logic_follows_its_table_and_the_write_mask_keeps_other_bits() {
    for table in 0..16 {
        let state = State { combine: Combine::Logic(table), planes: 0xf, ..state() };
        assert_eq!(over(0b0101, state, dot(0b0011)), table.into());
    }
    let masked = State { write_mask: 0x0f0, ..indexed() };
    assert_eq!(over(0xabc, masked, vertex(0.0, 0.0, 0.0, Vec4::X * 0x123 as f32)), 0xa2c);
}

#[test]
fn each_comparison_passes_what_its_name_says() {
    use Comparison::*;
    let all = [Never, Less, Equal, LessOrEqual, Greater, NotEqual, GreaterOrEqual, Always];
    for (table, passes) in all.into_iter().enumerate() {
        for (bit, offset) in [-1, 0, 1].into_iter().enumerate() {
            let expected = table >> bit & 1 == 1;
            let test =
                |on_color| State { depth_test: Some(DepthTest { passes, on_color }), ..state() };
            let mut by_depth = drawn(test(false), |f| {
                f.clear_depth(0);
                f.point(&vertex(0.0, 0.0, offset as f32, Vec4::ONE));
            });
            assert_eq!(!lit(&mut by_depth).is_empty(), expected);
            assert_eq!(
                read(&mut by_depth, Buffer::Depth, (0, 0)) as i32,
                if expected { offset } else { 0 }
            );
            let level = (9 + offset) as u32;
            assert_eq!(over(9, test(true), dot(level | 1 << 24)) != 9, expected);
            let by_alpha = State { alpha_test: Some((passes, 9)), ..state() };
            assert_eq!(over(0, by_alpha, dot(level << 24)) != 0, expected);
        }
    }
}

/// The stencil value at the origin, found by the reference that equals it.
fn stencil_value(picture: &mut Framebuffer, keep: StencilTest) -> u32 {
    for reference in 0..=7 {
        let test = StencilTest { passes: Comparison::Equal, reference, ..keep };
        picture.set_state(State { stencil_test: Some(test), ..state() });
        picture.point(&dot(reference.into()));
    }
    read(picture, FRONT, (0, 0))
}

#[test]
fn the_stencil_changes_as_its_three_operations_say() {
    use StencilOp::*;
    let keep = StencilTest {
        passes: Comparison::Less,
        reference: 2,
        mask: 0xff,
        largest: 7,
        on_fail: Keep,
        on_depth_fail: Keep,
        on_pass: Keep,
    };
    let cases = [
        (StencilTest { on_fail: Decrement, ..keep }, 2, -1.0, 1),
        (StencilTest { on_fail: Decrement, ..keep }, 0, -1.0, 0),
        (StencilTest { on_fail: Invert, mask: 3, ..keep }, 5, -1.0, 2),
        (StencilTest { on_depth_fail: Replace, on_pass: Zero, ..keep }, 5, 1.0, 2),
        (StencilTest { on_depth_fail: Replace, on_pass: Zero, ..keep }, 5, -1.0, 0),
        (StencilTest { on_pass: Increment, ..keep }, 5, -1.0, 6),
        (StencilTest { on_pass: Increment, ..keep }, 7, -1.0, 7),
    ];
    for (test, stored, depth, expected) in cases {
        let mut picture =
            drawn(State { stencil_test: Some(test), depth_test: USUAL_DEPTH, ..state() }, |f| {
                f.clear_depth(0);
                f.clear_stencil(stored);
                f.point(&vertex(0.0, 0.0, depth, Vec4::splat(99.0)));
            });
        assert_eq!(stencil_value(&mut picture, keep), expected, "{test:?}");
    }
}

#[test]
fn a_colour_can_be_drawn_as_a_depth_and_depths_can_be_locked() {
    let target = Target { front: false, depth: true, ..state().target };
    let mut picture = drawn(State { target, ..state() }, |f| f.point(&dot(0x00ff_fffe)));
    assert_eq!(picture.pixels(FRONT), None);
    picture.set_state(State { depth_test: USUAL_DEPTH, depth_write_mask: 0, ..state() });
    picture.point(&vertex(0.0, 0.0, -50.0, Vec4::X));
    assert_eq!(
        [Buffer::Depth, FRONT].map(|buffer| read(&mut picture, buffer, (0, 0)) as i32),
        [-2, 1]
    );
}

#[test]
fn fog_moves_the_colour_and_keeps_alpha() {
    let foggy = State { fog_color: Some([200.0, 0.0, 100.0]), ..state() };
    assert_eq!(
        over(0, foggy, Vertex { fog: 0.25, ..dot(0x0700_6400) }).to_le_bytes(),
        [50, 75, 25, 7]
    );
}

#[test]
fn a_pattern_is_fixed_to_the_framebuffer_and_applies_to_fills_and_clears_only() {
    let mut rows = [0; 64];
    rows[2] = 1 << 63 | 1 << 5;
    let patterned = State { pattern: Some(Arc::new(rows)), ..state() };
    let expected: Pixels = [5, 63, 69].into_iter().flat_map(|x| [(x, 2), (x, 66)]).collect();
    assert_eq!(
        covered(patterned.clone(), |f| f.polygon(&square(69.0, 0.0, 1), Fill::Outlined)),
        expected
    );
    assert_eq!(covered(patterned.clone(), |f| f.clear_color(1)), expected);
    assert_eq!(
        covered(patterned, |f| f.line(&at(0.0, 0.0), &at(9.0, 0.0), false, false)),
        block(0..=8, 0..=0)
    );
}
