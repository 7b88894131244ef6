//! Follows docs/testing.md, with the files and the output that are printed there.

use crate::support::{Folder, Said, in_project};

/// The first block of code after these words.
fn block_after(words: &str) -> String {
    let page = std::fs::read_to_string(in_project("docs/testing.md")).unwrap();
    let block = page.split_once(words).expect(words).1.split("```").nth(1).unwrap();
    block.split_once('\n').unwrap().1.to_owned()
}

#[track_caller]
fn follow(folder: &Folder, words: &str, status: i32) {
    let block = block_after(words);
    let (command, printed) = block.strip_prefix("$ irisgl ").unwrap().split_once('\n').unwrap();
    let Said(said) = folder.irisgl(command, status);
    // Progress may follow.
    assert!(said.starts_with(printed), "`irisgl {command}` printed:\n{said}");
}

#[test]
fn an_old_program_becomes_a_passing_suite_that_notices_a_change() {
    let folder = Folder::new();
    for file in ["spin.c", "golden/suite.toml", "golden/menu.input"] {
        folder.write(file, block_after(&format!("`{file}`:")));
    }
    follow(&folder, "Record what it draws", 0);
    follow(&folder, "From now on", 0);
    folder.write("spin.c", folder.text("spin.c").replace("angle += 30", "angle += 31"));
    follow(&folder, "Change `angle += 30` to `angle += 31`", 1);
    folder.irisgl("golden update", 0);
    folder.irisgl("golden check", 0);
}
