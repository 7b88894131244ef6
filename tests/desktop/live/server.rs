//! An X server of the test's own, with or without a window manager.

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use irisgl::Picture;

use crate::process::{Owned, Program, Running, Settings, eventually};

/// The screen is a 4D's, so that a window is at the very place that its program asks for.
const SCREEN: (usize, usize) = (1280, 1024);

pub struct Server {
    manager: Option<Owned>,
    pub xvfb: Owned,
    display: String,
    folder: tempfile::TempDir,
}

impl Server {
    pub fn bare() -> Option<Self> {
        let has_tools = ["Xvfb", "xdotool", "openbox", "wmctrl"].into_iter().all(crate::tools::has);
        let folder = has_tools.then(|| tempfile::tempdir().unwrap())?;
        let mut command = Command::new("Xvfb");
        command.args("-displayfd 1 -nolisten tcp -nocursor -noreset -screen 0".split(' '));
        command.arg(format!("{}x{}x24", SCREEN.0, SCREEN.1)).arg("-fbdir").arg(folder.path());
        let mut xvfb = Owned(command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap());
        let number = BufReader::new(xvfb.0.stdout.take().unwrap()).lines().next();
        let display = format!(":{}", number.expect("Xvfb did not start").unwrap());
        Some(Self { manager: None, xvfb, display, folder })
    }

    pub fn managed() -> Option<Self> {
        let mut server = Self::bare()?;
        let ready = server.folder.path().join("ready");
        let mut command = Command::new("openbox");
        command.args(["--sm-disable", "--startup", "touch ready"]).env_clear();
        command.env("PATH", std::env::var_os("PATH")?).env("DISPLAY", &server.display);
        command.env("HOME", server.folder.path()).current_dir(&server.folder);
        command.stdout(Stdio::null()).stderr(Stdio::null());
        server.manager = Some(Owned(command.spawn().unwrap()));
        eventually("openbox", || ready.exists().then_some(()));
        Some(server)
    }

    /// A bare server, and then a managed one.
    pub fn both() -> impl Iterator<Item = Self> {
        [Self::bare, Self::managed].into_iter().filter_map(|start| start())
    }

    pub fn start(&self, program: &Program, settings: Settings) -> Running {
        program.start(&[settings, &[("DISPLAY", &self.display)]].concat())
    }

    #[track_caller]
    pub fn xdotool(&self, line: &str) {
        // A window manager gives the focus some time after it has shown the window.
        if self.manager.is_some() && (line.contains("key") || line.starts_with("type")) {
            eventually("the focus", || {
                self.try_xdotool("getactivewindow getwindowname").then_some(())
            });
        }
        assert!(self.try_xdotool(line), "xdotool {line}");
    }

    /// Asks the window manager to close the test's window, as its close box would.
    pub fn close_window(&self) {
        let mut command = Command::new("wmctrl");
        command.args(["-F", "-c", "test"]).env("DISPLAY", &self.display);
        eventually("the window", || command.output().unwrap().status.success().then_some(()));
    }

    fn try_xdotool(&self, line: &str) -> bool {
        let mut command = Command::new("xdotool");
        command.args(line.split(' ')).env("DISPLAY", &self.display);
        command.output().unwrap().status.success()
    }

    /// Moves the pointer to a place in IRIS coordinates, and then does more.
    #[track_caller]
    pub fn at(&self, x: usize, y: usize, more: &str) {
        self.xdotool(format!("mousemove {x} {} {more}", SCREEN.1 - 1 - y).trim_end());
    }

    /// A part of the screen, by its lower left corner and its size.
    pub fn part(&self, (x, y): (usize, usize), (width, height): (usize, usize)) -> Picture {
        let dump = std::fs::read(self.folder.path().join("Xvfb_screen0")).unwrap();
        // The file ends with the pixels.
        let screen = dump[dump.len() - SCREEN.0 * SCREEN.1 * 4..].as_chunks::<4>().0;
        let rows = screen.chunks(SCREEN.0).skip(SCREEN.1 - y - height).take(height);
        let pixels = rows.flat_map(|row| &row[x..x + width]).map(|it| [it[2], it[1], it[0]]);
        Picture::from_pixels(width as u32, height as u32, pixels.collect()).unwrap()
    }

    /// Waits until the screen has this picture with its lower left corner at a place.
    #[track_caller]
    pub fn shows(&self, corner: (usize, usize), picture: &Picture) {
        let size = (picture.width() as usize, picture.height() as usize);
        eventually("the picture", || (self.part(corner, size) == *picture).then_some(()));
    }
}
