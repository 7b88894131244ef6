//! One real window.

use std::cell::RefCell;
use std::ffi::c_ulong;
use std::rc::Rc;
use std::sync::Arc;
use std::time::{Duration, Instant};

use minifb::{MouseButton, MouseMode, ScaleMode, Window, WindowOptions};

use super::super::{Event, Origin, View};
use super::keys::{Keys, Listener};
use super::x11::Connection;
use crate::constants::devices::{LEFTMOUSE, MIDDLEMOUSE, RIGHTMOUSE, WHEELDOWN, WHEELUP};
use crate::constants::types::Device;
use crate::picture::extend_with_words;

/// How long the host may take to carry out a program's own change of size.
const SETTLING: Duration = Duration::from_secs(1);
const MOUSE: [(MouseButton, Device); 3] = [
    (MouseButton::Left, LEFTMOUSE),
    (MouseButton::Middle, MIDDLEMOUSE),
    (MouseButton::Right, RIGHTMOUSE),
];

pub struct HostWindow {
    window: Window,
    pub view: View,
    /// `0RGB`. Some of minifb's back ends repaint from it after the call that it was lent to.
    pixels: Vec<u32>,
    pub needs_paint: bool,
    pub is_destroyed: bool,
    /// The size that the program knows of, and until when another is not the user's doing.
    size: (i32, i32),
    settled_at: Instant,
    keys: Rc<RefCell<Keys>>,
    was_active: bool,
    buttons: [bool; 3],
}

impl HostWindow {
    pub fn open(view: View, place: (i32, i32), x11: Option<&Connection>) -> minifb::Result<Self> {
        let options = WindowOptions {
            borderless: !view.has_border,
            title: view.has_border,
            resize: view.rules.least != view.rules.most,
            topmost: view.owner.is_some(),
            scale_mode: ScaleMode::UpperLeft,
            ..WindowOptions::default()
        };
        let size = view.area.size();
        let mut window =
            Window::new(&plain(&view.title), size.0 as usize, size.1 as usize, options)?;
        // The host's loop sets the pace. minifb would sleep in each update of each window.
        window.set_target_fps(0);
        let keys = Rc::default();
        window.set_input_callback(Box::new(Listener(Rc::clone(&keys))));
        window.set_cursor_visibility(view.shows_host_cursor);
        // Under X this waits for the server, which must know the window before we speak of it.
        window.update();
        let mut opened = Self {
            window,
            view,
            pixels: Vec::new(),
            needs_paint: true,
            is_destroyed: false,
            size,
            settled_at: Instant::now(),
            keys,
            was_active: false,
            buttons: [false; 3],
        };
        if let Some(x11) = x11 {
            x11.watch(opened.handle());
            x11.set_icon_title(opened.handle(), &plain(&opened.view.icon_title));
            x11.shape(opened.handle(), size, opened.view.rules);
        }
        opened.move_to(place, x11);
        Ok(opened)
    }

    pub fn change(&mut self, view: View, place: (i32, i32), x11: Option<&Connection>) {
        let old = std::mem::replace(&mut self.view, view);
        let (view, handle) = (&self.view, self.handle());
        self.needs_paint |= !Arc::ptr_eq(&old.picture, &view.picture);
        if old.title != view.title {
            self.window.set_title(&plain(&view.title));
        }
        if old.shows_host_cursor != view.shows_host_cursor {
            self.window.set_cursor_visibility(view.shows_host_cursor);
        }
        if let Some(x11) = x11.filter(|_| old.icon_title != view.icon_title) {
            x11.set_icon_title(handle, &plain(&view.icon_title));
        }
        let is_reshaped = old.shaping != view.shaping;
        if let Some(x11) = x11.filter(|_| is_reshaped) {
            x11.shape(handle, view.area.size(), view.rules);
            (self.size, self.settled_at) = (view.area.size(), Instant::now() + SETTLING);
        }
        if old.area.origin() != view.area.origin() || (is_reshaped && old.area != view.area) {
            self.move_to(place, x11);
        }
    }

    /// Shows the picture if need be, and collects the keys and any change of size.
    pub fn update(&mut self, events: &mut Vec<Event>) {
        let painted_size = self.window.get_size();
        if std::mem::take(&mut self.needs_paint) {
            let picture = &self.view.picture;
            self.pixels.clear();
            extend_with_words(&mut self.pixels, picture.pixels(), |word| word.swap_bytes() >> 8);
            let (width, height) = (picture.width() as usize, picture.height() as usize);
            self.needs_paint = self.window.update_with_buffer(&self.pixels, width, height).is_err();
        } else {
            self.window.update();
        }
        // A key that goes up in another window would otherwise stay down for ever.
        let is_active = self.window.is_active();
        if std::mem::replace(&mut self.was_active, is_active) && !is_active {
            self.keys.borrow_mut().release_all();
        }
        events.append(&mut self.keys.borrow_mut().events);
        let (width, height) = self.window.get_size();
        // minifb paints first, and only then learns of a new size.
        self.needs_paint |= (width, height) != painted_size;
        let size = (width as i32, height as i32);
        if size != self.size && width * height > 0 && Instant::now() >= self.settled_at {
            (self.size, self.needs_paint) = (size, true);
            events.extend(
                self.view
                    .owner
                    .is_none()
                    .then_some(Event::Resize(Origin::Window(self.view.id), size)),
            );
        }
    }

    pub fn close(self, events: &mut Vec<Event>) {
        let mut keys = self.keys.borrow_mut();
        keys.release_all();
        events.append(&mut keys.events);
    }

    pub fn is_closed(&self) -> bool {
        self.is_destroyed || !self.window.is_open()
    }

    pub fn is_active(&self) -> bool {
        self.was_active
    }

    /// Under X, the window's number.
    pub fn handle(&self) -> c_ulong {
        self.window.get_window_handle() as c_ulong
    }

    /// Where the top left corner is on the real screen. Under X, minifb counts the border twice.
    pub fn place(&self, x11: Option<&Connection>) -> (i32, i32) {
        let by_minifb =
            || <[isize; 2]>::from(self.window.get_position()).map(|it| it as i32).into();
        x11.map_or_else(by_minifb, |x11| x11.place_of(self.handle()))
    }

    fn move_to(&mut self, (x, y): (i32, i32), x11: Option<&Connection>) {
        match x11 {
            Some(x11) => x11.move_to(self.handle(), (x, y)),
            None => self.window.set_position(x as isize, y as isize),
        }
    }

    pub fn pointer(&self) -> Option<Event> {
        let (x, y) = self.window.get_unscaled_mouse_pos(MouseMode::Pass)?;
        Some(self.pointer_at((x as i32, y as i32)))
    }

    /// The event for a point that is measured from the top left.
    pub fn pointer_at(&self, (x, y): (i32, i32)) -> Event {
        let area = self.view.area;
        match self.view.owner {
            Some(_) => Event::Pointer(Origin::Screen, (area.x + x, area.top() - 1 - y)),
            None => Event::Pointer(Origin::Window(self.view.id), (x, area.height - 1 - y)),
        }
    }

    /// The buttons that differ from the last time. minifb tells no more than that.
    pub fn sample_buttons(&mut self) -> impl Iterator<Item = Event> {
        let turn = self.window.get_scroll_wheel().map(|(_, up)| up).filter(|&up| up != 0.0);
        let wheel = turn.map(|up| if up > 0.0 { WHEELUP } else { WHEELDOWN }).into_iter();
        let notch =
            wheel.flat_map(|wheel| [true, false].map(|is_down| Event::Button(wheel, is_down)));
        notch.chain(MOUSE.into_iter().zip(&mut self.buttons).filter_map(
            |((button, device), was_down)| {
                let is_down = self.window.get_mouse_down(button);
                (std::mem::replace(was_down, is_down) != is_down)
                    .then_some(Event::Button(device, is_down))
            },
        ))
    }
}

/// minifb complains on stdout of a title with a zero byte in it.
fn plain(title: &str) -> String {
    title.chars().filter(|character| !character.is_control()).take(256).collect()
}
