//! The kinds of file that a figure can be, told by the name.

use std::path::Path;

use crate::files::FileError;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Png,
    Svg,
    Obj,
    Stl,
}

impl Format {
    pub fn of(path: &Path) -> Result<Self, FileError> {
        match extension(path).as_str() {
            "png" => Ok(Self::Png),
            "svg" => Ok(Self::Svg),
            "obj" => Ok(Self::Obj),
            "stl" => Ok(Self::Stl),
            _ => Err(FileError::new("the name must end in .png, .svg, .obj or .stl").in_file(path)),
        }
    }

    pub fn is_picture(self) -> bool {
        matches!(self, Self::Png | Self::Svg)
    }
}

pub fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// Refuses a name that [`save_meshes`](super::save_meshes) would refuse, before any work is done.
pub fn check_output(path: &Path) -> Result<(), FileError> {
    Format::of(path).map(drop)
}
