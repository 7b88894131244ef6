//! One run of a program: its clock, its input, its frames and its end.

use std::sync::Arc;

use super::backend::{Backend, Headless};
use super::clock::Clock;
use super::ending::DEFAULT_FRAMES;
use super::film::Film;
use super::script::{Action, Player, Progress, Recorder};
use super::{Ending, Event, Frames, Hooks, Pause, Request, Settings, Time, View, Wait};
use super::{process, say};
use crate::Picture;
use crate::files::FileError;

/// Pauses with no new frame, after which a script stops waiting for one.
const IDLE_PAUSES: u32 = 1000;
/// Pauses with no new frame and no input to come, after which a headless run ends.
const HOPELESS_PAUSES: u32 = 60_000;
/// How many pauses it counts for to draw the same picture again, which is slow to find out.
const REDRAW_WEIGHT: u32 = 50;
/// Where a run that found no display, and was told of no other place, leaves its last picture.
const KEEPSAKE: &str = "irisgl-frame.png";

pub struct Display {
    backend: Arc<dyn Backend>,
    /// Only a whole program's run has them.
    hooks: Option<Hooks>,
    /// Why a run that wanted windows has none.
    missing_display: Option<String>,
    clock: Clock,
    player: Player,
    recorder: Option<Recorder>,
    film: Film,
    /// Whether anything depends on which picture each frame is.
    tells_frames_apart: bool,
    frames: u64,
    frame_limit: Option<u64>,
    has_default_limit: bool,
    last_frame_at: Time,
    quiet_pauses: u32,
    /// When the pause in progress began, and when it ends if no input comes.
    pause: (Time, Option<Time>),
    has_started: bool,
    ending: Option<Ending>,
}

impl Display {
    /// A fault in the settings ends the run as soon as it starts.
    pub fn new(settings: Result<Settings, FileError>, hooks: Option<Hooks>) -> Self {
        let prepared = settings.and_then(|settings| {
            let recorder = settings.record.as_deref().map(Recorder::new).transpose()?;
            Ok((Film::new(&settings)?, recorder, settings))
        });
        let ending = prepared.as_ref().err().cloned().map(Ending::Failed);
        let (film, recorder, settings) = prepared.unwrap_or_default();
        let wants_windows = !settings.headless && ending.is_none();
        let (backend, missing_display) = match hooks.filter(|_| wants_windows).map(connect) {
            Some(Ok(backend)) => (backend, None),
            other => (Arc::new(Headless) as Arc<dyn Backend>, other.and_then(Result::err)),
        };
        let is_live = backend.elapsed().is_some();
        let is_repeatable = settings.script.is_some() || recorder.is_some();
        Self {
            tells_frames_apart: film.wants_pictures() || is_repeatable || settings.is_traced,
            backend,
            hooks,
            missing_display,
            clock: Clock::new(is_live && !is_repeatable),
            player: Player::new(settings.script.unwrap_or_default()),
            recorder,
            film,
            frames: 0,
            frame_limit: settings.frame_limit,
            has_default_limit: !is_live && !settings.is_endless && settings.frame_limit.is_none(),
            last_frame_at: Time::ZERO,
            quiet_pauses: 0,
            pause: (Time::ZERO, None),
            has_started: false,
            ending,
        }
    }

    /// Called for each window that opens. The first one starts the run.
    pub fn start(&mut self) {
        if std::mem::replace(&mut self.has_started, true) {
            return;
        }
        self.player.start(self.clock.now());
        if let Some(reason) = &self.missing_display {
            say(format_args!("{reason}, so the program runs headless"));
        }
        if let Some(hooks) = self.hooks {
            let writes_files =
                self.film.wants_pictures() || self.recorder.is_some() || self.wants_keepsake();
            process::finish_at_exit(hooks, writes_files);
        }
    }

    pub fn is_live(&self) -> bool {
        self.backend.elapsed().is_some()
    }

    pub fn is_clock_counted(&self) -> bool {
        self.clock.is_counted()
    }

    /// The time of the last pause, which is what decides everything that is recorded.
    pub fn now(&self) -> Time {
        self.clock.now()
    }

    /// The time in a real window, which runs on between pauses.
    pub fn running_time(&self) -> Time {
        self.backend.elapsed().map_or(self.now(), |real| self.clock.reading_at(real))
    }

    pub fn frames(&self) -> u64 {
        self.frames
    }

    /// Without this, a swap need not apply the colour map.
    pub fn tells_frames_apart(&self) -> bool {
        self.tells_frames_apart
    }

    /// Whether it matters which pauses make frames.
    pub fn counts_frames(&self) -> bool {
        !self.is_live() || self.tells_frames_apart || self.frame_limit.is_some()
    }

    pub fn wants_keepsake(&self) -> bool {
        self.missing_display.is_some() && !self.film.wants_pictures()
    }

    pub fn is_scripted(&self) -> bool {
        !self.player.is_done()
    }

    pub fn add_frame(&mut self, picture: Option<&Picture>) {
        self.frames += 1;
        (self.last_frame_at, self.quiet_pauses) = (self.now(), 0);
        let written = picture.map(|it| self.film.add_frame(self.frames, self.clock.now(), it));
        if let Some(Err(error)) = written {
            self.end(Ending::Failed(error));
        }
        if self.frame_limit.is_some_and(|limit| self.frames >= limit) {
            self.end(Ending::FrameLimit);
        }
        let unscripted_frames = self.player.frames_since_end(self.frames);
        if self.has_default_limit && unscripted_frames >= DEFAULT_FRAMES {
            self.end(Ending::DefaultFrameLimit);
        }
    }

    /// Notes that the program drew, and the picture stayed the same.
    pub fn add_redraw(&mut self) {
        self.quiet_pauses = self.quiet_pauses.saturating_add(REDRAW_WEIGHT);
    }

    pub fn add_snapshot(&mut self, name: String, picture: Picture) -> Result<(), FileError> {
        self.film.add_snapshot(name, picture)
    }

    /// Starts a pause. `timer` is when a timer would end a [`Pause::Block`].
    pub fn begin_pause(&mut self, pause: Pause, timer: Option<Time>) -> Option<Wait> {
        let began = self.now();
        let mut until = self.clock.pass(pause, self.backend.elapsed());
        self.pause = (began, Some(self.now()));
        if pause != Pause::ClockRead && self.has_started {
            self.quiet_pauses = self.quiet_pauses.saturating_add(1);
        }
        let is_stuck = pause == Pause::Block && timer.is_none();
        if is_stuck {
            self.quiet_pauses = self.quiet_pauses.max(IDLE_PAUSES);
        }
        if pause == Pause::Block {
            let step = self.player.due().or((is_stuck && self.is_scripted()).then_some(began));
            self.pause.1 = timer.into_iter().chain(step).min();
            until = self.pause.1.map(|time| self.clock.to_real(time));
        }
        let is_hopeless = self.pause.1.is_none() || self.quiet_pauses >= HOPELESS_PAUSES;
        if is_hopeless && !self.is_scripted() && !self.is_live() {
            self.end(Ending::NoMoreInput);
        }
        let must_wait = self.is_live() && (until.is_some() || pause == Pause::Block);
        let or_input = pause == Pause::Block || (pause == Pause::Poll && !self.is_clock_counted());
        (must_wait && self.ending.is_none()).then(|| Wait {
            backend: Arc::clone(&self.backend),
            until,
            or_input,
        })
    }

    /// Ends the pause, and returns what the user has done at a real window.
    ///
    /// A recording gives times in whole milliseconds. So input is taken only at the end of a pause
    /// that holds one, and a wait for input ends on one.
    pub fn end_pause(&mut self) -> Vec<Event> {
        let (began, deadline) = self.pause;
        let earliest_input = began.whole_milliseconds() + Time::MILLISECOND;
        if !self.is_live() {
            self.clock.advance_to(deadline.unwrap_or(began));
            return Vec::new();
        }
        if !self.is_clock_counted() {
            self.clock.advance_to(self.running_time());
        } else if deadline.is_none_or(|deadline| deadline > self.now()) {
            let woken = self.running_time().max(earliest_input);
            if let Some(deadline) = deadline.filter(|&deadline| deadline <= woken) {
                self.clock.advance_to(deadline);
                return Vec::new();
            }
            self.clock.advance_to(woken.whole_milliseconds());
        } else if self.now() < earliest_input {
            return Vec::new();
        }
        let mut events = self.backend.take_events();
        // The mouse must not disturb a script that is being shown.
        events.retain(|event| !self.is_scripted() || matches!(event, Event::Close(_)));
        events
    }

    /// The script's next action, if its time has come.
    pub fn next_action(&mut self, has_open_menu: bool) -> Option<Action> {
        if !self.has_started {
            return None;
        }
        let is_idle = self.quiet_pauses >= IDLE_PAUSES;
        let progress = Progress { now: self.now(), frames: self.frames, is_idle, has_open_menu };
        self.player.next(progress).inspect(|_| self.quiet_pauses = 0)
    }

    /// Ends the run because the script's last action could not be done.
    pub fn fail_action(&mut self, cause: String) {
        let error = self.player.abandon(cause);
        self.end(Ending::Failed(error));
    }

    pub fn record(&mut self, event: Event) {
        if let Some(recorder) = &mut self.recorder {
            recorder.add(self.clock.now(), event);
        }
    }

    /// The last event of some kind that is waiting for the next pause.
    pub fn waiting_event<T>(&self, pick: impl Fn(Event) -> Option<T>) -> Option<T> {
        let mut found = None;
        self.backend.peek_events(&mut |events| found = events.iter().rev().find_map(|&e| pick(e)));
        found
    }

    pub fn show(&self, views: Vec<View>) {
        self.backend.show(views);
    }

    pub fn request(&self, request: Request) {
        self.backend.request(request);
    }

    /// The first ending stands, unless a later one is a failure.
    pub fn end(&mut self, ending: Ending) {
        if self.ending.as_ref().is_none_or(|first| first.status() < ending.status()) {
            self.ending = Some(ending);
        }
    }

    pub fn ending(&self) -> Option<&Ending> {
        self.ending.as_ref()
    }

    /// Writes the files that are written once, and says how the run ended.
    pub fn finish(&mut self, keepsake: Option<Picture>) {
        if self.ending == Some(Ending::Interrupted) {
            self.record(Event::Quit);
        }
        // A picture that would stay for ever, or was made at the very end, lasts a second.
        let stays = self.ending == Some(Ending::NoMoreInput) || self.now() == self.last_frame_at;
        let last_moment = if stays { self.last_frame_at + Time::SECOND } else { self.now() };
        let film = self.film.finish(last_moment);
        let recording = self.recorder.take().map_or(Ok(()), Recorder::finish);
        // A test's run returns its failure, and is expected to end by waiting.
        let ending = self.hooks.and(self.ending.as_ref()).and_then(Ending::message);
        ending
            .into_iter()
            .chain(self.player.missed_snapshot().map(|it| it.to_string()))
            .for_each(say);
        let results = [film, recording, keepsake.map_or(Ok(()), leave)];
        for error in results.into_iter().filter_map(Result::err) {
            say(&error);
            self.end(Ending::Failed(error));
        }
    }

    pub fn take_frames(&mut self) -> Result<Frames, FileError> {
        match self.ending.take() {
            Some(Ending::Failed(error)) => Err(error),
            _ => Ok(self.film.take_kept()),
        }
    }
}

fn leave(keepsake: Picture) -> Result<(), FileError> {
    let path = std::path::absolute(KEEPSAKE).unwrap_or(KEEPSAKE.into());
    keepsake.save_png(&path)?;
    say(format_args!("the last picture is in {}", path.display()));
    Ok(())
}

#[cfg(feature = "window")]
use super::live::connect;

#[cfg(not(feature = "window"))]
fn connect(_: Hooks) -> Result<Arc<dyn Backend>, String> {
    Err("the library was built without its `window` feature".into())
}
