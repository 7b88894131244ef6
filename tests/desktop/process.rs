//! A test's program in a process of its own, set up by its environment as a user's is.
//!
//! The test binary runs itself again for the one test, and there [`Program::new`] never returns.

use std::io::{BufRead, BufReader};
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};

use irisgl::Picture;

/// Only a failing test waits so long.
const PATIENCE: Duration = Duration::from_secs(60);
const IS_PROGRAM: &str = "DESKTOP_TEST_IS_PROGRAM";
const NOBODY: u32 = 65_534;

pub type Settings<'a> = &'a [(&'a str, &'a str)];

/// Looks again and again, until there is something.
#[track_caller]
pub fn eventually<T>(what: &str, mut look: impl FnMut() -> Option<T>) -> T {
    let start = Instant::now();
    loop {
        match look() {
            Some(found) => return found,
            None => assert!(start.elapsed() < PATIENCE, "gave up waiting for {what}"),
        }
        std::thread::sleep(Duration::from_millis(20));
    }
}

pub struct Program {
    folder: tempfile::TempDir,
}

impl Program {
    /// Must come first in its test. The program reports with `eprintln!`.
    pub fn new(program: impl FnOnce()) -> Self {
        if std::env::var_os(IS_PROGRAM).is_some() {
            program();
            std::process::exit(0);
        }
        Self { folder: tempfile::tempdir().unwrap() }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn list(&self, name: &str) -> Vec<String> {
        crate::folders::names_in(&self.path(name))
    }

    pub fn picture(&self, name: &str) -> Picture {
        let image = image::open(self.path(name)).unwrap().into_rgb8();
        let pixels = image.pixels().map(|pixel| pixel.0).collect();
        Picture::from_pixels(image.width(), image.height(), pixels).unwrap()
    }

    pub fn pictures(&self, folder: &str) -> Vec<Picture> {
        self.list(folder).iter().map(|name| self.picture(&format!("{folder}/{name}"))).collect()
    }

    pub fn start(&self, settings: Settings) -> Running {
        self.launch(Command::new(std::env::current_exe().unwrap()), settings)
    }

    /// No file can grow past a few hundred bytes.
    pub fn start_on_full_disk(&self, settings: Settings) -> Running {
        let mut shell = Command::new("/bin/sh");
        shell.args(["-c", r#"trap '' XFSZ; ulimit -f 1; exec "$0" "$@""#]);
        shell.arg(std::env::current_exe().unwrap());
        self.launch(shell, settings)
    }

    /// The program's folder cannot be written. Root could all the same, so root runs it as nobody.
    pub fn start_read_only(&self, settings: Settings) -> Running {
        let elsewhere = tempfile::tempdir().unwrap();
        std::fs::copy(std::env::current_exe().unwrap(), elsewhere.path().join("test")).unwrap();
        for (folder, mode) in [(&elsewhere, 0o755), (&self.folder, 0o555)] {
            std::fs::set_permissions(folder, PermissionsExt::from_mode(mode)).unwrap();
        }
        let mut command = Command::new(elsewhere.path().join("test"));
        if self.folder.path().metadata().unwrap().uid() == 0 {
            command.uid(NOBODY);
        }
        self.launch(command, settings)
    }

    fn launch(&self, mut command: Command, settings: Settings) -> Running {
        command.args(["--exact", std::thread::current().name().unwrap(), "--nocapture"]);
        command.env_clear().env(IS_PROGRAM, "1").envs(settings.iter().copied());
        command.current_dir(&self.folder).stdout(Stdio::null()).stderr(Stdio::piped());
        // A copy of the binary is busy for as long as another test's child has it open.
        let mut child = eventually("the program to start", || match command.spawn() {
            Err(error) if error.kind() == std::io::ErrorKind::ExecutableFileBusy => None,
            child => Some(child.unwrap()),
        });
        let (sender, lines) = channel();
        let stderr = BufReader::new(child.stderr.take().unwrap());
        std::thread::spawn(move || stderr.lines().try_for_each(|line| sender.send(line.unwrap())));
        Running { child: Owned(child), lines }
    }
}

/// A process that does not outlive its test.
pub struct Owned(pub Child);

impl Owned {
    pub fn signal(&self, name: &str) {
        let command = format!("kill -s {name} {}", self.0.id());
        assert!(Command::new("/bin/sh").args(["-c", &command]).status().unwrap().success());
    }
}

impl Drop for Owned {
    fn drop(&mut self) {
        // Asked in this way, an X server removes its socket.
        if self.0.try_wait().unwrap().is_none() {
            self.signal("TERM");
            self.0.wait().unwrap();
        }
    }
}

pub struct Running {
    pub child: Owned,
    lines: Receiver<String>,
}

impl Running {
    #[track_caller]
    pub fn says(&self, line: &str) {
        assert_eq!(self.lines.recv_timeout(PATIENCE).as_deref(), Ok(line));
    }

    /// How it ended, and what it had yet to say.
    #[track_caller]
    pub fn ending(mut self) -> (ExitStatus, String) {
        let status = eventually("the program's end", || self.child.0.try_wait().unwrap());
        (status, self.lines.iter().collect::<Vec<_>>().join("\n"))
    }

    #[track_caller]
    pub fn ends_with(self, expected: i32) -> String {
        let (status, said) = self.ending();
        assert_eq!(status.code(), Some(expected), "{said}");
        said
    }
}
