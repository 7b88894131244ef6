//! Models made of bicubic patches: their files, their triangles, and fitting them to samples.
//!
//! ```
//! use irisgl::surface::patches::{Detail, Model};
//!
//! let teapot = Model::from_patches(irisgl::spline::teapot());
//! let mesh = teapot.tessellate(Detail::Tolerance(0.01))?;
//! assert_eq!(mesh.normals.len(), mesh.triangles.len());
//! # Ok::<(), irisgl::surface::patches::Error>(())
//! ```

mod fit;
mod format;
mod model;
mod samples;
mod tessellate;

pub use fit::Fit;
pub use model::Model;
pub use samples::{Layout, SampleOptions, Samples};
pub use tessellate::Detail;

/// Why a model could not be tessellated or fitted.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The tolerance is zero, negative or not finite.
    #[error("the tolerance must be a distance above 0, not {0}")]
    Tolerance(f64),
    /// The resolution is zero.
    #[error("the resolution must be at least 1")]
    Resolution,
    /// The mesh would be over the limit.
    #[error(
        "the mesh would pass the limit of {} triangles: use a larger tolerance, a lower \
         resolution or fewer patches",
        tessellate::MAX_TRIANGLES
    )]
    TooManyTriangles,
    /// The fit would be over the limit.
    #[error(
        "the fit would pass the limit of {} patches: use a larger tolerance, or none to \
         interpolate",
        fit::MAX_ADAPTIVE_PATCHES
    )]
    TooManyPatches,
    /// The samples are not a grid that can be fitted.
    #[error("{0}")]
    Samples(String),
}

/// Coordinates stay where their squares fit in the `f32` of the IRIS calls.
const MAX_COORDINATE: f64 = 1e18;

fn checked_tolerance(tolerance: f64) -> Result<f64, Error> {
    (tolerance > 0. && tolerance.is_finite())
        .then_some(tolerance)
        .ok_or(Error::Tolerance(tolerance))
}
