//! Progress of long jobs, on stderr.

use std::io::IsTerminal;
use std::time::{Duration, Instant};

use parking_lot::Mutex;

/// Says how far a job has come: on one rewritten line in a terminal, else a line a second. A job
/// that ends at once prints nothing.
pub struct Progress {
    in_terminal: bool,
    started: Instant,
    last_shown: Mutex<Option<Instant>>,
}

impl Progress {
    pub fn new() -> Self {
        Self {
            in_terminal: std::io::stderr().is_terminal(),
            started: Instant::now(),
            last_shown: Mutex::new(None),
        }
    }

    /// Reports that `stage` is `fraction` done, from 0 to 1.
    pub fn show(&self, stage: &str, fraction: f64) {
        let pause = Duration::from_millis(if self.in_terminal { 100 } else { 1000 });
        let mut last_shown = self.last_shown.lock();
        if last_shown.unwrap_or(self.started).elapsed() < pause {
            return;
        }
        *last_shown = Some(Instant::now());
        let (start, end) = if self.in_terminal { ("\r\x1b[K", "") } else { ("", "\n") };
        eprint!("{start}{stage}: {:.0}%{end}", fraction * 100.);
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if self.in_terminal && self.last_shown.get_mut().is_some() {
            eprint!("\r\x1b[K");
        }
    }
}
