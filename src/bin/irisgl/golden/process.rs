//! Running a command with a time limit, and leaving nothing of it behind.

use std::io::{self, PipeReader, Read};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::{Arc, mpsc};
use std::time::{Duration, Instant};

use parking_lot::Mutex;

use super::cleanup::Watcher;

/// Only the end of the output is kept: that is where the cause is, and a loop may print for ever.
const MAX_OUTPUT_BYTES: usize = 16 << 10;
const POLL: Duration = Duration::from_millis(5);
/// How long to wait for the last output, should a runaway descendant hold the pipe open.
const GRACE: Duration = Duration::from_secs(2);

pub struct Ending {
    /// `None` if the time ran out.
    pub status: Option<ExitStatus>,
    /// The end of stdout and stderr, as they came.
    pub output: String,
}

pub fn run(mut command: Command, timeout: Duration) -> io::Result<Ending> {
    let (reader, writer) = io::pipe()?;
    command.stdin(Stdio::null()).stdout(writer.try_clone()?).stderr(writer);
    let watcher = Watcher::adopt(&mut command)?;
    let mut child = command.spawn()?;
    // The command holds our copies of the pipe's writing end.
    drop(command);

    let tail = Arc::new(Mutex::new(Vec::new()));
    let (reading, read_all) = mpsc::channel::<()>();
    let readers_tail = Arc::clone(&tail);
    std::thread::spawn(move || {
        keep_tail(reader, &readers_tail);
        drop(reading);
    });
    let status = wait(&mut child, timeout)?;
    drop(watcher);
    let _ = read_all.recv_timeout(GRACE);
    let output = String::from_utf8_lossy(&tail.lock()).trim_end().to_owned();
    Ok(Ending { status, output })
}

fn wait(child: &mut Child, timeout: Duration) -> io::Result<Option<ExitStatus>> {
    let started = Instant::now();
    while started.elapsed() < timeout {
        if let Some(status) = child.try_wait()? {
            return Ok(Some(status));
        }
        std::thread::sleep(POLL);
    }
    child.kill()?;
    child.wait()?;
    Ok(None)
}

fn keep_tail(mut reader: PipeReader, tail: &Mutex<Vec<u8>>) {
    let mut buffer = [0; MAX_OUTPUT_BYTES];
    while let Ok(count @ 1..) = reader.read(&mut buffer) {
        let mut tail = tail.lock();
        let excess = (tail.len() + count).saturating_sub(MAX_OUTPUT_BYTES);
        tail.drain(..excess);
        tail.extend_from_slice(&buffer[..count]);
    }
}
