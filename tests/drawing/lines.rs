use irisgl::*;

use crate::support::*;

#[test]
fn vertices_snap_and_lines_include_both_ends() {
    indexed(|| {
        move2(2.4, 4.6);
        draw2(9.6, 5.4);
        assert_eq!(drawn(), block(2..=10, 5..=5));
    });
}

#[test]
fn a_subpixel_line_keeps_its_slope() {
    indexed(|| {
        subpixel(true);
        move2(0., 0.4);
        draw2(10., 1.4);
        // y passes 0.5 at x = 1, where a snapped line would step at x = 5.
        assert_eq!((pixel(0, 0), pixel(2, 1), pixel(4, 1), pixel(4, 0)), (7, 7, 7, 0));
    });
}

#[test]
fn every_form_of_relative_move_agrees() {
    indexed(|| {
        movei(5, 5, 0);
        rmv2s(1, 1);
        rdr2(4., 0.);
        rdri(0, 3, 0);
        assert_eq!(drawn(), &block(6..=10, 6..=6) | &block(10..=10, 6..=9));
    });
}

#[test]
fn a_line_has_the_colour_that_is_current_when_it_is_drawn() {
    indexed(|| {
        color(RED);
        move2i(0, 0);
        color(CYAN);
        draw2i(5, 0);
        color(GREEN);
        draw2i(9, 0);
        assert_eq!([0, 4, 5, 9].map(|x| pixel(x, 0)), [6, 6, 2, 2]);
    });
}

#[test]
fn vertex_lines_shade_between_their_ends() {
    indexed(|| {
        bgnline();
        for (index, x) in [(1, 0), (6, 5)] {
            color(index);
            v2i(&[x, 0]);
        }
        endline();
        assert_eq!([0, 1, 2, 3, 4, 5].map(|x| pixel(x, 0)), [1, 2, 3, 4, 5, 6]);
    });
}

#[test]
fn a_closed_line_draws_each_pixel_once() {
    indexed(|| {
        logicop(LO_XOR);
        recti(2, 2, 8, 8);
        bgnclosedline();
        [[12, 2], [18, 2], [18, 8], [12, 8]].iter().for_each(v2s);
        endclosedline();
        let frame = |left| &block(left..=left + 6, 2..=8) - &block(left + 1..=left + 5, 3..=7);
        assert_eq!(drawn(), &frame(2) | &frame(12));
    });
}

fn two_lines(y: i32) {
    move2i(0, y);
    draw2i(5, y);
    draw2i(15, y);
}

#[test]
fn line_styles_run_from_the_lowest_bit() {
    on_2400(|| {
        deflinestyle(1, 0x0f03);
        setlinestyle(1);
        two_lines(0);
        assert_eq!(row(0, 16), "##...##......###");
        resetls(false);
        two_lines(1);
        assert_eq!(row(1, 16), "##......####....");
        lsrepeat(2);
        two_lines(2);
        assert_eq!(row(2, 16), "####............");
        lsbackup(true);
        resetls(true);
        move2i(0, 3);
        draw2i(9, 3);
        assert_eq!(row(3, 12), "####....##..");
    });
}

#[test]
fn wide_lines_grow_along_the_minor_axis() {
    indexed(|| {
        linewidth(3);
        two_lines(10);
        assert_eq!((drawn(), getlwidth()), (block(0..=15, 9..=11), 3));
    });
}

#[test]
fn a_line_to_a_far_point_keeps_its_direction() {
    for far in [1e9, 1e30] {
        indexed(|| {
            move2(0., 0.);
            draw2(far, far);
            circ(0., 0., far);
            assert_eq!(drawn(), (0..SIZE).map(|at| (at, at)).collect());
        });
    }
}

#[test]
fn circles_have_eighty_sides_and_arcs_run_anticlockwise() {
    indexed(|| {
        assert_eq!(fed_back(|| circi(30, 30, 20)).len(), 80);
        let quarter = fed_back(|| arci(30, 30, 20, 2700, 0));
        assert_eq!(
            (quarter.len(), &quarter[0].1[0][..2], &quarter[19].1[1][..2]),
            (20, &[30, 10][..], &[50, 30][..])
        );
        arcfi(30, 30, 20, 0, 900);
        let wedge = drawn();
        assert!(
            wedge.is_subset(&block(30..=50, 30..=50))
                && wedge.is_superset(&block(30..=43, 30..=43))
        );
    });
}

#[test]
fn depth_cueing_runs_from_bright_to_dim() {
    on_2400(|| {
        setdepth(0, 100);
        shaderange(100, 200, 0, 100);
        depthcue(true);
        r#move(0., 0., 1.);
        draw(10., 0., -1.);
        assert_eq!([0, 3, 10].map(|x| pixel(x, 0)), [200, 170, 100]);
    });
}

#[test]
fn attributes_are_pushed_and_popped() {
    indexed(|| {
        deflinestyle(3, 1);
        pushattributes();
        color(RED);
        writemask(3);
        linewidth(5);
        setlinestyle(3);
        shademodel(FLAT);
        popattributes();
        assert_eq!(
            (getcolor(), getwritemask(), getlwidth(), getlstyle(), getsm()),
            (7, 0xfff, 1, 0, GOURAUD)
        );
    });
}
