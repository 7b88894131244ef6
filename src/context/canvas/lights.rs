//! The materials, lights and lighting model that are bound to a window.

use glam::Vec4;

use super::Canvas;
use crate::geometry::lighting::{Light, LightModel, Material, Scene};
use crate::geometry::matrices::MatrixMode;

/// What the RGB colour calls change while lighting is on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ColorTarget {
    #[default]
    Color,
    Emission,
    Ambient,
    Diffuse,
    Specular,
    AmbientAndDiffuse,
    Nothing,
}

/// A copy of a definition, with its number so that a later `lmdef` can reach it.
pub type Bound<T> = Option<(i32, T)>;

#[derive(Default)]
pub struct Lights {
    pub front: Bound<Material>,
    pub back: Bound<Material>,
    pub model: Bound<LightModel>,
    /// In eye coordinates.
    sources: [Bound<Light>; 8],
    pub color_target: ColorTarget,
    scene: Option<Scene>,
}

impl Lights {
    fn is_on(&self) -> bool {
        self.front.is_some() && self.model.is_some()
    }

    /// Lighting needs eye coordinates, which single-matrix mode does not have.
    pub(super) fn refresh(&mut self, matrix_mode: MatrixMode) {
        let model = self.model.filter(|_| self.is_on() && matrix_mode != MatrixMode::Single);
        let lights = self.sources.iter().flatten().map(|(_, light)| light);
        self.scene = model.map(|(_, model)| Scene::new(model, lights));
    }

    #[inline]
    pub(super) fn scene(&self) -> Option<&Scene> {
        self.scene.as_ref()
    }

    /// The materials of the front and the back.
    #[inline]
    pub(super) fn materials(&self) -> Option<(&Material, &Material)> {
        let (_, front) = self.front.as_ref()?;
        Some((front, self.back.as_ref().map_or(front, |(_, back)| back)))
    }

    /// Whether a vertex is lit, given whether a colour has come since the last normal.
    #[inline]
    pub(super) fn applies(&self, is_colored: bool) -> bool {
        self.scene.is_some() && !(is_colored && self.color_target == ColorTarget::Color)
    }

    /// Gives a colour to the material if `lmcolor` says so. False if it is to be ignored.
    #[inline]
    pub(super) fn take_color(&mut self, color: Vec4) -> bool {
        if self.color_target == ColorTarget::Color || !self.is_on() {
            return true;
        }
        let Some((_, material)) = &mut self.front else { return true };
        let (rgb, alpha) = (color.truncate() / 255., color.w / 255.);
        match self.color_target {
            ColorTarget::Color => {}
            ColorTarget::Emission => material.emission = rgb,
            ColorTarget::Ambient => material.ambient = rgb,
            ColorTarget::Specular => material.specular = rgb,
            ColorTarget::Diffuse => (material.diffuse, material.alpha) = (rgb, alpha),
            ColorTarget::AmbientAndDiffuse => {
                (material.ambient, material.diffuse, material.alpha) = (rgb, rgb, alpha)
            }
            ColorTarget::Nothing => return false,
        }
        true
    }
}

impl Canvas {
    /// The light is placed by the matrix that is current now.
    pub fn bind_light(&mut self, slot: usize, light: Bound<Light>) {
        let placed = light.map(|(id, light)| (id, light.in_eye_coordinates(&mut self.matrices)));
        self.lights_mut().sources[slot] = placed;
    }

    /// Follows a change to a light's definition. It is placed anew only if the change moved it.
    pub fn redefine_light(&mut self, id: i32, light: Light, is_moved: bool, is_turned: bool) {
        let placed = light.in_eye_coordinates(&mut self.matrices);
        for (_, bound) in
            self.lights_mut().sources.iter_mut().flatten().filter(|(bound_id, _)| *bound_id == id)
        {
            *bound = Light {
                position: if is_moved { placed.position } else { bound.position },
                spot_direction: if is_turned {
                    placed.spot_direction
                } else {
                    bound.spot_direction
                },
                ..light
            };
        }
    }
}
