//! Writes down each event with the time at which the program got it.

use std::path::{Path, PathBuf};

use super::super::film::scratch_file_beside;
use super::super::{Event, Origin, Time};
use super::VERSION;
use crate::constants::devices::DEVICE_NAMES;
use crate::constants::types::Device;
use crate::files::{FileError, write_whole};

pub struct Recorder {
    path: PathBuf,
    text: String,
    millisecond: Option<u64>,
    origin: Origin,
}

impl Recorder {
    pub fn new(path: &Path) -> Result<Self, FileError> {
        scratch_file_beside(path)?;
        let text = format!("version {VERSION}\npace 0 ms\n");
        Ok(Self { path: path.to_owned(), text, millisecond: None, origin: Origin::FirstWindow })
    }

    pub fn add(&mut self, at: Time, event: Event) {
        let millisecond = at.count(Time::MILLISECOND);
        if self.millisecond.replace(millisecond) != Some(millisecond) {
            self.text += &format!("at {millisecond} ms\n");
        }
        let (origin, command) = match event {
            Event::Pointer(origin, (x, y)) => (origin, format!("move {x} {y}")),
            Event::Resize(origin, (width, height)) => (origin, format!("resize {width} {height}")),
            Event::Place(origin, (x, y)) => (origin, format!("place {x} {y}")),
            Event::Close(origin) => (origin, "close".into()),
            Event::Button(button, down) => {
                (self.origin, format!("button {} {}", name(button), u8::from(down)))
            }
            Event::Character(code) => (self.origin, format!("char {code}")),
            Event::Valuator(device, to) => (self.origin, format!("valuator {} {to}", name(device))),
            Event::Quit => (self.origin, "quit".into()),
        };
        if std::mem::replace(&mut self.origin, origin) != origin {
            self.text += &match origin {
                Origin::Window(number) => format!("window {number}\n"),
                _ => "window screen\n".into(),
            };
        }
        self.text += &(command + "\n");
    }

    pub fn finish(self) -> Result<(), FileError> {
        write_whole(&self.path, self.text.as_bytes())
    }
}

/// Every device that a window or a script can work has a name.
fn name(device: Device) -> &'static str {
    DEVICE_NAMES.iter().find(|entry| entry.1 == device).map_or("NULLDEV", |entry| entry.0)
}
