//! What happens where a program pauses: a frame is made, time passes and input comes in.

use super::Desktop;
use super::compose::Stamp;
use crate::Picture;
use crate::context::Outcome;
use crate::display::script::Action;
use crate::display::{Ending, Event, Pause, Wait};
use crate::raster::Layer;

/// Looks at the clock that take a retrace. A program that only times its work makes fewer.
const CLOCK_WATCHING: u32 = 17;

#[derive(Default)]
pub struct Run {
    /// What the desktop looked like when it was last examined.
    stamp: Option<Stamp>,
    /// The last frame, unless it was made by a swap that nobody wanted a picture of.
    last_frame: Option<Picture>,
    /// The desktop at the last look at the clock, and how many looks have found it so.
    clock_reads: (Option<Stamp>, u32),
    has_paused: bool,
    is_finished: bool,
}

impl Desktop {
    pub fn is_running(&self) -> bool {
        !self.run.is_finished && self.display.ending().is_none()
    }

    /// Exchanges the buffers of some layers, and returns the pause that goes with it.
    pub fn swap(&mut self, layers: &[Layer]) -> Outcome<Pause> {
        let window = self.windows.current_mut()?;
        layers.iter().for_each(|&layer| window.canvas.swap_buffers(layer));
        Ok(Pause::Swap(window.swap_interval))
    }

    /// The first half of a pause. The wait, if there is one, must be sat out with no lock held.
    pub fn begin_pause(&mut self, pause: Pause) -> Option<Wait> {
        if !self.is_running() {
            return None;
        }
        self.run.has_paused |= pause != Pause::ClockRead;
        match pause {
            Pause::Swap(_) => self.frame_at_swap(),
            Pause::ClockRead => self.frame_if_watching_clock(),
            _ => self.frame_if_changed(),
        }
        self.mirror_at(pause);
        let mut timer = None;
        if pause == Pause::Block {
            self.devices.buttons.forget_clicks();
            timer = self.devices.next_timer().filter(|_| self.open_menu.is_none());
        }
        self.display.begin_pause(pause, timer)
    }

    pub fn end_pause(&mut self) {
        if self.run.is_finished {
            return;
        }
        let events = self.display.end_pause();
        self.devices.run_timers(self.retrace());
        events.into_iter().for_each(|event| self.apply(event));
        while let Some(action) = self.display.next_action(self.has_open_menu()) {
            if let Err(cause) = self.act(action) {
                self.display.fail_action(cause);
            }
        }
    }

    fn act(&mut self, action: Action) -> Result<(), String> {
        match action {
            Action::Nothing => {}
            Action::Input(event) => {
                self.check_window_of(event)?;
                self.apply(event);
                if let Event::Resize(..) = event {
                    // No hand has dragged the real window to that size.
                    self.windows.iter_mut().for_each(|window| window.shaping += 1);
                }
            }
            Action::CallMenu => self.call_menu(),
            Action::PointAt { depth, item } => self.point_at_item(depth, &item)?,
            Action::Choose => self.choose_item()?,
            Action::Snapshot(name) => {
                let picture = self.capture().ok_or("no window is on show to take a snapshot of")?;
                self.display.add_snapshot(name, picture).map_err(|error| error.to_string())?;
            }
        }
        Ok(())
    }

    fn frame_at_swap(&mut self) {
        self.run.stamp = Some(self.stamp(None, self.moment()));
        self.run.last_frame = self.display.tells_frames_apart().then(|| self.capture()).flatten();
        self.display.add_frame(self.run.last_frame.as_ref());
    }

    /// Spinning on the clock is a way to sleep.
    fn frame_if_watching_clock(&mut self) {
        let (stamp, (seen, reads)) = (Some(self.stamp(None, self.moment())), self.run.clock_reads);
        let reads = if stamp == seen { reads.saturating_add(1) } else { 1 };
        self.run.clock_reads = (stamp, reads);
        if reads == CLOCK_WATCHING {
            self.run.has_paused = true;
            self.frame_if_changed();
        }
    }

    fn frame_if_changed(&mut self) {
        if !self.display.counts_frames() {
            return;
        }
        let stamp = Some(self.stamp(None, self.moment()));
        if std::mem::replace(&mut self.run.stamp, stamp) == stamp {
            return;
        }
        let Some(picture) = self.capture() else { return };
        // A window that is still black has shown nothing yet.
        let is_blank = || picture.pixels().iter().all(|&pixel| pixel == [0; 3]);
        if self.run.last_frame.as_ref() == Some(&picture)
            || (self.display.frames() == 0 && is_blank())
        {
            return self.display.add_redraw();
        }
        self.display.add_frame(Some(&picture));
        self.run.last_frame = Some(picture);
    }

    /// Makes sure that there is a frame of what is about to vanish.
    pub(super) fn frame_before_parting(&mut self) {
        if !self.is_running() || self.has_exited {
            return;
        }
        self.frame_if_changed();
        if self.display.wants_keepsake() && self.run.last_frame.is_none() {
            self.run.last_frame = self.capture();
        }
    }

    /// Whether a program that is ending would have left its picture on a 2400's screen, where no
    /// one has had the time to see it.
    pub fn leaves_unseen_picture(&self) -> bool {
        self.is_running() && self.display.is_live() && self.is_console && !self.run.has_paused
    }

    /// Makes the last frame and writes the run's files, once. Returns the exit status.
    pub fn finish(&mut self) -> i32 {
        if !self.run.is_finished {
            self.frame_before_parting();
            // Even a program that never pauses, and has to be interrupted, leaves one frame.
            let has_failed = matches!(self.display.ending(), Some(Ending::Failed(_)));
            if self.display.frames() == 0 && !has_failed && self.frame_area().is_some() {
                self.frame_at_swap();
            }
            let keepsake = self.display.wants_keepsake();
            let keepsake = keepsake.then(|| self.capture().or(self.run.last_frame.take()));
            self.display.finish(keepsake.flatten());
            self.run.is_finished = true;
        }
        self.display.ending().map_or(0, Ending::status)
    }
}
