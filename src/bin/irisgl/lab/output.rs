//! The names of the files that a session writes. None replaces a file that the user did not name.

use std::path::{Path, PathBuf};

use irisgl::files::FileError;

pub struct Output {
    /// The name without its extension.
    stem: PathBuf,
    /// The extension of what is saved.
    extension: String,
    /// The files that may be replaced: the one that the user named, and our own.
    claimed: Vec<PathBuf>,
}

impl Output {
    /// Saves to `named`, which must have one of the `extensions`, or else to a name like `input`'s.
    pub fn new(
        input: Option<&Path>,
        named: Option<PathBuf>,
        extensions: &[&str],
    ) -> Result<Self, FileError> {
        let Some(named) = named else {
            let stem = input.and_then(Path::file_stem).unwrap_or("lab".as_ref()).into();
            return Ok(Self { stem, extension: extensions[0].into(), claimed: Vec::new() });
        };
        let extension = named.extension().unwrap_or_default().to_string_lossy().into_owned();
        if !extensions.iter().any(|known| known.eq_ignore_ascii_case(&extension)) {
            let cause = format!("the name must end in .{}", extensions.join(" or ."));
            return Err(FileError::new(cause).in_file(named));
        }
        if named.parent().is_some_and(|folder| folder != Path::new("") && !folder.is_dir()) {
            return Err(FileError::new("its folder does not exist").in_file(named));
        }
        Ok(Self { stem: named.with_extension(""), extension, claimed: vec![named] })
    }

    /// Has `write` make the file with this extension, or the saved one, and says how that went.
    pub fn write(
        &mut self,
        extension: Option<&str>,
        write: impl FnOnce(&Path) -> Result<(), FileError>,
    ) -> Result<String, String> {
        let path = self.free_name(extension.unwrap_or(&self.extension));
        write(&path).map_err(|error| error.to_string()).inspect_err(|error| {
            eprintln!("irisgl: {error}");
        })?;
        let name = path.display().to_string();
        println!("wrote {name}");
        self.claimed.push(path);
        Ok(name)
    }

    fn free_name(&self, extension: &str) -> PathBuf {
        let numbered = |number: u32| {
            let mut name = self.stem.clone().into_os_string();
            if number > 1 {
                name.push(format!("-{number}"));
            }
            name.push(format!(".{extension}"));
            PathBuf::from(name)
        };
        let is_free = |path: &PathBuf| self.claimed.contains(path) || !path.exists();
        (1..).map(numbered).find(is_free).unwrap_or_default()
    }
}
