//! The threads that help to draw, shared by every framebuffer.
//!
//! They are not rayon's, because the caller draws with a lock held and may itself be one of
//! rayon's. A worker starts when first needed, and sleeps soon after the work runs out.

use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicU64, AtomicUsize};
use std::sync::{Arc, Mutex, OnceLock, Weak};
use std::thread::{self, Thread};

use super::{Apart, BATCH_COST, Work, lock};

/// More threads than this would find no band to draw.
const MOST_THREADS: usize = 64;
/// About a tenth of a millisecond: a little more than it takes to sleep and be woken.
const SPINS: usize = 5_000;

pub(super) static SHARED: OnceLock<Pool> = OnceLock::new();

struct Worker {
    asleep: AtomicBool,
    thread: Mutex<Option<Thread>>,
}

pub struct Pool {
    workers: Vec<Worker>,
    enrolled: Mutex<Vec<Weak<Work>>>,
    /// Changes whenever there is new work.
    announcements: Apart<AtomicU64>,
    awake: Apart<AtomicUsize>,
    /// How many workers may be holding a lock.
    busy: Apart<AtomicUsize>,
    /// How many forks are under way. Workers take no lock meanwhile.
    pauses: AtomicUsize,
}

impl Pool {
    /// `threads` counts the caller's.
    pub fn new(threads: usize) -> Self {
        let worker = |_| Worker { asleep: AtomicBool::new(true), thread: Mutex::new(None) };
        Self {
            workers: (1..threads.min(MOST_THREADS)).map(worker).collect(),
            enrolled: Mutex::default(),
            announcements: Apart::default(),
            awake: Apart::default(),
            busy: Apart::default(),
            pauses: AtomicUsize::new(0),
        }
    }

    /// The process's pool, of `IRISGL_THREADS` threads or one for each core.
    pub fn shared() -> &'static Self {
        SHARED.get_or_init(|| {
            #[cfg(unix)]
            super::fork::guard();
            let cores = thread::available_parallelism().map_or(1, usize::from);
            let setting = std::env::var_os("IRISGL_THREADS").unwrap_or_default();
            Self::new(thread_count(&setting.to_string_lossy(), cores).unwrap_or_else(|complaint| {
                eprintln!("irisgl: {complaint}");
                cores
            }))
        })
    }

    pub(super) fn enrol(&self, work: &Arc<Work>) {
        let mut enrolled = lock(&self.enrolled);
        enrolled.retain(|work| work.strong_count() > 0);
        enrolled.push(Arc::downgrade(work));
    }

    /// Says that a batch has been published.
    pub(super) fn announce(&'static self) {
        self.announcements.0.fetch_add(1, SeqCst);
        if self.awake.0.load(SeqCst) == 0 {
            self.wake_one();
        }
    }

    fn wake_one(&'static self) {
        let claim =
            |worker: &&Worker| worker.asleep.load(SeqCst) && worker.asleep.swap(false, SeqCst);
        let Some(worker) = self.workers.iter().find(claim) else { return };
        self.awake.0.fetch_add(1, SeqCst);
        let mut thread = lock(&worker.thread);
        if let Some(thread) = &*thread {
            return thread.unpark();
        }
        // If no thread can be had, the caller draws everything.
        let started =
            thread::Builder::new().name("irisgl-raster".into()).spawn(|| self.serve(worker));
        *thread = started.ok().map(|handle| handle.thread().clone());
    }

    fn serve(&'static self, worker: &Worker) {
        let mut works = Vec::new();
        loop {
            let seen = self.announcements.0.load(SeqCst);
            self.help(&mut works);
            let has_news = || self.announcements.0.load(SeqCst) != seen;
            if spin_until(has_news) {
                continue;
            }
            worker.asleep.store(true, SeqCst);
            self.awake.0.fetch_sub(1, SeqCst);
            if has_news() && worker.asleep.swap(false, SeqCst) {
                self.awake.0.fetch_add(1, SeqCst);
            }
            while worker.asleep.load(SeqCst) {
                thread::park();
            }
        }
    }

    fn help(&'static self, works: &mut Vec<Arc<Work>>) {
        self.busy.0.fetch_add(1, SeqCst);
        if self.pauses.load(SeqCst) == 0 {
            works.extend(lock(&self.enrolled).iter().filter_map(Weak::upgrade));
            for work in works.drain(..) {
                // Workers wake each other, so that the caller pays for one at most.
                work.help(|backlog| {
                    if backlog > 2 * BATCH_COST * self.awake.0.load(SeqCst) {
                        self.wake_one();
                    }
                });
            }
        }
        self.busy.0.fetch_sub(1, SeqCst);
    }

    /// Waits until no worker holds a lock, and keeps it so until [`Self::resume`].
    pub(super) fn pause(&self) {
        self.pauses.fetch_add(1, SeqCst);
        while self.busy.0.load(SeqCst) > 0 {
            thread::yield_now();
        }
    }

    pub(super) fn resume(&self) {
        self.pauses.store(self.pauses.load(SeqCst).saturating_sub(1), SeqCst);
    }

    /// Forgets threads that a fork left behind, so that new ones start when needed.
    pub(super) fn restart(&self) {
        for worker in &self.workers {
            worker.asleep.store(true, SeqCst);
            *lock(&worker.thread) = None;
        }
        for count in [&self.awake.0, &self.busy.0, &self.pauses] {
            count.store(0, SeqCst);
        }
    }
}

/// Waits a short while without sleeping, and says whether `ready` came true.
pub(super) fn spin_until(ready: impl Fn() -> bool) -> bool {
    (0..SPINS).any(|_| {
        std::hint::spin_loop();
        ready()
    })
}

fn thread_count(setting: &str, cores: usize) -> Result<usize, String> {
    match setting.trim().parse() {
        Ok(count @ 1..) => Ok(count),
        _ if setting.is_empty() => Ok(cores),
        _ => Err(format!(
            "IRISGL_THREADS is {setting:?}, not a count of threads; using {cores}. Set it to 1 or more, or unset it"
        )),
    }
}

#[cfg(test)]
mod tests {
    use super::thread_count;

    #[test]
    fn the_thread_count_is_a_positive_number_or_the_cores() {
        assert_eq!(thread_count("", 6), Ok(6));
        assert_eq!(thread_count("3", 6), Ok(3));
        for bad in ["0", "-1", "many"] {
            assert!(thread_count(bad, 6).unwrap_err().contains("IRISGL_THREADS"));
        }
    }
}
