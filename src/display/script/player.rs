//! Hands out a script's actions as their times come.

use std::collections::VecDeque;
use std::path::PathBuf;

use super::super::Time;
use super::{Action, Script, Step, When};
use crate::files::FileError;

/// How many frames a program may take to bring up its menu.
const MENU_PATIENCE: u64 = 300;

/// How far the run has come.
#[derive(Clone, Copy)]
pub struct Progress {
    pub now: Time,
    pub frames: u64,
    /// Whether the program has stopped making frames.
    pub is_idle: bool,
    pub has_open_menu: bool,
}

pub struct Player {
    path: Option<PathBuf>,
    steps: VecDeque<Step>,
    /// The line, time and frame count of the step before.
    line: usize,
    since: Time,
    since_frames: u64,
}

impl Player {
    pub fn new(Script { path, steps }: Script) -> Self {
        Self { path, steps: steps.into(), line: 0, since: Time::ZERO, since_frames: 0 }
    }

    pub fn start(&mut self, now: Time) {
        self.since = now;
    }

    pub fn is_done(&self) -> bool {
        self.steps.is_empty()
    }

    pub fn frames_since_end(&self, frames: u64) -> u64 {
        if self.is_done() { frames - self.since_frames } else { 0 }
    }

    /// When the next step is due, if it goes by the clock.
    pub fn due(&self) -> Option<Time> {
        match self.steps.front()?.when {
            When::After(pause) => Some(self.since + pause),
            When::At(time) => Some(time.max(self.since)),
            When::AfterFrames(_) | When::MenuOpen => None,
        }
    }

    pub fn next(&mut self, progress: Progress) -> Option<Action> {
        let frames = progress.frames - self.since_frames;
        let due = self.due();
        let is_due = match self.steps.front()?.when {
            When::After(_) | When::At(_) => due <= Some(progress.now),
            When::AfterFrames(count) => frames >= count || progress.is_idle,
            When::MenuOpen => progress.has_open_menu || frames >= MENU_PATIENCE || progress.is_idle,
        };
        let step = is_due.then(|| self.steps.pop_front())??;
        // Waits add up exactly. A pace runs from when the program really got the action.
        self.since = due.filter(|_| step.action == Action::Nothing).unwrap_or(progress.now);
        (self.line, self.since_frames) = (step.line, progress.frames);
        Some(step.action)
    }

    /// Gives up, because the last action could not be done.
    pub fn abandon(&mut self, cause: String) -> FileError {
        self.steps.clear();
        self.fault(self.line, cause)
    }

    /// The first snapshot that the run has not reached.
    pub fn missed_snapshot(&self) -> Option<FileError> {
        self.steps.iter().find_map(|step| match &step.action {
            Action::Snapshot(name) => {
                Some(self.fault(step.line, format!("the run ended before snapshot {name:?}")))
            }
            _ => None,
        })
    }

    fn fault(&self, line: usize, cause: String) -> FileError {
        FileError { path: self.path.clone(), line: Some(line), cause }
    }
}
