//! Tests that need an outside tool are skipped without it, except under `CI=true`.

use std::io::Write;

/// Whether a program is on the `PATH`. If not, the caller is to skip its test.
#[allow(dead_code, reason = "some tests look for their tool in another way")]
pub fn has(program: &str) -> bool {
    let path = std::env::var_os("PATH").unwrap_or_default();
    let found = std::env::split_paths(&path).any(|folder| folder.join(program).is_file());
    if !found {
        skip_for_lack_of(program);
    }
    found
}

pub fn skip_for_lack_of(tool: &str) {
    assert_ne!(std::env::var("CI").as_deref(), Ok("true"), "CI must install {tool}");
    // Unlike eprintln!, this is not hidden when the test passes.
    let _ = writeln!(std::io::stderr(), "SKIPPED a test that needs {tool}");
}
