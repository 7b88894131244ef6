//! What each thing that a user does comes to.

use super::super::Desktop;
use super::super::constraints::nearest_size;
use super::buttons::Buttons;
use super::check_valuator;
use crate::constants::devices::*;
use crate::constants::types::Device;
use crate::context::{Outcome, require};
use crate::display::{Area, Ending, Event, Origin, Request};

impl Desktop {
    /// An event for a window that is gone does nothing.
    pub(in super::super) fn apply(&mut self, event: Event) {
        if self.check_window_of(event).is_err() {
            return;
        }
        self.display.record(event);
        match event {
            Event::Pointer(origin, at) => self.move_pointer(origin, at),
            Event::Button(button, is_down) => self.set_button(button, is_down),
            Event::Character(_) if self.open_menu.is_some() => {}
            Event::Character(code) => self.devices.queue.report(KEYBD, code.into()),
            Event::Valuator(device, value) => {
                self.devices.valuators.put(self.devices.valuators.behind(device), value);
                self.devices.report_motion();
            }
            Event::Resize(origin, size) => self.rearrange(origin, None, Some(size)),
            Event::Place(origin, at) => self.rearrange(origin, Some(at), None),
            Event::Close(origin) => self.ask_to_close(origin),
            Event::Quit => self.display.end(Ending::Closed),
        }
    }

    pub(in super::super) fn check_window_of(&self, event: Event) -> Result<(), String> {
        let origin = match event {
            Event::Pointer(Origin::Screen, _) => return Ok(()),
            Event::Pointer(origin, _) | Event::Close(origin) => origin,
            Event::Resize(origin, _) | Event::Place(origin, _) => origin,
            _ => return Ok(()),
        };
        self.window_of(origin).map(drop).ok_or_else(|| match origin {
            Origin::Window(id) => format!("the program has no window {id}"),
            Origin::FirstWindow => "the program has no window on show".into(),
            Origin::Screen => "the screen is no window; name one with `window 1`".into(),
        })
    }

    fn window_of(&self, origin: Origin) -> Option<i32> {
        match origin {
            Origin::Screen => None,
            Origin::FirstWindow => self.windows.on_show().map(|window| window.id).min(),
            Origin::Window(id) => self.windows.get(id).map(|window| window.id),
        }
    }

    /// A point's place on the screen, and the window that it is in.
    ///
    /// Real windows can be dragged apart where the emulated ones overlap, so a point that is
    /// measured from one window is never in another.
    pub(in super::super) fn locate(
        &self,
        origin: Origin,
        at: (i32, i32),
    ) -> Option<((i32, i32), Option<i32>)> {
        if origin == Origin::Screen {
            return Some((at, self.windows.at(None, at)));
        }
        let id = self.window_of(origin)?;
        let area = self.windows.screen_area(id)?;
        let place = (area.x + at.0, area.y + at.1);
        Some((place, self.windows.at(Some(id), at).filter(|_| area.contains(place))))
    }

    fn move_pointer(&mut self, origin: Origin, at: (i32, i32)) {
        let Some((place, window)) = self.locate(origin, at) else { return };
        let place = Area::new(place, (1, 1)).pushed_into(self.reach()).origin();
        self.devices.valuators.put_mouse(place);
        if let Some(menu) = &mut self.open_menu {
            self.revision += u64::from(menu.track(place, &self.menus));
            return;
        }
        if self.devices.buttons.held_mouse_button().is_none() {
            self.set_focus(window);
        }
        self.devices.report_motion();
    }

    pub fn set_focus(&mut self, window: Option<i32>) {
        if std::mem::replace(&mut self.focus, window) != window {
            self.devices.queue.report(INPUTCHANGE, window.unwrap_or(0));
        }
    }

    pub fn set_button(&mut self, button: Device, is_down: bool) {
        if !self.devices.buttons.set(button, is_down) {
            return;
        }
        let is_mouse = Buttons::MOUSE.contains(&button);
        if self.open_menu.as_mut().is_some_and(|menu| menu.takes(button, is_mouse, is_down)) {
            self.devices.buttons.forget_clicks();
        } else {
            self.devices.report_button(button, is_down);
        }
    }

    /// The window manager keeps to a window's constraints, and refuses what there is no room for.
    fn rearrange(&mut self, origin: Origin, at: Option<(i32, i32)>, size: Option<(i32, i32)>) {
        let Some(window) = self.window_of(origin).and_then(|id| self.windows.get(id)) else {
            return;
        };
        let size = size.map_or(window.area.size(), |size| nearest_size(window.rules, size));
        let _ = self.change_area(window.id, Area::new(at.unwrap_or(window.area.origin()), size));
    }

    pub(in super::super) fn catches_close(&self) -> bool {
        [WINSHUT, WINQUIT].into_iter().any(|device| self.devices.queue.is_enabled(device))
    }

    /// With one window left, closing it is quitting.
    fn ask_to_close(&mut self, origin: Origin) {
        let is_last = self.windows.on_show().count() <= 1;
        let preferred = if is_last { [WINQUIT, WINSHUT] } else { [WINSHUT, WINQUIT] };
        let caught = preferred.into_iter().find(|&device| self.devices.queue.is_enabled(device));
        match caught.zip(self.window_of(origin)) {
            Some((device, id)) => {
                self.devices.queue.push(device, id);
                self.open_menu.iter_mut().for_each(|menu| menu.cancel());
            }
            None => self.display.end(Ending::Closed),
        }
    }

    pub fn queue_device(&mut self, device: Device) {
        self.devices.enable(device, self.retrace());
        if device == REDRAW {
            self.pay_redraws();
        }
    }

    /// Within the screen, this moves the mouse. A wider range makes the mouse a dial.
    pub fn set_valuator(&mut self, device: Device, value: i32, range: [i32; 2]) -> Outcome {
        check_valuator(device)?;
        let [least, most] = range;
        require!(least <= most, "the range from {least} to {most} is empty"; "give the least first");
        let [value, least, most] = [value, least, most].map(|it| it.clamp(-0x8000, 0x7fff));
        let (value, reach) = (value.clamp(least, most), self.reach());
        let valuators = &mut self.devices.valuators;
        let device = valuators.behind(device);
        let side = if device == MOUSEX { reach.right() } else { reach.top() };
        if matches!(device, MOUSEX | MOUSEY) && least >= 0 && most <= side {
            valuators.put(device, value);
            self.display.request(Request::Warp(valuators.mouse()));
        }
        valuators.calibrate(device, value, (least, most));
        self.devices.report_motion();
        Ok(())
    }
}
