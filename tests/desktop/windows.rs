//! Opening, shaping, stacking and closing windows.

use irisgl::*;

use crate::support::*;

/// The size of a window under some constraints, once the user has tried to give it another.
fn resized(constrain: fn(), (width, height): (i32, i32)) -> (i32, i32) {
    let mut size = (0, 0);
    play(&format!("resize {width} {height}"), || {
        constrain();
        winopen("test");
        sleep(1.0);
        size = getsize();
    });
    size
}

#[test]
fn a_window_with_no_size_is_five_eighths_of_the_screen_and_in_its_middle() {
    play("", || {
        winopen("first");
        assert_eq!((getsize(), getorigin()), ((800, 640), (240, 192)));
        keepaspect(1, 1);
        winopen("second");
        assert_eq!((getsize(), getorigin()), ((640, 640), (320 + 32, 192 - 32)));
        winopen("third");
        assert_eq!(getsize(), (800, 640));
    });
}

#[test]
fn the_user_is_held_to_the_constraints() {
    assert_eq!(resized(|| (), (123, 45)), (123, 45));
    assert_eq!(resized(|| prefsize(50, 60), (123, 45)), (50, 60));
    assert_eq!(resized(|| minsize(100, 100), (123, 45)), (123, 100));
    assert_eq!(resized(|| maxsize(100, 100), (123, 45)), (100, 45));
    assert_eq!(resized(|| keepaspect(2, 1), (123, 45)), (90, 45));
    assert_eq!(resized(|| stepunit(10, 20), (123, 45)), (120, 40));
    assert_eq!(resized(|| (keepaspect(1, 1), fudge(0, 5)).0, (123, 45)), (40, 45));
}

#[test]
fn winconstraints_twice_frees_a_window() {
    play("wait 1 s\nresize 70 80\nwait 2 s\nresize 70 80", || {
        open();
        prefsize(30, 40);
        winconstraints();
        sleep(2.0);
        assert_eq!((getsize(), getorigin()), ((30, 40), (100, 50)));
        winconstraints();
        sleep(2.0);
        assert_eq!(getsize(), (70, 80));
    });
}

#[test]
fn a_resize_asks_for_one_redraw_and_leaves_the_viewport_to_the_program() {
    play("resize 50 40\nresize 60 30\nplace 7 8", || {
        winopen("test");
        qreset();
        settle();
        assert_eq!((events(), getorigin()), (vec![(REDRAW, 1)], (7, 8)));
        assert_eq!(getviewport(), (0, 799, 0, 639));
        reshapeviewport();
        assert_eq!(getviewport(), (0, 59, 0, 29));
        fill(RED);
        assert_eq!(capture(), Picture::filled(60, 30, rgb(RED)));
    });
}

#[test]
fn a_program_moves_and_shapes_its_window() {
    play("", || {
        open();
        qreset();
        winmove(5, 6);
        assert_eq!((getorigin(), getsize(), events()), ((5, 6), (200, 150), vec![(REDRAW, 1)]));
        winposition(29, 10, 20, 59);
        assert_eq!((getorigin(), getsize()), ((10, 20), (20, 40)));
    });
}

#[test]
fn several_windows_have_their_own_state_and_a_frame_is_the_whole_screen() {
    play("", || {
        let first = open_at(0, 0, 20, 20);
        color(RED);
        let second = open_at(10, 10, 20, 20);
        fill(BLUE);
        winset(first);
        clear();
        let diagonal = || [5, 15, 25].map(|at| shown(at, at));
        assert_eq!((size_of(&capture()), diagonal()), ((1280, 1024), [RED, BLUE, BLUE].map(rgb)));
        winpop();
        assert_eq!((diagonal(), winget()), ([RED, RED, BLUE].map(rgb), first));
        assert_eq!([first, second].map(windepth), [1, 2]);
        winpush();
        assert_eq!(diagonal(), [RED, BLUE, BLUE].map(rgb));
        winclose(first);
        assert_eq!((capture(), winget()), (Picture::filled(20, 20, rgb(BLUE)), second));
        winset(first);
        assert_refused("there is no window 1");
    });
}

#[test]
fn a_subwindow_is_placed_from_its_parent_clipped_by_it_and_goes_with_it() {
    play("move 195 15", || {
        let parent = open();
        fill(RED);
        prefposition(190, 219, 10, 19);
        let child = swinopen(parent);
        fill(GREEN);
        assert_eq!((size_of(&capture()), getorigin()), ((200, 150), (290, 60)));
        assert_eq!(
            [(189, 10), (190, 10), (199, 19), (199, 20)].map(|(x, y)| shown(x, y)),
            [RED, GREEN, GREEN, RED].map(rgb)
        );
        settle();
        assert_eq!(events().last(), Some(&(INPUTCHANGE, child as i16)));
        winset(parent);
        winmove(0, 0);
        winset(child);
        assert_eq!(getorigin(), (190, 10));
        winclose(parent);
        assert_eq!((winget(), swinopen(child)), (-1, -1));
        assert_refused("there is no window 2");
    });
}

#[test]
fn closing_ends_the_run_unless_the_program_queues_it() {
    let mut has_gone_on = false;
    let program = || {
        open();
        sleep(1.0);
        has_gone_on = true;
    };
    scripted("close").run(program).unwrap();
    assert!(!has_gone_on);
    play("window 2\nclose\nwindow 1\nclose", || {
        open_queueing(&[WINQUIT, WINSHUT]);
        open();
        qreset();
        assert_eq!(qread(), (WINSHUT, 2));
        winclose(2);
        assert_eq!(qread(), (WINQUIT, 1));
    });
}

#[test]
fn a_window_with_no_port_is_in_no_frame() {
    play("", || {
        noport();
        winopen("hidden");
        assert_eq!(size_of(&capture()), (0, 0));
        open();
        assert_eq!(size_of(&capture()), (200, 150));
    });
}

#[test]
fn fullscrn_and_screenspace_draw_in_the_screens_coordinates() {
    play("", || {
        open();
        screenspace();
        color(GREEN);
        pnt2i(110, 70);
        assert_eq!(shown(10, 20), rgb(GREEN));
        fullscrn();
        color(RED);
        pnt2i(900, 800);
        assert_eq!([shown(900, 800), shown(110, 70)], [RED, GREEN].map(rgb));
        endfullscrn();
        assert_eq!((size_of(&capture()), shown(10, 20)), ((200, 150), rgb(GREEN)));
    });
}

#[test]
fn windows_past_the_limits_are_refused() {
    play("", || {
        prefsize(4097, 1);
        assert_refused("cannot be 4097 by 1");
        prefposition(i32::MIN, i32::MAX, 0, 1);
        assert_refused("a window cannot be");
        (0..4).for_each(|_| assert!(open_at(0, 0, 4096, 4096) > 0));
        assert_eq!(open_at(0, 0, 1, 1), -1);
        assert_refused("more than 67108864 pixels");
        for window in 1..=4 {
            winset(window);
            winposition(0, 1, 0, 1);
        }
        (4..256).for_each(|_| assert!(open_at(0, 0, 1, 1) > 0));
        assert_eq!(open_at(0, 0, 1, 1), -1);
        assert_refused("256 windows are open already");
    });
}
