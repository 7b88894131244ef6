//! The machine that the global calls act on.

use std::cell::Cell;

use once_cell::sync::Lazy;
use parking_lot::{Mutex, MutexGuard};

use super::desktop::HOOKS;
use crate::context::desktop::Desktop;
use crate::context::{Context, Fault, Outcome, Reporting};
use crate::display::is_set;

pub(crate) type Machine = &'static Mutex<Context>;

static SHARED: Lazy<Mutex<Context>> = Lazy::new(|| {
    let reporting = if is_set("IRISGL_STRICT") { Reporting::Fatal } else { Reporting::Once };
    Mutex::new(Context::new(Desktop::from_environment(HOOKS), reporting))
});

/// Private machines that are not in use. They are reused, never freed, so that finding a thread's
/// machine on every call is one read with no reference count.
static SPARE: Mutex<Vec<Machine>> = Mutex::new(Vec::new());

thread_local! {
    static PRIVATE: Cell<Option<Machine>> = const { Cell::new(None) };
}

/// The program's machine, which every thread without a private one uses.
pub(crate) fn shared_machine() -> Machine {
    &SHARED
}

pub(crate) fn has_private_machine() -> bool {
    PRIVATE.get().is_some()
}

/// The calling thread's private machine if it has one, else the program's.
#[inline]
pub(crate) fn machine() -> Machine {
    PRIVATE.get().unwrap_or_else(|| &SHARED)
}

/// Runs `program` with this thread's calls going to a new machine with the given desktop.
pub(crate) fn on_private_machine<T>(desktop: Desktop, program: impl FnOnce() -> T) -> T {
    struct Loan {
        machine: Machine,
        outer: Option<Machine>,
    }
    impl Drop for Loan {
        fn drop(&mut self) {
            PRIVATE.set(self.outer);
            *self.machine.lock() = blank_context();
            SPARE.lock().push(self.machine);
        }
    }
    fn blank_context() -> Context {
        Context::new(Desktop::offscreen(), Reporting::Capturable)
    }

    let machine =
        SPARE.lock().pop().unwrap_or_else(|| Box::leak(Box::new(Mutex::new(blank_context()))));
    machine.lock().desktop = desktop;
    let _loan = Loan { machine, outer: PRIVATE.replace(Some(machine)) };
    program()
}

/// A call in progress, by name.
#[derive(Clone, Copy)]
pub(crate) struct Call(pub &'static str);

impl Call {
    #[inline]
    pub fn lock(self) -> MutexGuard<'static, Context> {
        machine().lock()
    }

    #[inline]
    pub fn locked<T: Default>(self, body: impl FnOnce(&mut Context) -> Outcome<T>) -> T {
        self.unlocked(|call| body(&mut call.lock()))
    }

    #[inline]
    pub fn unlocked<T: Default>(self, body: impl FnOnce(Self) -> Outcome<T>) -> T {
        body(self).unwrap_or_else(|fault| {
            self.refuse(fault);
            T::default()
        })
    }

    /// Reports a bad call. The machine must not be locked.
    #[cold]
    pub fn refuse(self, fault: Fault) {
        self.lock().errors.report(self.0, fault);
        self.exit_if_strict();
    }

    /// Ends the program if an error has happened under `IRISGL_STRICT`. The machine must not be
    /// locked, because exit handlers write the last frame.
    pub fn exit_if_strict(self) {
        if self.lock().errors.is_fatal() {
            self.lock().errors.take_last();
            std::process::exit(2);
        }
    }
}
