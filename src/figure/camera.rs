//! Frames a model. Everything after this works in eye coordinates, where the model fits a sphere
//! of radius 1, so the library's `f32` loses nothing on a model that is huge or far away.

use glam::{DMat3, DVec2, DVec3};

use super::Options;
use crate::surface::mesh::bounds;

/// From the eye to the model's centre: a long lens, which distorts little.
pub const DISTANCE: f64 = 6.;
/// The share of the picture that the model spans.
const FILL: f64 = 0.88;

pub struct Camera {
    centre: DVec3,
    radius: f64,
    rotation: DMat3,
    /// The slope of the ray through the picture's top left corner, and the pixels in a slope of 1.
    corner: DVec2,
    focal_length: f64,
    pub size: [u32; 2],
}

impl Camera {
    /// A camera whose picture `points` just fill.
    pub fn framing(points: impl Iterator<Item = DVec3> + Clone, options: &Options) -> Self {
        let [low, high] = bounds(points.clone()).unwrap_or_default();
        let radius =
            Some(low.distance(high) / 2.).filter(|radius| radius.is_normal()).unwrap_or(1.);
        let tilt = DMat3::from_rotation_x((options.elevation - 90.).to_radians());
        let turn = DMat3::from_rotation_z(-options.azimuth.to_radians());
        let mut camera = Self {
            centre: low.midpoint(high),
            radius,
            rotation: tilt * turn * options.up.unwrap_or_default().to_z(),
            corner: DVec2::ZERO,
            focal_length: 1.,
            size: options.size,
        };
        let slopes = points.map(|point| camera.to_pixel(camera.to_eye(point)).extend(0.));
        let [low, high] = bounds(slopes).unwrap_or_default().map(DVec3::truncate);
        let size = DVec2::from(options.size.map(f64::from));
        let extent = (high - low).max(DVec2::splat(0.01));
        camera.focal_length = (size / extent).min_element() * FILL * options.zoom;
        camera.corner = low.midpoint(high) - size / 2. / camera.focal_length;
        camera
    }

    /// The eye is at the origin and looks down −z.
    pub fn to_eye(&self, point: DVec3) -> DVec3 {
        self.turn((point - self.centre) / self.radius) - DISTANCE * DVec3::Z
    }

    pub fn turn(&self, direction: DVec3) -> DVec3 {
        self.rotation * direction
    }

    /// From the picture's top left corner, with y down.
    pub fn to_pixel(&self, eye: DVec3) -> DVec2 {
        (DVec2::new(eye.x, -eye.y) / -eye.z - self.corner) * self.focal_length
    }

    /// The size of a pixel at the model's centre, in eye coordinates.
    pub fn pixel_size(&self) -> f64 {
        DISTANCE / self.focal_length
    }

    /// Projects onto the rectangle of the picture between these two corners.
    pub fn load_window(&self, top_left: DVec2, bottom_right: DVec2) {
        let (near, far) = (DISTANCE - 1.1, DISTANCE + 1.1);
        let [first, last] = [top_left, bottom_right]
            .map(|pixel| ((pixel / self.focal_length + self.corner) * near).as_vec2());
        crate::window(first.x, last.x, -last.y, -first.y, near as f32, far as f32);
    }
}
