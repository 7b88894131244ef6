//! Polling, and the event queue.

use irisgl::*;

use crate::support::*;

#[test]
fn a_new_window_asks_once_to_be_drawn_and_has_the_input() {
    play("", || {
        let window = open() as i16;
        qdevice(REDRAW);
        assert_eq!(events(), [(REDRAW, window), (INPUTCHANGE, window)]);
        assert_eq!(getdev(&[MOUSEX, MOUSEY]), [199, 124]);
    });
}

#[test]
fn a_2400_with_no_window_manager_queues_only_what_is_asked_for() {
    play("", || {
        ginit();
        assert_eq!((ismex(), events()), (false, vec![]));
        qdevice(REDRAW);
        assert_eq!(events(), [(REDRAW, 1)]);
    });
}

#[test]
fn only_queued_devices_make_events() {
    play("click left\nclick middle\nkey a\nwheel -1", || {
        open_queueing(&[LEFTMOUSE, MIDDLEMOUSE, AKEY, WHEELDOWN]);
        unqdevice(LEFTMOUSE);
        assert_eq!([LEFTMOUSE, AKEY].map(isqueued), [false, true]);
        settle();
        let strokes = [MIDDLEMOUSE, AKEY, WHEELDOWN].map(|device| [(device, 1), (device, 0)]);
        assert_eq!(events(), strokes.as_flattened());
    });
}

#[test]
fn tied_valuators_tell_where_a_button_changed() {
    play("drag 10 20 30 40\nclick right 1 2\nmove 0 0", || {
        open_queueing(&[LEFTMOUSE, RIGHTMOUSE]);
        tie(LEFTMOUSE, MOUSEX, MOUSEY);
        tie(RIGHTMOUSE, MOUSEY, NULLDEV);
        settle();
        let left = [
            [(LEFTMOUSE, 1), (MOUSEX, 110), (MOUSEY, 70)],
            [(LEFTMOUSE, 0), (MOUSEX, 130), (MOUSEY, 90)],
        ];
        let right = [(RIGHTMOUSE, 1), (MOUSEY, 52), (RIGHTMOUSE, 0), (MOUSEY, 52)];
        assert_eq!(events(), [left.as_flattened(), &right].concat());
    });
}

#[test]
fn noise_hides_small_moves() {
    play("move 10 0\nmove 14 0\nmove 15 0\nmove 11 0\nmove 9 0", || {
        open_queueing(&[MOUSEX]);
        noise(MOUSEX, 5);
        settle();
        assert_eq!(events(), [110, 115, 109].map(|x| (MOUSEX, x)));
    });
}

#[test]
fn timers_count_retraces_and_wake_a_waiting_program() {
    play("", || {
        open_queueing(&[TIMER0, TIMER1]);
        noise(TIMER0, 30);
        noise(TIMER1, 45);
        let woken = [(); 3].map(|()| (qread(), clock().as_millis()));
        assert_eq!(woken, [((TIMER0, 30), 500), ((TIMER1, 45), 750), ((TIMER0, 60), 1000)]);
    });
}

#[test]
fn timers_do_not_crowd_out_clicks() {
    play("wait 3000 s\nclick", || {
        open_queueing(&[TIMER0, LEFTMOUSE]);
        (0..3).for_each(|_| sleep(3000.0));
        unqdevice(TIMER0);
        let events = events();
        assert_eq!(events[101..], [(LEFTMOUSE, 1), (LEFTMOUSE, 0)]);
    });
}

#[test]
fn keybd_gives_characters_with_shift_and_control() {
    play("type \"a Z!\\n\"\nkey ctrl+c\nkey f1\nkey escape", || {
        open_queueing(&[KEYBD]);
        settle();
        assert_eq!(events(), b"a Z!\r\x03\x1b".map(|code| (KEYBD, code.into())));
    });
}

#[test]
fn a_thousand_keystrokes_during_one_sleep_all_arrive() {
    play(&format!("pace 0 ms\nwait 1 s\ntype {}", "x".repeat(1000)), || {
        open_queueing(&[KEYBD]);
        sleep(2.0);
        assert_eq!(events(), [(KEYBD, b'x'.into()); 1000]);
    });
}

#[test]
fn clicks_between_polls_are_each_seen_down_and_then_up() {
    play("pace 0 ms\nclick\nclick", || {
        open();
        sleep(60.0);
        assert_eq!(
            [(); 6].map(|()| getbutton(LEFTMOUSE)),
            [true, false, true, false, false, false]
        );
    });
}

#[test]
fn a_click_is_kept_through_a_long_round_of_other_polls() {
    play("pace 0 ms\nclick", || {
        open();
        assert!(!(1..=83).any(getbutton));
        assert!(getbutton(LEFTMOUSE));
    });
}

#[test]
fn a_click_that_the_program_was_not_listening_for_is_forgotten() {
    play("click right\nwait 1 s\npress left", || {
        open();
        while !getbutton(LEFTMOUSE) {}
        assert!(!getbutton(RIGHTMOUSE));
    });
    play("click right\nwait 1 s\nkey a", || {
        open_queueing(&[AKEY]);
        while qtest() == 0 {}
        assert!(!getbutton(RIGHTMOUSE));
    });
}

#[test]
fn a_click_that_was_read_from_the_queue_is_not_polled_again() {
    play("", || {
        open_queueing(&[MIDDLEMOUSE]);
        [true, false].into_iter().for_each(|is_down| setbutton(MIDDLEMOUSE, is_down));
        assert_eq!(qread(), (MIDDLEMOUSE, 1));
        assert!(!getbutton(MIDDLEMOUSE));
    });
}

#[test]
fn inputchange_follows_the_pointer_but_not_during_a_drag() {
    play("window screen\nmove 400 60\nmove 900 900\ndrag 110 60 400 60", || {
        open_queueing(&[]);
        open_at(350, 50, 100, 100);
        qreset();
        settle();
        assert_eq!(events(), [2, 0, 1].map(|window| (INPUTCHANGE, window)));
    });
}

#[test]
fn a_program_has_its_own_events_and_can_read_many_at_once() {
    play("", || {
        open_queueing(&[]);
        (1..=3).for_each(|value| qenter(0x4000, value));
        assert_eq!(qtest(), 0x4000);
        let mut words = [0; 5];
        assert_eq!((blkqread(&mut words), words), (4, [0x4000, 1, 0x4000, 2, 0]));
        qreset();
        assert_eq!(qtest(), 0);
    });
}

#[test]
fn a_full_queue_refuses_more() {
    play("", || {
        open_queueing(&[]);
        (0..65_536).for_each(|_| qenter(0x4000, 0));
        assert_eq!(last_error(), None);
        qenter(0x4000, 0);
        assert_refused("the queue is full");
    });
}

#[test]
fn setvaluator_moves_the_mouse_and_bounds_it() {
    play("wait 1 s\nmove 190 0\nvaluator DIAL2 -40", || {
        open();
        setvaluator(MOUSEX, 120, 110, 150);
        assert_eq!(getvaluator(MOUSEX), 120);
        settle();
        assert_eq!(getdev(&[MOUSEX, DIAL2]), [150, -40]);
    });
}

#[test]
fn the_wrong_kind_of_device_is_refused() {
    play("", || {
        open();
        assert!(!getbutton(MOUSEX));
        assert_refused("getbutton: device 266 is not a button");
        tie(LEFTMOUSE, AKEY, NULLDEV);
        assert_refused("tie: device 11 is not a valuator");
    });
}
