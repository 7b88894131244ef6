//! The source tree against the table in docs/architecture.md.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

fn sources(path: PathBuf) -> Vec<PathBuf> {
    match fs::read_dir(&path) {
        Ok(entries) => entries.flat_map(|entry| sources(entry.unwrap().path())).collect(),
        Err(_) => vec![path],
    }
}

#[test]
fn imports_run_one_way() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let page = fs::read_to_string(root.join("docs/architecture.md")).unwrap();
    let rows = page.lines().map(|line| line.split('|').map(str::trim).collect::<Vec<_>>());
    let may_use: BTreeMap<_, _> = rows
        .filter(|cells| cells.len() == 5 && cells[1].ends_with("/`"))
        .map(|cells| (cells[1].trim_matches(['`', '/']), cells[3]))
        .collect();

    for entry in fs::read_dir(root.join("src")).unwrap().map(Result::unwrap) {
        let folder = entry.file_name().into_string().unwrap();
        if folder.ends_with(".rs") || folder == "bin" {
            continue;
        }
        let allowed = may_use.get(&*folder).unwrap_or_else(|| panic!("{folder}/ has no row"));
        for path in sources(entry.path()) {
            let text = fs::read_to_string(&path).unwrap();
            let code: String = text.lines().filter(|line| !line.trim().starts_with("//")).collect();
            for other in may_use.keys().filter(|&&other| other != folder) {
                let is_used = code.contains(&format!("crate::{other}::"));
                assert!(!is_used || allowed.contains(other), "{} uses {other}", path.display());
            }
        }
    }
}
