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

#[test]
fn every_call_is_there_and_the_used_ones_are_emulated() {
    let files = irisgl::capi::generated_files();
    let (_, page) = files.iter().find(|(name, _)| name == "docs/coverage.md").unwrap();
    let (mut count, mut faults) = (0, Vec::new());
    for group in include_str!("calls.txt").split('[').skip(1) {
        let (heading, names) = group.split_once(']').unwrap();
        let (machine, usage) = heading.split_once(", ").unwrap();
        let section = page.split("\n## ").find(|section| section.starts_with(machine)).unwrap();
        for name in names.split_whitespace() {
            count += 1;
            match section.lines().find(|line| line.starts_with(&format!("| `{name}` |"))) {
                Some(row) if !row.contains(&format!("{name}(")) => {
                    faults.push(format!("{name} has no C form"))
                }
                Some(row) if usage == "used" && !row.contains("| emulated |") => {
                    faults.push(row.into())
                }
                Some(_) => {}
                None => faults.push(format!("{name} is not among the calls of the {machine}")),
            }
        }
    }
    assert_eq!(count, 514);
    assert!(faults.is_empty(), "{faults:#?}");
}
