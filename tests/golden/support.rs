//! A scratch folder to run the command in, and pictures to give it.

use std::path::{Path, PathBuf};
use std::process::Command;

use irisgl::Picture;

pub const GREY: [u8; 3] = [100; 3];
pub const WHITE: [u8; 3] = [255; 3];

/// A 40×30 grey picture with dots at IRIS coordinates.
pub fn dots(dots: &[(u32, u32, [u8; 3])]) -> Picture {
    let mut picture = Picture::filled(40, 30, GREY);
    for &(x, y, color) in dots {
        picture.pixels_mut()[((29 - y) * 40 + x) as usize] = color;
    }
    picture
}

pub fn in_project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// A case that "draws" the files in the suite's folder `drawn/NAME`.
pub fn copying_case(name: &str, more_keys: &str) -> String {
    shell_case(name, &format!("cp drawn/{name}/* \"$IRISGL_OUT\""), more_keys)
}

pub fn shell_case(name: &str, script: &str, more_keys: &str) -> String {
    format!("[[case]]\nname = '{name}'\ncommand = ['sh', '-c', '''{script}''']\n{more_keys}\n")
}

pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::Builder::new().prefix("a test ").tempdir().unwrap())
    }

    /// A folder with a suite of these cases where the command looks by default.
    pub fn with_suite(cases: &[String]) -> Self {
        let folder = Self::new();
        folder.write_suite(cases);
        folder
    }

    pub fn write_suite(&self, cases: &[String]) {
        self.write("golden/suite.toml", format!("version = 1\n{}", cases.concat()));
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
    }

    pub fn text(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn save(&self, name: &str, picture: &Picture) {
        self.write(name, picture.to_png().unwrap());
    }

    pub fn picture(&self, name: &str) -> Picture {
        irisgl::golden::read_picture(self.path(name)).unwrap()
    }

    /// Makes `CASE/PICTURE` something that a [`copying_case`] draws.
    pub fn draws(&self, name: &str, picture: &Picture) {
        self.save(&format!("golden/drawn/{name}.png"), picture);
    }

    /// Makes `CASE/PICTURE` a golden image.
    pub fn expects(&self, name: &str, picture: &Picture) {
        self.save(&format!("golden/suite-images/{name}.png"), picture);
    }

    pub fn list(&self, name: &str) -> Vec<String> {
        crate::folders::names_in(&self.path(name))
    }

    pub fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_irisgl"));
        command.args(line.split_whitespace()).current_dir(self.0.path());
        command
    }

    /// Runs `irisgl LINE`, and checks its status.
    #[track_caller]
    pub fn irisgl(&self, line: &str, status: i32) -> Said {
        Said::by(&mut self.command(line), status)
    }
}

/// What a command printed: stdout, then stderr.
pub struct Said(pub String);

impl Said {
    #[track_caller]
    pub fn by(command: &mut Command, status: i32) -> Self {
        let output = command.output().unwrap();
        let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
        assert_eq!(output.status.code(), Some(status), "{text}");
        Self(text)
    }

    #[track_caller]
    pub fn has(&self, part: &str) -> &Self {
        assert!(self.0.contains(part), "no {part:?} in:\n{}", self.0);
        self
    }

    #[track_caller]
    pub fn lacks(&self, part: &str) -> &Self {
        assert!(!self.0.contains(part), "{part:?} in:\n{}", self.0);
        self
    }
}
