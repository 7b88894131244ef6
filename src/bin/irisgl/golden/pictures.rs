//! Finding pictures in folders: those that a case drew, and the golden ones.
//!
//! A picture's name is its path below the folder, without the extension and in lower case, so a
//! suite behaves the same on every file system.

use std::collections::{BTreeMap, BTreeSet};
use std::io;
use std::path::{Path, PathBuf};

use irisgl::files::FileError;

use super::suite::{Keep, Suite};
use crate::names::has_extension;

const EXTENSIONS: [&str; 9] = ["png", "ppm", "pgm", "pbm", "pnm", "rgb", "rgba", "bw", "sgi"];

pub type Pictures = BTreeMap<String, PathBuf>;

/// The golden images of a suite.
#[derive(Default)]
pub struct Stored {
    pub by_case: BTreeMap<String, Pictures>,
    /// Names and files of the pictures that no case answers for.
    pub orphans: Vec<(String, PathBuf)>,
}

impl Stored {
    pub fn find(suite: &Suite) -> Result<Self, FileError> {
        let owners: BTreeSet<_> = suite.cases.iter().map(|case| case.owner()).collect();
        let mut stored = Self::default();
        for (name, path) in find(&suite.images())? {
            if let Some((case, picture)) = name.split_once('/')
                && owners.contains(case)
                && let pictures = stored.by_case.entry(case.to_owned()).or_default()
                && !pictures.contains_key(picture)
            {
                pictures.insert(picture.to_owned(), path);
            } else {
                stored.orphans.push((name, path));
            }
        }
        Ok(stored)
    }
}

/// The pictures in `folder` that a case keeps, or why they will not do.
pub fn drawn(folder: &Path, keep: &Keep) -> Result<Pictures, String> {
    let mut pictures = Pictures::new();
    for (name, path) in find(folder).map_err(|error| error.to_string())? {
        if pictures.insert(name.clone(), path).is_some() {
            return Err(format!("wrote two pictures named {name}"));
        }
    }
    let total = pictures.len();
    if total == 0 {
        return Err("drew no pictures; a command must write them into {out} or $IRISGL_OUT".into());
    }
    let last = pictures.keys().filter_map(|name| frame_number(name)).max();
    match keep {
        Keep::All => {}
        Keep::Frames => pictures.retain(|name, _| frame_number(name).is_some()),
        Keep::Snapshots => pictures.retain(|name, _| frame_number(name).is_none()),
        Keep::Last => pictures.retain(|name, _| last.is_some() && frame_number(name) == last),
        Keep::Named(names) => {
            let take = |name: &String| match pictures.get(name) {
                Some(path) => Ok((name.clone(), path.clone())),
                None => Err(format!("drew no {name}, which `keep` asks for")),
            };
            return names.iter().map(take).collect();
        }
    }
    if pictures.is_empty() {
        return Err(format!(
            "drew no picture of the kind that `keep` asks for, but {total} others"
        ));
    }
    Ok(pictures)
}

pub fn is_png(path: &Path) -> bool {
    has_extension(path, "png")
}

fn frame_number(name: &str) -> Option<u64> {
    name.strip_prefix("frame-")?.parse().ok()
}

/// Every picture below `folder`, by name. Of two with one name, a capture comes before a PNG.
fn find(folder: &Path) -> Result<Vec<(String, PathBuf)>, FileError> {
    let mut found = Vec::new();
    if folder.exists() {
        walk(folder, "", &mut found).map_err(|error| {
            FileError::new(format!("cannot be listed: {error}")).in_file(folder)
        })?;
    }
    found.sort_by_cached_key(|(name, path)| (name.clone(), is_png(path), path.clone()));
    Ok(found)
}

fn walk(folder: &Path, prefix: &str, found: &mut Vec<(String, PathBuf)>) -> io::Result<()> {
    for entry in folder.read_dir()? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().to_lowercase();
        if name.starts_with('.') {
            continue;
        }
        if entry.file_type()?.is_dir() {
            walk(&entry.path(), &format!("{prefix}{name}/"), found)?;
        } else if let Some((stem, extension)) = name.rsplit_once('.')
            && EXTENSIONS.contains(&extension)
        {
            found.push((format!("{prefix}{stem}"), entry.path()));
        }
    }
    Ok(())
}
