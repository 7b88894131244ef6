//! Frames and waiting. docs/frames.md says what each call does to the clock.

use std::time::Duration;

use crate::constants::iris4d::{NORMALDRAW, OVERDRAW, UNDERDRAW};
use crate::context::{Outcome, require};
use crate::display::{Pause, Time};
use crate::gl::machine::{Call, machine};
use crate::gl::trace;
use crate::raster::Layer;

/// A year. Programs ask for more only to mean "for ever".
const LONGEST_SLEEP: f64 = 365.0 * 86_400.0;

/// Shows what has been drawn and lets `seconds` pass. A headless run does not really wait.
///
/// ```
/// # use irisgl::*;
/// # offscreen(|| {
/// sleep(3600.0);
/// assert_eq!(clock().as_secs(), 3600);
/// # });
/// ```
pub fn sleep(seconds: f64) {
    const CALL: Call = Call("sleep");
    if trace::is_on() {
        trace::print(CALL, &[&seconds]);
    }
    let length = Time::from_seconds(seconds.clamp(0.0, LONGEST_SLEEP));
    drop(CALL.pause(Pause::Sleep(length)));
}

/// [`sleep`] in IRIX's ticks, which are hundredths of a second.
pub fn sginap(ticks: i32) {
    sleep(f64::from(ticks) / 100.0);
}

/// The time since the run began. In a headless run, or with a script, it reads the same each time
/// the program is run, and moves only when the program swaps, sleeps, polls or waits.
pub fn clock() -> Duration {
    let display = &machine().lock().desktop.display;
    if display.is_clock_counted() { display.now() } else { display.running_time() }.into()
}

/// Whether [`clock`] is the same on every run.
#[cfg(feature = "capi")]
pub(crate) fn is_clock_virtual() -> bool {
    machine().lock().desktop.display.is_clock_counted()
}

/// [`clock`] for a program that may be spinning on it, so each look takes as long as a poll.
#[cfg(feature = "capi")]
pub(crate) fn read_clock() -> Duration {
    Call("time").pause(Pause::ClockRead).desktop.display.now().into()
}

fn swap(call: Call, layers: &[Layer]) -> Outcome {
    let pause = call.lock().desktop.swap(layers)?;
    drop(call.pause(pause));
    Ok(())
}

calls! {
    /// Exchanges the front and back buffers at the next retrace, which makes a frame.
    [Iris2400] fn swapbuffers() = unlocked |call| {
        let layer = call.lock().canvas()?.layer();
        swap(call, &[layer])?;
    };
    /// Swaps several sets of planes at once: any of `NORMALDRAW`, `OVERDRAW` and `UNDERDRAW`.
    [Iris4d] fn mswapbuffers(planes: i32) = unlocked |call| {
        let all = [(NORMALDRAW, Layer::Normal), (OVERDRAW, Layer::Overlay), (UNDERDRAW, Layer::Underlay)];
        let named = all.into_iter().filter(|(bit, _)| planes & bit != 0).map(|(_, layer)| layer);
        swap(call, &named.collect::<Vec<_>>())?;
    };
    /// Sets the least number of retraces between swaps. There are 60 in a second.
    [Iris2400] fn swapinterval(retraces: i32) = now |gl| {
        require!((0..=0x7fff).contains(&retraces),
            "{retraces} is no interval"; "give from 1 to 32767 retraces");
        gl.desktop.current_window()?.swap_interval = retraces.max(1) as u64;
    };
    /// Shows what has been drawn, and waits for the next retrace.
    [Iris2400] fn gsync() = unlocked |call| drop(call.pause(Pause::Retrace));
}
