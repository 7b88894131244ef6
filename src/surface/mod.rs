//! Sources of triangles and curves: model files, fitting, implicit patches and curve networks.

#[cfg(feature = "algebraic")]
pub mod algebraic;
pub mod mesh;
pub mod network;
pub mod patches;

pub use mesh::Mesh;
