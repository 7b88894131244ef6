//! The colour of a lit vertex, by the formula of the Programming Guide's chapter 9.

use glam::{Vec3, Vec3A, Vec4};

use super::corner::saturate;
use super::matrices::Matrices;
use super::transforms::sin_cos;

/// How a surface answers light. Colours run from 0 to 1.
#[derive(Clone, Copy, Debug)]
pub struct Material {
    pub emission: Vec3,
    pub ambient: Vec3,
    pub diffuse: Vec3,
    pub specular: Vec3,
    /// Zero switches highlights off.
    pub shininess: f32,
    pub alpha: f32,
    /// The ambient, diffuse and specular entries of a ramp in the colour map.
    pub indices: Vec3,
}

impl Default for Material {
    fn default() -> Self {
        Self {
            emission: Vec3::ZERO,
            ambient: Vec3::splat(0.2),
            diffuse: Vec3::splat(0.8),
            specular: Vec3::ZERO,
            shininess: 0.,
            alpha: 1.,
            indices: Vec3::new(0., 127.5, 255.),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Light {
    pub ambient: Vec3,
    pub color: Vec3,
    /// A direction towards the light when w is zero.
    pub position: Vec4,
    pub spot_direction: Vec3,
    pub spot_exponent: f32,
    /// Degrees from the axis to the edge of the cone; 180 for no cone.
    pub spot_spread: f32,
}

impl Default for Light {
    fn default() -> Self {
        Self {
            ambient: Vec3::ZERO,
            color: Vec3::ONE,
            position: Vec4::Z,
            spot_direction: Vec3::NEG_Z,
            spot_exponent: 0.,
            spot_spread: 180.,
        }
    }
}

impl Light {
    pub fn in_eye_coordinates(self, matrices: &mut Matrices) -> Self {
        Self {
            position: *matrices.model_view() * self.position,
            spot_direction: matrices.normal_to_eye(self.spot_direction, true),
            ..self
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct LightModel {
    pub ambient: Vec3,
    /// The constant, linear and square terms.
    pub attenuation: Vec3,
    pub local_viewer: bool,
    pub two_sided: bool,
}

impl Default for LightModel {
    fn default() -> Self {
        Self {
            ambient: Vec3::splat(0.2),
            attenuation: Vec3::X,
            local_viewer: false,
            two_sided: false,
        }
    }
}

/// A light with what does not change from vertex to vertex worked out.
#[derive(Clone, Copy, Debug)]
enum Source {
    Distant { direction: Vec3, halfway: Vec3 },
    Local { position: Vec3, spot: Option<Spot> },
}

#[derive(Clone, Copy, Debug)]
struct Spot {
    direction: Vec3,
    exponent: f32,
    least_cosine: f32,
}

/// The lights of a scene, in eye coordinates.
#[derive(Clone, Debug)]
pub struct Scene {
    pub model: LightModel,
    ambient: Vec3A,
    lights: Vec<(Vec3A, Source)>,
    /// Whether a vertex's position matters, or only its normal.
    pub needs_position: bool,
}

/// The weights by which a light's red, green and blue count in colour-map lighting.
const LUMINANCE: Vec3 = Vec3::new(0.30, 0.59, 0.11);

impl Scene {
    pub fn new<'a>(model: LightModel, lights: impl Iterator<Item = &'a Light> + Clone) -> Self {
        Self {
            model,
            ambient: lights.clone().fold(model.ambient, |sum, light| sum + light.ambient).into(),
            needs_position: model.local_viewer
                || lights.clone().any(|light| light.position.w != 0.),
            lights: lights.map(|light| (light.color.into(), Source::of(light))).collect(),
        }
    }

    /// Red, green, blue and alpha from 0 to 255.
    #[inline(always)]
    pub fn color(&self, material: &Material, position: Vec3, normal: Vec3) -> Vec4 {
        let (diffuse, specular) = self.received(material.shininess, position, normal);
        let color = Vec3A::from(material.emission)
            + Vec3A::from(material.ambient) * self.ambient
            + Vec3A::from(material.diffuse) * diffuse
            + Vec3A::from(material.specular) * specular;
        saturate(color.extend(material.alpha) * 255., 255.)
    }

    /// A colour index in the first lane.
    pub fn index(&self, material: &Material, position: Vec3, normal: Vec3) -> Vec4 {
        let (diffuse, specular) = self.received(material.shininess, position, normal);
        let (diffuse, specular) =
            (Vec3::from(diffuse).dot(LUMINANCE), Vec3::from(specular).dot(LUMINANCE).min(1.));
        let [darkest, matte, brightest] = material.indices.to_array();
        let index = darkest
            + diffuse * (1. - specular) * (matte - darkest)
            + specular * (brightest - darkest);
        saturate(Vec4::new(index.min(brightest), 0., 0., 0.), 4095.)
    }

    /// The light that is reflected diffusely, and as a highlight, by a perfect reflector.
    #[inline(always)]
    fn received(&self, shininess: f32, position: Vec3, normal: Vec3) -> (Vec3A, Vec3A) {
        let (mut diffuse, mut specular) = (Vec3A::ZERO, Vec3A::ZERO);
        for (color, source) in &self.lights {
            let (direction, color) = match source {
                Source::Distant { direction, .. } => (*direction, *color),
                Source::Local { position: light, spot } => {
                    let (direction, strength) = self.falloff(*light - position, spot.as_ref());
                    (direction, *color * strength)
                }
            };
            let facing = normal.dot(direction);
            if facing <= 0. {
                continue;
            }
            diffuse += color * facing;
            if shininess > 0. {
                let halfway = match (source, self.model.local_viewer) {
                    (Source::Distant { halfway, .. }, false) => *halfway,
                    (_, false) => (direction + Vec3::Z).normalize_or_zero(),
                    (_, true) => (direction - position.normalize_or_zero()).normalize_or_zero(),
                };
                specular += color * power(normal.dot(halfway), shininess);
            }
        }
        (diffuse, specular)
    }

    /// The direction towards a local light, and the share of it that arrives.
    fn falloff(&self, to_light: Vec3, spot: Option<&Spot>) -> (Vec3, f32) {
        let (direction, distance) = to_light.normalize_and_length();
        let in_beam = spot.map_or(1., |spot| match -direction.dot(spot.direction) {
            cosine if cosine < spot.least_cosine => 0.,
            cosine => power(cosine, spot.exponent),
        });
        let attenuation = self.model.attenuation.dot(Vec3::new(1., distance, distance * distance));
        (direction, in_beam / attenuation)
    }
}

impl Source {
    fn of(light: &Light) -> Self {
        if light.position.w == 0. {
            let direction = light.position.truncate().normalize_or_zero();
            return Self::Distant { direction, halfway: (direction + Vec3::Z).normalize_or_zero() };
        }
        let spot = (light.spot_spread < 180. || light.spot_exponent > 0.).then(|| Spot {
            direction: light.spot_direction,
            exponent: light.spot_exponent,
            least_cosine: sin_cos(light.spot_spread.into()).1 as f32,
        });
        Self::Local { position: light.position.truncate() / light.position.w, spot }
    }
}

/// `cosine` to a power, with negative cosines taken as zero. Whole exponents are the usual ones,
/// and squaring is several times quicker than the general function.
#[inline]
fn power(cosine: f32, exponent: f32) -> f32 {
    let mut base = cosine.max(0.);
    let mut bits = exponent as u8;
    if f32::from(bits) != exponent {
        return libm::powf(base, exponent);
    }
    let mut result = 1.;
    while bits != 0 {
        if bits & 1 == 1 {
            result *= base;
        }
        base *= base;
        bits >>= 1;
    }
    result
}
