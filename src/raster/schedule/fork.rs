//! Handlers for `pthread_atfork`. A child has none of its parent's threads, so it must not be born
//! while one of them is half-way through a band.

use super::pool::SHARED;

/// Waits for the workers to put down what they hold.
pub extern "C" fn prepare() {
    if let Some(pool) = SHARED.get() {
        pool.pause();
    }
}

/// Lets the workers go on.
pub extern "C" fn in_parent() {
    if let Some(pool) = SHARED.get() {
        pool.resume();
    }
}

/// Lets the child start workers of its own.
pub extern "C" fn in_child() {
    if let Some(pool) = SHARED.get() {
        pool.restart();
    }
}
