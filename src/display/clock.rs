//! The machine's time.
//!
//! A counted clock moves only by what each pause is said to take, so it reads the same on every
//! run. With a real window it also holds the program back to real time. A window with no script to
//! play or record has no need of that, and its clock is the real one.

use super::Time;

/// Polls between two looks at whether the program is spinning.
const POLLS_PER_BURST: u32 = 64;
/// Milliseconds of real time that a spinning program is made to rest.
const NAP: u64 = 8;

/// A place where a program lets time pass and input in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pause {
    /// A swap of buffers, which takes so many retraces.
    Swap(u64),
    Retrace,
    Sleep(Time),
    /// A look at a device or the queue.
    Poll,
    /// A look at the time.
    ClockRead,
    /// A wait for input.
    Block,
}

#[derive(Default)]
pub struct Clock {
    now: Time,
    follows_real_time: bool,
    /// How far a counted clock has fallen behind real time.
    lag: Time,
    last_retrace: Time,
    burst_start: Time,
    burst_polls: u32,
}

impl Clock {
    pub fn new(follows_real_time: bool) -> Self {
        Self { follows_real_time, ..Self::default() }
    }

    pub fn is_counted(&self) -> bool {
        !self.follows_real_time
    }

    pub fn now(&self) -> Time {
        self.now
    }

    /// The real time at which this clock should read `time`.
    pub fn to_real(&self, time: Time) -> Time {
        time + self.lag
    }

    /// What this clock should read at a real time.
    pub fn reading_at(&self, real: Time) -> Time {
        real - self.lag
    }

    pub fn advance_to(&mut self, time: Time) {
        self.now = self.now.max(time);
    }

    /// Lets a pause pass. Returns the real time to wait for, if there is need to.
    pub fn pass(&mut self, pause: Pause, real: Option<Time>) -> Option<Time> {
        let length = match pause {
            Pause::Swap(retraces) => Time::RETRACE * retraces,
            Pause::Retrace => Time::RETRACE,
            Pause::Sleep(length) => length,
            Pause::Poll | Pause::ClockRead => Time::MILLISECOND,
            Pause::Block => Time::ZERO,
        };
        match real {
            Some(real) if self.follows_real_time => self.pass_really(pause, length, real),
            Some(real) => self.keep_pace(pause, length, real),
            None => {
                self.now = self.now + length;
                None
            }
        }
    }

    fn keep_pace(&mut self, pause: Pause, length: Time, real: Time) -> Option<Time> {
        // Time spent drawing comes out of a frame, but not out of a sleep.
        let absorbed = match pause {
            Pause::Sleep(_) | Pause::Block => Time::ZERO,
            _ => length.max(Time::RETRACE),
        };
        self.lag = self.lag.max(real - self.now - absorbed);
        self.now = self.now + length;
        let is_poll = matches!(pause, Pause::Poll | Pause::ClockRead);
        let slack = Time::MILLISECOND * if is_poll { NAP } else { 0 };
        Some(self.to_real(self.now)).filter(|&until| until > real + slack)
    }

    fn pass_really(&mut self, pause: Pause, length: Time, real: Time) -> Option<Time> {
        self.advance_to(real);
        match pause {
            Pause::Poll | Pause::ClockRead => return self.nap_if_spinning(),
            Pause::Swap(_) | Pause::Retrace => {
                self.advance_to(self.last_retrace + length);
                self.last_retrace = self.now;
            }
            Pause::Sleep(_) | Pause::Block => self.now = self.now + length,
        }
        self.burst_polls = 0;
        Some(self.now)
    }

    /// A program that works between its polls is left to run at full speed.
    fn nap_if_spinning(&mut self) -> Option<Time> {
        if self.burst_polls == 0 {
            self.burst_start = self.now;
        }
        self.burst_polls = (self.burst_polls + 1) % POLLS_PER_BURST;
        let is_spinning = self.burst_polls == 0 && self.now < self.burst_start + Time::MILLISECOND;
        is_spinning.then(|| self.now + Time::MILLISECOND * NAP)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ms(count: u64) -> Time {
        Time::MILLISECOND * count
    }

    #[test]
    fn a_counted_clock_reads_the_same_however_slow_the_program_is() {
        let mut clock = Clock::new(false);
        assert_eq!(clock.pass(Pause::Swap(3), Some(ms(10))), Some(ms(50)));
        assert_eq!(clock.pass(Pause::Sleep(ms(100)), Some(ms(900))), Some(ms(1000)));
        assert_eq!(clock.now(), ms(150));
    }

    #[test]
    fn a_spinning_program_naps_and_a_working_one_does_not() {
        let naps = |between_polls: Time| {
            let mut clock = Clock::new(true);
            (0..640).filter_map(|poll| clock.pass(Pause::Poll, Some(between_polls * poll))).count()
        };
        assert_eq!(naps(Time::from_seconds(1e-6)), 10);
        assert_eq!(naps(Time::from_seconds(1e-4)), 0);
    }
}
