//! Keeping real windows like the emulated ones.
//!
//! A program that pauses often is shown only at its pauses, when its picture is whole. One that
//! does not is shown as it draws, at the prompting of the windows' own thread.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::Desktop;
use super::compose::{Moment, Stamp};
use crate::Picture;
use crate::display::{Area, Ending, Event, Pause, SizeRules, Time, View};

/// Retraces with no pause, after which a program is shown in the middle of its drawing.
const PATIENCE: u64 = 3;

#[derive(Default)]
pub struct Mirror {
    pictures: BTreeMap<i32, (Stamp, Arc<Picture>)>,
    shown_at: Time,
    /// The last pause at which the windows were shown.
    paused_at: Time,
}

impl Desktop {
    /// Shows the windows at a pause, though no more than once a retrace for polls.
    pub fn mirror_at(&mut self, pause: Pause) {
        if !self.display.is_live() {
            return;
        }
        let now = self.display.running_time();
        let is_brief = matches!(pause, Pause::Poll | Pause::ClockRead);
        if !is_brief || now >= self.mirror.shown_at + Time::RETRACE {
            self.mirror.paused_at = now;
            self.show_windows();
        }
    }

    /// What the windows' own thread does between a program's pauses.
    pub fn refresh(&mut self) {
        let close = |event| matches!(event, Event::Close(_)).then_some(event);
        if let Some(close) = self.display.waiting_event(close).filter(|_| !self.catches_close()) {
            self.display.record(close);
            self.display.end(Ending::Closed);
        }
        let Mirror { shown_at, paused_at, .. } = self.mirror;
        let due = (shown_at + Time::RETRACE).max(paused_at + Time::RETRACE * PATIENCE);
        if self.display.running_time() >= due {
            self.show_windows();
        }
    }

    pub fn show_windows(&mut self) {
        if !self.display.is_live() {
            return;
        }
        self.mirror.shown_at = self.display.running_time();
        let moment = self.running_moment();
        let is_gone = self.has_exited && !self.is_console;
        let shown: Vec<i32> = self.windows.on_show().filter(|_| !is_gone).map(|it| it.id).collect();
        let mut views: Vec<View> =
            shown.into_iter().filter_map(|id| self.view(id, moment)).collect();
        let owner = self.open_menu.as_ref().map(|menu| menu.owner);
        if let Some(owner) = views.iter().find(|view| Some(view.id) == owner).cloned() {
            let areas: Vec<Area> = self.open_menu.iter().flat_map(|menu| menu.areas()).collect();
            for (id, area) in (1..).zip(areas).filter(|&(_, area)| !owner.area.covers(area)) {
                views.extend(self.menu_view(-id, area, &owner, moment));
            }
        }
        self.mirror.pictures.retain(|&id, _| views.iter().any(|view| view.id == id));
        self.display.show(views);
    }

    /// Colours blink and the cursor follows the mouse, even while the program sleeps.
    fn running_moment(&self) -> Moment {
        let retrace = self.display.running_time().count(Time::RETRACE);
        let follows = self.devices.valuators.cursor_follows_mouse() && !self.display.is_scripted();
        let pointer = self.display.waiting_event(|event| match event {
            Event::Pointer(origin, at) if follows => self.locate(origin, at),
            _ => None,
        });
        let (cursor, focus) = pointer.unwrap_or((self.cursor_position(), self.focus));
        Moment { retrace, cursor, focus }
    }

    fn view(&mut self, id: i32, moment: Moment) -> Option<View> {
        let picture = self.mirrored(id, self.windows.get(id)?.area, id, moment);
        let window = self.windows.get(id)?;
        let pointed = moment.focus.filter(|_| self.outermost(moment.focus) == Some(id));
        let pointed = self.windows.get(pointed.unwrap_or(id))?;
        let has_arrow = pointed.cursor.is_visible && self.drawn_cursor(Some(pointed.id)).is_none();
        Some(View {
            id,
            owner: None,
            title: window.title.clone(),
            icon_title: window.icon_title.as_ref().unwrap_or(&window.title).clone(),
            area: window.area,
            screen: self.screen(),
            rules: window.rules,
            has_border: window.has_border,
            shaping: window.shaping,
            shows_host_cursor: has_arrow || self.open_menu.is_some(),
            picture,
        })
    }

    fn menu_view(&mut self, id: i32, area: Area, owner: &View, moment: Moment) -> Option<View> {
        let area = area.overlap(self.reach())?;
        Some(View {
            id,
            owner: Some(owner.id),
            title: format!("Menu of {}", owner.title),
            area,
            rules: SizeRules::fixed(area.size()),
            has_border: false,
            shaping: (area.width as u64) << 32 | area.height as u64,
            picture: self.mirrored(id, area, owner.id, moment),
            ..owner.clone()
        })
    }

    /// A view's picture, which is composed anew only if it may have changed.
    fn mirrored(&mut self, view: i32, area: Area, window: i32, moment: Moment) -> Arc<Picture> {
        let stamp = self.stamp(Some(window), moment);
        if let Some((_, picture)) = self.mirror.pictures.get(&view).filter(|old| old.0 == stamp) {
            return Arc::clone(picture);
        }
        let picture = Arc::new(self.picture(area, Some(window), moment));
        self.mirror.pictures.insert(view, (stamp, Arc::clone(&picture)));
        picture
    }
}
