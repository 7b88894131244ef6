//! Asking the machine about itself.

use super::machine::machine;
use crate::context::Error;

/// Takes the last error, if a call has been refused since this was last asked.
pub fn last_error() -> Option<Error> {
    machine().lock().errors.take_last()
}

calls! {
    /// Waits until everything has been drawn.
    [Iris2400] fn finish() = now |gl| gl.canvas()?.framebuffer.flush();
}
