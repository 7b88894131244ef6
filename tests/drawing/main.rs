//! The drawing calls, against values worked out from the manuals' rules and formulas.

mod buffers;
mod curves;
mod errors;
mod fragments;
mod lighting;
mod lines;
mod matrices;
mod nurbs;
mod objects;
mod picking;
mod pixel_transfers;
mod polygons;
mod shared_machine;
mod solid_patches;
mod support;
mod text;
mod textures;
