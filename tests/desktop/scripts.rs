//! The script format.

use irisgl::*;

use crate::support::*;

pub const VERSION_1: &str = include_str!("fixtures/version-1.txt");

/// A program that notes all that it is told, apart from releases.
pub fn listener(mut note: impl FnMut(String)) {
    minsize(10, 10);
    maxsize(320, 300);
    winopen("listener");
    let named =
        [LEFTMOUSE, MIDDLEMOUSE, MENUBUTTON, WHEELUP, LEFTARROWKEY, SW3, KEYBD, DIAL0, WINQUIT];
    named.into_iter().for_each(qdevice);
    qreset();
    let shapes = defpup("Ball|Big cube %x9", &[]);
    let menu = defpup("Shape %m", &[MenuArgument::Menu(shapes)]);
    loop {
        let ((device, value), (x, y)) = (qread(), getorigin());
        note(match (device, value) {
            (INPUTCHANGE, _) | (_, 0) => continue,
            (MENUBUTTON, _) => format!("menu {}", dopup(menu)),
            (LEFTMOUSE | MIDDLEMOUSE, _) => {
                format!("{device} at {} {}", getvaluator(MOUSEX) - x, getvaluator(MOUSEY) - y)
            }
            (KEYBD, _) => format!("'{}'", char::from(value as u8)),
            (REDRAW, _) => format!("{:?} at {x} {y}", getsize()),
            (SW3, _) => format!("switch at {} s, x {}", clock().as_secs(), getvaluator(MOUSEX)),
            _ => format!("{device}={value}"),
        });
    }
}

pub const HEARD: &str = "103 at 10 20, 102 at 30 40, 103 at 0 0, 200=1, 'A', 73=1, 'b', ' ', '\"', \
    '#', (320, 240) at 480 362, (320, 240) at 5 6, menu 9, switch at 10 s, x 7, 'é', 257=-5, 542=1";

#[test]
fn version_1_still_plays() {
    let mut heard = Vec::new();
    let run = Offscreen::new().script(VERSION_1).unwrap().run(|| listener(|it| heard.push(it)));
    assert_eq!(heard.join(", "), HEARD);
    assert_eq!(run.unwrap().snapshot("chosen").map(size_of), Some((320, 240)));
}

#[test]
fn actions_come_at_the_pace_and_waits_replace_it() {
    play("key a\nwait 1 s\nwait 500ms\npress b\npace 2 s\npress c\nat 9 s\npress d", || {
        open_queueing(&[KEYBD]);
        assert_eq!([(); 4].map(|()| (qread(), clock().as_millis()).1), [50, 1600, 3600, 9000]);
    });
}

#[test]
fn a_snapshot_can_be_of_an_exact_frame() {
    let run = play("wait 3 frames\nsnapshot Third", || {
        open();
        (1..8).for_each(|index| (fill(index), swapbuffers()).0);
    });
    assert_eq!(run.snapshots, [("third".into(), Picture::filled(200, 150, rgb(3)))]);
}

#[test]
fn a_mistake_gets_its_line_and_cause() {
    let refusal = |text: &str| Offscreen::new().script(text).unwrap_err().to_string();
    assert_eq!(refusal("# nothing"), "is empty; a script starts with `version 1`");
    assert_eq!(refusal("click"), "line 1: a script starts with `version 1`");
    assert_eq!(refusal("version 2"), "line 1: version 2 needs a newer irisgl; this one reads 1");
    for (line, cause) in [
        ("clik", r#""clik" is no command"#),
        ("move 1", "y is missing"),
        ("move 1 2.5", r#"y is "2.5", not a whole number"#),
        ("move 99999 0", "from -32768 to 32767"),
        ("click 10", "a point needs both x and y"),
        ("press MOUSEX", "is not a button or key"),
        ("type hello world", "put text with spaces in quotes"),
        ("type \"open", "the closing quote is missing"),
        ("type €", "is not on an IRIS keyboard"),
        ("wait 5", "the unit, such as ms or s, is missing"),
        ("wait -1 s", "is not an amount of time"),
        ("wait 1e9 s", "longer than the limit"),
        ("wait 1.5 frames", "frames are counted whole"),
        ("snapshot ../up", "cannot name a snapshot"),
        ("snapshot frame-0001", "is the name of a frame"),
        ("snapshot FIRST", "already"),
        (&"x".repeat(65_537), "the line is longer than the limit"),
    ] {
        let message = refusal(&format!("version 1\nsnapshot first\n\n{line}\nquit"));
        assert!(message.starts_with("line 4: ") && message.contains(cause), "{message}");
    }
}

#[test]
fn an_action_on_a_window_that_is_not_there_fails_the_run() {
    let run = scripted("window 3\nmove 1 1").run(|| (open(), settle()).1);
    assert_eq!(run.unwrap_err().to_string(), "line 3: the program has no window 3");
}
