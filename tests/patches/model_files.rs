//! Model files, as they are written by hand, by Windows, and by accident.

use irisgl::files::decode_text;
use irisgl::glam::dvec3;
use irisgl::spline::{Basis, Patch};
use irisgl::surface::patches::Model;

use crate::support::{BASES, assert_near, bumpy_patch, parameters, teapot};

fn points() -> String {
    bumpy_patch(0)
        .points
        .as_flattened()
        .iter()
        .map(|p| format!("{},{},{}\n", p.x, p.y, p.z))
        .collect()
}

fn indexed() -> String {
    format!("1\n1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16\n16\n{}", points())
}

pub fn forms() -> [String; 3] {
    [
        indexed(),
        format!("1\n3,3\n{}", points()),
        format!("irisgl-patches,1\nnet,4,4\n{}end\n", points()),
    ]
}

fn complaint(text: &str) -> String {
    Model::parse(text).unwrap_err().to_string()
}

#[test]
fn every_form_and_spelling_is_the_same_model() {
    for text in forms() {
        let utf16 = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        let respelled = [
            text.replace(',', " "),
            text.replace(',', "\t"),
            text.replace(',', " , ").replace('\n', ",\n"),
            text.replace(',', ";").replace('.', ","),
            format!("\u{feff}{}", text.replace('\n', "\r\n\r\n")),
            format!("# 2 patches, once\n{}", text.replace('\n', " // 1 2\n  # 3\n")),
        ];
        for bytes in respelled.map(String::into_bytes).into_iter().chain([utf16]) {
            let model = Model::parse(&decode_text(&bytes).unwrap()).unwrap();
            assert_eq!(model.patches().collect::<Vec<_>>(), [bumpy_patch(0)]);
        }
    }
}

#[test]
fn a_file_cut_at_any_line_says_so() {
    for text in forms() {
        let lines: Vec<_> = text.lines().collect();
        for kept in 1..lines.len() {
            let complaint = complaint(&lines[..kept].join("\n"));
            assert!(
                complaint.starts_with(&format!("line {kept}: the file is cut short")),
                "{complaint}"
            );
        }
    }
}

#[test]
fn faults_are_named_with_their_line() {
    for (text, expected) in [
        (
            indexed().replace("15,16", "15,17"),
            "line 2: index 17 is out of range: the points are 1 to 16",
        ),
        (indexed().replace("\n1,2", "\n0,2"), "line 2: index 0 is out of range"),
        (indexed() + "1 2 3\n", "line 20: the model is complete before this line"),
        (
            "1\n3 3\n1 2\n".into(),
            "line 3: point 1 of patch 1 of 1 needs 3 values, but this line has 2",
        ),
        ("1\n3 3\n1 2 nan\n".into(), "line 3: \"nan\" is not a number"),
        ("1\n3 3\n1 2 1e99\n".into(), "line 3: \"1e99\" is beyond"),
        ("1\n4 3\n".into(), "line 2: a degree must be a whole number from 1 to 3"),
        (
            "1000001\n".into(),
            "line 1: the number of patches must be a whole number from 1 to 1000000",
        ),
        ("irisgl-patches 2\n".into(), "line 1: this irisgl reads version 1"),
        ("irisgl-patches 1\nnet 5 4\n".into(), "line 2: in this basis a net is 4, 7, 10"),
        ("irisgl-patches 1\nnet 60001 60001\n".into(), "line 2: over the limit"),
        ("irisgl-patches 1\nbasis nurbs\n".into(), "line 2: a basis is bezier"),
        ("hello\n".into(), "line 1: this is not a model"),
        ("# nothing\n".into(), "is empty"),
    ] {
        assert!(complaint(&text).starts_with(expected), "{}", complaint(&text));
    }
}

#[test]
fn lower_degrees_are_raised() {
    let model = Model::parse("1\n1 2\n0 0 0\n0 1 2\n0 2 0\n4 0 0\n4 1 2\n4 2 0\n").unwrap();
    for (u, v) in parameters(4) {
        assert_near(model.patch(0).point(u, v), dvec3(4. * u, 2. * v, 4. * v * (1. - v)), 1e-14);
    }
}

#[test]
fn a_net_holds_a_patch_for_each_step_of_its_bases() {
    let rows = "0 0 0 0 0 0 0\n".repeat(5);
    let text = format!("irisgl-patches 1\nbasis bspline bezier\nheights 5 7 0 4 0 6\n{rows}end");
    let model = Model::parse(&text).unwrap();
    assert_eq!(model.len(), 4);
    assert_near(model.patch(3).point(0., 0.), dvec3(2., 3., 0.), 1e-14);
}

#[test]
fn saved_models_read_back() {
    let folder = tempfile::tempdir().unwrap();
    let odd = Basis { rows: [[1., 2., 3., 4.], [0.5; 4], [0.; 4], [-1., 0., 0., 2.]] };
    let patches = BASES.map(|u_basis| Patch { u_basis, v_basis: odd, ..bumpy_patch(4) });
    let model = Model::from_patches(patches);
    for name in ["model.patches", "model.BPT"] {
        model.save(folder.path().join(name)).unwrap();
        let back = Model::read(folder.path().join(name)).unwrap();
        assert_eq!(back.len(), 4);
        for (found, expected) in back.patches().zip(patches) {
            assert_near(found.point(0.3, 0.6), expected.point(0.3, 0.6), 1e-7);
            assert_eq!(found.v_basis == odd, name.ends_with("patches"));
        }
    }
    teapot().save(folder.path().join("teapot")).unwrap();
    assert_eq!(Model::read(folder.path().join("teapot")).unwrap(), teapot());
}

#[test]
fn version_1_is_still_read() {
    let model = Model::parse(include_str!("fixtures/version1.patches")).unwrap();
    let middles = [[2., 3., 0.], [1.5, 1.5, 3.], [2.5, 1.5, 3.], [1., 0., 1.], [1., 2., 3.]];
    assert_eq!(model.len(), middles.len());
    for (patch, middle) in model.patches().zip(middles) {
        assert_near(patch.point(0.5, 0.5), middle.into(), 1e-12);
    }
}
