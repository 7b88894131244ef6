//! `irisgl render`, judged by what its files hold.

use std::fs::{read_to_string, write};

use irisgl::Picture;
use irisgl::surface::Mesh;

use crate::support::{fails, picture, succeeds};

const WHITE: [u8; 3] = [255; 3];
const CUBE: &str = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 0 0 1\nv 1 0 1\nv 1 1 1\nv 0 1 1\n\
                    f 4 3 2 1\nf 5 6 7 8\nf 1 2 6 5\nf 2 3 7 6\nf 3 4 8 7\nf 4 1 5 8\n";

/// The pixels that are not the background.
fn inked(picture: &Picture) -> Vec<[u32; 2]> {
    let pixels = (0..picture.width()).flat_map(|x| (0..picture.height()).map(move |y| [x, y]));
    pixels.filter(|&[x, y]| picture.at(x, y) != Some(WHITE)).collect()
}

#[test]
fn every_style_frames_the_model_in_both_kinds_of_picture() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    for style in ["smooth", "flat", "wire", "hidden", "mesh", "patches", "net"] {
        let command = format!("render teapot --style {style} --resolution 4 --size 200x150 -o out");
        succeeds(folder, &format!("{command}.png"));
        let columns = inked(&picture(&folder.join("out.png"))).into_iter().map(|[x, _]| x);
        let (left, right) = (columns.clone().min().unwrap(), columns.max().unwrap());
        assert!((8..20).contains(&left) && (180..192).contains(&right), "{style}: {left} {right}");
        succeeds(folder, &format!("{command}.svg"));
        let svg = read_to_string(folder.join("out.svg")).unwrap();
        assert!(
            svg.contains(r#"viewBox="0 0 200 150""#) && svg.matches('L').count() > 500,
            "{style}"
        );
    }
}

#[test]
fn a_square_seen_face_on_fills_its_share_and_lines_are_antialiased() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    write(folder.join("cube.obj"), CUBE).unwrap();
    succeeds(folder, "render cube.obj --view front --size 100x100 -o front.png");
    assert_eq!(inked(&picture(&folder.join("front.png"))).len(), 88 * 88);
    let [wire, hidden] = ["wire", "hidden"].map(|style| {
        succeeds(folder, &format!("render cube.obj --style {style} --size 300x300 -o lines.png"));
        picture(&folder.join("lines.png"))
    });
    assert!(inked(&hidden).len() * 10 < inked(&wire).len() * 8);
    assert!(hidden.pixels().iter().collect::<std::collections::HashSet<_>>().len() > 10);
}

#[test]
fn meshes_read_back_welded_and_wound_one_way() {
    let folder = tempfile::tempdir().unwrap();
    let [obj, stl] = ["obj", "stl"].map(|kind| {
        succeeds(folder.path(), &format!("render teapot --tolerance 0.02 -o pot.{kind}"));
        Mesh::read(folder.path().join(format!("pot.{kind}"))).unwrap()
    });
    assert_eq!(obj.topology(), stl.topology());
    assert!(obj.topology().is_consistently_wound() && obj.volume() > 20.);
}

#[test]
fn a_curve_network_is_drawn_where_its_mesh_is() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    write(folder.join("cube.obj"), CUBE).unwrap();
    succeeds(folder, "curves cube.obj -o cube.curves");
    succeeds(folder, "render cube.curves --size 300x300 -o network.png");
    succeeds(folder, "render cube.obj --style wire --size 300x300 -o mesh.png");
    let [network, mesh] = ["network.png", "mesh.png"].map(|name| picture(&folder.join(name)));
    let network = inked(&network);
    let on_edges = network.iter().filter(|&&[x, y]| mesh.at(x, y) != Some(WHITE)).count();
    assert!(
        network.len() > 2000 && on_edges * 10 > network.len() * 7,
        "{on_edges} {}",
        network.len()
    );
    for (kind, mark, count) in [("svg", "L", 12), ("obj", "\nl ", 12), ("html", "<canvas", 1)] {
        succeeds(folder, &format!("render cube.curves -o out.{kind}"));
        let text = read_to_string(folder.join(format!("out.{kind}"))).unwrap();
        assert_eq!(text.matches(mark).count(), count, "{kind}");
    }
    assert!(fails(folder, "render cube.curves -o new.stl").contains(".png, .svg, .obj or .html"));
}

#[test]
fn a_refusal_names_its_cause_and_writes_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    write(folder.join("cut.bpt"), "1\n3 3\n0 0 0\n").unwrap();
    write(folder.join("cube.obj"), CUBE).unwrap();
    for (arguments, cause) in [
        ("cut.bpt -o a.png", "cut.bpt:3: the file is cut short"),
        ("teapot -o a.jpg", "must end in .png, .svg, .obj or .stl"),
        ("teapot --size 8193x100 -o a.png", "16 to 8192"),
        ("teapot --resolution 1000 -o a.obj", "limit of 8000000 triangles"),
        ("teapot --tolerance -1 -o a.obj", "above 0"),
        ("teapot --resolution 1 -o no/a.obj", "cannot be written"),
        ("cube.obj --tolerance 1 -o a.png", "holds no patches"),
        ("cube.obj -o cube.obj", "is the input too"),
    ] {
        let complaint = fails(folder, &format!("render {arguments}"));
        assert!(complaint.contains(cause), "{complaint}");
    }
}
