//! The windows, in their stacking order.

use super::cursors::Selection;
use crate::context::canvas::Canvas;
use crate::context::{Outcome, fault};
use crate::display::{Area, SizeRules};
use crate::raster::Framebuffer;

pub struct Window {
    pub id: i32,
    pub parent: Option<i32>,
    pub title: String,
    pub icon_title: Option<String>,
    /// From the parent's origin, or else the screen's.
    pub area: Area,
    pub rules: SizeRules,
    pub has_border: bool,
    pub is_shown: bool,
    /// Changes when the program changes the size or the rules.
    pub shaping: u64,
    pub swap_interval: u64,
    /// Whether the program has yet to be told to draw it for the first time.
    pub is_owed_redraw: bool,
    pub cursor: Selection,
    pub canvas: Canvas,
    /// `fullscrn` gives the canvas planes as large as the screen. The pair not in use is here.
    pub spare_planes: Option<Framebuffer>,
    pub is_fullscreen: bool,
}

impl Window {
    pub fn own_planes(&mut self) -> &mut Framebuffer {
        match &mut self.spare_planes {
            Some(planes) if self.is_fullscreen => planes,
            _ => &mut self.canvas.framebuffer,
        }
    }

    /// What has been drawn with `fullscrn`, if it has been used.
    pub fn screen_planes(&mut self) -> Option<&mut Framebuffer> {
        let spare = self.spare_planes.as_mut()?;
        Some(if self.is_fullscreen { &mut self.canvas.framebuffer } else { spare })
    }

    /// Grows whenever what the window shows may have changed.
    pub fn front_revision(&self) -> u64 {
        let spare = self.spare_planes.as_ref().map_or(0, Framebuffer::front_revision);
        self.canvas.framebuffer.front_revision().wrapping_add(spare)
    }
}

#[derive(Default)]
pub struct Windows {
    /// From the bottom.
    stack: Vec<Window>,
    /// A place in the stack.
    current: usize,
}

impl Windows {
    pub fn current(&self) -> Outcome<&Window> {
        self.stack.get(self.current).ok_or_else(none_open)
    }

    #[inline]
    pub fn current_mut(&mut self) -> Outcome<&mut Window> {
        self.stack.get_mut(self.current).ok_or_else(none_open)
    }

    pub fn iter(&self) -> std::slice::Iter<'_, Window> {
        self.stack.iter()
    }

    pub fn iter_mut(&mut self) -> std::slice::IterMut<'_, Window> {
        self.stack.iter_mut()
    }

    /// The windows that lie directly on the screen, from the bottom.
    pub fn on_show(&self) -> impl Iterator<Item = &Window> + Clone {
        self.children(None)
    }

    pub fn children(
        &self,
        parent: Option<i32>,
    ) -> impl DoubleEndedIterator<Item = &Window> + Clone {
        self.iter().filter(move |window| window.parent == parent && window.is_shown)
    }

    /// A window's place in the stack, from the bottom.
    pub fn place_of(&self, id: i32) -> Outcome<usize> {
        let place = self.iter().position(|window| window.id == id);
        place.ok_or_else(|| fault!("there is no window {id}"; "use a number that winopen returned"))
    }

    pub fn get(&self, id: i32) -> Option<&Window> {
        self.iter().find(|window| window.id == id)
    }

    pub fn get_mut(&mut self, id: i32) -> Option<&mut Window> {
        self.iter_mut().find(|window| window.id == id)
    }

    /// A window, then its parent, and so on.
    pub fn lineage(&self, id: i32) -> impl Iterator<Item = &Window> {
        std::iter::successors(self.get(id), |window| self.get(window.parent?))
    }

    /// A window and all that lie within it.
    pub fn family(&self, id: i32) -> Vec<i32> {
        let mut family = vec![id];
        let mut next = 0;
        while let Some(&parent) = family.get(next) {
            family.extend(self.iter().filter(|it| it.parent == Some(parent)).map(|it| it.id));
            next += 1;
        }
        family
    }

    pub fn screen_area(&self, id: i32) -> Option<Area> {
        let areas = self.lineage(id).map(|window| window.area);
        areas.reduce(|inner, outer| inner.shifted(outer.origin()))
    }

    /// The innermost window at a point, which is measured from the origin of `parent`.
    pub fn at(&self, parent: Option<i32>, (x, y): (i32, i32)) -> Option<i32> {
        match self.children(parent).rfind(|window| window.area.contains((x, y))) {
            Some(window) => self.at(Some(window.id), (x - window.area.x, y - window.area.y)),
            None => parent,
        }
    }

    pub fn unused_id(&self) -> i32 {
        (1..).find(|&id| self.get(id).is_none()).unwrap_or_default()
    }

    /// Puts a window on top, and makes it the current one.
    pub fn add(&mut self, window: Window) {
        self.current = self.stack.len();
        self.stack.push(window);
    }

    pub fn select(&mut self, id: i32) -> Outcome {
        self.current = self.place_of(id)?;
        Ok(())
    }

    /// Brings a window to the top or sends it to the bottom.
    pub fn restack(&mut self, id: i32, to_top: bool) {
        self.rearrange(|stack| stack.sort_by_key(|window| (window.id == id) == to_top));
    }

    pub fn remove(&mut self, ids: &[i32]) {
        self.rearrange(|stack| stack.retain(|window| !ids.contains(&window.id)));
    }

    /// The current window stays current. If it is gone, the top one takes its place.
    fn rearrange(&mut self, change: impl FnOnce(&mut Vec<Window>)) {
        let current = self.current().map(|window| window.id);
        change(&mut self.stack);
        let place = current.and_then(|id| self.place_of(id));
        self.current = place.unwrap_or(self.stack.len().saturating_sub(1));
    }
}

#[cold]
fn none_open() -> crate::context::Fault {
    fault!("no window is open"; "call ginit or winopen first")
}
