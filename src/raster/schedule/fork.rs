//! Surviving `fork`. A child has none of its parent's threads, so it must not be born while one of
//! them is half-way through a band.
#![allow(unsafe_code, reason = "the standard library has no `pthread_atfork`")]

use super::pool::SHARED;

/// Has the shared pool stand still during every later fork.
pub fn guard() {
    // SAFETY: the handlers are plain functions, valid for as long as this library is loaded.
    unsafe { libc::pthread_atfork(Some(prepare), Some(in_parent), Some(in_child)) };
}

extern "C" fn prepare() {
    if let Some(pool) = SHARED.get() {
        pool.pause();
    }
}

extern "C" fn in_parent() {
    if let Some(pool) = SHARED.get() {
        pool.resume();
    }
}

extern "C" fn in_child() {
    if let Some(pool) = SHARED.get() {
        pool.restart();
    }
}
