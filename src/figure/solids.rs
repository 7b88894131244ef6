//! Meshes as the camera sees them, lit as in a studio.

use std::borrow::Cow;

use glam::{DVec2, DVec3};

use super::camera::Camera;
use super::intercepts::reflection;
use crate::surface::Mesh;

/// Faces of a mesh with no normals that meet at more than this angle keep a crease.
const CREASE_DEGREES: f64 = 35.;
/// Key, fill and head light, in eye coordinates, each with its strength.
const LIGHTS: [([f64; 3], f64); 3] =
    [([-0.5, 0.7, 0.55], 0.86), ([0.85, -0.1, 0.4], 0.14), ([0., 0., 1.], 0.14)];
const AMBIENT: f64 = 0.09;
const GLOSS: f64 = 0.22;
const SHININESS: f64 = 36.;

/// A mesh with its points in eye coordinates and in pixels.
pub struct Solid<'a> {
    pub triangles: &'a [[u32; 3]],
    pub eye: Vec<DVec3>,
    pixels: Vec<DVec2>,
    /// Empty for flat shading.
    normals: Cow<'a, [[DVec3; 3]]>,
    color: [u8; 3],
    camera: &'a Camera,
}

/// One triangle of a solid.
#[derive(Clone, Copy)]
pub struct Face<'a> {
    solid: &'a Solid<'a>,
    index: usize,
}

impl<'a> Solid<'a> {
    pub fn new(mesh: &'a Mesh, color: [u8; 3], smooth: bool, camera: &'a Camera) -> Self {
        let normals = match (smooth, mesh.normals.len() == mesh.triangles.len()) {
            (false, _) => Cow::default(),
            (true, true) => Cow::from(&mesh.normals),
            (true, false) => Cow::from(mesh.creased_normals(CREASE_DEGREES)),
        };
        let eye: Vec<_> = mesh.positions.iter().map(|&point| camera.to_eye(point)).collect();
        let pixels = eye.iter().map(|&point| camera.to_pixel(point)).collect();
        Self { triangles: &mesh.triangles, eye, pixels, normals, color, camera }
    }

    pub fn faces(&self) -> impl Iterator<Item = Face<'_>> {
        (0..self.triangles.len()).map(|index| Face { solid: self, index })
    }
}

impl Face<'_> {
    pub fn eye(self) -> [DVec3; 3] {
        self.solid.triangles[self.index].map(|vertex| self.solid.eye[vertex as usize])
    }

    pub fn pixels(self) -> [DVec2; 3] {
        self.solid.triangles[self.index].map(|vertex| self.solid.pixels[vertex as usize])
    }

    /// The unit normal of the side that the eye sees.
    pub fn front(self) -> DVec3 {
        let [a, b, c] = self.eye();
        let normal = (b - a).cross(c - a).normalize_or(DVec3::Z);
        if normal.dot(a) > 0. { -normal } else { normal }
    }

    /// The normals at the corners, on the side that the eye sees.
    pub fn normals(self) -> [DVec3; 3] {
        let front = self.front();
        let Some(normals) = self.solid.normals.get(self.index) else { return [front; 3] };
        let normals = normals.map(|normal| self.solid.camera.turn(normal));
        let side = normals.iter().sum::<DVec3>().dot(front).signum();
        normals.map(|normal| normal * side)
    }

    pub fn colors(self) -> [[u8; 3]; 3] {
        // Light adds in linear units, of which a pixel's value is close to the square root.
        let paint = self.solid.color.map(|part| f64::from(part) / 255.).map(|part| part * part);
        self.normals().map(|normal| {
            let (mut matt, mut gloss) = (AMBIENT, 0.);
            for (direction, strength) in LIGHTS {
                let [diffuse, specular] =
                    reflection(normal, DVec3::from(direction).normalize(), DVec3::Z, SHININESS);
                matt += strength * diffuse;
                gloss += strength * strength * specular * GLOSS;
            }
            paint.map(|part| ((part * matt + gloss).sqrt() * 255. + 0.5) as u8)
        })
    }
}
