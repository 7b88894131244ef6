//! What a figure should look like.

use glam::{DMat3, DVec3};

/// Colours that look well together and on white. The first is the default.
pub const PALETTE: [[u8; 3]; 8] = [
    [88, 148, 214],
    [236, 150, 66],
    [104, 180, 120],
    [214, 96, 92],
    [156, 126, 200],
    [226, 196, 84],
    [92, 186, 190],
    [176, 180, 188],
];

/// How a surface is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Style {
    /// Shaded by the surface's own normals
    #[default]
    Smooth,
    /// One shade for each triangle
    Flat,
    /// Curves or edges only, the hidden ones pale
    Wire,
    /// Curves or edges and the outline, without the hidden ones
    Hidden,
    /// Shaded, with the edges of the triangles
    Mesh,
    /// Shaded, with the borders of the patches
    Patches,
    /// Shaded, with the control net
    Net,
}

/// An axis of the model.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[allow(missing_docs)]
pub enum Axis {
    X,
    Y,
    #[default]
    Z,
}

impl Axis {
    /// The rotation that turns this axis to z.
    pub fn to_z(self) -> DMat3 {
        match self {
            Self::X => DMat3::from_cols(DVec3::Z, DVec3::X, DVec3::Y),
            Self::Y => DMat3::from_cols(DVec3::X, DVec3::Z, DVec3::NEG_Y),
            Self::Z => DMat3::IDENTITY,
        }
    }
}

/// The look of a figure. OBJ and STL files take no notice of it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Options {
    /// How surfaces are drawn.
    pub style: Style,
    /// Degrees that the eye has gone round from the front, anticlockwise seen from above. With z
    /// up, the front is towards −y.
    pub azimuth: f64,
    /// Degrees that the eye is above the horizon.
    pub elevation: f64,
    /// The axis that points up. `None` is z, or what [`upright_axis`](super::upright_axis) finds.
    pub up: Option<Axis>,
    /// At 1 the model just fills the picture.
    pub zoom: f64,
    /// Width and height in pixels, each from 16 to 8192.
    pub size: [u32; 2],
    /// The colour behind the model.
    pub background: [u8; 3],
}

impl Default for Options {
    fn default() -> Self {
        Self {
            style: Style::Smooth,
            azimuth: 25.,
            elevation: 25.,
            up: None,
            zoom: 1.,
            size: [1600, 1200],
            background: [255; 3],
        }
    }
}

impl Options {
    pub(super) fn check(&self) -> Result<(), String> {
        let [width, height] = self.size;
        if !self.size.iter().all(|side| (16..=8192).contains(side)) {
            Err(format!("a figure's sides must be 16 to 8192 pixels, not {width}x{height}"))
        } else if !(0.01..=100.).contains(&self.zoom) {
            Err(format!("the zoom must be from 0.01 to 100, not {}", self.zoom))
        } else if !(self.azimuth + self.elevation).is_finite() {
            Err("the view must be two angles in degrees".to_owned())
        } else {
            Ok(())
        }
    }

    /// The colour of lines that lie on the background.
    pub(super) fn line_color(&self) -> [u8; 3] {
        let is_dark = self.background.iter().map(|&part| u32::from(part)).sum::<u32>() < 384;
        if is_dark { [222, 230, 242] } else { [28, 44, 74] }
    }
}
