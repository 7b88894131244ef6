//! The lists of floats that `lmdef`, `texdef2d` and `tevdef` take: each name, then its values.

use super::{Outcome, fault, require};
use crate::constants::iris4d::*;

/// Which call a list is for. The same number means different things to each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PropertyList {
    Lighting,
    Texture,
    Environment,
}

impl PropertyList {
    /// How many values follow a name, or `None` if it is no name.
    pub fn values_after(self, name: f32) -> Option<usize> {
        match (self, name) {
            (Self::Lighting, SHININESS | ALPHA | LOCALVIEWER | ATTENUATION2 | TWOSIDE) => Some(1),
            (Self::Lighting, SPOTLIGHT | ATTENUATION) => Some(2),
            (
                Self::Lighting,
                EMISSION | AMBIENT | DIFFUSE | SPECULAR | COLORINDEXES | LCOLOR | SPOTDIRECTION,
            ) => Some(3),
            (Self::Lighting, POSITION)
            | (Self::Texture, TX_TILE)
            | (Self::Environment, TV_COLOR) => Some(4),
            (Self::Texture, TX_MINFILTER | TX_MAGFILTER | TX_WRAP | TX_WRAP_S | TX_WRAP_T) => {
                Some(1)
            }
            (Self::Environment, TV_MODULATE | TV_BLEND | TV_DECAL | TV_ALPHA) => Some(0),
            _ => None,
        }
    }

    /// Each name with its values, up to a zero or the end of the list.
    pub fn parse(self, mut list: &[f32]) -> Outcome<Vec<(f32, &[f32])>> {
        let mut properties = Vec::new();
        while let Some((&name, rest)) = list.split_first().filter(|(name, _)| **name != 0.) {
            let count = self.values_after(name).ok_or_else(|| {
                fault!("{name} is no property"; "check that each property has the right number of values after it")
            })?;
            let (values, rest) = rest.split_at_checked(count).ok_or_else(|| {
                fault!("the list ends before the {count} values of property {name}"; "complete the list")
            })?;
            require!(values.iter().all(|value| value.is_finite()), "property {name} is NaN or infinite"; "pass finite numbers");
            properties.push((name, values));
            list = rest;
        }
        Ok(properties)
    }
}
