//! Real windows, under Xvfb.

mod input;
mod server;

use irisgl::*;

use crate::process::Program;
use crate::support::*;
use server::Server;

/// Where [`open`] puts its window.
const CORNER: (usize, usize) = (100, 50);

fn scene(ink: Colorindex) {
    mapcolor(9, 12, 130, 200);
    fill(9);
    color(ink);
    circfi(60, 90, 40);
    cmov2i(110, 10);
    charstr("IRIS");
}

fn headless_scene(ink: Colorindex) -> Picture {
    play("", || (open(), scene(ink)).1).frames.remove(0)
}

fn plain(index: Colorindex) -> Picture {
    Picture::filled(200, 150, rgb(index))
}

fn listen_for_ever() {
    loop {
        qread();
    }
}

fn wait_in_red() {
    open();
    fill(RED);
    listen_for_ever();
}

#[test]
fn the_window_shows_the_headless_frame_whatever_the_program_does_next() {
    let program = Program::new(|| {
        open();
        scene(RED);
        let next = std::env::var("NEXT").unwrap();
        loop {
            match next.as_str() {
                "sleep" => sleep(1000.0),
                "sleep unseen" => std::thread::park(),
                "spin" => _ = getbutton(LEFTMOUSE),
                "compute" => _ = std::hint::black_box(getcolor()),
                _ => _ = qread(),
            }
        }
    });
    for server in Server::both() {
        for next in ["sleep", "sleep unseen", "spin", "compute", "read"] {
            let running = server.start(&program, &[("NEXT", next)]);
            server.shows(CORNER, &headless_scene(RED));
            drop(running);
            server.shows(CORNER, &plain(BLACK));
        }
    }
}

#[test]
fn colours_blink_and_an_uncovered_window_is_repainted_while_the_program_sleeps() {
    let program = Program::new(|| {
        open();
        fill(RED);
        if std::env::var_os("BLINKS").is_some() {
            blink(20, RED, 0, 0, 255);
        }
        sleep(1000.0);
    });
    let Some(server) = Server::bare() else { return };
    let _beneath = server.start(&program, &[]);
    server.shows(CORNER, &plain(RED));
    let above = server.start(&program, &[("BLINKS", "1")]);
    [BLUE, RED, BLUE].into_iter().for_each(|index| server.shows(CORNER, &plain(index)));
    drop(above);
    server.shows(CORNER, &plain(RED));
}

#[test]
fn real_windows_open_move_and_close_as_the_program_says() {
    let program = Program::new(|| {
        let first = open();
        fill(RED);
        open_at(500, 300, 200, 150);
        fill(GREEN);
        while !getbutton(LEFTMOUSE) {}
        winclose(first);
        winposition(700, 999, 600, 699);
        reshapeviewport();
        fill(BLUE);
        listen_for_ever();
    });
    for server in Server::both() {
        let _running = server.start(&program, &[]);
        server.shows(CORNER, &plain(RED));
        server.shows((500, 300), &plain(GREEN));
        server.at(550, 350, "click 1");
        server.shows((700, 600), &Picture::filled(300, 100, rgb(BLUE)));
        [CORNER, (500, 300)].into_iter().for_each(|corner| server.shows(corner, &plain(BLACK)));
    }
}

#[test]
fn closing_the_window_ends_even_a_program_that_is_not_listening() {
    let program = Program::new(|| {
        open();
        fill(RED);
        loop {
            std::thread::park();
        }
    });
    let Some(server) = Server::managed() else { return };
    let destroy_window = |server: &Server| server.xdotool("search --name ^test$ windowclose");
    for close in [Server::close_window as fn(&Server), destroy_window] {
        let running = server.start(&program, &[]);
        server.shows(CORNER, &plain(RED));
        close(&server);
        assert_eq!(running.ends_with(0), "");
        server.shows(CORNER, &plain(BLACK));
    }
}

#[test]
fn a_program_that_queues_winquit_may_decline() {
    let program = Program::new(|| {
        open_queueing(&[WINQUIT]);
        fill(RED);
        assert_eq!(qread(), (WINQUIT, 1));
        fill(GREEN);
        assert_eq!(qread(), (WINQUIT, 1));
        std::process::exit(5);
    });
    let Some(server) = Server::managed() else { return };
    let running = server.start(&program, &[]);
    for index in [RED, GREEN] {
        server.shows(CORNER, &plain(index));
        server.close_window();
    }
    running.ends_with(5);
}

#[test]
fn a_display_that_goes_away_is_reported_and_the_files_are_finished() {
    let program = Program::new(wait_in_red);
    let Some(server) = Server::bare() else { return };
    let running = server.start(&program, &[("IRISGL_GIF", "run.gif")]);
    server.shows(CORNER, &plain(RED));
    server.xvfb.signal("TERM");
    assert_eq!(running.ends_with(2), "irisgl: the display went away");
    assert_eq!(program.pictures("."), [plain(RED)]);
}

#[test]
fn an_input_method_that_is_not_running_does_not_keep_the_window_shut() {
    let program = Program::new(wait_in_red);
    let Some(server) = Server::bare() else { return };
    let _running = server.start(&program, &[("XMODIFIERS", "@im=ibus")]);
    server.shows(CORNER, &plain(RED));
}
