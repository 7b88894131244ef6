//! The calls whose C parameters differ from their Rust ones: counts beside pointers, results
//! through pointers, and functions. A file for each kind of call.

mod callbacks;
mod desktop;
mod extras;
mod geometry;
mod getters;
mod images;
mod nurbs;
mod properties;

pub(super) use extras::EXTRAS;

use super::abi::Export;

pub(super) fn all() -> Vec<Export> {
    [
        callbacks::EXPORTS,
        callbacks::VARIADIC,
        desktop::EXPORTS,
        geometry::EXPORTS,
        geometry::POLYGONS,
        geometry::PROBES,
        getters::EXPORTS,
        getters::TUPLES,
        images::EXPORTS,
        nurbs::EXPORTS,
        properties::EXPORTS,
    ]
    .concat()
}
