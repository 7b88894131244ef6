//! Model files: Newell's indexed form, `.bpt`, and our own, which alone knows other bases.

mod classic;
mod lines;
mod native;

use std::path::Path;

use super::Model;
use crate::files::{FileError, read_text, write_whole_with};
use lines::Lines;

/// Patches that a file may list one by one.
const MAX_LISTED_PATCHES: usize = 1_000_000;
/// Enough for a net that interpolates the largest grid of samples.
const MAX_CONTROL_POINTS: usize = 20_000_000;

impl Model {
    /// Reads a model file in any of the forms that [`parse`](Self::parse) knows.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, FileError> {
        Self::parse(&read_text(&path)?).map_err(|error| error.in_file(path))
    }

    /// Reads Newell's indexed form, `.bpt` or `irisgl-patches`, told apart by content.
    ///
    /// ```
    /// use irisgl::surface::patches::Model;
    ///
    /// let error = Model::parse("1\n3 3\n0 0 0\n0 1 zero\n").unwrap_err();
    /// assert_eq!(error.to_string(), "line 4: \"zero\" is not a number");
    /// ```
    pub fn parse(text: &str) -> Result<Self, FileError> {
        let lines = Lines::new(text);
        let Some(first) = lines.clone().next() else {
            return Err(FileError::new("is empty: it holds no patches"));
        };
        if first.fields[0].eq_ignore_ascii_case(native::SIGNATURE) {
            native::parse(lines)
        } else if first.fields.len() == 1 && first.fields[0].parse::<f64>().is_ok() {
            classic::parse(lines)
        } else {
            Err(first.error(
                "this is not a model: one starts with its number of patches, alone on a line, or \
                 with `irisgl-patches 1`",
            ))
        }
    }

    /// Writes the model, whole or not at all: as Bézier patches if the name ends in `.bpt`, else as
    /// `irisgl-patches`. Coordinates keep ten digits of the model's extent along their axis.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), FileError> {
        let path = path.as_ref();
        if !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("bpt")) {
            return write_whole_with(path, |out| native::write(self, out));
        }
        if self.len() > MAX_LISTED_PATCHES {
            let cause = format!(
                "{} patches are over the limit of {MAX_LISTED_PATCHES} for .bpt: name it .patches",
                self.len()
            );
            return Err(FileError::new(cause).in_file(path));
        }
        write_whole_with(path, |out| classic::write_bpt(self, out))
    }

    /// How many coordinates the model's `irisgl-patches` file holds.
    pub fn stored_numbers(&self) -> usize {
        native::stored_numbers(self)
    }
}
