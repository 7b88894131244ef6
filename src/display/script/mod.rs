//! Input scripts: reading, playing and recording them. docs/input-scripts.md has the format.
//!
//! A script is read whole before the program starts, and every gesture is spelled out into steps
//! then. So a mistake is found at once, and playing is only a matter of time.

mod gestures;
mod parse;
mod player;
mod recorder;
mod words;

use std::path::{Path, PathBuf};

pub use player::{Player, Progress};
pub use recorder::Recorder;

use super::{Event, Time};
use crate::files::{FileError, read_text};

/// The version that is written, and the newest that is read.
const VERSION: u32 = 1;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Script {
    path: Option<PathBuf>,
    steps: Vec<Step>,
}

#[derive(Clone, Debug, PartialEq)]
struct Step {
    line: usize,
    when: When,
    action: Action,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum When {
    /// So long after the step before.
    After(Time),
    At(Time),
    /// So many frames after the step before, or once the program has stopped making any.
    AfterFrames(u64),
    /// Once a menu is open, or it is plain that none will be.
    MenuOpen,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Nothing,
    Input(Event),
    /// Presses the menu button, unless a menu is open already.
    CallMenu,
    /// Points at an item of the open menu, or of its submenu so many levels down.
    PointAt {
        depth: usize,
        item: Item,
    },
    /// Takes the item that is pointed at.
    Choose,
    Snapshot(String),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Item {
    Label(String),
    /// Counted from 1.
    Number(usize),
}

impl std::fmt::Display for Item {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Label(label) => out.write_str(&words::quoted(label)),
            Self::Number(number) => write!(out, "{number}"),
        }
    }
}

impl Script {
    pub fn read(path: impl AsRef<Path>) -> Result<Self, FileError> {
        let script = Self::parse(&read_text(&path)?).map_err(|error| error.in_file(&path))?;
        Ok(Self { path: Some(path.as_ref().to_owned()), ..script })
    }

    /// Reads text that has been through [`decode_text`](crate::files::decode_text).
    pub fn parse(text: &str) -> Result<Self, FileError> {
        Ok(Self { path: None, steps: parse::steps(text)? })
    }
}
