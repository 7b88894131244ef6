//! Real windows, through minifb.
//!
//! Old programs do not run an event loop, so the windows have a thread of their own. It and the
//! program meet only at a mailbox: pictures go one way, and events the other.

mod host;
mod keys;
mod window;
mod x11;

use std::sync::{Arc, OnceLock};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use parking_lot::{Condvar, Mutex};

use super::backend::Backend;
use super::{Event, Hooks, Request, Time, View};
use host::Host;

/// macOS has no X, and lets only the main thread have windows.
const IS_MACOS: bool = cfg!(target_os = "macos");
/// What a main thread usually has.
const PROGRAM_STACK_BYTES: usize = 8 << 20;

/// Set by [`run_main`] where the main thread must serve the windows. The first to open one fills it.
static MAIN_THREAD_JOB: OnceLock<OnceLock<(Arc<Link>, Hooks)>> = OnceLock::new();

#[derive(Default)]
struct Mailbox {
    views: Option<Vec<View>>,
    requests: Vec<Request>,
    events: Vec<Event>,
}

struct Link {
    start: Instant,
    mailbox: Mutex<Mailbox>,
    has_orders: Condvar,
    has_events: Condvar,
}

/// The back end for real windows, or why there can be none.
pub fn connect(hooks: Hooks) -> Result<Arc<dyn Backend>, String> {
    let link = Arc::new(Link {
        start: Instant::now(),
        mailbox: Mutex::default(),
        has_orders: Condvar::new(),
        has_events: Condvar::new(),
    });
    let served = Arc::clone(&link);
    if IS_MACOS {
        let job = MAIN_THREAD_JOB.get().ok_or("windows on macOS need `irisgl::run_main`")?;
        job.get_or_init(|| (served, hooks));
    } else {
        let connection = x11::Connection::open()?;
        let serve = move || Host::new(served, hooks, Some(connection)).serve(|| true);
        let thread = std::thread::Builder::new().name("irisgl windows".into()).spawn(serve);
        thread.map_err(|error| format!("no thread could be started for windows ({error})"))?;
    }
    Ok(link)
}

/// Runs a program, and keeps the main thread for its windows where the platform demands that.
pub fn run_main(program: impl FnOnce() + Send + 'static) {
    if !IS_MACOS {
        return program();
    }
    let job = MAIN_THREAD_JOB.get_or_init(OnceLock::new);
    let program = std::thread::Builder::new().stack_size(PROGRAM_STACK_BYTES).spawn(program);
    let is_running = || program.as_ref().is_ok_and(|thread| !thread.is_finished());
    while is_running() {
        match job.get() {
            Some((link, hooks)) => Host::new(Arc::clone(link), *hooks, None).serve(is_running),
            None => std::thread::sleep(host::TICK),
        }
    }
    match program.map(JoinHandle::join) {
        Ok(Ok(())) => {}
        Ok(Err(panic)) => std::panic::resume_unwind(panic),
        Err(error) => host::fail(format_args!("the program's thread could not start: {error}")),
    }
}

impl Link {
    /// Waits for something to show or do, for `patience` if there is any limit.
    fn await_orders(&self, patience: Option<Duration>) {
        let mut mailbox = self.mailbox.lock();
        match patience {
            _ if mailbox.views.is_some() => {}
            Some(patience) => drop(self.has_orders.wait_for(&mut mailbox, patience)),
            None => self.has_orders.wait(&mut mailbox),
        }
    }

    fn take_orders(&self) -> (Option<Vec<View>>, Vec<Request>) {
        let mut mailbox = self.mailbox.lock();
        (mailbox.views.take(), std::mem::take(&mut mailbox.requests))
    }

    /// Of several moves or sizes in a row that the program has not seen, only the last matters.
    fn post(&self, events: Vec<Event>) {
        let mut mailbox = self.mailbox.lock();
        for event in events {
            mailbox.events.pop_if(|last| match (*last, event) {
                (Event::Pointer(..), Event::Pointer(..)) => true,
                (Event::Resize(last, _), Event::Resize(window, _)) => last == window,
                _ => false,
            });
            mailbox.events.push(event);
            self.has_events.notify_all();
        }
    }
}

impl Backend for Link {
    fn elapsed(&self) -> Option<Time> {
        Some(self.start.elapsed().into())
    }

    fn wait(&self, until: Option<Time>, or_input: bool) {
        let deadline = until.and_then(|until| self.start.checked_add(until.into()));
        let mut mailbox = self.mailbox.lock();
        while !or_input || mailbox.events.is_empty() {
            match deadline {
                Some(deadline) if Instant::now() >= deadline => break,
                Some(deadline) => drop(self.has_events.wait_until(&mut mailbox, deadline)),
                None => self.has_events.wait(&mut mailbox),
            }
        }
    }

    fn peek_events(&self, look: &mut dyn FnMut(&[Event])) {
        look(&self.mailbox.lock().events);
    }

    fn take_events(&self) -> Vec<Event> {
        std::mem::take(&mut self.mailbox.lock().events)
    }

    fn show(&self, views: Vec<View>) {
        self.mailbox.lock().views = Some(views);
        self.has_orders.notify_one();
    }

    fn request(&self, request: Request) {
        let requests = &mut self.mailbox.lock().requests;
        requests.retain(|&earlier| earlier != request);
        requests.push(request);
    }
}
