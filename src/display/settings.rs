//! How a run is set up, which for a whole program its environment says.

use std::ffi::OsString;
use std::path::PathBuf;

use super::script::Script;
use crate::files::FileError;

const OFF: [&str; 4] = ["0", "false", "no", "off"];

#[derive(Default)]
pub struct Settings {
    pub headless: bool,
    pub frame_limit: Option<u64>,
    pub script: Option<Script>,
    pub out: Option<PathBuf>,
    pub gif: Option<PathBuf>,
    pub record: Option<PathBuf>,
    /// Whether calls are printed with the numbers of their frames.
    pub is_traced: bool,
    /// Whether frames are kept in memory.
    pub keeps_frames: bool,
    /// Whether a headless run with no limit of its own goes on past the default one.
    pub is_endless: bool,
}

impl Settings {
    pub fn from_environment() -> Result<Self, FileError> {
        Ok(Self {
            headless: is_set("IRISGL_HEADLESS"),
            frame_limit: variable("IRISGL_FRAMES").map(frame_count).transpose()?,
            script: variable("IRISGL_INPUT").map(Script::read).transpose()?,
            out: output_path("IRISGL_OUT"),
            gif: output_path("IRISGL_GIF"),
            record: output_path("IRISGL_RECORD"),
            is_traced: is_traced(),
            ..Self::default()
        })
    }
}

/// An environment variable, unless it is missing or empty.
pub fn variable(name: &str) -> Option<OsString> {
    std::env::var_os(name).filter(|value| !value.is_empty())
}

/// Whether an environment variable is switched on.
pub fn is_set(name: &str) -> bool {
    let is_off = |value: &OsString| OFF.iter().any(|word| value.eq_ignore_ascii_case(word));
    variable(name).is_some_and(|value| !is_off(&value))
}

/// Whether `--trace` was given.
pub fn is_traced() -> bool {
    is_set("IRISGL_TRACE")
}

/// The program may change its folder before the file is written.
fn output_path(name: &str) -> Option<PathBuf> {
    variable(name).map(|path| std::path::absolute(&path).unwrap_or(path.into()))
}

fn frame_count(text: OsString) -> Result<u64, FileError> {
    let count = text.to_str().and_then(|text| text.trim().parse().ok());
    count.filter(|&count| count > 0).ok_or_else(|| {
        FileError::new(format!("IRISGL_FRAMES is {text:?}; it must be a whole number from 1 up"))
    })
}
