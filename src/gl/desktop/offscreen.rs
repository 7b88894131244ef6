//! Running a program on a machine of its own, for tests.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use super::pausing::RunEnded;
use crate::Picture;
use crate::context::Model;
use crate::context::desktop::Desktop;
pub use crate::display::Frames;
use crate::display::script::Script;
use crate::display::{Display, Settings};
use crate::files::{FileError, decode_text};
use crate::gl::machine::{machine, on_private_machine};

/// Runs `program` on a headless machine of its own, which only this thread's calls reach.
///
/// Tests that use it can run in parallel. No file is written, and the environment is ignored.
///
/// ```
/// use irisgl::*;
///
/// let picture = offscreen(|| {
///     prefsize(40, 30);
///     winopen("test");
///     mapcolor(BLACK, 10, 20, 30);
///     capture()
/// });
/// assert_eq!(picture.at(39, 29), Some([10, 20, 30]));
/// ```
///
/// # Panics
///
/// If the program waits for input, since none will come. [`Offscreen`] is for such programs.
pub fn offscreen<T>(program: impl FnOnce() -> T) -> T {
    let result = on_private_machine(Desktop::offscreen(), || until_ended(program));
    result.expect("the program waits for input; give it a script with `Offscreen`")
}

/// The picture now on show: the window's, or the whole screen's if there are several windows.
/// With no window it has no pixels.
pub fn capture() -> Picture {
    machine().lock().desktop.capture().unwrap_or(Picture::filled(0, 0, [0; 3]))
}

/// Runs a whole program, interactive or endless, on a machine of its own and collects its frames.
///
/// ```
/// use irisgl::*;
///
/// let run = Offscreen::new().script("version 1\nclick left\nsnapshot clicked")?.run(|| {
///     prefsize(40, 30);
///     winopen("test");
///     loop {
///         if getbutton(LEFTMOUSE) {
///             mapcolor(BLACK, 255, 0, 0);
///         }
///     }
/// })?;
/// assert_eq!(run.snapshot("clicked").unwrap().at(0, 0), Some([255, 0, 0]));
/// # Ok::<(), files::FileError>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Offscreen {
    model: Option<Model>,
    script: Option<Script>,
    frame_limit: Option<u64>,
}

impl Offscreen {
    /// A run with no input, on the machine that the program's first call picks.
    pub fn new() -> Self {
        Self::default()
    }

    /// Runs on this machine, as `--model` does.
    pub fn model(self, model: Model) -> Self {
        Self { model: Some(model), ..self }
    }

    /// Plays the text of an input script, as `--input` does.
    pub fn script(self, text: &str) -> Result<Self, FileError> {
        Ok(Self { script: Some(Script::parse(&decode_text(text.as_bytes())?)?), ..self })
    }

    /// Ends the run after so many frames, as `--frames` does.
    pub fn frames(self, count: u64) -> Self {
        Self { frame_limit: Some(count), ..self }
    }

    /// Runs `program` until it returns, has made its frames, or waits for input that will not come.
    /// In the last two cases it is unwound, quietly, from the call that it is in.
    ///
    /// It is an error if the script cannot be followed, as when a menu lacks the item named.
    pub fn run(self, program: impl FnOnce()) -> Result<Frames, FileError> {
        let Self { model, script, frame_limit } = self;
        let settings = Settings { script, frame_limit, keeps_frames: true, ..Settings::default() };
        on_private_machine(Desktop::new(Display::new(Ok(settings), None), model), || {
            until_ended(program);
            let desktop = &mut machine().lock().desktop;
            desktop.finish();
            desktop.display.take_frames()
        })
    }
}

fn until_ended<T>(program: impl FnOnce() -> T) -> Option<T> {
    match catch_unwind(AssertUnwindSafe(program)) {
        Ok(result) => Some(result),
        Err(panic) if panic.is::<RunEnded>() => None,
        Err(panic) => resume_unwind(panic),
    }
}
