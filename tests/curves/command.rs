//! `irisgl curves`, as a user runs it.

use std::process::Command;

use crate::format::{DELTA, NEW, NEW_TEXT, OLD, OLD_TEXT};
use crate::shapes::{cylinder, ellipsoid};

struct Folder(tempfile::TempDir);

impl Folder {
    fn with(files: &[(&str, &[u8])]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        files
            .iter()
            .for_each(|(name, bytes)| std::fs::write(folder.path().join(name), bytes).unwrap());
        Self(folder)
    }

    fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.0.path().join(name)).unwrap()
    }

    /// What the command printed, on either stream, having ended with `status`.
    fn run(&self, arguments: &str, threads: &str, status: i32) -> String {
        let mut command = Command::new(env!("CARGO_BIN_EXE_irisgl"));
        command.args(arguments.split(' ')).env("RAYON_NUM_THREADS", threads).current_dir(&self.0);
        let output = command.output().unwrap();
        let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert_eq!(output.status.code(), Some(status), "{arguments}: {printed}");
        printed
    }

    fn succeed(&self, arguments: &str) -> String {
        self.run(arguments, "3", 0)
    }
}

#[test]
fn it_prints_the_true_sizes_and_gives_the_same_bytes_on_any_thread_count() {
    let mesh = ellipsoid().obj();
    let folder = Folder::with(&[("egg", mesh.as_bytes())]);
    let printed = folder.succeed("curves egg --tolerance 0.01 -o egg.curves");
    let row = |label| printed.lines().find_map(|line| line.strip_prefix(label)).unwrap().trim();
    let figure = |label| row(label).split([' ', '%']).next().unwrap().parse::<f64>().unwrap();
    let size = folder.read("egg.curves").len();
    assert_eq!(row("mesh"), format!("egg: {} bytes, 359 vertices, 378 faces", mesh.len()));
    assert_eq!(row("edges"), "735 of 735 (all, as none is sharp)");
    assert!(row("network").starts_with(&format!("egg.curves: {size} bytes")));
    assert!((figure("saving") - 100. * (1. - size as f64 / mesh.len() as f64)).abs() < 0.01);
    assert!((0.005..=0.01).contains(&figure("largest error")));
    assert!(figure("as polylines") > 1.5 * size as f64);

    folder.run("curves egg --tolerance 0.01 -o again.curves", "1", 0);
    assert_eq!(folder.read("again.curves"), folder.read("egg.curves"));
    assert!(folder.succeed("curves egg --ordering hierarchical -o x").contains(" stray, "));
}

#[test]
fn forms_convert_and_deltas_keep_the_form_of_their_base() {
    let folder = Folder::with(&[("old", OLD), ("new.txt", NEW_TEXT.as_bytes())]);
    folder.succeed("curves old --text -o old.txt");
    assert_eq!(folder.read("old.txt"), OLD_TEXT.as_bytes());
    assert!(
        folder.succeed("curves delta old new.txt -o d").contains("2 added, 1 removed, 3 unchanged")
    );
    assert_eq!(folder.read("d"), DELTA);
    folder.succeed("curves apply old d -o old");
    folder.succeed("curves apply old.txt d -o old.txt");
    assert_eq!([folder.read("old"), folder.read("old.txt")], [NEW, NEW_TEXT.as_bytes()]);
}

#[test]
fn a_refusal_names_the_cause_and_writes_nothing() {
    let can = cylinder(20).obj();
    let files = [
        ("can", can.as_bytes()),
        ("cut", &can.as_bytes()[..100]),
        ("dot", b"v 1 1 1\nf 1 1 1"),
        ("new", NEW),
        ("d", DELTA),
    ];
    let folder = Folder::with(&files);
    for (arguments, expected) in [
        ("cut -o out", "cut:4: three numbers"),
        ("dot -o out", "dot: has no edges"),
        ("absent -o out", "absent: cannot be read"),
        ("can -t -1 -o out", "the tolerance must be a length above zero"),
        ("can -t nan -o out", "the tolerance must be a length above zero"),
        ("can -t 1e-20 -o out", "ask for a larger tolerance"),
        ("can -t 0.001 --decimals 2 -o out", "the tolerance needs 4 decimal places"),
        ("can --sharp 200 -o out", "from 0 to 180"),
        ("can -o out.png", "irisgl render"),
        ("can -o ./can", "would be overwritten"),
        ("new -t 1 -o out", "already fitted"),
        ("apply new d -o out", "d: has already been applied"),
        ("apply d new -o out", "d: is a delta"),
        ("delta new can -o out", "can: is not a .curves file"),
    ] {
        let printed = folder.run(&format!("curves {arguments}"), "1", 2);
        assert!(printed.contains(expected), "{arguments}: {printed}");
    }
    assert_eq!(folder.0.path().read_dir().unwrap().count(), files.len());
    assert_eq!(folder.read("can"), can.as_bytes());
}
