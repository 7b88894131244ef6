//! Numbered materials, lights and lighting models, which all windows share.

use std::collections::HashMap;

use glam::{Vec3, Vec4};

use super::properties::PropertyList;
use super::styles::require_own_number;
use super::{Context, Outcome, fault};
use crate::constants::iris4d::*;
use crate::geometry::lighting::{Light, LightModel, Material};

#[derive(Default)]
pub struct LightingDefinitions {
    materials: HashMap<i32, Material>,
    lights: HashMap<i32, Light>,
    models: HashMap<i32, LightModel>,
}

type Properties<'a> = [(f32, &'a [f32])];

/// Something that `lmdef` defines.
trait Definition: Copy + Default {
    /// False if it has no such property.
    fn set(&mut self, name: f32, values: &[f32]) -> bool;

    fn changed(mut self, properties: &Properties<'_>) -> Outcome<Self> {
        match properties.iter().find(|(name, values)| !self.set(*name, values)) {
            Some((name, _)) => Err(
                fault!("property {name} belongs to another kind of definition"; "check the first argument"),
            ),
            None => Ok(self),
        }
    }
}

impl Definition for Material {
    fn set(&mut self, name: f32, values: &[f32]) -> bool {
        match name {
            EMISSION => self.emission = Vec3::from_slice(values),
            AMBIENT => self.ambient = Vec3::from_slice(values),
            DIFFUSE => self.diffuse = Vec3::from_slice(values),
            SPECULAR => self.specular = Vec3::from_slice(values),
            COLORINDEXES => self.indices = Vec3::from_slice(values),
            SHININESS => self.shininess = values[0].clamp(0., 128.),
            ALPHA => self.alpha = values[0],
            _ => return false,
        }
        true
    }
}

impl Definition for Light {
    fn set(&mut self, name: f32, values: &[f32]) -> bool {
        match name {
            AMBIENT => self.ambient = Vec3::from_slice(values),
            LCOLOR => self.color = Vec3::from_slice(values),
            POSITION => self.position = Vec4::from_slice(values),
            SPOTDIRECTION => self.spot_direction = Vec3::from_slice(values),
            SPOTLIGHT => {
                (self.spot_exponent, self.spot_spread) =
                    (values[0].clamp(0., 128.), values[1].clamp(0., 180.))
            }
            _ => return false,
        }
        true
    }
}

impl Definition for LightModel {
    fn set(&mut self, name: f32, values: &[f32]) -> bool {
        match name {
            AMBIENT => self.ambient = Vec3::from_slice(values),
            ATTENUATION => (self.attenuation.x, self.attenuation.y) = (values[0], values[1]),
            ATTENUATION2 => self.attenuation.z = values[0],
            LOCALVIEWER => self.local_viewer = values[0] != 0.,
            TWOSIDE => self.two_sided = values[0] != 0.,
            _ => return false,
        }
        true
    }
}

/// Changes only the properties named, of a definition that starts from the defaults. A list that
/// names none restores them.
fn define<T: Definition>(
    table: &mut HashMap<i32, T>,
    id: i32,
    properties: &Properties<'_>,
) -> Outcome<T> {
    let old = table.get(&id).filter(|_| !properties.is_empty()).copied();
    let new = old.unwrap_or_default().changed(properties)?;
    table.insert(id, new);
    Ok(new)
}

/// What a number binds. Number 0 binds nothing.
pub(super) fn look_up<T: Clone>(
    table: &HashMap<i32, T>,
    id: i32,
    mend: &'static str,
) -> Outcome<Option<(i32, T)>> {
    match table.get(&id) {
        None if id != 0 => Err(fault!("definition {id} does not exist"; mend)),
        found => Ok(found.map(|definition| (id, definition.clone()))),
    }
}

/// Makes a bound copy follow its definition.
pub(super) fn rebind<T>(bound: &mut Option<(i32, T)>, id: i32, definition: T) {
    if bound.as_ref().is_some_and(|(bound_id, _)| *bound_id == id) {
        *bound = Some((id, definition));
    }
}

impl Context {
    pub fn define_lighting(&mut self, kind: i32, id: i32, list: &[f32]) -> Outcome {
        require_own_number(id)?;
        let properties = PropertyList::Lighting.parse(list)?;
        let names = |wanted: f32| {
            properties.is_empty() || properties.iter().any(|(name, _)| *name == wanted)
        };
        match kind {
            DEFMATERIAL => {
                let material = define(&mut self.lighting.materials, id, &properties)?;
                for lights in self.desktop.canvases().map(|canvas| canvas.lights_mut()) {
                    rebind(&mut lights.front, id, material);
                    rebind(&mut lights.back, id, material);
                }
            }
            DEFLIGHT => {
                let light = define(&mut self.lighting.lights, id, &properties)?;
                for canvas in self.desktop.canvases() {
                    canvas.redefine_light(id, light, names(POSITION), names(SPOTDIRECTION));
                }
            }
            DEFLMODEL => {
                let model = define(&mut self.lighting.models, id, &properties)?;
                self.desktop
                    .canvases()
                    .for_each(|canvas| rebind(&mut canvas.lights_mut().model, id, model));
            }
            _ => {
                return Err(
                    fault!("{kind} is no kind of definition"; "pass DEFMATERIAL, DEFLIGHT or DEFLMODEL"),
                );
            }
        }
        Ok(())
    }

    pub fn bind_lighting(&mut self, target: i32, id: i32) -> Outcome {
        const MEND: &str = "call lmdef first";
        let (canvas, tables) = (self.desktop.canvas()?, &self.lighting);
        match target {
            MATERIAL => canvas.lights_mut().front = look_up(&tables.materials, id, MEND)?,
            BACKMATERIAL => canvas.lights_mut().back = look_up(&tables.materials, id, MEND)?,
            LMODEL => canvas.lights_mut().model = look_up(&tables.models, id, MEND)?,
            LIGHT0..=LIGHT7 => {
                canvas.bind_light((target - LIGHT0) as usize, look_up(&tables.lights, id, MEND)?)
            }
            _ => {
                return Err(
                    fault!("{target} is no target"; "pass MATERIAL, BACKMATERIAL, LMODEL or one of LIGHT0 to LIGHT7"),
                );
            }
        }
        Ok(())
    }
}
