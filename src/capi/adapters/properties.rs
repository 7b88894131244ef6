//! The calls that take a list of floats whose length its content, or a mode, implies.

use crate::capi::abi::{Export, In, checked_count};
use crate::context::properties::PropertyList;
use crate::context::{Outcome, require};
use crate::{self as gl};

const LONGEST_LIST: usize = 4096;

/// Reads up to the zero that ends a list, which a zero among the values does not. The count is only
/// a hint, as on the IRIS: programs get it wrong. But a list with no zero may end there.
pub(super) fn list(kind: PropertyList, count: i32, floats: In<f32>) -> Outcome<Vec<f32>> {
    let count = checked_count(count, LONGEST_LIST)?;
    let mut list = Vec::new();
    if count == 0 && floats.is_null() {
        return Ok(list);
    }
    loop {
        let name = floats.get(list.len())?;
        let values = kind.values_after(name);
        if values.is_some() || count == 0 || list.len() != count {
            list.push(name);
        }
        let Some(values) = values else { return Ok(list) };
        for _ in 0..values {
            list.push(floats.get(list.len())?);
        }
        require!(list.len() < LONGEST_LIST, "the list has no end within {LONGEST_LIST} numbers"; "end it with a zero");
    }
}

pub(super) const EXPORTS: &[Export] = &exports! { public
    fn lmdef(kind: i32, id: i32, count: i32, properties: In<f32>) {
        gl::lmdef(kind, id, &list(PropertyList::Lighting, count, properties)?)
    }
    fn tevdef(id: i32, count: i32, properties: In<f32>) {
        gl::tevdef(id, &list(PropertyList::Environment, count, properties)?)
    }
    fn fogvertex(mode: i32, parameters: In<f32>) {
        let count = match mode {
            gl::FG_VTX_EXP | gl::FG_PIX_EXP | gl::FG_VTX_EXP2 | gl::FG_PIX_EXP2 => 4,
            gl::FG_VTX_LIN | gl::FG_PIX_LIN => 5,
            _ => 0,
        };
        gl::fogvertex(mode, &parameters.first(count)?)
    }
    fn texgen(coordinate: i32, mode: i32, plane: In<f32>) {
        let count = if matches!(mode, gl::TG_LINEAR | gl::TG_CONTOUR) { 4 } else { 0 };
        gl::texgen(coordinate, mode, &plane.first(count)?)
    }
    fn clipplane(index: i32, mode: i32, plane: In<f32>) {
        gl::clipplane(index, mode, &plane.first(if mode == gl::CP_DEFINE { 4 } else { 0 })?)
    }
    fn scrsubdivide(mode: i32, limits: In<f32>) {
        gl::scrsubdivide(mode, &limits.first(if mode == gl::SS_DEPTH { 3 } else { 0 })?)
    }
};
