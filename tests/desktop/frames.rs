//! When a frame is made, how the clock moves, and how a run ends.

use std::time::Duration;

use irisgl::*;

use crate::support::*;

fn animate() {
    prefsize(8, 8);
    winopen("animation");
    doublebuffer();
    gconfig();
    for index in (1..8).cycle() {
        fill(index);
        swapbuffers();
    }
}

#[test]
fn each_swap_is_a_frame_even_of_the_same_picture() {
    let run = play("", || {
        open();
        doublebuffer();
        gconfig();
        for index in [RED, RED, BLUE] {
            fill(index);
            swapbuffers();
        }
        fill(GREEN);
    });
    assert_eq!(corners(&run.frames), [RED, RED, BLUE].map(rgb));
}

#[test]
fn other_pauses_and_the_exit_make_a_frame_only_of_a_changed_picture() {
    let pauses: [fn(); 6] = [
        gsync,
        || sleep(1.0),
        || _ = getbutton(LEFTMOUSE),
        || _ = getvaluator(MOUSEX),
        || _ = qtest(),
        || _ = qread(),
    ];
    let run = play("", || {
        open();
        (0..2).for_each(|_| qenter(0x4000, 0));
        for (index, pause) in (1..).zip(pauses) {
            for _ in 0..2 {
                fill(WHITE);
                fill(index);
                pause();
            }
        }
        fill(WHITE);
    });
    assert_eq!(corners(&run.frames), [1, 2, 3, 4, 5, 6, 7].map(rgb));
}

#[test]
fn a_change_of_the_colour_map_alone_is_a_frame() {
    let run = play("", || {
        open();
        fill(RED);
        gsync();
        mapcolor(GREEN, 1, 2, 3);
        gsync();
        mapcolor(RED, 1, 2, 3);
    });
    assert_eq!(corners(&run.frames), [rgb(RED), [1, 2, 3]]);
}

#[test]
fn the_last_picture_survives_gexit_and_winclose() {
    for leave in [gexit, || winclose(winget())] {
        let run = play("", || {
            open();
            fill(CYAN);
            leave();
        });
        assert_eq!(corners(&run.frames), [rgb(CYAN)]);
    }
}

#[test]
fn a_program_that_draws_nothing_has_one_black_frame() {
    let run = play("", || {
        ginit();
        gsync();
    });
    assert_eq!(run.frames, [Picture::filled(1024, 768, [0; 3])]);
}

#[test]
fn the_clock_counts_retraces_polls_and_sleeps() {
    play("", || {
        open();
        (0..30).for_each(|_| (swapbuffers(), gsync()).0);
        assert_eq!(clock(), Duration::from_secs(1));
        (0..5).for_each(|_| _ = getbutton(LEFTMOUSE));
        sleep(1000.0);
        sginap(25);
        [-1.0, f64::NAN].into_iter().for_each(sleep);
        swapinterval(3);
        swapbuffers();
        assert_eq!(clock(), Duration::from_millis(1000 + 5 + 1_000_000 + 250 + 50));
    });
}

#[test]
fn an_animation_stops_at_its_limit_or_else_300_frames_after_its_script() {
    let count = |run: Offscreen| run.run(animate).unwrap().frames.len();
    assert_eq!(count(Offscreen::new().frames(3)), 3);
    assert_eq!(count(Offscreen::new()), 300);
    assert_eq!(count(Offscreen::new().frames(400)), 400);
    assert_eq!(count(scripted("wait 350 frames")), 650);
    assert_eq!(count(scripted("wait 1 s\nquit")), 60);
}

#[test]
fn waiting_for_input_that_will_not_come_ends_the_run() {
    let waits: [fn(); 5] = [
        || _ = qread(),
        || _ = getbutton(LEFTMOUSE),
        || sleep(1.0),
        || _ = (fill(RED), qtest()),
        || _ = (qdevice(TIMER0), qread()),
    ];
    for wait in waits {
        let run = Offscreen::new().run(|| {
            open();
            fill(RED);
            loop {
                wait();
            }
        });
        assert_eq!(corners(&run.unwrap().frames), [rgb(RED)]);
    }
}

#[test]
fn the_first_call_picks_the_machine_unless_the_user_has() {
    let screen = |run: Offscreen, start: fn()| {
        let mut size = (0, 0);
        run.run(|| {
            start();
            size = (getgdesc(GD_XPMAX), getgdesc(GD_YPMAX));
        })
        .unwrap();
        size
    };
    assert_eq!(screen(Offscreen::new(), ginit), (1024, 768));
    assert_eq!(screen(Offscreen::new(), || _ = open()), (1280, 1024));
    assert_eq!(screen(Offscreen::new().model(Model::Iris4d), ginit), (1280, 1024));
    assert_eq!(screen(Offscreen::new().model(Model::Iris2400), || _ = open()), (1024, 768));
}

#[test]
fn machines_on_several_threads_do_not_meet() {
    let barrier = std::sync::Barrier::new(4);
    let draw = |index| {
        offscreen(|| {
            open();
            color(index);
            barrier.wait();
            clear();
            barrier.wait();
            shown(0, 0)
        })
    };
    let colors = std::thread::scope(|scope| {
        [1, 2, 3, 4].map(|index| scope.spawn(move || draw(index))).map(|it| it.join().unwrap())
    });
    assert_eq!(colors, [1, 2, 3, 4].map(rgb));
}
