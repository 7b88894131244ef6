//! The eye: moving it, and going between the model and the window's pixels.

use irisgl::figure::Axis;
use irisgl::glam::{DMat3, DMat4, DVec2, DVec3, Vec3};
use irisgl::surface::mesh::bounds;

use super::pen::Area;
use super::stage::{FIELD, View};

/// The share of the picture that a framed model spans.
const FILL: f64 = 0.86;
/// Tenths of a degree for each pixel dragged.
const ORBIT_SPEED: f64 = 4.;

pub struct Camera {
    pub view: View,
    /// The part of the window that shows the model.
    pub area: Area,
    upright: DMat3,
}

impl Camera {
    /// Frames `points` from the front and above, or face on if they lie in one plane.
    pub fn new(points: &[DVec3], up: Axis, area: Area) -> Self {
        let upright = up.to_z();
        let [low, high] = bounds(points.iter().map(|&point| upright * point)).unwrap_or_default();
        let (azimuth, incidence) = match (high - low).to_array().map(|extent| extent == 0.) {
            [_, true, _] => (0, 900),
            [true, _, _] => (900, 900),
            _ => (250, 620),
        };
        let view = View {
            centre: [0.; 3],
            upright: DMat4::from_mat3(upright).as_mat4().to_cols_array_2d(),
            radius: 1.,
            distance: 1.,
            azimuth,
            incidence,
        };
        let mut camera = Self { view, area, upright };
        camera.frame(points);
        camera
    }

    /// Moves, without turning, to where `points` just fill the picture.
    pub fn frame(&mut self, points: &[DVec3]) {
        let rotation = self.rotation();
        let [low, high] = bounds(points.iter().map(|&point| rotation * point)).unwrap_or_default();
        let (centre, radius) = (low.midpoint(high), low.distance(high) / 2.);
        let radius = if (radius as f32).is_normal() { radius } else { 1. };
        let slopes = self.area.size() / 2. * FILL / self.focal_length();
        let needed = |&point: &DVec3| {
            let eye = rotation * point - centre;
            eye.z + (eye.truncate().abs() / slopes).max_element()
        };
        self.view.centre = (rotation.transpose() * centre).as_vec3().to_array();
        self.view.radius = radius as f32;
        self.view.distance = points.iter().map(needed).fold(2. * radius, f64::max) as f32;
    }

    pub fn orbit(&mut self, by: DVec2) {
        let turn = by * ORBIT_SPEED;
        self.view.azimuth = (i32::from(self.view.azimuth) - turn.x as i32).rem_euclid(3600) as i16;
        self.view.incidence =
            (i32::from(self.view.incidence) + turn.y as i32).clamp(0, 1800) as i16;
    }

    pub fn pan(&mut self, by: DVec2) {
        let centre = self.centre() - self.displacement(self.centre(), by);
        self.view.centre = centre.as_vec3().to_array();
    }

    pub fn zoom(&mut self, factor: f32) {
        let View { distance, radius, .. } = self.view;
        self.view.distance = (distance / factor).clamp(radius / 4., radius * 100.);
    }

    /// A point's pixel, with its distance along the line of sight as z. `None` behind the eye.
    pub fn project(&self, point: DVec3) -> Option<DVec3> {
        self.projector()(point)
    }

    /// [`Self::project`], for many points.
    pub fn projector(&self) -> impl Fn(DVec3) -> Option<DVec3> {
        let (rotation, centre, focal_length) =
            (self.rotation(), self.centre(), self.focal_length());
        let (distance, middle) = (f64::from(self.view.distance), self.area.at(DVec2::splat(0.5)));
        move |point| {
            let eye = rotation * (point - centre);
            let depth = distance - eye.z;
            (depth > distance / 20.)
                .then(|| (middle + eye.truncate() * focal_length / depth).extend(depth))
        }
    }

    /// The move, parallel to the screen, that takes `point` so many pixels.
    pub fn displacement(&self, point: DVec3, pixels: DVec2) -> DVec3 {
        let depth = self.project(point).map_or(0., |pixel| pixel.z);
        self.rotation().transpose() * (pixels * depth / self.focal_length()).extend(0.)
    }

    /// Which of `points` is nearest to `pointer`, if any is near enough to be meant.
    pub fn pick<T>(&self, pointer: DVec2, points: impl Iterator<Item = (T, DVec3)>) -> Option<T> {
        const REACH: f64 = 10.;
        let project = self.projector();
        let misses = points
            .filter_map(|(name, point)| Some((project(point)?.truncate().distance(pointer), name)));
        let near = misses.filter(|(miss, _)| *miss <= REACH);
        near.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, name)| name)
    }

    fn centre(&self) -> DVec3 {
        Vec3::from(self.view.centre).as_dvec3()
    }

    fn rotation(&self) -> DMat3 {
        let [tilt, turn] = [self.view.incidence, self.view.azimuth].map(|angle| -radians(angle));
        DMat3::from_rotation_x(tilt) * DMat3::from_rotation_z(turn) * self.upright
    }

    fn focal_length(&self) -> f64 {
        self.area.size().y / 2. / libm::tan(radians(FIELD) / 2.)
    }
}

fn radians(angle: irisgl::Angle) -> f64 {
    (f64::from(angle) / 10.).to_radians()
}
