use irisgl::*;

use crate::support::*;

fn scene() {
    ortho2(-0.5, 63.5, -0.5, 63.5);
    loadname(1);
    rectfi(0, 0, 20, 20);
    pushname(2);
    circi(10, 10, 9);
    popname();
    loadname(3);
    cmov2i(50, 50);
}

fn picked(x: i32, y: i32, capacity: usize) -> (i32, Vec<i16>) {
    setvaluator(MOUSEX, x as _, 0, 1279);
    setvaluator(MOUSEY, y as _, 0, 1023);
    let mut buffer = vec![-1; capacity];
    pick(&buffer);
    scene();
    (endpick(&mut buffer), buffer)
}

#[test]
fn picking_names_what_is_near_the_cursor_and_draws_nothing() {
    indexed(|| {
        assert_eq!(picked(10, 10, 6), (1, vec![1, 1, -1, -1, -1, -1]));
        assert_eq!(picked(23, 10, 6), (2, vec![1, 1, 2, 1, 2, -1]));
        assert_eq!(picked(23, 10, 4), (-1, vec![1, 1, -1, -1]));
        assert_eq!(picked(54, 46, 2), (1, vec![1, 3]));
        picksize(4, 4);
        assert_eq!(picked(23, 10, 2).0, 0);
        assert!(drawn().is_empty());
    });
}

#[test]
fn the_hit_code_tells_which_sides_were_crossed() {
    indexed(|| {
        let mut buffer = [0; 4];
        gselect(&buffer);
        move2i(30, 30);
        draw2i(-9, 99);
        assert_eq!((endselect(&mut buffer), buffer[0], gethitcode()), (1, 0, LEFTPLANE | TOPPLANE));
        clearhitcode();
        assert_eq!(gethitcode(), 0);
    });
}

#[test]
fn feedback_has_the_layout_of_the_gt_and_stops_at_the_end_of_the_buffer() {
    indexed(|| {
        lsetdepth(0x1_0002, 0x1_0002);
        let mut buffer = [0; 23];
        feedback(&buffer);
        pnt2i(3, 4);
        pnt2i(-3, 4);
        passthrough(42);
        rectfi(1, 1, 2, 2);
        assert_eq!(endfeedback(&mut buffer), 23);
        assert_eq!(buffer[..13], [FB_POINT, 8, 3, 1028, 1, 2, 7, 0, 0, 0, FB_PASSTHROUGH, 8, 42]);
        assert_eq!(buffer[20..], [FB_POLYGON, 32, 1]);
    });
}

#[test]
fn xfpt_multiplies_without_clipping() {
    on_2400(|| {
        ortho2(-1., 1., -1., 1.);
        translate(100., 0., 0.);
        let mut buffer = [0; 9];
        feedback(&buffer);
        xfpt4(1., 2., 3., 2.);
        assert_eq!((endfeedback(&mut buffer), buffer[0]), (9, FB_XFPT));
        let bytes: Vec<u8> = buffer[1..].iter().flat_map(|word| word.to_ne_bytes()).collect();
        assert_eq!(
            bytes.as_chunks().0.iter().map(|&float| f32::from_ne_bytes(float)).collect::<Vec<_>>(),
            [201., 2., -3., 2.]
        );
    });
}
