//! Models for the tests.

use std::f64::consts::{PI, TAU};

use irisgl::glam::{DVec3, dvec3};
use irisgl::surface::mesh::Polygons;
use irisgl::surface::network::{Network, Options, Report};

#[derive(Clone, Default)]
pub struct Shape {
    pub points: Vec<DVec3>,
    pub faces: Vec<Vec<usize>>,
    pub lines: Vec<Vec<usize>>,
}

impl Shape {
    /// As tersely as an exporter writes it: six decimals, no normals.
    pub fn obj(&self) -> String {
        let list = |keyword: &str, vertices: &[usize]| {
            vertices.iter().fold(keyword.to_owned(), |text, v| format!("{text} {}", v + 1)) + "\n"
        };
        let points = self.points.iter().map(|p| format!("v {:.6} {:.6} {:.6}\n", p.x, p.y, p.z));
        let faces = self.faces.iter().map(|face| list("f", face));
        points.chain(faces).chain(self.lines.iter().map(|line| list("l", line))).collect()
    }

    pub fn triangulated(mut self) -> Self {
        let fan = |f: Vec<usize>| (2..f.len()).map(move |i| vec![f[0], f[i - 1], f[i]]);
        self.faces = self.faces.into_iter().flat_map(fan).collect();
        self
    }

    pub fn build(&self, choose: impl FnOnce(&mut Options)) -> (Network, Report) {
        let mut options = Options::default();
        choose(&mut options);
        let polygons = Polygons::parse(self.obj().as_bytes()).unwrap();
        Network::build(&polygons, &options, &|_, _| {}).unwrap()
    }

    pub fn network(&self) -> Network {
        self.build(|_| {}).0
    }

    pub fn edges(&self) -> Vec<[DVec3; 2]> {
        let closed = self.faces.iter().map(|face| [face, &face[..1]].concat());
        let outlines: Vec<_> = closed.chain(self.lines.clone()).collect();
        let steps = outlines.iter().flat_map(|outline| outline.windows(2));
        steps.map(|pair| [self.points[pair[0]], self.points[pair[1]]]).collect()
    }
}

pub fn polyline(points: impl IntoIterator<Item = DVec3>) -> Shape {
    let points: Vec<_> = points.into_iter().collect();
    Shape { lines: vec![(0..points.len()).collect()], points, faces: vec![] }
}

/// `count` steps of a function of 0 to 1.
pub fn sampled(count: usize, at: impl Fn(f64) -> DVec3) -> Shape {
    polyline((0..=count).map(|step| at(step as f64 / count as f64)))
}

pub fn on_circle(share: f64) -> DVec3 {
    dvec3((share * TAU).cos(), (share * TAU).sin(), 0.)
}

/// An anticlockwise outline at z = 0, raised to z = 1 and closed at both ends.
pub fn prism(outline: &[DVec3]) -> Shape {
    let n = outline.len();
    let points = outline.iter().copied().chain(outline.iter().map(|p| p + DVec3::Z)).collect();
    let walls = (0..n).map(|i| vec![i, (i + 1) % n, n + (i + 1) % n, n + i]);
    let faces = walls.chain([(0..n).rev().collect(), (n..2 * n).collect()]).collect();
    Shape { points, faces, lines: vec![] }
}

pub fn cube() -> Shape {
    prism(&[DVec3::ZERO, DVec3::X, dvec3(1., 1., 0.), DVec3::Y])
}

pub fn cylinder(sides: usize) -> Shape {
    prism(&(0..sides).map(|i| on_circle(i as f64 / sides as f64)).collect::<Vec<_>>())
}

/// Quads between the rows and columns of a function of the unit square.
pub fn sheet(columns: usize, rows: usize, at: impl Fn(f64, f64) -> DVec3) -> Shape {
    let mut shape = Shape::default();
    for (row, column) in (0..=rows).flat_map(|row| (0..=columns).map(move |column| (row, column))) {
        let here = shape.points.len();
        shape.points.push(at(column as f64 / columns as f64, row as f64 / rows as f64));
        if row < rows && column < columns {
            shape.faces.push(vec![here, here + 1, here + columns + 2, here + columns + 1]);
        }
    }
    shape
}

/// 21 meridians and 17 parallels: 359 vertices, each written once.
pub fn ellipsoid() -> Shape {
    let mut shape = Shape::default();
    let ring = |row: usize, column: usize| row * 21 + column % 21;
    for (row, column) in (0..17).flat_map(|row| (0..21).map(move |column| (row, column))) {
        let (across, up) = ((row + 1) as f64 * PI / 18.).sin_cos();
        let point = on_circle(column as f64 / 21.) * across - DVec3::Z * up;
        shape.points.push(point * dvec3(3., 2., 1.5));
        let (here, next) = (ring(row, column), ring(row, column + 1));
        shape.faces.extend((row == 0).then(|| vec![357, next, here]));
        shape.faces.push(if row < 16 {
            vec![here, next, next + 21, here + 21]
        } else {
            vec![here, next, 358]
        });
    }
    shape.points.extend([DVec3::Z * -1.5, DVec3::Z * 1.5]);
    shape
}

/// Repeatable numbers from 0 to 1.
pub fn noise(seed: u64) -> impl FnMut() -> f64 {
    let mut state = seed;
    move || {
        state =
            state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 11) as f64 / (1_u64 << 53) as f64
    }
}
