//! Files are written whole or not at all.

use std::fs::{File, Permissions};
use std::io::{self, BufWriter, Write};
use std::path::Path;

use tempfile::TempPath;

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
    let written = match path.metadata() {
        // A device or a pipe, such as /dev/stdout, must not be replaced by a file.
        Ok(old) if !old.is_file() => File::create(path).and_then(|file| fill(&file, produce)),
        // A link stays a link, and what it leads to keeps its permissions.
        Ok(old) => path
            .canonicalize()
            .and_then(|target| replace(&target, Some(old.permissions()), produce)),
        Err(_) => replace(path, None, produce),
    };
    written.map_err(|error| FileError::unwritable(path, error))
}

fn fill(file: &File, produce: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let mut out = BufWriter::new(file);
    produce(&mut out)?;
    out.flush()
}

fn replace(
    path: &Path,
    permissions: Option<Permissions>,
    produce: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    let draft = write_draft(folder.unwrap_or(Path::new(".")), produce)?;
    if let Some(permissions) = permissions {
        std::fs::set_permissions(&draft, permissions)?;
    }
    Ok(draft.persist(path)?)
}

fn write_draft(
    folder: &Path,
    produce: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<TempPath> {
    let mut names = tempfile::Builder::new();
    names.prefix(".irisgl-");
    // A draft with no name until it is complete leaves nothing behind if the program is killed.
    #[cfg(target_os = "linux")]
    if let Some((file, descriptor)) = open_nameless(folder) {
        use rustix::fs::{AtFlags, CWD, linkat};
        fill(&file, produce)?;
        let link = |name: &Path| Ok(linkat(CWD, &descriptor, CWD, name, AtFlags::SYMLINK_FOLLOW)?);
        return Ok(names.make_in(folder, link)?.into_temp_path());
    }
    let draft = names.make_in(folder, |name| File::create_new(name))?;
    fill(draft.as_file(), produce)?;
    Ok(draft.into_temp_path())
}

/// A file in `folder` that is in no listing, and the path by which it can be given a name.
#[cfg(target_os = "linux")]
fn open_nameless(folder: &Path) -> Option<(File, std::path::PathBuf)> {
    use std::os::{fd::AsRawFd, unix::fs::OpenOptionsExt};
    let file = File::options().write(true).custom_flags(libc::O_TMPFILE).open(folder).ok()?;
    let descriptor = Path::new("/proc/self/fd").join(file.as_raw_fd().to_string());
    descriptor.exists().then_some((file, descriptor))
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

    #[test]
    #[cfg(unix)]
    fn links_permissions_and_pipes_survive() {
        use std::os::unix::fs::{FileTypeExt, PermissionsExt, symlink};
        let folder = tempfile::tempdir().unwrap();
        let [target, link, pipe] = ["target", "link", "pipe"].map(|name| folder.path().join(name));
        write_whole(&target, b"old").unwrap();
        std::fs::set_permissions(&target, Permissions::from_mode(0o640)).unwrap();
        symlink(&target, &link).unwrap();
        write_whole(&link, b"new").unwrap();
        assert_eq!(std::fs::read(&target).unwrap(), b"new");
        assert_eq!(target.metadata().unwrap().permissions().mode() & 0o777, 0o640);

        assert!(std::process::Command::new("mkfifo").arg(&pipe).status().unwrap().success());
        let _reader = File::options().read(true).write(true).open(&pipe).unwrap();
        write_whole(&pipe, b"through").unwrap();
        assert!(pipe.metadata().unwrap().file_type().is_fifo());
    }
}
