//! Finishing a run when its process ends, by `exit` or by a signal. Old programs do not say goodbye.
#![allow(unsafe_code, reason = "the standard library has neither `atexit` nor signals")]

use std::io::Write;
use std::sync::OnceLock;

use super::{Ending, Hooks};

/// The hooks, and the process that they belong to: a forked child must not finish the run again.
static WATCHED: OnceLock<(Hooks, u32)> = OnceLock::new();

/// Tells the user something. A closed stderr is no reason to stop.
pub fn say(message: impl std::fmt::Display) {
    let _ = writeln!(std::io::stderr(), "irisgl: {message}");
}

/// Has the run finished at exit and, if it `writes_files`, at Ctrl-C and `kill` too.
pub fn finish_at_exit(hooks: Hooks, writes_files: bool) {
    extern "C" fn at_exit() {
        finish(None);
    }

    if WATCHED.set((hooks, std::process::id())).is_ok() {
        // SAFETY: `at_exit` is a plain function, valid for as long as this library is loaded.
        unsafe { libc::atexit(at_exit) };
        if writes_files {
            #[cfg(unix)]
            signals::watch();
        }
    }
}

/// Returns whether there was a run to finish.
pub fn finish(ending: Option<Ending>) -> bool {
    WATCHED.get().is_some_and(|(hooks, id)| *id == std::process::id() && (hooks.finish)(ending))
}

/// Ends the process from an exit handler, which may not call `exit` again.
pub fn exit_from_handler(status: i32) -> ! {
    // SAFETY: a null stream means every stream, and `_exit` has no preconditions.
    unsafe {
        libc::fflush(std::ptr::null_mut());
        libc::_exit(status)
    }
}

/// Little is allowed inside a signal handler, so it only wakes a thread that does the work.
#[cfg(unix)]
mod signals {
    use std::ffi::c_int;
    use std::io::Read;
    use std::os::fd::IntoRawFd;
    use std::sync::atomic::{AtomicI32, Ordering};

    use super::{Ending, WATCHED, finish};

    static PIPE: AtomicI32 = AtomicI32::new(-1);

    extern "C" fn on_signal(signal: c_int) {
        let is_forked = WATCHED.get().is_some_and(|watched| watched.1 != std::process::id());
        // SAFETY: all three are async-signal-safe, and the byte outlives the write.
        unsafe {
            // So that a second Ctrl-C does not wait for the files.
            libc::signal(signal, libc::SIG_DFL);
            if is_forked {
                libc::raise(signal);
            } else {
                libc::write(PIPE.load(Ordering::Relaxed), [signal as u8].as_ptr().cast(), 1);
            }
        }
    }

    pub fn watch() {
        let Ok((mut reader, writer)) = std::io::pipe() else { return };
        PIPE.store(writer.into_raw_fd(), Ordering::Relaxed);
        let watcher = std::thread::Builder::new().name("irisgl signals".into()).spawn(move || {
            let mut signal = [0];
            if reader.read_exact(&mut signal).is_ok() {
                finish(Some(Ending::Interrupted));
                // SAFETY: no preconditions. The handler has put back the default, which is to die.
                unsafe { libc::raise(signal[0].into()) };
            }
        });
        if watcher.is_ok() {
            [libc::SIGINT, libc::SIGTERM, libc::SIGHUP].into_iter().for_each(catch_if_unhandled);
        }
    }

    /// A program's own handler wins.
    fn catch_if_unhandled(signal: c_int) {
        // SAFETY: a zeroed `sigaction` is valid, and `on_signal` is async-signal-safe.
        unsafe {
            let mut action: libc::sigaction = std::mem::zeroed();
            libc::sigaction(signal, std::ptr::null(), &mut action);
            if action.sa_sigaction == libc::SIG_DFL {
                libc::signal(signal, on_signal as extern "C" fn(c_int) as libc::sighandler_t);
            }
        }
    }
}
