//! Accepting what a case drew. Only PNG files are ever written or removed: a picture in another
//! format is somebody's capture, which no run can make again.

use std::path::Path;

use irisgl::files::FileError;
use irisgl::golden::read_picture;

use super::make_folder_for;
use super::pictures::is_png;
use super::verdict::{Fault, Verdict};

/// Mends each finding in the folder of golden images, or notes in it why that cannot be done.
pub fn accept(verdict: &mut Verdict<'_>, images: &Path) {
    let folder = images.join(verdict.name());
    let owner = verdict.case.and_then(|case| case.same_as.as_ref());
    for finding in &mut verdict.findings {
        let new_file = folder.join(format!("{}.png", finding.picture));
        finding.update = Some(match owner {
            Some(owner) => Err(format!("the images are those of `{owner}`")),
            None => mend(&finding.fault, &new_file).map_err(|error| error.to_string()),
        });
    }
}

fn mend(fault: &Fault, new_file: &Path) -> Result<&'static str, FileError> {
    match fault {
        Fault::Extra { actual } => {
            make_folder_for(new_file)?;
            read_picture(actual)?.save_png(new_file).map(|()| "added")
        }
        Fault::Changed { expected, actual, .. } => {
            read_picture(actual)?.save_png(ours(expected)?).map(|()| "replaced")
        }
        Fault::Missing { expected } | Fault::Orphaned { expected } => {
            std::fs::remove_file(ours(expected)?).map_err(|error| {
                FileError::new(format!("cannot be removed: {error}")).in_file(expected)
            })?;
            // This takes the folder only if it is now empty.
            let _ = expected.parent().map(std::fs::remove_dir);
            Ok("removed")
        }
    }
}

fn ours(golden: &Path) -> Result<&Path, FileError> {
    let refusal = || FileError::new("is a capture, so move it away yourself").in_file(golden);
    is_png(golden).then_some(golden).ok_or_else(refusal)
}
