//! From a point in object coordinates to a transformed, lit corner.

use glam::{Vec3, Vec4};

use super::Canvas;
use crate::geometry::Corner;

/// What the next vertex takes along, besides the colour.
#[derive(Clone)]
pub struct Current {
    pub normal: Vec3,
    pub texture: [f32; 2],
    /// Whether a colour has come since the last normal, which switches lighting off.
    pub is_colored: bool,
    pub normalize_normals: bool,
}

impl Default for Current {
    fn default() -> Self {
        Self { normal: Vec3::Z, texture: [0.; 2], is_colored: false, normalize_normals: false }
    }
}

/// A point of two, three or four coordinates of any type. z defaults to 0 and w to 1.
#[inline]
pub fn homogeneous<T: Copy + Into<f64>, const N: usize>(point: &[T; N]) -> Vec4 {
    let coordinate =
        |axis: usize, default: f32| point.get(axis).map_or(default, |&value| value.into() as f32);
    Vec4::new(coordinate(0, 0.), coordinate(1, 0.), coordinate(2, 0.), coordinate(3, 1.))
}

/// Keeps texture coordinates where single precision still tells texels apart, and free of NaN.
const TEXTURE_LIMIT: f32 = 1e6;

impl Canvas {
    #[inline]
    pub fn set_normal(&mut self, normal: Vec3) {
        self.scratch.current.normal = normal;
        self.scratch.current.is_colored = false;
    }

    /// Inlined, with the rare work in calls of its own, so that a corner is built where it is kept.
    #[inline(always)]
    pub(super) fn corner(&mut self, object: Vec4) -> Corner {
        self.prepare();
        let [color, back_color] =
            if self.is_lit() { self.lit_colors(object) } else { [self.attributes.ink.color; 2] };
        let corner =
            Corner { back_color, ..self.pipeline.place(*self.matrices.whole() * object, color) };
        if self.has_vertex_effects { self.with_effects(corner, object) } else { corner }
    }

    #[inline]
    pub(super) fn is_lit(&self) -> bool {
        self.lights.applies(self.scratch.current.is_colored)
    }

    #[inline(always)]
    fn eye_normal(&mut self) -> Vec3 {
        let current = &self.scratch.current;
        self.matrices.normal_to_eye(current.normal, current.normalize_normals)
    }

    /// As seen from the front and from behind.
    #[inline(never)]
    fn lit_colors(&mut self, object: Vec4) -> [Vec4; 2] {
        let (normal, rgb, ink) = (self.eye_normal(), self.draws_rgb(), self.attributes.ink.color);
        let (Some(scene), Some((front, back))) = (self.lights.scene(), self.lights.materials())
        else {
            return [ink; 2];
        };
        let position = if scene.needs_position {
            let eye = *self.matrices.model_view() * object;
            eye.truncate() / eye.w
        } else {
            Vec3::ZERO
        };
        let (mut colors, sides) = ([ink; 2], 1 + usize::from(scene.model.two_sided));
        let (mut material, mut normal) = (front, normal);
        for color in &mut colors[..sides] {
            *color = match rgb {
                true => scene.color(material, position, normal),
                false => scene.index(material, position, normal),
            };
            (material, normal) = (back, -normal);
        }
        colors
    }

    #[inline(never)]
    fn with_effects(&mut self, mut corner: Corner, object: Vec4) -> Corner {
        corner.eye = *self.matrices.model_view() * object;
        let mut texture = self.scratch.current.texture;
        for (axis, coordinate) in texture.iter_mut().enumerate() {
            if let Some(generator) = self.textures.generators[axis].get() {
                *coordinate = generator.coordinate(axis, object, corner.eye, self.eye_normal());
            }
        }
        let moved = *self.matrices.texture() * homogeneous(&texture);
        corner.screen.texture = [moved.x / moved.w, moved.y / moved.w].map(|value| {
            if value.is_nan() { 0. } else { value.clamp(-TEXTURE_LIMIT, TEXTURE_LIMIT) }
        });
        self.pipeline.finish(&mut corner);
        corner
    }
}
