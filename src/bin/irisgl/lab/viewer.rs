//! Meshes and curve networks, to look at.

use irisgl::glam::DVec3;
use irisgl::surface::Mesh;
use irisgl::surface::network::Network;
use irisgl::*;

use super::bench::{Bench, Said};
use super::camera::Camera;
use super::controls::Controls;
use super::pen::{self, DIM, TEXT};
use super::stage::{BACKDROP, NET_COLOR, draw_line, use_lines};

/// Faces that meet at more than this angle keep a crease.
const CREASE_DEGREES: f64 = 35.;

/// The model is drawn about its own centre, so `f32` loses nothing of one that is far away.
enum Shown {
    Mesh(Mesh),
    Network(Network, DVec3),
}

pub struct Viewer {
    shown: Shown,
    facts: Vec<(&'static str, usize)>,
    /// Whether a mesh's edges, or a network's control points, are drawn.
    shows_structure: bool,
}

impl Viewer {
    pub fn of_mesh(mut mesh: Mesh) -> Self {
        let [low, high] = mesh.bounds().unwrap_or_default();
        mesh.positions.iter_mut().for_each(|point| *point -= low.midpoint(high));
        if mesh.normals.is_empty() {
            mesh.normals = mesh.creased_normals(CREASE_DEGREES);
        }
        let topology = mesh.topology();
        let facts = vec![
            ("triangles", topology.triangles),
            ("vertices", topology.vertices),
            ("open edges", topology.boundary_edges),
            ("pieces", topology.components),
        ];
        Self { shown: Shown::Mesh(mesh), facts, shows_structure: false }
    }

    pub fn of_network(network: Network) -> Self {
        let lines = network.curves().filter(|curve| curve.degree() == 1).count();
        let facts = vec![
            ("lines", lines),
            ("B-splines", network.curves().len() - lines),
            ("control points", network.curves().map(|curve| curve.points().len()).sum()),
            ("bytes", network.to_bytes().len()),
        ];
        let [low, high] = network.bounds().unwrap_or_default();
        Self { shown: Shown::Network(network, low.midpoint(high)), facts, shows_structure: false }
    }

    fn draw_network(&self, network: &Network, origin: DVec3, camera: &Camera) {
        let (distance, radius) = (camera.view.distance, camera.view.radius);
        // Fading with distance tells the front of a wire model from its back.
        let [red, green, blue, _] = BACKDROP.to_le_bytes().map(|part| f32::from(part) / 255.);
        fogvertex(FG_VTX_LIN, &[distance - radius / 2., distance + radius, red, green, blue]);
        fogvertex(FG_ON, &[]);
        zbuffer(true);
        use_lines(TEXT, 1.);
        linewidthf(1.5);
        figure::draw_network(network, origin, f64::from(distance) / 10_000.);
        zbuffer(false);
        for curve in network.curves().filter(|_| self.shows_structure) {
            let points = curve.points().iter().map(|&point| point - origin);
            use_lines(NET_COLOR, 0.5);
            if curve.degree() > 1 {
                draw_line(points.clone());
            }
            use_lines(NET_COLOR, 1.);
            pntsizef(5.);
            bgnpoint();
            points.for_each(|point| v3d(&point.to_array()));
            endpoint();
        }
        fogvertex(FG_OFF, &[]);
    }
}

/// Draws a mesh that has normals, lit.
pub fn draw_mesh(mesh: &Mesh) {
    zbuffer(true);
    blendfunction(BF_ONE, BF_ZERO);
    for (corners, normals) in mesh.corners().zip(&mesh.normals) {
        bgnpolygon();
        for (corner, normal) in corners.iter().zip(normals) {
            n3f(&normal.as_vec3().to_array());
            v3d(&corner.to_array());
        }
        endpolygon();
    }
}

impl Bench for Viewer {
    type Action = ();

    fn greeting(&self) -> String {
        "Drag to turn the model.".into()
    }

    fn landmarks(&self) -> Vec<DVec3> {
        match &self.shown {
            Shown::Mesh(mesh) => mesh.positions.clone(),
            Shown::Network(network, origin) => {
                let spans = network.curves().flat_map(|curve| curve.beziers());
                spans.flat_map(|span| span.points).map(|point| point - origin).collect()
            }
        }
    }

    fn draw(&self, camera: &Camera) {
        match &self.shown {
            Shown::Network(network, origin) => self.draw_network(network, *origin, camera),
            Shown::Mesh(mesh) => {
                draw_mesh(mesh);
                if self.shows_structure {
                    pen::on_surface(BACKDROP, 1., || {
                        mesh.corners().for_each(|[a, b, c]| draw_line([a, b, c, a]));
                    });
                }
            }
        }
    }

    fn lay_out_bar(&self, controls: &mut Controls<()>) {
        let label = match self.shown {
            Shown::Mesh(_) => "Edges",
            Shown::Network(..) => "Control points",
        };
        controls.keyed('n', label, self.shows_structure, ());
    }

    fn lay_out_panel(&self, controls: &mut Controls<()>) {
        controls.heading(match self.shown {
            Shown::Mesh(_) => "Mesh",
            Shown::Network(..) => "Curve network",
        });
        for (name, count) in &self.facts {
            controls.end_row();
            controls.label(DIM, &format!("{name:<15}"));
            controls.label(TEXT, &format!("{count:>9}"));
        }
    }

    fn act(&mut self, (): (), _: &mut Camera) -> Said {
        self.shows_structure ^= true;
        Ok(self.greeting())
    }
}
