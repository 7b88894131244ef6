//! What the tests of several topics share.

use std::array::from_fn;
use std::collections::HashMap;
use std::path::Path;
use std::process::{Command, Output};

use irisgl::Picture;
use irisgl::glam::{DVec3, dvec3};
use irisgl::spline::{Basis, Patch};
use irisgl::surface::Mesh;
use irisgl::surface::patches::Model;

pub const BASES: [Basis; 4] = [Basis::BEZIER, Basis::BSPLINE, Basis::HERMITE, Basis::cardinal(0.3)];

pub fn teapot() -> Model {
    Model::from_patches(irisgl::spline::teapot())
}

/// A repeatable number from −1 to 1.
pub fn noise(seed: usize) -> f64 {
    let mixed = (seed as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let mixed = (mixed ^ (mixed >> 29)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    (mixed >> 11) as f64 / (1_u64 << 52) as f64 - 1.
}

/// A repeatable number below `count`.
pub fn pick(seed: usize, count: usize) -> usize {
    (noise(seed).abs() * count as f64) as usize % count
}

pub fn picture(path: &Path) -> Picture {
    irisgl::golden::read_picture(path).unwrap()
}

/// A Bézier patch over about 0 to 3 in x and y.
pub fn bumpy_patch(seed: usize) -> Patch {
    Patch::bezier(from_fn(|i| {
        from_fn(|j| {
            let [x, y, z] = from_fn(|axis| noise(seed * 48 + i * 12 + j * 3 + axis));
            dvec3(i as f64 + x / 4., j as f64 + y / 4., z)
        })
    }))
}

/// `steps + 1` squared evenly spaced (u, v).
pub fn parameters(steps: u32) -> impl Iterator<Item = (f64, f64)> + Clone {
    let along = move || (0..=steps).map(move |step| f64::from(step) / f64::from(steps));
    along().flat_map(move |u| along().map(move |v| (u, v)))
}

#[track_caller]
pub fn assert_near(found: DVec3, expected: DVec3, within: f64) {
    assert!(found.distance(expected) <= within, "{found} is not within {within} of {expected}");
}

/// How far the surface gets from the mesh, if that is less than `reach`; else at least `reach`.
pub fn mesh_error(model: &Model, mesh: &Mesh, reach: f64) -> f64 {
    let [low, high] = model.bounds();
    let bucket =
        |point: DVec3| (point / (low.distance(high) / 60.)).to_array().map(|at| at.floor() as i32);
    let mut near: HashMap<_, Vec<_>> = HashMap::new();
    for triangle @ [a, b, c] in mesh.corners() {
        let (from, to) = (bucket(a.min(b).min(c) - reach), bucket(a.max(b).max(c) + reach));
        for x in from[0]..=to[0] {
            for y in from[1]..=to[1] {
                (from[2]..=to[2]).for_each(|z| near.entry([x, y, z]).or_default().push(triangle));
            }
        }
    }
    let points =
        model.patches().flat_map(|patch| parameters(61).map(move |(u, v)| patch.point(u, v)));
    let distance = |point| {
        let candidates = near.get(&bucket(point)).into_iter().flatten();
        candidates.map(|&triangle| distance_to_triangle(point, triangle)).fold(reach, f64::min)
    };
    points.map(distance).fold(0., f64::max)
}

fn distance_to_triangle(point: DVec3, [a, b, c]: [DVec3; 3]) -> f64 {
    let (ab, ac, offset) = (b - a, c - a, point - a);
    let determinant = ab.dot(ab) * ac.dot(ac) - ab.dot(ac) * ab.dot(ac);
    let s = (offset.dot(ab) * ac.dot(ac) - offset.dot(ac) * ab.dot(ac)) / determinant;
    let t = (offset.dot(ac) * ab.dot(ab) - offset.dot(ab) * ab.dot(ac)) / determinant;
    if s >= 0. && t >= 0. && s + t <= 1. {
        return offset.distance(ab * s + ac * t);
    }
    let to_edge =
        |from: DVec3, to: DVec3| {
            point.distance(from.lerp(
                to,
                ((point - from).dot(to - from) / from.distance_squared(to)).clamp(0., 1.),
            ))
        };
    to_edge(a, b).min(to_edge(b, c)).min(to_edge(c, a))
}

/// The ends of the edges that only one triangle has.
pub fn open_edges(mesh: &Mesh) -> Vec<[DVec3; 2]> {
    let mut uses = HashMap::new();
    for (a, b) in mesh.triangles.iter().flat_map(|&[a, b, c]| [(a, b), (b, c), (c, a)]) {
        *uses.entry([a.min(b), a.max(b)]).or_insert(0) += 1;
    }
    let open = uses.into_iter().filter(|&(_, count)| count == 1);
    open.map(|(ends, _)| ends.map(|end| mesh.positions[end as usize])).collect()
}

/// Runs the command in `folder`, with arguments that hold no spaces.
pub fn irisgl(folder: &Path, arguments: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_irisgl"));
    command.args(arguments.split_whitespace()).current_dir(folder).output().unwrap()
}

/// What a run that must succeed prints.
#[track_caller]
pub fn succeeds(folder: &Path, arguments: &str) -> String {
    let output = irisgl(folder, arguments);
    assert!(output.status.success(), "{arguments}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// What a run that must exit with status 2, and leave no new file, complains of.
#[track_caller]
pub fn fails(folder: &Path, arguments: &str) -> String {
    let files = || folder.read_dir().unwrap().count();
    let before = files();
    let output = irisgl(folder, arguments);
    assert_eq!((output.status.code(), files()), (Some(2), before), "{arguments}");
    String::from_utf8(output.stderr).unwrap()
}

/// Runs one of the repository's golden suites.
#[track_caller]
pub fn check_suite(suite: &str) {
    let scratch = tempfile::tempdir().unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_irisgl"));
    command
        .args(["golden", "check", "--suite"])
        .arg(Path::new(env!("CARGO_MANIFEST_DIR")).join(suite));
    let output = command.current_dir(&scratch).output().unwrap();
    let said = [output.stdout, output.stderr].concat();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&said));
}
