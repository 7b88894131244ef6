//! The assertion for Rust tests.

use std::path::Path;

use super::{Comparison, Report, Tolerance, read_picture};
use crate::Picture;
use crate::files::FileError;

/// Asserts that `actual` equals the golden image in the PNG file `path`.
///
/// Under `cargo test` a relative path starts at the package's root. On failure, and when there is
/// no golden image yet, `NAME.new.png` and the report `NAME.new.html` are left beside `NAME.png`.
/// Look at them, and accept with `IRISGL_UPDATE=1 cargo test` or by renaming the picture. Both
/// files go once the assertion passes.
///
/// ```no_run
/// use irisgl::*;
///
/// let picture = offscreen(|| {
///     prefsize(40, 30);
///     winopen("square");
///     color(RED);
///     rectfi(10, 10, 20, 20);
///     capture()
/// });
/// golden::assert_golden(&picture, "tests/images/square.png");
/// ```
#[track_caller]
pub fn assert_golden(actual: &Picture, path: impl AsRef<Path>) {
    assert_golden_within(actual, path, &Tolerance::default());
}

/// Like [`assert_golden`], with a tolerance. A picture within it is never rewritten.
#[track_caller]
pub fn assert_golden_within(actual: &Picture, path: impl AsRef<Path>, tolerance: &Tolerance) {
    let accept = std::env::var("IRISGL_UPDATE")
        .is_ok_and(|value| ["1", "true", "yes"].contains(&value.to_lowercase().as_str()));
    if let Err(error) = settle(actual, path.as_ref(), tolerance, accept) {
        panic!("{error}");
    }
}

fn settle(
    actual: &Picture,
    path: &Path,
    tolerance: &Tolerance,
    accept: bool,
) -> Result<(), FileError> {
    if !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("png")) {
        return Err(FileError::new("the name of a golden image must end in .png").in_file(path));
    }
    if actual.pixels().is_empty() {
        let cause = "the picture has no pixels; capture it while a window is open";
        return Err(FileError::new(cause).in_file(path));
    }
    let (new_picture, page) = (path.with_extension("new.png"), path.with_extension("new.html"));
    if let Some((cause, report)) = find_fault(actual, path, tolerance) {
        if let Some(folder) = path.parent() {
            // If this fails, so does the write, with the better message.
            let _ = std::fs::create_dir_all(folder);
        }
        if !accept {
            actual.save_png(&new_picture)?;
            report.save(&page)?;
            let advice = format!("See {}, and accept with IRISGL_UPDATE=1.", page.display());
            return Err(FileError::new(format!("{cause}\n{advice}")).in_file(path));
        }
        actual.save_png(path)?;
        eprintln!("updated {}: {cause}", path.display());
    }
    for stale in [new_picture, page] {
        let _ = std::fs::remove_file(stale);
    }
    Ok(())
}

fn find_fault(actual: &Picture, path: &Path, tolerance: &Tolerance) -> Option<(String, Report)> {
    let name = path.display().to_string();
    let mut report = Report::new(&name);
    let cause = match read_picture(path) {
        Ok(expected) => {
            let comparison = Comparison::new(&expected, actual, tolerance);
            if comparison.passed() {
                return None;
            }
            report.add_comparison(&name, &comparison);
            comparison.to_string()
        }
        Err(error) => {
            let cause = if path.exists() { error.cause } else { "no golden image yet".into() };
            report.add_picture(&name, &cause, actual);
            cause
        }
    };
    Some((cause, report))
}
