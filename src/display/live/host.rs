//! The windows' thread: it makes real windows match the views, and reports what the user does.

use std::collections::BTreeMap;
use std::ffi::c_ulong;
use std::io::IsTerminal;
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::super::process::{exit_from_handler, finish};
use super::super::{Ending, Event, Hooks, Origin, Request, View, say};
use super::Link;
use super::window::HostWindow;
use super::x11::{Connection, Notice};
use crate::files::FileError;

/// Twice a retrace, so that input is never a frame late.
pub const TICK: Duration = Duration::from_millis(8);
/// Asking X how things stand costs time, so windows in which nothing has happened for a while are
/// looked at less often. X keeps clicks and keystrokes meanwhile.
const RESTING_TICK: Duration = Duration::from_millis(32);
const REST_AFTER: Duration = Duration::from_millis(500);
/// minifb cannot unsay that a window was closed. A program that is still showing it after so long
/// has declined to quit, and gets a new one.
const REOPENING: Duration = Duration::from_millis(300);

pub struct Host {
    link: Arc<Link>,
    hooks: Hooks,
    x11: Option<Connection>,
    windows: BTreeMap<i32, HostWindow>,
    closed_at: BTreeMap<i32, Instant>,
    /// The window that the pointer was last in, and the last place reported.
    pointed: i32,
    pointer: Option<Event>,
    events: Vec<Event>,
}

/// Ends the program from a thread that is not its own, once its files are written.
pub fn fail(cause: impl std::fmt::Display) -> ! {
    if !finish(Some(Ending::Failed(FileError::new(&cause)))) {
        say(cause);
    }
    exit_from_handler(2)
}

impl Host {
    pub(super) fn new(link: Arc<Link>, hooks: Hooks, x11: Option<Connection>) -> Self {
        let (windows, closed_at, events) = Default::default();
        Self { link, hooks, x11, windows, closed_at, pointed: 0, pointer: None, events }
    }

    pub fn serve(mut self, is_wanted: impl Fn() -> bool) {
        // Until the first window there is nothing to watch.
        let mut patience = self.x11.is_none().then_some(TICK);
        let mut busy_at = Instant::now();
        while is_wanted() {
            self.link.await_orders(patience);
            (self.hooks.refresh)();
            let (views, requests) = self.link.take_orders();
            if let Some(views) = views {
                self.arrange(views);
            }
            requests.into_iter().for_each(|request| self.carry_out(request));
            let has_changed = self.windows.values().any(|window| window.needs_paint);
            self.gather();
            if has_changed || !self.events.is_empty() {
                busy_at = Instant::now();
            }
            self.link.post(std::mem::take(&mut self.events));
            let may_rest = self.x11.is_some() && busy_at.elapsed() > REST_AFTER;
            patience = Some(if may_rest { RESTING_TICK } else { TICK });
        }
    }

    fn arrange(&mut self, views: Vec<View>) {
        // Without X, the only way to reshape a window is to make another.
        let lasts = |old: &View, new: &View| {
            let is_alike = old.shaping == new.shaping || self.x11.is_some();
            old.id == new.id && old.has_border == new.has_border && is_alike
        };
        for (_, window) in self
            .windows
            .extract_if(.., |_, it| !views.iter().any(|new| lasts(&it.view, new)))
            .collect::<Vec<_>>()
        {
            window.close(&mut self.events);
        }
        self.closed_at.retain(|_, closed| closed.elapsed() < REOPENING);
        for view in views.into_iter().filter(|view| !self.closed_at.contains_key(&view.id)) {
            let (place, x11) = (self.place_for(&view), self.x11.as_ref());
            match self.windows.get_mut(&view.id) {
                Some(window) => window.change(view, place, x11),
                None => match HostWindow::open(view, place, x11) {
                    Ok(window) => drop(self.windows.insert(window.view.id, window)),
                    Err(error) => fail(format_args!(
                        "no window could be opened ({error:?}); --headless runs without one"
                    )),
                },
            }
        }
    }

    /// Where a view's top left corner belongs. The emulated screen lies amid the real one, but a
    /// menu stays with its window wherever the user has dragged that.
    fn place_for(&self, view: &View) -> (i32, i32) {
        let (area, (x, y)) = match view.owner.and_then(|owner| self.windows.get(&owner)) {
            Some(owner) => (owner.view.area, owner.place(self.x11.as_ref())),
            None => {
                let real = self.x11.as_ref().map_or(view.screen.size(), Connection::screen_size);
                (view.screen, ((real.0 - view.screen.width) / 2, (real.1 - view.screen.height) / 2))
            }
        };
        ((x + view.area.x - area.x).max(0), (y + area.top() - view.area.top()).max(0))
    }

    fn carry_out(&mut self, request: Request) {
        let Some(x11) = &self.x11 else {
            if request == Request::Bell && std::io::stderr().is_terminal() {
                eprint!("\x07");
            }
            return;
        };
        let handle = |id| self.windows.get(&id).map(HostWindow::handle).into_iter();
        match request {
            Request::Raise(id) => handle(id).for_each(|window| x11.restack(window, true)),
            Request::Lower(id) => handle(id).for_each(|window| x11.restack(window, false)),
            Request::Bell => x11.ring_bell(),
            Request::Warp(to) => {
                if let Some(window) = self.windows.get(&self.pointed) {
                    let area = window.view.area;
                    if area.contains(to) {
                        x11.warp_within(window.handle(), (to.0 - area.x, area.top() - 1 - to.1));
                    }
                }
            }
        }
    }

    fn gather(&mut self) {
        let mut keys = Vec::new();
        self.windows.values_mut().for_each(|window| window.update(&mut keys));
        let notices = self.x11.as_ref().map_or(Vec::new(), Connection::take_notices);
        let (clicks, others): (Vec<_>, Vec<_>) =
            notices.into_iter().partition(|(_, notice)| matches!(notice, Notice::Button { .. }));
        others.into_iter().for_each(|(handle, notice)| self.heed(handle, notice));
        if self.x11.is_none() {
            let active = self.windows.values().find(|window| window.is_active());
            self.pointed = active.map_or(self.pointed, |window| window.view.id);
        }
        // A hand points before it types, and holds Shift before it clicks. A click has its own place.
        if clicks.is_empty() {
            let window = self.windows.get(&self.pointed);
            self.report_pointer(window.and_then(HostWindow::pointer));
        }
        self.events.append(&mut keys);
        clicks.into_iter().for_each(|(handle, notice)| self.heed(handle, notice));
        if self.x11.is_none() {
            let clicks = self.windows.values_mut().flat_map(HostWindow::sample_buttons);
            self.events.extend(clicks);
        }
        for (id, window) in self.windows.extract_if(.., |_, window| window.is_closed()) {
            window.close(&mut self.events);
            self.closed_at.insert(id, Instant::now());
            self.events.extend((id > 0).then_some(Event::Close(Origin::Window(id))));
        }
    }

    fn heed(&mut self, handle: c_ulong, notice: Notice) {
        let Some((&id, window)) = self.windows.iter_mut().find(|it| it.1.handle() == handle) else {
            return;
        };
        match notice {
            Notice::Exposed => window.needs_paint = true,
            Notice::Destroyed => window.is_destroyed = true,
            Notice::Entered => self.pointed = id,
            Notice::Button { button, is_down, at } => {
                let pointer = window.pointer_at(at);
                self.pointed = id;
                self.report_pointer(Some(pointer));
                self.events.push(Event::Button(button, is_down));
            }
        }
    }

    fn report_pointer(&mut self, pointer: Option<Event>) {
        if pointer.is_some() && pointer != self.pointer {
            self.pointer = pointer;
            self.events.extend(pointer);
        }
    }
}
