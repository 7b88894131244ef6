//! Bringing a menu up, and working it from a script.

use std::sync::Arc;

use super::super::Desktop;
use super::Choice;
use super::open::{OpenMenu, Room};
use crate::constants::devices::{LEFTMOUSE, MENUBUTTON, MIDDLEMOUSE};
use crate::constants::types::Device;
use crate::context::{Outcome, require};
use crate::display::script::Item;
use crate::display::{Event, Origin};

const NO_MENU: &str = "the program has brought up no menu";

impl Desktop {
    pub fn pop_up(&mut self, id: i32, button: Device) -> Outcome {
        let menu = Arc::clone(self.menus.get(id)?);
        let current = self.current_id()?;
        require!(self.open_menu.is_none(), "a menu is up already"; "show one menu at a time");
        let owner = self.outermost(self.focus.or(Some(current))).unwrap_or(current);
        let window = self.windows.screen_area(owner).unwrap_or_default();
        let room = Room { window, screen: self.reach() };
        // After a quick click the release is in the queue already, and it is the menu's.
        for button in [button, LEFTMOUSE, MIDDLEMOUSE] {
            self.devices.retract_release(button);
        }
        self.open_menu =
            Some(OpenMenu::new(menu, owner, room, self.devices.valuators.mouse(), button));
        self.revision += 1;
        Ok(())
    }

    /// Whether a menu is up and waits for a choice.
    pub fn has_open_menu(&self) -> bool {
        self.open_menu.as_ref().is_some_and(|menu| !menu.is_done)
    }

    pub fn take_down_menu(&mut self) -> Option<Choice> {
        self.revision += 1;
        self.open_menu.take()?.choice()
    }

    pub(in super::super) fn call_menu(&mut self) {
        if !self.has_open_menu() {
            self.apply(Event::Button(MENUBUTTON, true));
        }
    }

    pub(in super::super) fn point_at_item(
        &mut self,
        depth: usize,
        wanted: &Item,
    ) -> Result<(), String> {
        let menu = self.open_menu.as_mut().ok_or(NO_MENU)?;
        let panel = menu.panels.get(depth).ok_or("the item before the last has no submenu")?;
        let items = &panel.menu.items;
        let place = match wanted {
            Item::Number(number) => number.checked_sub(1).filter(|&place| place < items.len()),
            Item::Label(label) => {
                items.iter().position(|item| item.label == *label).or_else(|| {
                    items.iter().position(|item| item.label.eq_ignore_ascii_case(label.trim()))
                })
            }
        };
        let place = place.ok_or_else(|| {
            let labels: Vec<&str> = items.iter().map(|item| item.label.as_str()).collect();
            format!("the menu has no item {wanted}; it has {labels:?}")
        })?;
        if !items[place].is_enabled() {
            return Err(format!("item {wanted} of the menu is greyed out"));
        }
        let centre = panel.item_area(place).centre();
        menu.click = None;
        menu.panels.truncate(depth + 1);
        self.apply(Event::Pointer(Origin::Screen, centre));
        // The pointer cannot reach the far columns of a menu that is wider than the screen.
        self.open_menu.iter_mut().for_each(|menu| menu.highlight(depth, Some(place), &self.menus));
        self.revision += 1;
        Ok(())
    }

    pub(in super::super) fn choose_item(&mut self) -> Result<(), String> {
        self.open_menu.as_ref().ok_or(NO_MENU)?;
        let button = self.devices.buttons.held_mouse_button().unwrap_or(MENUBUTTON);
        [true, false].into_iter().for_each(|is_down| self.apply(Event::Button(button, is_down)));
        Ok(())
    }
}
