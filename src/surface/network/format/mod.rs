//! The `.curves` file in its two forms, and the delta file. docs/curves.md specifies them.

mod binary;
mod bits;
mod envelope;
mod text;

use std::path::Path;

use super::Network;
use crate::files::{self, FileError};

/// The only version so far, of both forms and of deltas.
const VERSION: u8 = 1;

/// The two ways to write a network, which hold exactly the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// Compact, with a checksum.
    Binary,
    /// For reading and editing.
    Text,
}

impl Form {
    /// The form that these bytes are meant as, even if they turn out to be damaged.
    pub fn of(bytes: &[u8]) -> Option<Self> {
        if bytes.starts_with(envelope::FAMILY) {
            Some(Self::Binary)
        } else {
            files::decode_text(bytes).is_ok_and(|text| text::has_title(&text)).then_some(Self::Text)
        }
    }
}

/// Whether these bytes are for [`Network::parse`] to read, or to refuse with the best reason.
pub fn is_network(bytes: &[u8]) -> bool {
    Form::of(bytes).is_some()
}

impl Network {
    /// Reads a `.curves` file of either form.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, FileError> {
        Self::parse(&files::read_bytes(&path)?).map_err(|error| error.in_file(path))
    }

    /// Reads the content of a `.curves` file of either form.
    pub fn parse(bytes: &[u8]) -> Result<Self, FileError> {
        match Form::of(bytes) {
            Some(Form::Binary) => binary::parse(bytes).map_err(FileError::new),
            Some(Form::Text) => text::parse(&files::decode_text(bytes)?),
            None => Err(FileError::new("is not a .curves file; `irisgl curves` makes one")),
        }
    }
}

fn check_version(version: u64) -> Result<(), String> {
    match version == u64::from(VERSION) {
        true => Ok(()),
        false => Err(format!("is version {version}, and this irisgl reads {VERSION}; update it")),
    }
}
