//! Where frames and snapshots go: a folder, a GIF, memory, or nowhere.

use std::path::{Path, PathBuf};

use super::animation::Animation;
use super::{Settings, Time};
use crate::Picture;
use crate::files::FileError;

/// Frames that are kept in memory may take this much of it.
const MAX_KEPT_BYTES: usize = 768 << 20;

/// The pictures of an [`Offscreen`](crate::Offscreen) run.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Frames {
    /// Every frame, in order.
    pub frames: Vec<Picture>,
    /// The script's snapshots with their names, in order.
    pub snapshots: Vec<(String, Picture)>,
}

impl Frames {
    /// The snapshot of that name, if the script took it.
    pub fn snapshot(&self, name: &str) -> Option<&Picture> {
        let found = self.snapshots.iter().find(|(taken, _)| taken.eq_ignore_ascii_case(name));
        found.map(|(_, picture)| picture)
    }
}

#[derive(Default)]
pub struct Film {
    folder: Option<PathBuf>,
    gif: Option<Animation>,
    kept: Option<Frames>,
    kept_bytes: usize,
}

impl Film {
    /// Finds out now, not after an hour's run, whether the files can be written.
    pub fn new(settings: &Settings) -> Result<Self, FileError> {
        if let Some(folder) = &settings.out {
            std::fs::create_dir_all(folder).map_err(|error| {
                FileError::new(format!("cannot be made a folder: {error}")).in_file(folder)
            })?;
            tempfile::tempfile_in(folder)
                .map_err(|error| FileError::unwritable(folder, error.kind()))?;
        }
        Ok(Self {
            folder: settings.out.clone(),
            gif: settings.gif.as_deref().map(Animation::new).transpose()?,
            kept: settings.keeps_frames.then(Frames::default),
            kept_bytes: 0,
        })
    }

    pub fn wants_pictures(&self) -> bool {
        self.folder.is_some() || self.gif.is_some() || self.kept.is_some()
    }

    pub fn add_frame(&mut self, number: u64, at: Time, frame: &Picture) -> Result<(), FileError> {
        if let Some(gif) = &mut self.gif {
            // What is left of it would only report the same fault again.
            gif.add(at, frame).inspect_err(|_| self.gif = None)?;
        }
        if let Some(kept) = self.room_for(frame)? {
            kept.frames.push(frame.clone());
        }
        let Some(folder) = &self.folder else { return Ok(()) };
        frame.save_png(folder.join(format!("frame-{number:04}.png")))
    }

    /// A snapshot was asked for by name, so with nowhere else to go it goes in the current folder.
    pub fn add_snapshot(&mut self, name: String, picture: Picture) -> Result<(), FileError> {
        if let Some(kept) = self.room_for(&picture)? {
            kept.snapshots.push((name, picture));
            return Ok(());
        }
        picture.save_png(self.folder.as_deref().unwrap_or(Path::new("")).join(name + ".png"))
    }

    pub fn finish(&mut self, at: Time) -> Result<(), FileError> {
        self.gif.take().map_or(Ok(()), |gif| gif.finish(at))
    }

    pub fn take_kept(&mut self) -> Frames {
        self.kept.take().unwrap_or_default()
    }

    fn room_for(&mut self, picture: &Picture) -> Result<Option<&mut Frames>, FileError> {
        let Some(kept) = &mut self.kept else { return Ok(None) };
        self.kept_bytes += size_of_val(picture.pixels());
        if self.kept_bytes > MAX_KEPT_BYTES {
            return Err(FileError::new(format!(
                "the frames take more than {} MiB; ask for fewer with `frames`",
                MAX_KEPT_BYTES >> 20
            )));
        }
        Ok(Some(kept))
    }
}

/// A nameless file in the folder of `path`, which shows that the folder can be written.
pub fn scratch_file_beside(path: &Path) -> Result<std::fs::File, FileError> {
    if path.is_dir() {
        return Err(FileError::new("is a folder; name a file").in_file(path));
    }
    tempfile::tempfile_in(path.parent().unwrap_or(path))
        .map_err(|error| FileError::unwritable(path, error.kind()))
}
