//! `irisgl implicit` and `irisgl blend`, as a user runs them.

use std::process::Command;

use irisgl::surface::Mesh;
use tempfile::TempDir;

use crate::{TORUS, fixture};

const CONE: [&str; 5] = ["blend", "y^2+z^2=1", "x=0", "y^2+z^2=(x+3)^2/4", "x=2"];

struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// Runs `irisgl`, and gives stderr for status 2, else stdout.
    fn run(&self, status: i32, arguments: &[&str]) -> String {
        let mut command = Command::new(env!("CARGO_BIN_EXE_irisgl"));
        let output = command.args(arguments).current_dir(&self.0).output().unwrap();
        assert_eq!(output.status.code(), Some(status), "{output:?}");
        String::from_utf8(if status == 2 { output.stderr } else { output.stdout }).unwrap()
    }

    fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.0.path().join(name)).unwrap()
    }
}

fn has_row(table: &str, row: &str) -> bool {
    table.lines().any(|line| line.split_whitespace().eq(row.split_whitespace()))
}

#[test]
fn an_equation_becomes_each_kind_of_file() {
    let folder = Folder::new();
    for name in ["t.obj", "t.stl", "t.png", "t.svg"] {
        let arguments = [
            "implicit",
            TORUS,
            "--box=-4,4,-4,4,-2,2",
            "--tolerance",
            "0.1",
            "--size",
            "160x120",
            "-o",
            name,
        ];
        assert!(folder.run(0, &arguments).ends_with("1 part, closed, genus 1\n"));
    }
    for name in ["t.obj", "t.stl"] {
        let topology = Mesh::parse(&folder.read(name)).unwrap().topology();
        assert!(topology.is_closed() && topology.euler_characteristic() == 0);
    }
    assert!(folder.read("t.png").starts_with(b"\x89PNG"));
    assert!(String::from_utf8(folder.read("t.svg")).unwrap().contains("<svg"));
}

#[test]
fn a_syntax_error_is_shown_at_its_column_and_nothing_is_written() {
    let folder = Folder::new();
    let message = folder.run(2, &["implicit", "-x^2 + * y", "-o", "a.obj"]);
    assert!(
        message.starts_with("irisgl: column 8: ")
            && message.ends_with("\n  -x^2 + * y\n         ^\n")
    );
    assert!(folder.run(2, &["blend", "x", "y", "z^", "x"]).contains("G, column 3"));
    assert_eq!(folder.0.path().read_dir().unwrap().count(), 0);
}

#[test]
fn mistakes_are_named() {
    let folder = Folder::new();
    for (arguments, cause) in [
        (&["x^2+y^2+z^2=100", "-o", "a.obj"][..], "does not change sign"),
        (&["x=x", "-o", "a.obj"], "holds everywhere"),
        (&["lost.bb", "-o", "a.obj"], "lost.bb: cannot be read"),
        (&["x", "-o", "a.doc"], "must end in"),
        (&["x", "--box=1,-1,0,1,0,1", "-o", "a.obj"], "smaller bound first"),
        (&["x", "--box=1,2,3", "-o", "a.obj"], "X0,X1"),
        (&["x", "--tolerance", "-1", "-o", "a.obj"], "tolerance"),
        (&["x", "--shard", "1/2", "-o", "a.obj"], "part1.shard"),
        (&["x", "--box=-1,1,-1,1", "-o", "a.stl"], "cannot hold curves"),
    ] {
        let message = folder.run(2, &[&["implicit"], arguments].concat());
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn weights_move_between_tetrahedra() {
    let folder = Folder::new();
    let (first, second) = ("0,0,0; 2,0,0; 0,2,0; 0,0,2", "-1,0,1/2; 3,1,0; 0,2,0; 0,1,-4");
    folder.run(0, &["implicit", TORUS, "--tetrahedron", first, "-o", "a.bb"]);
    folder.run(0, &["implicit", "a.bb", "--tetrahedron", second, "-o", "b.bb"]);
    folder.run(0, &["implicit", TORUS, "--tetrahedron", second, "-o", "c.bb"]);
    assert_eq!(folder.read("b.bb"), folder.read("c.bb"));
    assert!(folder.run(2, &["implicit", "a.bb", "-o", "a.bb"]).contains("is the input too"));
}

#[test]
fn a_plane_curve_is_drawn_and_saved() {
    let (folder, file) = (Folder::new(), fixture("v1-curve.bb"));
    for name in ["arc.svg", "arc.obj"] {
        let summary = folder.run(0, &["implicit", file.to_str().unwrap(), "-o", name]);
        assert_eq!(summary, format!("{name}: 1 curve, 0 closed\n"));
    }
    assert!(folder.read("arc.obj").starts_with(b"v 1 0 0\n"));
}

#[test]
fn shards_run_by_gnu_parallel_merge_to_the_same_file() {
    let folder = Folder::new();
    let job = ["implicit", TORUS, "--box=-4,4,-4,4,-2,2", "--tolerance", "0.1"];
    let mut parallel = Command::new("parallel");
    parallel.args(["--quote", env!("CARGO_BIN_EXE_irisgl")]).args(job).current_dir(&folder.0);
    parallel.args(["--shard", "{}/3", "-o", "{}.shard", ":::", "1", "2", "3"]);
    if !crate::tools::has("parallel") {
        return;
    }
    let output = parallel.output().unwrap();
    assert!(output.status.success(), "{output:?}");
    folder.run(0, &["implicit", "merge", "3.shard", "1.shard", "2.shard", "-o", "merged.obj"]);
    folder.run(0, &[&job[..], &["-o", "whole.obj"]].concat());
    assert!(folder.read("merged.obj") == folder.read("whole.obj"));
}

#[test]
fn a_parametric_patch_is_clipped() {
    let folder = Folder::new();
    folder.run(
        0,
        &[
            "implicit",
            "parametric",
            "s",
            "-t",
            "0",
            "--domain=-5,5,-5,5",
            "--box=0,1,0,2,-1,1",
            "-o",
            "p.obj",
        ],
    );
    assert!((Mesh::parse(&folder.read("p.obj")).unwrap().area() - 2.).abs() < 1e-9);
}

#[test]
fn example_4_4_runs_from_the_command_line() {
    let line = ["implicit", "hermite", "--degree", "2", "--curve", "1-t,t,0; 0,0,1"];
    let pull = ["--start", "-4(x+y-1)^2 + 8z - z^2 + yz", "--pull", "w002=-15", "--weights"];
    let report = Folder::new().run(0, &[&line[..], &pull].concat());
    assert!(report.starts_with("the family of degree 2 has 5 dimensions"));
    assert!(has_row(&report, "w002 -7.000000") && has_row(&report, "w011 14.000000"), "{report}");
}

#[test]
fn the_blend_table_has_a_row_for_each_method() {
    let folder = Folder::new();
    let table =
        folder.run(0, &[&CONE[..], &["--ideal", "--tolerance", "0.03", "-o", "cone.obj"]].concat());
    assert!(has_row(&table, "Hoffmann-Hopcroft 4 14 3,3,3 8,5,5 yes no yes yes"), "{table}");
    assert!(has_row(&table, "Warren 4 11 3,3,3 8,3,3 yes yes yes no"), "{table}");
    assert!(has_row(&table, "revolution 6 8 5,1,1 5,1,1 yes yes yes no"), "{table}");
    assert!(table.contains("no ball fits") && table.ends_with("cone.obj: Warren\n"));
}

#[test]
fn the_comparison_has_sympys_rows() {
    let report = Folder::new().run(0, &["blend", "compare"]);
    let rows = std::fs::read_to_string(fixture("pairs.txt")).unwrap();
    assert_eq!(rows.lines().skip(1).filter(|row| has_row(&report, row)).count(), 272);
    for row in [
        "degree 6 260 6",
        "terms 240 25 7",
        "sum of gradient degrees 62 179 31",
        "sum of gradient terms 237 8 27",
    ] {
        assert!(has_row(&report, row), "{report}");
    }
}

#[test]
fn membership_is_the_exit_status() {
    let folder = Folder::new();
    let cubic = |status, more: &[&str]| {
        folder.run(status, &[&["blend", "groebner", "y=x^2", "z=x^3"], more].concat())
    };
    assert_eq!(cubic(0, &[]), "y^2 - x*z\nx*y - z\nx^2 - y\n");
    assert_eq!(cubic(0, &["--member", "y^3 = z^2"]), "in the ideal\n");
    assert_eq!(cubic(1, &["--member", "x^3"]), "not in the ideal; the remainder is z\n");
    assert!(cubic(2, &["--work", "100"]).contains("allow more work with --work"));
}
