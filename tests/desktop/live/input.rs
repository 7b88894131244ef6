//! The real mouse and keyboard.

use irisgl::*;

use super::server::Server;
use super::{CORNER, plain};
use crate::process::{Program, eventually};
use crate::support::*;

#[test]
fn a_real_press_reaches_getbutton() {
    let program = Program::new(|| {
        open();
        fill(RED);
        for button in [LEFTMOUSE, MIDDLEMOUSE, RIGHTMOUSE, ESCKEY] {
            while !getbutton(button) {}
            eprintln!("{button} down at {:?}", getdev(&[MOUSEX, MOUSEY]));
            while getbutton(button) {}
            eprintln!("up");
        }
    });
    for server in Server::both() {
        let running = server.start(&program, &[]);
        server.shows(CORNER, &plain(RED));
        for (x, button, press, release) in [
            (100, LEFTMOUSE, "mousedown 1", "mouseup 1"),
            (150, MIDDLEMOUSE, "mousedown 2", "mouseup 2"),
            (299, RIGHTMOUSE, "mousedown 3", "mouseup 3"),
            (170, ESCKEY, "sleep 0.2 keydown Escape", "keyup Escape"),
        ] {
            server.at(x, 60, press);
            running.says(&format!("{button} down at [{x}, 60]"));
            server.xdotool(release);
            running.says("up");
        }
        running.ends_with(0);
    }
}

#[test]
fn no_click_or_keystroke_is_lost_while_the_program_is_busy() {
    let program = Program::new(|| {
        open_queueing(&[KEYBD, LEFTMOUSE]);
        fill(RED);
        eventually("the user to finish", || std::fs::remove_file("done").ok());
        let (mut typed, mut clicks) = (String::new(), Vec::new());
        while !typed.ends_with('\r') || clicks.len() < 40 {
            match qread() {
                (KEYBD, code) => typed.push(char::from(code as u8)),
                (LEFTMOUSE, state) => clicks.push(state),
                _ => {}
            }
        }
        assert_eq!(clicks, [1, 0].repeat(20));
        eprintln!("{typed:?}");
    });
    // A window manager that is short of time swallows some of so quick a run of clicks.
    let Some(server) = Server::bare() else { return };
    let running = server.start(&program, &[]);
    server.shows(CORNER, &plain(RED));
    server.at(150, 100, "click --repeat 20 --delay 1 1");
    server.xdotool("type --delay 0 Hello,World!aaa");
    server.xdotool("key ctrl+c Tab Return");
    std::fs::write(program.path("done"), "").unwrap();
    assert_eq!(running.ends_with(0), r#""Hello,World!aaa\u{3}\t\r""#);
}

#[test]
fn the_user_resizes_a_window_and_the_program_redraws_it() {
    let program = Program::new(|| {
        open();
        winconstraints();
        loop {
            if qread().0 == REDRAW {
                reshapeviewport();
                fill(if getsize() == (300, 100) { GREEN } else { RED });
            }
        }
    });
    for server in Server::both() {
        let _running = server.start(&program, &[]);
        server.shows(CORNER, &plain(RED));
        server.xdotool("search --name ^test$ windowsize 300 100");
        server.shows((100, 100), &Picture::filled(300, 100, rgb(GREEN)));
    }
}

#[test]
fn a_menu_reaches_out_of_a_small_window() {
    fn program() {
        open_at(400, 400, 40, 40);
        qdevice(MENUBUTTON);
        fill(RED);
        while qread().0 != MENUBUTTON {}
        eprintln!("{}", dopup(defpup("One|Two|Three|Four", &[])));
    }
    let process = Program::new(program);
    let expected =
        scripted("move 20 20\npress right\nmove 50 -55\nsnapshot open").run(program).unwrap();
    let expected = expected.snapshot("open").unwrap();
    // What lies below the window and to the right of the pointer is all menu.
    let rows = expected.pixels().chunks(expected.width() as usize).skip(40);
    let menu = rows.flat_map(|row| row[19..].to_vec()).collect();
    let menu = Picture::from_pixels(expected.width() - 19, expected.height() - 40, menu).unwrap();
    let corner = (419, 400 - menu.height() as usize);
    for server in Server::both() {
        for (call, choose) in [("mousedown 3", "mouseup 3"), ("click 3", "click 1")] {
            let running = server.start(&process, &[]);
            server.shows((400, 400), &Picture::filled(40, 40, rgb(RED)));
            server.at(420, 420, call);
            eventually("the menu", || {
                (server.part((425, 380), (1, 1)).pixels() == [[193; 3]]).then_some(())
            });
            server.at(450, 345, "");
            server.shows(corner, &menu);
            server.xdotool(choose);
            assert_eq!(running.ends_with(0), "4");
        }
    }
}

/// Draws with the mouse, and marks the time, so that an event a poll early or late would show.
fn paint(next_pause: fn()) {
    open_queueing(&[ESCKEY, LEFTMOUSE, MOUSEX]);
    fill(RED);
    loop {
        next_pause();
        match qread() {
            (ESCKEY, _) => return,
            (device, _) => color(2 + device % 5),
        }
        circi(getvaluator(MOUSEX) - 100, getvaluator(MOUSEY) - 50, 10);
        cmov2i(0, 0);
        charstr(&clock().as_micros().to_string());
    }
}

#[test]
fn a_recording_replays_to_the_same_frames() {
    let program = Program::new(|| {
        paint(match std::env::var("STYLE").unwrap().as_str() {
            "blocking" => || (),
            "polling" => || while qtest() == 0 {},
            _ => || {
                while qtest() == 0 {
                    swapbuffers();
                }
            },
        });
    });
    let Some(server) = Server::bare() else { return };
    for style in ["blocking", "polling", "animated"] {
        let (live, replayed) = (format!("{style}-live"), format!("{style}-replayed"));
        let record = [("STYLE", style), ("IRISGL_OUT", &live), ("IRISGL_RECORD", "hand.txt")];
        server.at(900, 900, "");
        let running = server.start(&program, &record);
        server.shows(CORNER, &plain(RED));
        server.at(150, 100, "mousedown 1 sleep 0.1");
        server.at(200, 150, "sleep 0.1 mouseup 1 click 1 sleep 0.2");
        server.xdotool("key Escape");
        running.ends_with(0);
        let replay = [("STYLE", style), ("IRISGL_OUT", &replayed), ("IRISGL_INPUT", "hand.txt")];
        program.start(&replay).ends_with(0);
        let frames = program.pictures(&live);
        assert!(frames.len() > 4 && frames == program.pictures(&replayed), "{style}");
    }
}
