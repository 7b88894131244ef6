//! How cases are run: side by side, each in its own world, and never for ever.

use std::os::unix::process::CommandExt;
use std::process::Command;
use std::time::{Duration, Instant};

use crate::check::passing_suite;
use crate::support::{Folder, Said, copying_case, dots, shell_case};

const PATIENCE: Duration = Duration::from_secs(30);

/// Starts a descendant that would live for a minute, with the pipe `golden/alive` open.
const LINGER: &str = "sleep 60 > alive & wait";

/// Gives one event when the descendant of [`LINGER`] starts, and one when it ends.
fn watch_descendant(folder: &Folder) -> std::sync::mpsc::Receiver<()> {
    let pipe = folder.path("golden/alive");
    Said::by(Command::new("mkfifo").arg(&pipe), 0);
    let (sender, events) = std::sync::mpsc::channel();
    std::thread::spawn(move || {
        let file = std::fs::File::open(pipe).unwrap();
        sender.send(()).unwrap();
        std::io::read_to_string(file).unwrap();
        sender.send(()).unwrap();
    });
    events
}

#[test]
fn a_crash_or_time_out_fails_its_own_case_only() {
    let folder = passing_suite(&["good"]);
    folder.write_suite(&[
        shell_case("crash", "echo last words >&2; kill -s KILL $$", ""),
        shell_case("hang", "while :; do echo chatter; done", "timeout = 1"),
        shell_case("status", "exit 3", ""),
        shell_case("idle", "true", ""),
        shell_case("rubbish", "echo > \"$IRISGL_OUT/x.png\"", ""),
        "[[case]]\nname = 'absent'\ncommand = ['./absent']\n".into(),
        copying_case("good", ""),
    ]);
    folder
        .irisgl("golden check", 1)
        .has("crashed with signal: 9")
        .has("| last words")
        .has("timed out after 1 s")
        .has("exited with status 3 instead of 0")
        .has("drew no pictures")
        .has("wrote a file x that is not a PNG")
        .has("could not be started")
        .has("ok      good")
        .has("1 passed, 6 failed");
}

#[test]
fn a_time_out_ends_the_descendants_too() {
    let folder = Folder::with_suite(&[shell_case("a", LINGER, "timeout = 2")]);
    let events = watch_descendant(&folder);
    folder.irisgl("golden check", 1).has("timed out");
    for event in ["start", "end"] {
        events.recv_timeout(PATIENCE).expect(event);
    }
}

#[test]
fn an_interrupted_run_leaves_no_process_and_no_file() {
    for (action, signal) in [("check", "INT"), ("update", "INT"), ("update", "KILL")] {
        let folder = passing_suite(&["a"]);
        let script = format!(r#"echo half > "$IRISGL_OUT/frame-0001.png"; mktemp; {LINGER}"#);
        folder.write_suite(&[shell_case("a", &script, "")]);
        std::fs::create_dir(folder.path("tmp")).unwrap();
        let events = watch_descendant(&folder);
        let mut run = folder.command(&format!("golden {action}"));
        let mut run = run.env("TMPDIR", folder.path("tmp")).process_group(0).spawn().unwrap();
        events.recv_timeout(PATIENCE).expect("start");
        assert_eq!(folder.list("tmp").len(), 1);

        // A terminal signals the whole group. A run in the background ignores Ctrl-C, hence TERM.
        let kill = format!("kill -s {signal} -- -{0} && kill -s TERM {0}", run.id());
        Said::by(Command::new("sh").args(["-c", &kill]), 0);
        assert_eq!(run.wait().unwrap().code(), None);
        events.recv_timeout(PATIENCE).expect("end");
        let started = Instant::now();
        while !folder.list("tmp").is_empty() {
            assert!(started.elapsed() < PATIENCE, "the scratch folder stays");
            std::thread::sleep(Duration::from_millis(20));
        }
        assert_eq!(folder.list("golden/suite-images/a"), ["frame-0001.png"]);
        assert_eq!(folder.picture("golden/suite-images/a/frame-0001.png"), dots(&[]));
    }
}

#[test]
fn cases_run_side_by_side_with_progress() {
    let folder = passing_suite(&["a", "b"]);
    let waiting_for = |name: &str, other: &str| {
        let meet = format!("touch {name}; until [ -e {other} ]; do sleep 1; done; sleep 1");
        shell_case(name, &format!("{meet}; cp drawn/{name}/* \"$IRISGL_OUT\""), "timeout = 30")
    };
    folder.write_suite(&[waiting_for("a", "b"), waiting_for("b", "a")]);
    folder.irisgl("golden check --jobs 2", 0).has(" of 2 cases: ");
}

#[test]
fn a_case_gets_its_own_settings_and_not_the_callers() {
    let keys = "frames = 7\ninput = 'a.input'\nmodel = '4D'\nstatus = 5\nenv = { Own = 'own' }\n\
                args = ['sh', '{out}']";
    let script = r#"env > seen; cp drawn/a/* "$1"; exit 5"#;
    let folder = passing_suite(&["a"]);
    let defaults = "[defaults.env]\nOwn = 'shared'\nSHARED = 'shared'\n".into();
    folder.write_suite(&[defaults, shell_case("a", script, keys)]);
    let inherited = ["GIF", "RECORD", "TRACE", "STRICT", "MODEL", "FRAMES", "OUT", "HEADLESS"];
    let mut check = folder.command("golden check");
    check.envs(inherited.map(|name| (format!("IRISGL_{name}"), "inherited")));
    Said::by(check.env("IRISGL_THREADS", "3").env("TZ", "inherited"), 0);
    let seen = Said(folder.text("golden/seen"));
    seen.lacks("=inherited").has("/golden/a.input\n").has("Own=own\n").has("SHARED=shared\n");
    for setting in ["HEADLESS=1", "FRAMES=7", "MODEL=4d", "THREADS=3"] {
        seen.has(&format!("IRISGL_{setting}\n"));
    }
}

#[test]
fn irisgl_need_not_be_on_the_path() {
    let command = "['irisgl', 'diff', 'a.png', 'a.png', '-o', '{out}/d.png']";
    let folder = Folder::with_suite(&[format!("[[case]]\nname = 'a'\ncommand = {command}")]);
    folder.save("golden/a.png", &dots(&[]));
    Said::by(folder.command("golden update").env("PATH", "/nowhere"), 0).has("d added");
}
