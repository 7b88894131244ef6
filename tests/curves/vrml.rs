//! VRML 2 scenes.

use irisgl::glam::{DVec3, dvec3};
use irisgl::surface::Mesh;
use irisgl::surface::mesh::Polygons;

use crate::mesh_files::refusal;

const TRIANGLE: &str = "Shape { geometry IndexedFaceSet {
    coord Coordinate { point [0 0 0, 1 0 0, 0 1 0] } coordIndex [0, 1, 2] } }";

pub fn scene(body: &str) -> String {
    format!("#VRML V2.0 utf8\n{}", body.replace('@', TRIANGLE))
}

fn triangles(body: &str) -> Vec<[DVec3; 3]> {
    let mesh = Mesh::parse(scene(body).as_bytes()).unwrap();
    mesh.corners().map(|points| points.map(|point| (point * 1e4).round() / 1e4)).collect()
}

#[test]
fn everything_but_the_faces_is_passed_over() {
    let body = r#"
        WorldInfo { title "a } \" # string" info ["[", "b"] }
        PROTO Paint [ field SFColor c 1 0 0 ] { Material { diffuseColor IS c } }
        EXTERNPROTO Far [ ] ["a.wrl", "b.wrl"]
        DEF Clock TimeSensor { loop TRUE } # Shape { is only a remark
        DEF Part Group { children [ Shape{
            appearance Appearance { material Paint { } texture NULL }
            geometry DEF Set IndexedFaceSet { solid FALSE creaseAngle .5
                texCoord TextureCoordinate { point [0 0, 1 0] }
                normal Normal { vector [nan nan nan] }
                coordIndex[0,1,2,3,-1,]
                coord DEF Points Coordinate{point[0 0 0,2e0 0 0,+2. 2 0,0 2 0,9 9 9,]}}}
            Script { field SFNode whole USE Part url "javascript: {" } ] }
        ROUTE Clock.time TO Part.touched"#;
    let polygons = Polygons::parse(scene(body).as_bytes()).unwrap();
    assert!(polygons.left_out().is_empty());
    let mesh = polygons.to_mesh().unwrap();
    assert_eq!((mesh.positions.len(), mesh.area()), (4, 4.));
}

#[test]
fn transforms_nest_and_use_repeats() {
    let found = triangles(
        "Transform { children [ DEF Leaf @
            Transform { children USE Leaf scale 2 3 1 rotation 0 0 5 1.5707963 center 1 0 0 } ]
            translation 0 0 7 }",
    );
    let flat = |points: [[f64; 2]; 3]| points.map(|[x, y]| dvec3(x, y, 7.));
    assert_eq!(
        found,
        [flat([[0., 0.], [1., 0.], [0., 1.]]), flat([[1., -2.], [1., 0.], [-2., -2.]])]
    );
    let slanted =
        triangles("Transform { scale 3 1 1 scaleOrientation 0 0 1 0.78539816 children @ }");
    assert_eq!(slanted[0][1], dvec3(2., 1., 0.));
}

#[test]
fn faces_stay_anticlockwise() {
    let facing = |body: &str| triangles(body).first().map(|[a, b, c]| (b - a).cross(c - a).z);
    assert_eq!(facing("Transform { scale -1 1 1 children @ }"), Some(1.));
    assert_eq!(facing(&TRIANGLE.replace("coordIndex", "ccw FALSE coordIndex")), Some(-1.));
}

#[test]
fn only_what_is_shown_is_read() {
    assert_eq!(triangles("Switch { choice [@] } Switch { whichChoice 1 choice [@ @] }").len(), 1);
    assert_eq!(triangles("LOD { level [@ @] } Collision { proxy @ }").len(), 1);
}

#[test]
fn geometry_that_is_not_read_is_named() {
    let polygons = Polygons::parse(scene("@ Shape { geometry Sphere {} }").as_bytes()).unwrap();
    assert_eq!(polygons.left_out(), ["\"Sphere\" nodes"]);
    assert!(refusal(scene("Inline { url \"a.wrl\" }")).contains("only \"Inline\" nodes"));
}

#[test]
fn faults_are_named() {
    assert!(refusal("#VRML V1.0 ascii\nSeparator {}").contains("export it as VRML 2"));
    assert!(refusal(scene("Group { children [ @")).starts_with("line 3: is cut short"));
    assert_eq!(refusal(scene("\nUSE Nothing")), "line 3: USE \"Nothing\" has no DEF");
    assert!(refusal(scene(&TRIANGLE.replace("2]", "3]"))).contains("coordIndex 3 names no point"));
    assert!(refusal(scene(&TRIANGLE.replace("1 0]", "1]"))).contains("8 coordinates"));
    assert!(refusal(scene("Transform { scale 2 children @ }")).contains("scale needs 3 numbers"));
}

#[test]
fn scenes_past_the_limits_are_refused_before_they_are_expanded() {
    assert!(refusal(scene(&"Group { children ".repeat(100_000))).contains("more than 100 deep"));
    let double = "DEF A Group { children [USE A USE A] }";
    let doubling: String = (0..60)
        .map(|i| double.replacen('A', &format!("N{}", i + 1), 1).replace('A', &format!("N{i}")))
        .collect();
    assert!(refusal(scene(&format!("DEF N0 @ {doubling}"))).contains("more than 2000000 nodes"));
}
