//! Waiting with the machine unlocked, and ending a program that will not end by itself.

use std::cell::Cell;
use std::io::IsTerminal;
use std::time::Duration;

use parking_lot::MutexGuard;

use crate::constants::devices::KEYBD;
use crate::context::Context;
use crate::context::desktop::Desktop;
use crate::display::{Ending, Hooks, Pause, exit_from_handler, say};
use crate::gl::machine::{Call, has_private_machine, shared_machine};

pub(crate) const HOOKS: Hooks = Hooks { refresh, finish };

/// The windows' thread has events to look after, and cannot wait out a long call.
const REFRESH_PATIENCE: Duration = Duration::from_millis(4);
/// A thread that crashed may hold the lock for ever.
const EXIT_PATIENCE: Duration = Duration::from_secs(5);

thread_local! {
    /// Exit handlers may make calls too, and must not be made to exit again.
    static IS_EXITING: Cell<bool> = const { Cell::new(false) };
}

/// What a private machine's program is unwound with, in place of ending the process.
pub(super) struct RunEnded;

type Locked = MutexGuard<'static, Context>;

impl Call {
    /// Pauses the program, and returns the machine for a look at what has come in.
    pub(super) fn pause(self, pause: Pause) -> Locked {
        self.exit_if_ended(sit_through(|| self.lock(), pause))
    }

    /// Waits for input until `is_ready` holds. It may not, if the process is exiting.
    pub(super) fn block_until(self, is_ready: impl Fn(&Desktop) -> bool) -> Locked {
        let mut context = self.pause(Pause::Poll);
        while !is_ready(&context.desktop) && context.desktop.is_running() {
            drop(context);
            context = self.pause(Pause::Block);
        }
        context
    }

    pub(super) fn exit_if_ended(self, mut context: Locked) -> Locked {
        let Some(ending) = context.desktop.display.ending() else { return context };
        if IS_EXITING.get() || std::thread::panicking() {
            return context;
        }
        let is_interrupted = *ending == Ending::Interrupted;
        let status = context.desktop.finish();
        drop(context);
        if has_private_machine() {
            std::panic::resume_unwind(Box::new(RunEnded));
        }
        if is_interrupted {
            // The signal is about to end the process, with the status that shells expect.
            std::thread::sleep(EXIT_PATIENCE);
        }
        exit(status)
    }
}

fn sit_through(lock: impl Fn() -> Locked, pause: Pause) -> Locked {
    let mut context = lock();
    if let Some(wait) = context.desktop.begin_pause(pause) {
        drop(context);
        wait.sit_out();
        context = lock();
    }
    context.desktop.end_pause();
    context
}

fn exit(status: i32) -> ! {
    IS_EXITING.set(true);
    std::process::exit(status)
}

fn refresh() {
    let Some(mut context) = shared_machine().try_lock_for(REFRESH_PATIENCE) else { return };
    let was_running = context.desktop.is_running();
    context.desktop.refresh();
    if was_running && !context.desktop.is_running() {
        // The program is busy elsewhere, and exit handlers must not run under its feet.
        exit_from_handler(context.desktop.finish());
    }
}

fn finish(ending: Option<Ending>) -> bool {
    let was_exiting = IS_EXITING.replace(true);
    let Some(mut context) = shared_machine().try_lock_for(EXIT_PATIENCE) else { return false };
    if let Some(ending) = ending {
        context.desktop.display.end(ending);
        context.desktop.finish();
        return true;
    }
    if context.desktop.leaves_unseen_picture() && std::io::stderr().is_terminal() {
        context = linger(context);
    }
    match context.desktop.finish() {
        status if status != 0 && !was_exiting => exit_from_handler(status),
        _ => true,
    }
}

/// A 2400 left a program's picture on its screen, so many programs draw and leave at once.
fn linger(mut context: Locked) -> Locked {
    say("the program has ended; press a key in its window, or close it");
    context.desktop.queue_device(KEYBD);
    context.desktop.devices.clear_queue();
    while context.desktop.is_running() && context.desktop.devices.queue.first().is_none() {
        drop(context);
        context = sit_through(|| shared_machine().lock(), Pause::Block);
    }
    context
}
