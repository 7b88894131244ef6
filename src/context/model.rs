//! The two machines.

/// The machine that is emulated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Model {
    /// The IRIS 2400 of 1985: 1024×768, with a 16-bit z-buffer.
    Iris2400,
    /// The IRIS 4D of 1988 on: 1280×1024, with a 24-bit z-buffer.
    Iris4d,
}

impl Model {
    /// The width and height of the screen.
    pub const fn screen_size(self) -> (usize, usize) {
        match self {
            Self::Iris2400 => (1024, 768),
            Self::Iris4d => (1280, 1024),
        }
    }

    /// The least and greatest values that the z-buffer holds.
    pub const fn depth_limits(self) -> (i32, i32) {
        match self {
            Self::Iris2400 => (-0x8000, 0x7fff),
            Self::Iris4d => (-0x80_0000, 0x7f_ffff),
        }
    }

    /// The depths of the near and far planes, until a program sets them.
    pub(crate) const fn first_depth_range(self) -> (i32, i32) {
        match self {
            Self::Iris2400 => (0, 1023),
            Self::Iris4d => self.depth_limits(),
        }
    }

    /// The nearest depth that the z-buffer holds. The manuals write the least one without its sign.
    pub(crate) fn nearest_depth(self, depth: i32) -> i32 {
        let (least, greatest) = self.depth_limits();
        if depth == 0x80_0000 { least } else { depth.clamp(least, greatest) }
    }
}

impl std::str::FromStr for Model {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        match name.to_ascii_lowercase().as_str() {
            "iris2400" | "2400" => Ok(Self::Iris2400),
            "4d" | "iris4d" => Ok(Self::Iris4d),
            _ => Err(format!("there is no model {name:?}; the models are iris2400 and 4d")),
        }
    }
}
