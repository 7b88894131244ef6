//! Time, which follows the virtual clock when the run is headless.

use std::ptr::null_mut;
use std::time::{Duration, SystemTime};

use crate as gl;
use crate::capi::abi::{CType, Export, In, IntoC};
use crate::gl::desktop::{is_clock_virtual, read_clock};

/// A headless run starts at noon UTC on 1 December 1986.
const VIRTUAL_START: Duration = Duration::from_secs(533_822_400);
const VIRTUAL_PROCESS: i32 = 1986;

fn since_1970() -> Duration {
    let elapsed = read_clock();
    match is_clock_virtual() {
        true => VIRTUAL_START + elapsed,
        false => SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default(),
    }
}

/// Stores a value of one of the system's types, unless the address is null.
fn store<T>(address: usize, value: T) {
    if address != 0 {
        // SAFETY: the program passed the address for this.
        unsafe { (address as *mut T).write_unaligned(value) }
    }
}

/// Headless, the time zone is UTC, so that a clock face is the same everywhere.
fn calendar(time: In<i64>) -> crate::context::Outcome<*mut libc::tm> {
    let time = time.get(0)? as _;
    // SAFETY: both read only `time`.
    Ok(unsafe { if is_clock_virtual() { libc::gmtime(&time) } else { libc::localtime(&time) } })
}

fn timespec(time: Duration) -> libc::timespec {
    libc::timespec { tv_sec: time.as_secs() as _, tv_nsec: time.subsec_nanos() as _ }
}

#[derive(Default)]
struct Date(usize);

impl IntoC for Date {
    type C = usize;
    const TYPE: CType = CType::named("struct tm *@");

    fn into_c(self) -> usize {
        self.0
    }
}

unsafe extern "C" {
    fn asctime(time: *const libc::tm) -> *mut libc::c_char;
}

pub(super) const EXPORTS: &[Export] = &exports! { private
    fn sleep(seconds: u32) { gl::sleep(seconds.into()) }
    fn sginap(ticks: i32) { gl::sginap(ticks) }
    fn usleep(microseconds: u32) { gl::sleep(f64::from(microseconds) / 1e6) }
    fn nanosleep(time: In<[i64; 2]>, _left: usize) {
        let [seconds, nanoseconds] = time.get(0)?;
        gl::sleep(seconds as f64 + nanoseconds as f64 / 1e9);
    }
    // The translator sets the low bit of the address of a 32-bit variable.
    fn time(place: usize) -> i64 {
        let seconds = since_1970().as_secs() as i64;
        if place & 1 == 1 { store(place - 1, seconds as i32) } else { store(place, seconds) }
        seconds
    }
    fn gettimeofday(place: usize, zone: usize) {
        let now = since_1970();
        store(place, libc::timeval { tv_sec: now.as_secs() as _, tv_usec: now.subsec_micros() as _ });
        store(zone, [0_i32; 2]);
    }
    fn clock_gettime(which: i32, place: usize) {
        let is_calendar = which as libc::clockid_t == libc::CLOCK_REALTIME;
        store(place, timespec(if is_calendar { since_1970() } else { read_clock() }));
    }
    // An IRIS program had the processor to itself, so all the time that passes is its own.
    fn times(place: usize) -> i64 {
        let ticks = read_clock().as_millis() as i64 / 10;
        store(place, libc::tms { tms_utime: ticks as _, tms_stime: 0, tms_cutime: 0, tms_cstime: 0 });
        ticks
    }
    fn clock() -> i64 { read_clock().as_micros() as i64 }
    fn localtime(time: In<i64>) -> Date { Date(calendar(time)? as usize) }
    fn ctime(time: In<i64>) -> usize {
        // SAFETY: `calendar` gives null or a date.
        unsafe { calendar(time)?.as_ref().map_or(null_mut(), |date| asctime(date)) as usize }
    }
    // `getpid` where it seeds random numbers.
    fn process_seed() -> i32 {
        if is_clock_virtual() { VIRTUAL_PROCESS } else { std::process::id() as i32 }
    }
};
