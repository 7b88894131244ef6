//! A menu that is up, with the submenus that have been rolled into.

use std::sync::Arc;

use super::super::sheet::Sheet;
use super::panel::{BORDER, Panel};
use super::{Choice, Menu, Menus};
use crate::constants::devices::ESCKEY;
use crate::constants::types::Device;
use crate::display::Area;

/// A menu may be its own submenu.
const MAX_DEPTH: usize = 16;
/// How far a hand may slip during what it means as a click.
const SLIP: u32 = 3;

/// Where menus may go.
#[derive(Clone, Copy)]
pub struct Room {
    pub window: Area,
    pub screen: Area,
}

pub struct OpenMenu {
    /// The window that it belongs to.
    pub owner: i32,
    pub(super) panels: Vec<Panel>,
    /// The panel that the pointer was last in.
    depth: usize,
    room: Room,
    /// The button that chooses, besides those of the mouse.
    button: Device,
    /// Where the pointer was at the start, while the press that called the menu may be a click.
    pub(super) click: Option<(i32, i32)>,
    pub(super) is_done: bool,
}

impl OpenMenu {
    pub(super) fn new(
        menu: Arc<Menu>,
        owner: i32,
        room: Room,
        at: (i32, i32),
        button: Device,
    ) -> Self {
        let mut panel = Panel::new(menu, room.screen.height);
        let area = panel.area.shifted((at.0 - 1, at.1 + 2 - panel.area.height));
        let inside = area.pushed_into(room.window);
        panel.area =
            if room.window.covers(inside) { inside } else { area.pushed_into(room.screen) };
        Self { owner, panels: vec![panel], depth: 0, room, button, click: Some(at), is_done: false }
    }

    pub fn areas(&self) -> impl Iterator<Item = Area> {
        self.panels.iter().map(|panel| panel.area)
    }

    pub fn paint(&self, sheet: &mut Sheet) {
        self.panels.iter().for_each(|panel| panel.paint(sheet));
    }

    /// Follows the pointer. Returns whether the menu looks different.
    pub fn track(&mut self, at: (i32, i32), menus: &Menus) -> bool {
        self.click.take_if(|start| start.0.abs_diff(at.0).max(start.1.abs_diff(at.1)) > SLIP);
        if self.is_done || self.click.is_some() {
            return false;
        }
        let depth = self.panels.iter().rposition(|panel| panel.area.contains(at));
        let depth = depth.unwrap_or(self.panels.len() - 1);
        let before = self.highlights();
        self.highlight(depth, self.panels[depth].item_at(at), menus);
        before != self.highlights()
    }

    fn highlights(&self) -> Vec<Option<usize>> {
        self.panels.iter().map(|panel| panel.highlighted).collect()
    }

    /// Highlights an item, and opens its submenu in place of any that were open beyond it.
    pub(super) fn highlight(&mut self, depth: usize, item: Option<usize>, menus: &Menus) {
        self.depth = depth;
        self.panels.truncate(depth + 1);
        let parent = &mut self.panels[depth];
        parent.highlighted = item;
        let submenu = parent.highlighted_item().and_then(|item| menus.all.get(&item.submenu?));
        if let Some((place, submenu)) = item.zip(submenu).filter(|_| depth + 1 < MAX_DEPTH) {
            let mut panel = Panel::new(Arc::clone(submenu), self.room.screen.height);
            panel.area = beside(parent.item_area(place), panel.area, self.room);
            self.panels.push(panel);
        }
    }

    /// Whether a button's change is the menu's business, and not the program's.
    pub fn takes(&mut self, button: Device, is_mouse: bool, is_down: bool) -> bool {
        let chooses = is_mouse || button == self.button;
        if self.is_done || !(chooses || button == ESCKEY) {
            return false;
        }
        // Acting on the release leaves no half of a click for the program to find.
        match (chooses, is_down) {
            (true, true) => self.click = None,
            (true, false) => self.is_done = self.click.take().is_none(),
            (false, true) => {}
            (false, false) => self.cancel(),
        }
        true
    }

    pub fn cancel(&mut self) {
        self.panels.iter_mut().for_each(|panel| panel.highlighted = None);
        self.is_done = true;
    }

    /// The item's own function comes first, then each menu's, from the innermost out.
    pub(super) fn choice(&self) -> Option<Choice> {
        let item = self.panels[self.depth].highlighted_item()?;
        let menus = self.panels[..=self.depth].iter().rev().filter(|_| !item.skips_menu_function);
        let functions = item.function.iter().chain(menus.flat_map(|panel| &panel.menu.function));
        Some(Choice { value: item.value, functions: functions.cloned().collect() })
    }
}

/// A submenu goes to the right of its item, or else to the left, inside the window if it can.
fn beside(item: Area, submenu: Area, room: Room) -> Area {
    let y = item.top() + BORDER - submenu.height;
    let sides = [item.right(), item.x - submenu.width].map(|x| Area { x, y, ..submenu });
    let mut fitted = [room.window, room.screen].into_iter().flat_map(|bounds| {
        let slid = sides.map(|side| Area { x: side.x, ..side.pushed_into(bounds) });
        slid.into_iter().filter(move |&side| bounds.covers(side))
    });
    fitted.next().unwrap_or(sides[0].pushed_into(room.screen))
}
