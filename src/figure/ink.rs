//! Lines on the page, and which stretches of a line in space the surfaces hide.

use glam::{DVec2, DVec3};

use super::camera::Camera;
use super::solids::Face;
use super::tiles;

/// How lines are stroked. The width is in thousandths of the picture's smaller side.
#[derive(Clone, Copy)]
pub struct Pen {
    pub color: [u8; 3],
    pub width: f64,
    pub opacity: f64,
}

/// Polylines in pixels, with round ends: one whose two points are the same is a dot.
pub struct Ink {
    pub pen: Pen,
    pub lines: Vec<Vec<DVec2>>,
}

impl Ink {
    pub fn new(pen: Pen) -> Self {
        Self { pen, lines: Vec::new() }
    }

    /// Adds a segment, to the last line if it goes on from there.
    pub fn add(&mut self, from: DVec2, to: DVec2) {
        match self.lines.last_mut() {
            Some(line) if line.last() == Some(&from) => line.push(to),
            _ => self.lines.push(vec![from, to]),
        }
    }

    pub fn width_in_pixels(&self, [width, height]: [u32; 2]) -> f64 {
        // Small pictures keep their lines from fading away.
        self.pen.width * f64::from(width.min(height)).max(600.) / 1000.
    }
}

/// Which face the eye meets first at each pixel, found by drawing each in the colour of its number.
pub struct Occluders<'a> {
    camera: &'a Camera,
    faces: &'a [Face<'a>],
    scale: u32,
    /// One more than the face's number; 0 for none.
    nearest: Vec<u32>,
}

impl<'a> Occluders<'a> {
    pub fn new(camera: &'a Camera, faces: &'a [Face<'a>]) -> Self {
        let scale = if camera.size[0] * camera.size[1] <= 1 << 22 { 2 } else { 1 };
        let [width, height] = camera.size.map(|side| side * scale);
        let mut nearest = vec![0; (width * height) as usize];
        let color = |number: usize| [[0, 8, 16].map(|shift| ((number + 1) >> shift) as u8); 3];
        tiles::draw(camera, scale, [0; 3], faces, color, |[left, top], tile| {
            for (y, row) in (top..height).zip(tile.pixels().chunks(tile.width() as usize)) {
                for (x, &[low, middle, high]) in (left..width).zip(row) {
                    nearest[(y * width + x) as usize] = u32::from_le_bytes([low, middle, high, 0]);
                }
            }
        });
        Self { camera, faces, scale, nearest }
    }

    /// The numbers of the faces that show at some pixel, with repeats.
    pub fn seen_faces(&self) -> impl Iterator<Item = usize> {
        self.nearest.iter().filter_map(|&number| (number as usize).checked_sub(1))
    }

    /// A point is hidden if it lies well behind the planes of the faces at all four pixels around
    /// it. Distance from a plane, unlike depth, does not grow where the surface is seen edge-on.
    fn hides(&self, point: DVec3) -> bool {
        let [width, height] = self.camera.size.map(|side| i64::from(side * self.scale));
        let place = self.camera.to_pixel(point) * f64::from(self.scale) - 0.5;
        [(0, 0), (0, 1), (1, 0), (1, 1)].into_iter().all(|(right, down)| {
            let (x, y) = (place.x.floor() as i64 + right, place.y.floor() as i64 + down);
            let inside = (0..width).contains(&x) && (0..height).contains(&y);
            let number = if inside { self.nearest[(y * width + x) as usize] as usize } else { 0 };
            self.faces.get(number.wrapping_sub(1)).is_some_and(|face| {
                (face.eye()[0] - point).dot(face.front()) > 0.6 * self.camera.pixel_size()
            })
        })
    }

    /// Adds the stretches of a segment in eye coordinates to `inks`: the seen, then the hidden.
    pub fn sort(&self, [from, to]: [DVec3; 2], inks: &mut [Ink; 2]) {
        let [first, last] = [from, to].map(|end| self.camera.to_pixel(end));
        let steps = (first.distance(last).ceil() as usize).clamp(1, 1 << 14);
        let at = |step: f64| from.lerp(to, step / steps as f64);
        let (mut start, mut hidden) = (first, self.hides(at(0.5)));
        for step in (1..steps).map(|step| step as f64) {
            if self.hides(at(step + 0.5)) != hidden {
                let end = self.camera.to_pixel(at(step));
                inks[usize::from(hidden)].add(start, end);
                (start, hidden) = (end, !hidden);
            }
        }
        inks[usize::from(hidden)].add(start, last);
    }
}
