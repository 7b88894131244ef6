//! Opening, closing, moving and shaping windows.

use super::constraints::{Constraints, NO_RULES, nearest_size};
use super::windows::Window;
use super::{Desktop, Selection};
use crate::constants::devices::{INPUTCHANGE, REDRAW};
use crate::context::canvas::Canvas;
use crate::context::{Model, Outcome, require};
use crate::display::{Area, Request, SizeRules};
use crate::raster::Layer;

const MAX_WINDOWS: usize = 256;
/// Of all windows together: four of the largest.
const MAX_PIXELS: usize = 1 << 26;
/// How far each window with no place of its own lies from the one before.
const CASCADE: i32 = 32;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Opening<'a> {
    Screen,
    Window(&'a str),
    Subwindow(i32),
}

impl Desktop {
    /// Opens a window under the waiting constraints, makes it current and returns its number.
    pub fn open(&mut self, opening: Opening<'_>) -> Outcome<i32> {
        if std::mem::take(&mut self.has_exited) {
            self.windows = Default::default();
            self.focus = None;
        }
        let takes_screen = opening == Opening::Screen;
        self.suggest_model(if takes_screen { Model::Iris2400 } else { Model::Iris4d });
        if let (true, Ok(window)) = (takes_screen, self.windows.current()) {
            return Ok(window.id);
        }
        let window = self.new_window(opening)?;
        let (id, area) = (window.id, window.area);
        self.windows.add(window);
        if std::mem::take(&mut self.constraints).is_background {
            self.restack(false)?;
        }
        self.is_console = takes_screen && self.model() == Model::Iris2400;
        self.set_area(id, area);
        self.display.start();
        self.welcome(id);
        self.show_windows();
        Ok(id)
    }

    fn new_window(&self, opening: Opening<'_>) -> Outcome<Window> {
        let constraints = self.constraints;
        let (parent, title) = match opening {
            Opening::Screen => (None, "IRIS"),
            Opening::Window(title) => (None, title),
            Opening::Subwindow(parent) => {
                (self.windows.place_of(parent).map(|_| Some(parent))?, "")
            }
        };
        let (area, rules) = self.first_shape(opening);
        require!(self.windows.iter().len() < MAX_WINDOWS,
            "{MAX_WINDOWS} windows are open already"; "close some with winclose");
        self.check_room(None, area)?;
        Ok(Window {
            id: self.windows.unused_id(),
            parent,
            title: title.to_owned(),
            icon_title: None,
            area,
            rules,
            has_border: constraints.has_border && !constraints.is_background,
            is_shown: constraints.is_shown,
            shaping: self.revision,
            swap_interval: 1,
            is_owed_redraw: constraints.is_shown,
            cursor: Selection::FIRST,
            canvas: Canvas::new(self.model(), area.width as usize, area.height as usize),
            spare_planes: None,
            is_fullscreen: false,
        })
    }

    fn first_shape(&self, opening: Opening<'_>) -> (Area, SizeRules) {
        let (screen, asked) = (self.screen(), self.constraints);
        let rules = asked.rules_in_force();
        if let Opening::Subwindow(parent) = opening {
            let parent = self.windows.screen_area(parent).unwrap_or(screen);
            let size = asked.size.unwrap_or(parent.size());
            return (Area::new(asked.origin.unwrap_or_default(), size), NO_RULES);
        }
        if asked.is_background || (opening == Opening::Screen && asked.size.is_none()) {
            return (screen, SizeRules::fixed(screen.size()));
        }
        let size = nearest_size(rules, (screen.width * 5 / 8, screen.height * 5 / 8));
        let step = CASCADE * self.windows.on_show().count() as i32;
        let centred = ((screen.width - size.0) / 2 + step, (screen.height - size.1) / 2 - step);
        let placed = Area::new(centred, size).pushed_into(screen);
        (Area::new(asked.origin.unwrap_or(placed.origin()), size), rules)
    }

    fn check_room(&self, replaced: Option<i32>, area: Area) -> Outcome {
        let others = self.windows.iter().filter(|window| Some(window.id) != replaced);
        let pixels: usize = others.map(|window| window.area.pixel_count()).sum();
        require!(pixels + area.pixel_count() <= MAX_PIXELS,
            "the windows would have more than {MAX_PIXELS} pixels"; "use fewer or smaller ones");
        Ok(())
    }

    /// The first events of a window. The first one on show has the mouse in its middle.
    fn welcome(&mut self, id: i32) {
        for device in [REDRAW, INPUTCHANGE] {
            if !self.is_console {
                self.devices.queue.enable(device);
            }
        }
        self.pay_redraws();
        let shown: Vec<_> = self.windows.on_show().map(|it| (it.id, it.area.centre())).collect();
        if let [(only, centre)] = shown[..]
            && only == id
        {
            self.devices.valuators.put_mouse(centre);
            self.set_focus(Some(id));
        }
    }

    /// Asks for the first drawing of each window, as soon as the program will listen.
    pub(super) fn pay_redraws(&mut self) {
        let queue = &mut self.devices.queue;
        for window in self.windows.iter_mut().filter(|window| window.is_owed_redraw) {
            window.is_owed_redraw = !queue.is_enabled(REDRAW);
            queue.ask_redraw(window.id);
        }
    }

    pub fn close(&mut self, id: i32) -> Outcome {
        self.windows.place_of(id)?;
        self.frame_before_parting();
        let family = self.windows.family(id);
        self.windows.remove(&family);
        if self.focus.is_some_and(|focus| family.contains(&focus)) {
            self.set_focus(None);
        }
        self.devices.queue.forget_windows(&family);
        self.revision += 1;
        Ok(())
    }

    /// The windows stay, so that their last picture can be had, until another is opened.
    pub fn exit(&mut self) -> Outcome {
        self.windows.current()?;
        self.frame_before_parting();
        self.has_exited = true;
        self.show_windows();
        Ok(())
    }

    /// `greset`, apart from the colour map.
    pub fn reset(&mut self) -> Outcome {
        self.set_fullscreen(false)?;
        let window = self.windows.current_mut()?;
        window.canvas.reset();
        (window.cursor, window.swap_interval) = (Selection::FIRST, 1);
        let asked = |window: &Window| self.devices.queue.holds_redraw(window.id);
        self.windows.iter_mut().for_each(|window| window.is_owed_redraw |= asked(window));
        self.devices.reset();
        self.revision += 1;
        Ok(())
    }

    /// Replaces the current window's constraints with those that wait.
    pub fn bind_constraints(&mut self) -> Outcome {
        let (asked, window) = (self.constraints, self.windows.current()?);
        let (rules, old) = (asked.rules_in_force(), window.area);
        self.reshape(Area::new(
            asked.origin.unwrap_or(old.origin()),
            nearest_size(rules, old.size()),
        ))?;
        let window = self.windows.current_mut()?;
        window.is_owed_redraw |= asked.is_shown && !window.is_shown;
        (window.rules, window.has_border) = (rules, asked.has_border);
        (window.is_shown, window.shaping) = (asked.is_shown, window.shaping + 1);
        self.constraints = Constraints::default();
        self.revision += 1;
        self.pay_redraws();
        Ok(())
    }

    /// Gives the current window an area, and lets the user change its size again.
    pub fn reposition(&mut self, area: Area) -> Outcome {
        self.reshape(area)?;
        let window = self.windows.current_mut()?;
        if window.rules.least == window.rules.most {
            (window.rules, window.shaping) = (NO_RULES, window.shaping + 1);
        }
        Ok(())
    }

    pub fn move_to(&mut self, origin: (i32, i32)) -> Outcome {
        self.reposition(Area::new(origin, self.windows.current()?.area.size()))
    }

    fn reshape(&mut self, area: Area) -> Outcome {
        let window = self.windows.current()?;
        let (id, is_resized) = (window.id, window.area.size() != area.size());
        self.change_area(id, area)?;
        self.windows.current_mut()?.shaping += u64::from(is_resized);
        Ok(())
    }

    /// Moves or resizes a window, and asks the program to redraw it.
    pub(super) fn change_area(&mut self, id: i32, area: Area) -> Outcome {
        Constraints::check_area(area)?;
        self.check_room(Some(id), area)?;
        if self.windows.get(id).is_some_and(|window| window.area != area) {
            self.set_area(id, area);
            self.windows.family(id).into_iter().for_each(|id| self.devices.queue.ask_redraw(id));
        }
        Ok(())
    }

    fn set_area(&mut self, id: i32, area: Area) {
        let Some(window) = self.windows.get_mut(id) else { return };
        let (width, height) = (area.width as usize, area.height as usize);
        if std::mem::replace(&mut window.area, area).size() != area.size() {
            match window.is_fullscreen {
                true => window.own_planes().resize(width, height),
                false => window.canvas.resize(width, height),
            }
        }
        for member in self.windows.family(id) {
            let (x, y) = self.windows.screen_area(member).unwrap_or_default().origin();
            if let Some(window) = self.windows.get_mut(member).filter(|it| !it.is_fullscreen) {
                window.canvas.set_origin(x, y);
            }
        }
        self.revision += 1;
    }

    /// Brings the current window to the top, or sends it to the bottom.
    pub fn restack(&mut self, to_top: bool) -> Outcome {
        let id = self.current_id()?;
        let was_covered = self.depth_of(id)? > 1;
        self.windows.restack(id, to_top);
        if to_top && was_covered {
            self.devices.queue.ask_redraw(id);
        }
        self.display.request(if to_top { Request::Raise(id) } else { Request::Lower(id) });
        self.revision += 1;
        Ok(())
    }

    /// 1 for the top window, and more for each below it.
    pub fn depth_of(&self, id: i32) -> Outcome<i32> {
        Ok((self.windows.iter().len() - self.windows.place_of(id)?) as i32)
    }

    /// Lets the current window draw anywhere on the screen, or no longer.
    pub fn set_fullscreen(&mut self, is_on: bool) -> Outcome {
        let (model, screen, area) = (self.model(), self.screen(), self.current_area()?);
        let window = self.windows.current_mut()?;
        if window.is_fullscreen == is_on || (is_on && area == screen && window.is_shown) {
            return Ok(());
        }
        let (width, height) = model.screen_size();
        let spare = window
            .spare_planes
            .get_or_insert_with(|| Canvas::new(model, width, height).framebuffer);
        std::mem::swap(spare, &mut window.canvas.framebuffer);
        if !is_on {
            // The windows underneath would have redrawn themselves.
            spare.discard(Layer::Normal);
        }
        window.is_fullscreen = is_on;
        let (x, y) = if is_on { (0, 0) } else { area.origin() };
        window.canvas.set_origin(x, y);
        self.revision += 1;
        Ok(())
    }

    pub fn select(&mut self, id: i32) -> Outcome {
        self.windows.select(id)
    }

    pub fn current_id(&self) -> Outcome<i32> {
        Ok(self.windows.current()?.id)
    }

    /// Where the current window is on the screen.
    pub fn current_area(&self) -> Outcome<Area> {
        Ok(self.windows.screen_area(self.current_id()?).unwrap_or_default())
    }

    pub fn current_window(&mut self) -> Outcome<&mut Window> {
        self.windows.current_mut()
    }

    /// Makes a cursor the current window's, and returns it for its colours to be set.
    pub fn pick_cursor(&mut self, index: i32) -> Outcome<&mut Selection> {
        self.cursors.check(index)?;
        let cursor = &mut self.windows.current_mut()?.cursor;
        cursor.index = index;
        self.revision += 1;
        Ok(cursor)
    }

    pub fn has_window_manager(&self) -> bool {
        !self.is_console
    }
}
