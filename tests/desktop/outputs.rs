//! What a whole program reads from its environment, and the files and messages that it leaves.

use std::os::unix::process::ExitStatusExt;

use image::AnimationDecoder;
use irisgl::*;

use crate::process::Program;
use crate::scripts::{HEARD, VERSION_1, listener};
use crate::support::*;

const HEADLESS: (&str, &str) = ("IRISGL_HEADLESS", "1");
const OUT: (&str, &str) = ("IRISGL_OUT", "out");
const GIF: (&str, &str) = ("IRISGL_GIF", "run.gif");
const INPUT: (&str, &str) = ("IRISGL_INPUT", "script.txt");

fn cycle_colors() {
    for index in (1..8).cycle() {
        fill(index);
        swapbuffers();
    }
}

fn animate() {
    open();
    cycle_colors();
}

/// Frames that compress badly.
fn speckle() {
    open();
    for step in 0..100_000 {
        color((step * 7 % 251) as u16);
        pnt2i(step % 199, step % 149);
        if step % 1000 == 999 {
            swapbuffers();
        }
    }
}

/// Each frame as a viewer shows it, with its milliseconds.
fn read_gif(program: &Program) -> Vec<(Picture, u32)> {
    let bytes = std::io::Cursor::new(std::fs::read(program.path(GIF.1)).unwrap());
    let frames = image::codecs::gif::GifDecoder::new(bytes).unwrap().into_frames();
    let convert = |frame: image::Frame| {
        let (image, (milliseconds, divisor)) = (frame.buffer(), frame.delay().numer_denom_ms());
        let pixels = image.pixels().map(|pixel| [pixel[0], pixel[1], pixel[2]]).collect();
        (
            Picture::from_pixels(image.width(), image.height(), pixels).unwrap(),
            milliseconds / divisor,
        )
    };
    frames.map(|frame| convert(frame.unwrap())).collect()
}

#[test]
fn frames_are_numbered_files_and_the_limit_ends_the_run_quietly() {
    let program = Program::new(animate);
    assert_eq!(program.start(&[HEADLESS, OUT, ("IRISGL_FRAMES", "2")]).ends_with(0), "");
    assert_eq!(program.list("out"), ["frame-0001.png", "frame-0002.png"]);
    assert_eq!(program.pictures("out"), [1, 2].map(|it| Picture::filled(200, 150, rgb(it))));
}

#[test]
fn with_no_display_it_says_so_stops_and_leaves_the_last_picture() {
    let program = Program::new(animate);
    let said = program.start(&[("IRISGL_HEADLESS", "false")]).ends_with(0);
    let lines: Vec<&str> = said.lines().collect();
    assert!(lines[0].ends_with("so the program runs headless"), "{said}");
    assert!(lines[1].contains("stopped after 300 frames"), "{said}");
    assert!(lines[2].ends_with("/irisgl-frame.png") && lines.len() == 3, "{said}");
    assert_eq!(corners(&program.pictures(".")), [rgb(300 % 7)]);
}

#[test]
fn a_program_that_just_exits_leaves_its_frame_and_its_status() {
    let program = Program::new(|| {
        open();
        fill(RED);
        std::process::exit(7);
    });
    program.start(&[HEADLESS, OUT]).ends_with(7);
    assert_eq!(corners(&program.pictures("out")), [rgb(RED)]);
}

#[test]
fn bad_settings_end_the_run_before_it_draws() {
    let program = Program::new(|| (open(), eprintln!("drawing")).1);
    std::fs::write(program.path("script.txt"), "version 1\n\nclick thumb").unwrap();
    for (setting, message) in [
        (("IRISGL_FRAMES", "0"), r#"IRISGL_FRAMES is "0""#),
        (("IRISGL_MODEL", "onyx"), r#"no model "onyx""#),
        (("IRISGL_INPUT", "absent"), "absent: cannot be read"),
        (INPUT, r#"script.txt:3: "thumb" is not a button"#),
        (("IRISGL_OUT", "script.txt"), "script.txt: cannot be made a folder"),
        (("IRISGL_GIF", "absent/run.gif"), "run.gif: cannot be written"),
        (("IRISGL_RECORD", "."), "is a folder"),
    ] {
        let said = program.start(&[HEADLESS, setting]).ends_with(2);
        assert!(said.contains(message) && said.lines().count() == 1, "{said}");
    }
}

#[test]
fn a_script_reads_the_same_however_it_was_saved() {
    let program = Program::new(|| listener(|heard| eprintln!("{heard}")));
    let windows = VERSION_1.replace('\n', "\r\n");
    let shouted = VERSION_1.to_uppercase().replace("\"B ", "\"b ");
    let utf16 = |unit: fn(u16) -> [u8; 2]| {
        format!("\u{feff}{windows}").encode_utf16().flat_map(unit).collect()
    };
    for bytes in [
        format!("\u{feff}{windows}").into_bytes(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        shouted.replace('\n', " \n\n\t").into_bytes(),
    ] {
        std::fs::write(program.path("script.txt"), bytes).unwrap();
        assert_eq!(program.start(&[HEADLESS, INPUT]).ends_with(0).replace('\n', ", "), HEARD);
    }
    assert_eq!(program.list(""), ["chosen.png", "script.txt"]);
}

#[test]
fn a_recording_of_a_script_plays_as_the_script_did() {
    let program = Program::new(|| listener(|heard| eprintln!("{heard}")));
    std::fs::write(program.path("script.txt"), VERSION_1).unwrap();
    program.start(&[HEADLESS, INPUT, ("IRISGL_RECORD", "again.txt")]).ends_with(0);
    let said = program.start(&[HEADLESS, ("IRISGL_INPUT", "again.txt")]).ends_with(0);
    assert_eq!(said.replace('\n', ", "), HEARD);
}

#[test]
fn a_snapshot_that_the_run_did_not_reach_is_reported() {
    let program = Program::new(|| _ = open());
    std::fs::write(program.path("script.txt"), "version 1\nsnapshot late").unwrap();
    let said = program.start(&[HEADLESS, INPUT]).ends_with(0);
    assert_eq!(said, r#"irisgl: script.txt:2: the run ended before snapshot "late""#);
}

#[test]
fn a_gif_has_the_frames_and_the_time_that_each_was_on_show() {
    let program = Program::new(|| {
        open();
        for (step, seconds) in [(1, 0.25), (2, 3.0), (3, 0.04), (4, 0.0)] {
            color(step as u16);
            rectfi(step * 20, step * 10, step * 30, 100);
            sleep(seconds);
        }
    });
    program.start(&[HEADLESS, OUT, GIF]).ends_with(0);
    let expected: Vec<_> = program.pictures("out").into_iter().zip([250, 3000, 40, 1000]).collect();
    assert_eq!(read_gif(&program), expected);
}

#[test]
fn a_gif_of_a_fast_animation_drops_frames_and_keeps_time() {
    let program = Program::new(animate);
    program.start(&[HEADLESS, GIF, ("IRISGL_FRAMES", "120")]).ends_with(0);
    let delays: Vec<u32> = read_gif(&program).iter().map(|frame| frame.1).collect();
    assert_eq!((delays.iter().sum::<u32>(), delays.iter().min()), (2000, Some(&20)));
}

#[test]
fn a_trace_has_each_call_with_its_frame_and_arguments() {
    let program = Program::new(|| {
        prefsize(8, 8);
        winopen("a \"title\"");
        swapbuffers();
        r#move(1.0, 2.5, 0.0);
        writepixels(&[0; 1000]);
        sleep(0.5);
    });
    let said = program.start(&[HEADLESS, ("IRISGL_TRACE", "1")]).ends_with(0);
    let calls: Vec<&str> = said.lines().filter(|line| line.starts_with("frame")).collect();
    let expected = [
        "frame 1: prefsize(8, 8)",
        r#"frame 1: winopen("a \"title\"")"#,
        "frame 1: swapbuffers()",
        "frame 2: move(1.0, 2.5, 0.0)",
        &format!("frame 2: writepixels([{}…)", "0, ".repeat(80)),
        "frame 2: sleep(0.5)",
    ];
    assert_eq!(calls, expected);
}

#[test]
fn a_full_disk_is_reported_once_and_leaves_no_piece_of_a_file() {
    let program = Program::new(speckle);
    std::fs::write(program.path(GIF.1), "the old one").unwrap();
    for (setting, file) in [(OUT, "frame-0001.png"), (GIF, GIF.1)] {
        let said = program.start_on_full_disk(&[HEADLESS, setting]).ends_with(2);
        assert!(said.contains(&format!("{file}: cannot be written")), "{said}");
        assert_eq!(said.lines().count(), 1, "{said}");
    }
    assert_eq!((program.list(""), program.list("out")), (vec!["out".into(), GIF.1.into()], vec![]));
    assert_eq!(std::fs::read(program.path(GIF.1)).unwrap(), b"the old one");
}

#[test]
fn a_read_only_folder_is_found_out_at_the_start() {
    let program = Program::new(|| (open(), eprintln!("drawing")).1);
    let said = program.start_read_only(&[HEADLESS, ("IRISGL_OUT", ".")]).ends_with(2);
    assert!(said.ends_with("cannot be written: permission denied"), "{said}");
    assert_eq!(said.lines().count(), 1, "{said}");
}

#[test]
fn an_interrupted_run_finishes_its_files_and_dies_of_the_signal() {
    let program = Program::new(|| {
        // SAFETY: no preconditions. A shell has its background jobs ignore Ctrl-C.
        unsafe { libc::signal(libc::SIGINT, libc::SIG_DFL) };
        open();
        swapbuffers();
        eprintln!("under way");
        cycle_colors();
    });
    let running = program.start(&[HEADLESS, OUT, GIF, ("IRISGL_FRAMES", "1000000")]);
    running.says("under way");
    running.child.signal("INT");
    let (status, said) = running.ending();
    assert_eq!((status.signal(), said.as_str()), (Some(libc::SIGINT), "irisgl: interrupted"));
    assert_eq!(program.list(""), ["out", GIF.1]);
    assert_eq!(program.pictures("out").last(), read_gif(&program).last().map(|frame| &frame.0));
}

#[test]
fn a_program_that_never_pauses_leaves_a_frame_when_it_is_stopped() {
    let program = Program::new(|| {
        open();
        fill(RED);
        eprintln!("drawn");
        loop {
            std::thread::park();
        }
    });
    let running = program.start(&[HEADLESS, OUT]);
    running.says("drawn");
    running.child.signal("TERM");
    assert_eq!(running.ending().0.signal(), Some(libc::SIGTERM));
    assert_eq!(corners(&program.pictures("out")), [rgb(RED)]);
}
