//! Reading users' files and writing ours, in the one way that every format shares.

mod error;
mod text;
mod whole;

pub use error::FileError;
pub use text::{decode_text, read_bytes, read_text};
pub use whole::{write_whole, write_whole_with};
