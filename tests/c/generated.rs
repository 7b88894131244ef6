//! The headers and the coverage page agree with the table of calls.

use std::path::Path;

#[test]
fn generated_files_are_current() {
    for (name, text) in irisgl::capi::generated_files() {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(&name);
        if std::env::var_os("IRISGL_REGENERATE").is_some() {
            irisgl::files::write_whole(&path, text.as_bytes()).unwrap();
        }
        assert!(
            irisgl::files::read_text(&path).is_ok_and(|stored| stored == text),
            "{name} is out of date; run IRISGL_REGENERATE=1 cargo test --test c generated"
        );
    }
}
