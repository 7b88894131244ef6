//! Whatever a file that `render` or `lab` is given turns out to hold.

use std::path::Path;

use irisgl::files::{FileError, decode_text, read_bytes};
use irisgl::surface::Mesh;
use irisgl::surface::mesh::is_mesh;
use irisgl::surface::network::{Network, is_network};
use irisgl::surface::patches::Model;

pub enum Subject {
    Patches(Model),
    Mesh(Mesh),
    Network(Network),
}

impl Subject {
    /// Reads a file, told apart by content. `teapot` is Newell's, unless a file has that name.
    pub fn open(path: &Path) -> Result<Self, FileError> {
        if is_built_in(path, "teapot") {
            return Ok(Self::Patches(Model::from_patches(irisgl::spline::teapot())));
        }
        Self::parse(&read_bytes(path)?).map_err(|error| error.in_file(path))
    }

    fn parse(bytes: &[u8]) -> Result<Self, FileError> {
        if is_network(bytes) {
            Network::parse(bytes).map(Self::Network)
        } else if is_mesh(bytes) {
            Mesh::parse(bytes).map(Self::Mesh)
        } else {
            Model::parse(&decode_text(bytes)?).map(Self::Patches)
        }
    }
}

pub fn is_built_in(path: &Path, name: &str) -> bool {
    path.as_os_str() == name && !path.is_file()
}

/// Refuses to write a result over the file that it came from.
pub fn check_distinct(input: &Path, output: &Path) -> Result<(), FileError> {
    match (input.canonicalize(), output.canonicalize()) {
        (Ok(from), Ok(to)) if from == to => {
            Err(FileError::new("is the input too: give the output another name").in_file(output))
        }
        _ => Ok(()),
    }
}
