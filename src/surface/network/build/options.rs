//! What can be chosen when a network is made, and what is learned.

use crate::surface::network::Parameterization;

/// How a mesh becomes a network. Lengths are in the model's units.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// How far a vertex may be from its curve. With none, curves pass through their vertices.
    pub tolerance: Option<f64>,
    /// Which edges are kept.
    pub edges: EdgeChoice,
    /// An edge is sharp if its faces turn by more than this many degrees, or by more than half of
    /// that while the surface beside it is much smoother.
    pub sharp_degrees: f64,
    /// A chain is cut where it turns by more than this many degrees.
    pub corner_degrees: f64,
    /// For curves that pass through their vertices.
    pub parameterization: Parameterization,
    /// The decimal places of control points. With none, they follow the tolerance or the size.
    pub decimals: Option<i32>,
    /// How vertices are put in chains.
    pub order: VertexOrder,
    /// The paper's threshold: steps longer than this are lines, and no others are looked for. Its
    /// orderings take twice the median step if there is none.
    pub line_threshold: Option<f64>,
    /// The paper's intermediate threshold: steps longer than this are not drawn.
    pub skip_threshold: Option<f64>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            tolerance: None,
            edges: EdgeChoice::default(),
            sharp_degrees: 30.,
            corner_degrees: 40.,
            parameterization: Parameterization::default(),
            decimals: None,
            order: VertexOrder::default(),
            line_threshold: None,
            skip_threshold: None,
        }
    }
}

impl Options {
    pub(super) fn check(&self) -> Result<(), String> {
        for (name, length) in [
            ("tolerance", self.tolerance),
            ("line threshold", self.line_threshold),
            ("skip threshold", self.skip_threshold),
        ] {
            if let Some(length) = length.filter(|length| !(length.is_finite() && *length > 0.)) {
                return Err(format!("the {name} must be a length above zero, not {length}"));
            }
        }
        for (name, angle) in [("sharp", self.sharp_degrees), ("corner", self.corner_degrees)] {
            if !(0. ..=180.).contains(&angle) {
                return Err(format!("the {name} angle must be from 0 to 180 degrees, not {angle}"));
            }
        }
        Ok(())
    }
}

/// Which edges of a mesh are kept. Its polylines always are.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum EdgeChoice {
    /// Sharp and boundary edges, or all if there are none such
    #[default]
    Sharp,
    /// Every side of every face
    All,
}

/// How vertices are put in chains. All but the first are the paper's, and make mistakes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum VertexOrder {
    /// Along the mesh's edges
    #[default]
    Connectivity,
    /// In the order of the file
    Hierarchical,
    /// The vertices of each face set or group, by rising index
    IndexFace,
    /// Round the rim of each fan of faces
    Looped,
}

/// What making a network found.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Report {
    /// The mesh's vertices, after welding.
    pub vertices: usize,
    /// The mesh's edges.
    pub edges: usize,
    /// The edges that were chosen.
    pub kept_edges: usize,
    /// How they were chosen, which is all if none was sharp.
    pub choice: EdgeChoice,
    /// Steps that were drawn but are no edge of the mesh.
    pub stray_edges: usize,
    /// Chosen edges that were not drawn.
    pub missing_edges: usize,
    /// No vertex is further than this from its curve as stored.
    pub largest_error: f64,
    /// The length of the diagonal of the box round the chosen edges.
    pub diagonal: f64,
    /// The size of a binary file on the same grid with the chosen edges as plain polylines.
    pub polyline_bytes: usize,
}
