//! A folder of C files, and the commands run in it.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};

pub use crate::tools::has;

pub const IRISGL: &str = env!("CARGO_BIN_EXE_irisgl");

pub struct Project(tempfile::TempDir);

/// How a command ended.
#[derive(Debug)]
pub struct Ending {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Ending {
    /// The output of a command that succeeded, and about which irisgl had nothing to say.
    #[track_caller]
    pub fn quiet_output(self) -> String {
        assert!(self.status == Some(0) && self.stderr.is_empty(), "{self:#?}");
        self.stdout
    }

    #[track_caller]
    pub fn assert_says(&self, status: i32, words: &[&str]) {
        let says_all = words.iter().all(|word| self.stderr.contains(word));
        assert!(
            self.status == Some(status) && says_all,
            "wanted {status} and {words:?}: {self:#?}"
        );
    }
}

impl Project {
    pub fn new(files: &[(&str, &str)]) -> Self {
        let project = Self(tempfile::tempdir().unwrap());
        for (name, text) in files {
            std::fs::write(project.path(name), text).unwrap();
        }
        project
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn run(
        &self,
        program: impl AsRef<Path>,
        arguments: &[&str],
        set: &[(&str, &str)],
    ) -> Ending {
        let mut command = Command::new(program.as_ref());
        command
            .args(arguments)
            .current_dir(&self.0)
            .env("IRISGL_HEADLESS", "1")
            .envs(set.iter().copied());
        let Output { status, stdout, stderr } = command.output().unwrap();
        let [stdout, stderr] =
            [stdout, stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        Ending { status: status.code(), stdout, stderr }
    }

    pub fn irisgl(&self, arguments: &str) -> Ending {
        self.run(IRISGL, &arguments.split(' ').collect::<Vec<_>>(), &[])
    }
}

/// Runs a program of one file.
pub fn run(source: &str) -> Ending {
    Project::new(&[("old.c", source)]).irisgl("run old.c")
}

/// The path of a program in `tests/c/programs/`.
pub fn sample(name: &str) -> String {
    format!("{}/tests/c/programs/{name}", env!("CARGO_MANIFEST_DIR"))
}

/// Runs programs that check themselves with `check.h`, under each compiler.
#[track_caller]
pub fn assert_checks_pass(names: &[&str]) {
    let paths: Vec<String> = names.iter().map(|name| sample(name)).collect();
    let arguments: Vec<&str> =
        ["run"].into_iter().chain(paths.iter().map(String::as_str)).collect();
    for compiler in ["cc", "clang"].into_iter().filter(|&name| name == "cc" || has(name)) {
        let ending = Project::new(&[]).run(IRISGL, &arguments, &[("IRISGL_CC", compiler)]);
        assert_eq!(ending.quiet_output(), "done\n", "with {compiler}");
    }
}
