//! OBJ and STL as exporters write them.

use irisgl::glam::DVec3;
use irisgl::surface::Mesh;
use irisgl::surface::mesh::{Polygons, is_mesh};

use crate::shapes::cube;

pub fn refusal(bytes: impl AsRef<[u8]>) -> String {
    Mesh::parse(bytes.as_ref()).unwrap_err().to_string()
}

fn cube_mesh() -> Mesh {
    Mesh::parse(cube().obj().as_bytes()).unwrap()
}

pub fn binary_cube() -> Vec<u8> {
    let mut bytes = Vec::new();
    cube_mesh().write_stl(&mut bytes).unwrap();
    bytes
}

pub fn text_cube() -> String {
    let vertex = |p: DVec3| format!("   vertex {:e} {:e} {:e}\n", p.x, p.y, p.z);
    let facet = |points: [DVec3; 3]| {
        let vertices = points.map(vertex).concat();
        format!(" facet normal 0 0 0\n  outer loop\n{vertices}  endloop\n endfacet\n")
    };
    let facets: String = cube_mesh().corners().map(facet).collect();
    format!("solid a vertex or facet\n{facets}endsolid a vertex or facet\n")
}

fn assert_is_cube(bytes: impl AsRef<[u8]>) {
    assert!(is_mesh(bytes.as_ref()));
    let mesh = Mesh::parse(bytes.as_ref()).unwrap();
    assert_eq!((mesh.positions.len(), mesh.triangles.len()), (8, 12));
    assert_eq!((mesh.volume(), mesh.area()), (1., 6.));
}

#[test]
fn obj_is_read_however_it_is_saved() {
    let plain = cube().obj();
    assert_is_cube(&plain);
    assert_is_cube(format!("\u{feff}# made by\nmtllib C:\\m\\\n{plain}").replace('\n', " \r\n"));
    assert_is_cube(plain.replace(' ', "\t").replace('\n', " # remark\r"));
    assert_is_cube(plain.replace('.', ","));
    assert_is_cube(plain.replace("f 1 ", "g side\nusemtl red\ns off\nf 1/1 \\\n "));
    assert_is_cube(plain.replace("000\n", "000 0.5 0.5 0.5\n"));
    assert_is_cube(plain.replace("f 1 ", "f -8 "));
    assert_is_cube(plain.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    let (vertices, faces) = plain.split_at(plain.find('f').unwrap());
    assert_is_cube(format!("{faces}{vertices}"));
}

#[test]
fn obj_normals_count_only_when_every_corner_has_one() {
    let normals = |rest: &str| {
        let text = format!("v 0 0 0\nv 1 0 0\nv 0 1 0\nvn 0 0 2\nvn 3 0 0\nvn nan nan nan\n{rest}");
        Mesh::parse(text.as_bytes()).unwrap().normals
    };
    assert_eq!(normals("f 1//1 2/7/2 3//-3"), [[DVec3::Z, DVec3::X, DVec3::Z]]);
    assert!(normals("f 1//1 2//1 3//3").is_empty());
    assert!(normals("f 1//1 2//1 3//1\nf 3 2 1").is_empty());
}

#[test]
fn a_bad_obj_is_refused_with_its_line() {
    let after_three = |rest: &str| refusal(format!("v 0 0 0\nv 1 0 0\nv 0 1 0\n{rest}"));
    assert_eq!(
        after_three("f 1 2 4\nf 1 2 3"),
        "line 4: there is no vertex 4: the file has only 3"
    );
    assert!(after_three("f 0 1 2").starts_with("line 4: \"0\" names no vertex"));
    assert!(after_three("f 1 2 -4").starts_with("line 4: \"-4\" names no vertex"));
    assert!(after_three("\nf 1 2").starts_with("line 5: a face needs three vertices"));
    assert!(after_three("v 1 2").starts_with("line 4: three numbers"));
    assert_eq!(after_three("v 1 nan 2"), "line 4: \"nan\" is not a finite number");
    assert!(after_three("v 1 1e31 2").contains("within ±1e30"));
    assert_eq!(after_three(""), "holds no faces");
    assert!(after_three("surf 0 1 0 1 1 2 3").contains("only free-form"));
    assert!(after_three("f 1 1 2").contains("three different corners"));
}

#[test]
fn stl_is_read_in_both_forms_and_their_dialects() {
    let text = text_cube();
    assert_is_cube(&text);
    assert_is_cube(text.to_uppercase().replace('\n', "\r\n"));
    assert_is_cube(text.replace("normal 0 0 0", "normal -1.#IND00 -1.#IND00 -1.#IND00"));
    assert_is_cube(text.replacen("endfacet\n", "endfacet\nendsolid\nsolid second\n", 1));
    assert_is_cube(text.replace("a vertex or facet", "one line").replace('\n', " "));

    let mut binary = binary_cube();
    assert_eq!(binary.len(), 84 + 12 * 50);
    assert_is_cube(&binary);
    binary[..6].copy_from_slice(b"solid ");
    assert_is_cube(&binary);
    assert_is_cube([&binary[..], b"\0\0\0"].concat());
    binary[80] = 0;
    assert_is_cube(&binary);
}

#[test]
fn a_cut_stl_is_refused() {
    assert_eq!(
        refusal(&binary_cube()[..400]),
        "is a binary STL cut short: it holds 6 of 12 facets"
    );
    let text = text_cube();
    assert!(refusal(&text[..text.find("endsolid").unwrap()]).starts_with("line 85: is cut short"));
    assert!(refusal(text.replacen("   vertex", "#", 1)).starts_with("line 7: a facet needs three"));
}

#[test]
fn other_files_are_no_meshes() {
    for other in
        ["32\n3 3\n1.4 0 2.4\n", "ply\nformat ascii 1.0\n", "\u{89}PNG\r\n\u{1a}\n\0\0\0\r"]
    {
        assert!(!is_mesh(other.as_bytes()));
        assert!(refusal(other).starts_with("is not an OBJ, STL or VRML 2 mesh"));
    }
    assert_eq!(refusal(" \n"), "is empty");
    assert!(refusal(b"\x1f\x8b\x08\0").contains("gzip"));
}

#[test]
fn written_obj_reads_back_the_same() {
    let mut mesh = cube_mesh();
    mesh.positions[0].x = 0.1 + 0.2;
    mesh.normals = cube_mesh().creased_normals(30.);
    let mut bytes = Vec::new();
    mesh.write_obj(&mut bytes).unwrap();
    assert_eq!(Mesh::parse(&bytes).unwrap(), mesh);
    assert_eq!(String::from_utf8(bytes).unwrap().matches("vn ").count(), 6);
}

#[test]
fn polygons_keep_their_corners() {
    let polygons = Polygons::parse(cube().obj().as_bytes()).unwrap();
    assert_eq!(polygons.faces().map(<[u32]>::len).collect::<Vec<_>>(), [4; 6]);
}
