//! Clearing, swapping, resizing and writing pixels.

use super::*;

#[test]
fn a_clear_fills_the_scissor_through_the_write_mask() {
    let mut picture = drawn(indexed(), |f| f.clear_color(0xf00f));
    picture.set_state(State {
        scissor: Rect { left: 3, right: 4, bottom: 30, top: 33 },
        write_mask: 0xf1,
        ..indexed()
    });
    picture.clear_color(0xff0);
    for at in everywhere() {
        let inside = (3..=4).contains(&at.0) && (30..=33).contains(&at.1);
        assert_eq!(read(&mut picture, FRONT, at), if inside { 0xfe } else { 0xf });
    }
}

#[test]
fn clearing_again_removes_whatever_was_drawn() {
    let mut random = Random(1);
    let mut picture = drawn(state(), |_| {});
    for round in 0..300 {
        (0..round % 4).for_each(|_| random.act(&mut picture));
        picture.set_state(state());
        picture.clear_color(round / 50);
        picture.clear_depth(-3);
        assert!(
            picture.pixels(FRONT).unwrap().iter().all(|&pixel| pixel == round / 50),
            "round {round}"
        );
        assert!(
            picture.pixels(Buffer::Depth).unwrap().iter().all(|&z| z as i32 == -3),
            "round {round}"
        );
        picture.set_state(random.state());
    }
}

#[test]
fn buffers_swap_and_are_discarded() {
    let (back, target) =
        (Buffer::Back(Layer::Normal), Target { front: false, back: true, ..state().target });
    let mut picture = drawn(State { target, ..state() }, |_| {});
    let revision = picture.front_revision();
    picture.clear_color(1);
    assert_eq!((picture.front_revision(), picture.pixels(FRONT)), (revision, None));
    picture.swap(Layer::Normal);
    picture.clear_color(2);
    assert_ne!(picture.front_revision(), revision);
    assert_eq!([FRONT, back].map(|buffer| read(&mut picture, buffer, (5, 5))), [1, 2]);
    picture.discard(Layer::Normal);
    picture.point(&at(0.0, 0.0));
    assert_eq!([FRONT, back].map(|buffer| read(&mut picture, buffer, (5, 5))), [0, 0]);
}

#[test]
fn resizing_keeps_pixels_where_they_are_and_starts_new_ones_afresh() {
    let mut picture = drawn(state(), |f| {
        f.clear_color(7);
        f.clear_depth(1);
        f.point(&at(20.0, 35.0));
    });
    picture.resize(30, 40);
    picture.resize(SIDE as usize, SIDE as usize);
    assert_eq!(lit(&mut picture), block(0..=29, 0..=39));
    assert_eq!(read(&mut picture, FRONT, (20, 35)), 1);
    assert_eq!(
        [(29, 39), (30, 39), (29, 40)].map(|at| read(&mut picture, Buffer::Depth, at) as i32),
        [1, FARTHEST, FARTHEST]
    );
    picture.resize(0, 0);
    picture.clear_color(1);
    assert_eq!(picture.pixels(Buffer::Depth), Some(&[][..]));
}

#[test]
fn glyphs_and_images_are_clipped_and_run_from_the_bottom() {
    let glyph =
        covered(state(), |f| f.bitmap(-1, 31, 17, &[0xc000, 0xffff, 0x2000, 0], &at(9.0, 9.0)));
    assert_eq!(glyph, Pixels::from([(0, 31), (15, 31), (1, 32)]));
    let image = Image {
        left: SIDE - 2,
        bottom: -1,
        width: 3,
        pixels: &[1, 2, 3, 4, 5, 6, 7, 8, 9],
        depth: 0,
    };
    let mut picture = drawn(state(), |f| f.image(image));
    let values: Vec<_> =
        lit(&mut picture).into_iter().map(|at| read(&mut picture, FRONT, at)).collect();
    assert_eq!(values, [4, 7, 5, 8]);
}

#[test]
fn tracked_bounds_hold_what_was_drawn() {
    let mut picture = drawn(snapped(), |f| f.point(&at(1.0, 1.0)));
    picture.track_bounds(true);
    picture.line(&at(5.0, 9.0), &at(200.0, 9.0), false, false);
    picture.point(&at(7.0, 20.0));
    assert_eq!(picture.take_bounds(), Some(Rect { left: 5, right: SIDE - 1, bottom: 9, top: 20 }));
    assert_eq!(picture.take_bounds(), None);
}
