//! The lab, driven by input scripts and judged by what it saves and shows.

use std::path::Path;

use irisgl::Picture;
use irisgl::glam::dvec3;
use irisgl::spline::{Basis, Continuity};
use irisgl::surface::Mesh;
use irisgl::surface::patches::Model;
use tempfile::TempDir;

use crate::rounds::fuzz_rounds;
use crate::support::{assert_near, fails, parameters, pick, picture, succeeds};

/// The pixel of the first model's `G[3][0]`, and of the same point once a patch is joined on.
const CORNER: &str = "567 143";
const SHARED_CORNER: &str = "345 284";

/// A finished run of the lab.
pub struct Session(TempDir);

impl Session {
    pub fn run(arguments: &str, script: &str) -> Self {
        let session = Self(tempfile::tempdir().unwrap());
        session.again(arguments, script);
        session
    }

    fn again(&self, arguments: &str, script: &str) {
        std::fs::write(self.folder().join("script"), format!("version 1\n{script}\n")).unwrap();
        let frames = if script.contains("snapshot") { "--out frames" } else { "" };
        succeeds(
            self.folder(),
            &format!("lab {arguments} --headless --strict --input script {frames}"),
        );
    }

    pub fn folder(&self) -> &Path {
        self.0.path()
    }

    pub fn snapshot(&self, name: &str) -> Picture {
        picture(&self.folder().join(format!("frames/{name}.png")))
    }

    fn model(&self, name: &str) -> Model {
        Model::read(self.folder().join(name)).unwrap()
    }
}

fn saved_after(script: &str) -> Model {
    Session::run("", &format!("{script}\ntype s")).model("lab.patches")
}

/// The indices of the control points in which the first patches differ.
fn moved(before: &Model, after: &Model) -> Vec<(usize, usize)> {
    let [before, after] = [before, after].map(|model| model.patch(0).points);
    let indices = (0..16).map(|number| (number / 4, number % 4));
    indices.filter(|&(i, j)| before[i][j] != after[i][j]).collect()
}

#[test]
fn a_dragged_point_follows_the_pointer_and_one_undo_takes_it_back() {
    let (first, drag) = (saved_after(""), format!("drag {CORNER} 700 500"));
    let session = Session::run("", &format!("{drag}\nmove 5 5\nsnapshot dragged\ntype s"));
    let dragged = session.model("lab.patches");
    assert_eq!(moved(&first, &dragged), [(3, 0)]);
    assert_eq!(session.snapshot("dragged").at(700, 500), Some([0xf5, 0xa0, 0x42]));
    assert_eq!(saved_after(&format!("{drag}\ntype z")), first);
    assert_eq!(saved_after(&format!("{drag}\nkey ctrl+z\ntype y")), dragged);
}

#[test]
fn a_new_basis_keeps_either_the_points_or_the_shape() {
    let first = saved_after("").patch(0);
    let bases = [Basis::cardinal(0.7), Basis::HERMITE];
    let same_points = saved_after("type uuTTvvv").patch(0);
    assert_eq!(
        ([same_points.u_basis, same_points.v_basis], same_points.points),
        (bases, first.points)
    );
    let same_shape = saved_after("type kuuTTvvv").patch(0);
    assert_eq!([same_shape.u_basis, same_shape.v_basis], bases);
    parameters(4).for_each(|(u, v)| assert_near(same_shape.point(u, v), first.point(u, v), 1e-7));
}

#[test]
fn every_kind_of_seam_can_be_made_in_every_basis() {
    use Continuity::*;
    for basis in ["", "ku", "kuu", "kuuuvvv"] {
        for (presses, expected) in (1..).zip([C1, C2, Gap, C0, G1, C1]) {
            let model = saved_after(&format!("pace 0ms\ntype {basis}{}", "j".repeat(presses)));
            assert_eq!(model.patch(0).continuity(&model.patch(1)), expected, "{basis} {presses}");
        }
    }
}

#[test]
fn a_shared_point_moves_in_both_patches_unless_shift_is_held() {
    let seam_after = |script: &str| {
        let model = saved_after(&format!("type j\n{script}"));
        model.patch(0).continuity(&model.patch(1))
    };
    let drag = format!("drag {SHARED_CORNER} 300 150");
    assert_eq!(seam_after(&drag), Continuity::C0);
    assert_eq!(seam_after(&format!("press leftshift\n{drag}\nrelease leftshift")), Continuity::Gap);
}

#[test]
fn nothing_is_lost_by_saving_or_by_quitting() {
    let session = Session::run("", "type uqs");
    let kept = session.model("lab.patches");
    session.again("lab.patches", "type us");
    assert_eq!(session.model("lab.patches"), kept);
    assert_eq!(session.model("lab-2.patches").patch(0).u_basis, Basis::cardinal(0.5));
    session.again("-o never.patches", "type uqqs");
    assert!(!session.folder().join("never.patches").exists());
    session.again("-o lab.patches", "type s");
    assert_eq!(session.model("lab.patches").patch(0).u_basis, Basis::BEZIER);
}

#[test]
fn a_model_far_from_the_origin_is_saved_where_it_was() {
    let session = Session::run("", "type s");
    let mut far = session.model("lab.patches").patch(0);
    far.points = far.points.map(|row| row.map(|point| point + dvec3(5e5, 4e6, 0.)));
    Model::from_patches([far]).save(session.folder().join("far.bpt")).unwrap();
    session.again("far.bpt", "type kuuus");
    assert_near(session.model("far.patches").patch(0).point(0.3, 0.6), far.point(0.3, 0.6), 1e-6);
}

#[test]
fn pulling_a_weight_breaks_the_joint_into_three() {
    let pieces = |script: &str| {
        let session = Session::run("joint", &format!("{script}\ntype s"));
        Mesh::read(session.folder().join("joint.obj")).unwrap().topology().components
    };
    assert_eq!(pieces("drag 295 296 295 486"), 3);
    assert_eq!(pieces("key up\ntype z"), 1);
}

#[test]
fn what_cannot_be_opened_or_saved_is_refused_before_the_window_opens() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    let many =
        format!("irisgl-patches 1\nbasis bspline\nnet 4100 1\n{}end", "0 0 0\n".repeat(4100));
    std::fs::write(folder.join("many"), many).unwrap();
    assert!(fails(folder, "lab --headless many").contains("4097 patches are over the lab's limit"));
    assert!(fails(folder, "lab --headless absent").contains("absent: cannot be read"));
    assert!(fails(folder, "lab --headless -o a.png").contains("must end in .patches or .bpt"));
    assert!(fails(folder, "lab --headless -o no/a.bpt").contains("its folder does not exist"));
}

#[test]
fn random_input_makes_no_bad_call_and_leaves_a_model_that_reads_back() {
    const KEYS: &[u8] = b"123456nbzykuuvvtTcCpPjj,.af+-";
    for round in 0..fuzz_rounds(2) as usize {
        let step = |number: usize| {
            let seed = (round * 60 + number) * 5;
            let [x1, y1, x2, y2] = [1, 2, 3, 4].map(|k| pick(seed + k, [760, 1240][k % 2]));
            match pick(seed, 5) {
                0 => format!("drag {x1} {y1} {x2} {y2}\n"),
                1 => format!("click {x1} {y1}\n"),
                _ => format!("char {}\n", KEYS[x1 % KEYS.len()]),
            }
        };
        let script: String = (0..60).map(step).collect();
        assert!(!saved_after(&format!("pace 0ms\n{script}")).is_empty());
    }
}
