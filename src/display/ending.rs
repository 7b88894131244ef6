//! The ways in which a run is ended for its program.

use crate::files::FileError;

/// Where a headless run stops if it was given no number of frames: five seconds of animation.
pub const DEFAULT_FRAMES: u64 = 300;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Ending {
    FrameLimit,
    DefaultFrameLimit,
    NoMoreInput,
    Closed,
    Interrupted,
    Failed(FileError),
}

impl Ending {
    pub fn status(&self) -> i32 {
        if matches!(self, Self::Failed(_)) { 2 } else { 0 }
    }

    /// What the user is told, unless the ending was their own doing.
    pub fn message(&self) -> Option<String> {
        Some(match self {
            Self::FrameLimit | Self::Closed => return None,
            Self::DefaultFrameLimit => format!(
                "stopped after {DEFAULT_FRAMES} frames with no input; --frames or IRISGL_FRAMES \
                 sets another number"
            ),
            Self::NoMoreInput => {
                "stopped, because the program waits for input that will not come".into()
            }
            Self::Interrupted => "interrupted".into(),
            Self::Failed(error) => error.to_string(),
        })
    }
}
