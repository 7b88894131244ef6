//! Files are written whole or not at all.

use std::io::{self, BufWriter, Write};
use std::path::Path;

use super::FileError;

/// Replaces `path` with `bytes`. On failure the old file, if there was one, is untouched.
pub fn write_whole(path: impl AsRef<Path>, bytes: &[u8]) -> Result<(), FileError> {
    write_whole_with(path, |out| out.write_all(bytes))
}

/// Like [`write_whole`], for content that is produced piece by piece.
pub fn write_whole_with(
    path: impl AsRef<Path>,
    produce: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), FileError> {
    let path = path.as_ref();
    write_beside_then_rename(path, produce)
        .map_err(|error| FileError::new(format!("cannot be written: {error}")).in_file(path))
}

fn write_beside_then_rename(
    path: &Path,
    produce: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    let mut draft = tempfile::Builder::new()
        .prefix(".irisgl-")
        .make_in(folder.unwrap_or(Path::new(".")), |name| std::fs::File::create_new(name))?;
    let mut out = BufWriter::new(draft.as_file_mut());
    produce(&mut out)?;
    out.flush()?;
    drop(out);
    draft.persist(path)?;
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failed_write_leaves_the_old_file_and_nothing_else() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("kept");
        write_whole(&path, b"old").unwrap();
        let error = write_whole_with(&path, |out| {
            out.write_all(&[0; 100_000])?;
            Err(io::ErrorKind::StorageFull.into())
        });
        assert!(error.unwrap_err().to_string().contains("kept: cannot be written"));
        assert_eq!(std::fs::read(&path).unwrap(), b"old");
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }
}
