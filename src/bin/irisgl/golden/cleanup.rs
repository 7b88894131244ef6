//! Leaving no process and no scratch file behind, however the run ends.
//!
//! The clearing up is done by shells that wait for their input to close. That also happens when we
//! are interrupted or killed, so no signal needs handling.

use std::ffi::OsStr;
use std::io;
use std::path::Path;
use std::process::{Child, Command};

use irisgl::files::FileError;
use tempfile::TempDir;

/// A folder that goes when this is dropped, or when the process dies.
pub struct Scratch {
    folder: TempDir,
    _sweeper: Watcher,
}

impl Scratch {
    pub fn new() -> Result<Self, FileError> {
        // A case that is only now being killed may still add a file.
        let sweep = r#"rm -rf -- "$1" || { sleep 1; rm -rf -- "$1"; }"#;
        let made = TempDir::with_prefix("irisgl-").and_then(|folder| {
            Ok(Self { _sweeper: Watcher::start(sweep, folder.path().as_os_str())?, folder })
        });
        made.map_err(|error| {
            FileError::new(format!("cannot hold a scratch folder: {}; set TMPDIR", error.kind()))
                .in_file(std::env::temp_dir())
        })
    }

    pub fn path(&self) -> &Path {
        self.folder.path()
    }
}

/// A shell in a process group of its own, where Ctrl-C does not reach it. It runs its script when
/// this is dropped, or when the process dies.
pub struct Watcher(Option<Child>);

#[cfg(unix)]
impl Watcher {
    /// Puts `command` in the watcher's group, which the watcher kills, descendants and all.
    pub fn adopt(command: &mut Command) -> io::Result<Self> {
        let watcher = Self::start("kill -s KILL 0", OsStr::new(""))?;
        if let Some(shell) = &watcher.0 {
            std::os::unix::process::CommandExt::process_group(command, shell.id().cast_signed());
        }
        Ok(watcher)
    }

    fn start(script: &str, argument: &OsStr) -> io::Result<Self> {
        use std::os::unix::process::CommandExt;
        use std::process::Stdio;

        let shell = Command::new("/bin/sh")
            .args(["-c", &format!("read line; {script}"), "sh"])
            .arg(argument)
            .process_group(0)
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()?;
        Ok(Self(Some(shell)))
    }
}

#[cfg(not(unix))]
impl Watcher {
    pub fn adopt(_command: &mut Command) -> io::Result<Self> {
        Self::start("", OsStr::new(""))
    }

    fn start(_script: &str, _argument: &OsStr) -> io::Result<Self> {
        Ok(Self(None))
    }
}

impl Drop for Watcher {
    fn drop(&mut self) {
        // Waiting closes its input first.
        let _ = self.0.as_mut().map(Child::wait);
    }
}
