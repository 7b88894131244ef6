//! Starting, configuring and ending.

use crate::context::Outcome;
use crate::context::desktop::{Desktop, Opening};
use crate::display::Pause;
use crate::gl::machine::Call;

/// Runs a program whose windows must work on macOS too. Call it from `main`.
///
/// macOS lets only the main thread have windows, so there the program gets another thread.
/// Elsewhere this just calls it.
pub fn run_main(program: impl FnOnce() + Send + 'static) {
    crate::display::run_main(program);
}

/// Picks the machine that a C program's header stands for, unless the user has picked one.
#[cfg(feature = "capi")]
pub(crate) fn suggest_model(model: crate::Model) {
    crate::gl::machine::machine().lock().desktop.suggest_model(model);
}

impl Call {
    /// Bad settings end a program here, before it has drawn anything in vain.
    pub(super) fn open(self, opening: Opening<'_>) -> Outcome<i32> {
        self.exit_if_ended(self.lock()).desktop.open(opening)
    }
}

fn reset(desktop: &mut Desktop) -> Outcome {
    desktop.reset()?;
    desktop.colors.reset();
    Ok(())
}

calls! {
    /// Takes the whole screen as a window, and gives the first eight colours their usual values.
    /// As a program's first call, it picks the IRIS 2400.
    ///
    /// ```
    /// # use irisgl::*;
    /// # offscreen(|| {
    /// ginit();
    /// assert_eq!(getsize(), (1024, 768));
    /// gexit();
    /// # });
    /// ```
    [Iris2400] fn ginit() = unlocked |call| {
        call.open(Opening::Screen)?;
        let desktop = &mut call.lock().desktop;
        desktop.canvas()?.reset();
        desktop.colors.reset();
    };
    /// Like [`ginit`], but leaves the colour map alone.
    [Iris2400] fn gbegin() = unlocked |call| call.open(Opening::Screen).map(drop)?;
    /// Gives the drawing state, the cursor and the first eight colours their first values, and
    /// empties the queue. The pixels stay.
    [Iris2400] fn greset() = now |gl| reset(&mut gl.desktop)?;
    /// Puts into effect the modes that were asked for by calls such as `doublebuffer`, `RGBmode`
    /// and [`multimap`](crate::multimap).
    [Iris2400] fn gconfig() = now |gl| {
        gl.canvas()?.configure();
        gl.desktop.colors.configure();
    };
    /// Ends the use of graphics. [`capture`](crate::capture) still gives the last picture.
    [Iris2400] fn gexit() = now |gl| gl.desktop.exit()?;
    /// Makes sure that what has been drawn reaches the screen.
    [Iris2400] fn gflush() = now |gl| gl.desktop.mirror_at(Pause::Poll);
}
