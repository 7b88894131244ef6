//! One menu on the screen: where its items are, and how it looks.

use std::sync::Arc;

use super::super::colors::Rgb;
use super::super::sheet::Sheet;
use super::{Item, Menu};
use crate::constants::desktop::{PUP_BOX, PUP_CHECK};
use crate::display::Area;
use crate::font::{BuiltIn, HEIGHT, PITCH};

pub const BORDER: i32 = 3;
const ROW: i32 = 22;
const TITLE: i32 = 28;
/// Beside the labels, with room for a submenu's arrow.
const MARGIN: i32 = 10;
const MARK: i32 = 16;

const FACE: Rgb = [193; 3];
const LIT: Rgb = [236; 3];
const SHINE: Rgb = [255; 3];
const SHADE: Rgb = [112; 3];
const INK: Rgb = [0; 3];
const CHECK: Rgb = [200, 0, 0];

pub struct Panel {
    pub(super) menu: Arc<Menu>,
    pub area: Area,
    pub highlighted: Option<usize>,
    /// A menu too tall for the screen goes on in further columns.
    rows: usize,
    column_width: i32,
    indent: i32,
}

impl Panel {
    /// Lays a menu out, with its corner at the origin.
    pub(super) fn new(menu: Arc<Menu>, tallest: i32) -> Self {
        let items = &menu.items;
        let title_height = if menu.title.is_some() { TITLE } else { 0 };
        let columns =
            items.len().div_ceil(((tallest - title_height - 2 * BORDER) / ROW) as usize).max(1);
        let rows = items.len().div_ceil(columns).max(1);
        let room_if = |is_needed: bool| if is_needed { MARK } else { 0 };
        let indent = MARGIN + room_if(items.iter().any(|it| it.look & (PUP_BOX | PUP_CHECK) != 0));
        let arrows = room_if(items.iter().any(|item| item.submenu.is_some()));
        let labels = items.iter().map(|item| width_of(&item.label)).max().unwrap_or(0);
        let title_width = menu.title.as_deref().map_or(0, width_of) + 2 * MARGIN;
        let column_width = (indent + labels + arrows + MARGIN).max(title_width / columns as i32);
        let size = (column_width * columns as i32, title_height + ROW * rows as i32);
        let area = Area::new((0, 0), (size.0 + 2 * BORDER, size.1 + 2 * BORDER));
        Self { menu, area, highlighted: None, rows, column_width, indent }
    }

    pub fn item_area(&self, place: usize) -> Area {
        let (column, row) = ((place / self.rows) as i32, (place % self.rows) as i32);
        let corner = (column * self.column_width, (self.rows as i32 - 1 - row) * ROW);
        Area::new(corner, (self.column_width, ROW)).shifted(inset(self.area, BORDER).origin())
    }

    /// The item at a point, if it can be chosen.
    pub fn item_at(&self, point: (i32, i32)) -> Option<usize> {
        let mut items = self.menu.items.iter().enumerate();
        items.position(|(place, item)| item.is_enabled() && self.item_area(place).contains(point))
    }

    pub(super) fn highlighted_item(&self) -> Option<&Item> {
        self.menu.items.get(self.highlighted?)
    }

    pub fn paint(&self, sheet: &mut Sheet) {
        sheet.fill(self.area, INK);
        bevel(sheet, inset(self.area, 1), FACE);
        if let Some(title) = &self.menu.title {
            let inner = inset(self.area, BORDER);
            let bar = Area { y: inner.top() - TITLE, height: TITLE, ..inner };
            let x = bar.x + (bar.width - width_of(title)) / 2;
            // Twice, a pixel apart, makes it bold.
            (0..2).for_each(|bold| write(sheet, (x + bold, bar.y + 8), title, INK));
            [1, 4].into_iter().for_each(|above| groove(sheet, Area { y: bar.y + above, ..bar }));
        }
        for (place, item) in self.menu.items.iter().enumerate() {
            self.paint_item(sheet, self.item_area(place), item, self.highlighted == Some(place));
        }
    }

    fn paint_item(&self, sheet: &mut Sheet, area: Area, item: &Item, is_highlighted: bool) {
        if item.has_line_below {
            groove(sheet, Area { y: area.y + 1, ..area });
        }
        if is_highlighted {
            bevel(sheet, area, LIT);
        }
        let ink = if item.is_enabled() { INK } else { SHADE };
        write(sheet, (area.x + self.indent, area.y + 4), &item.label, ink);
        let middle = area.y + ROW / 2;
        for step in (0..5).filter(|_| item.submenu.is_some()) {
            sheet.fill(Area::new((area.right() - 9 - step, middle - step), (1, 2 * step + 1)), ink);
        }
        let square = Area::new((area.x + 7, middle - 5), (11, 11));
        if item.look & (PUP_BOX | PUP_CHECK) != 0 {
            sheet.fill(square, ink);
            sheet.fill(inset(square, 1), LIT);
        }
        for step in (0..7_i32).filter(|_| item.look & PUP_CHECK != 0) {
            let corner = (square.x + 2 + step, square.y + 2 + (step - 2).abs());
            sheet.fill(Area::new(corner, (1, 3)), CHECK);
        }
    }
}

fn width_of(text: &str) -> i32 {
    (text.chars().count() * PITCH) as i32
}

fn inset(area: Area, by: i32) -> Area {
    Area::new((area.x + by, area.y + by), (area.width - 2 * by, area.height - 2 * by))
}

/// A face that is lit from the upper left.
fn bevel(sheet: &mut Sheet, area: Area, face: Rgb) {
    sheet.fill(area, SHADE);
    sheet.fill(Area::new((area.x, area.y + 1), (area.width - 1, area.height - 1)), SHINE);
    sheet.fill(inset(area, 1), face);
}

/// A line along the bottom of an area.
fn groove(sheet: &mut Sheet, area: Area) {
    sheet.fill(Area { height: 1, ..area }, SHADE);
    sheet.fill(Area { y: area.y - 1, height: 1, ..area }, SHINE);
}

fn write(sheet: &mut Sheet, (left, bottom): (i32, i32), text: &str, color: Rgb) {
    for (place, character) in text.chars().enumerate() {
        let rows = BuiltIn::glyph(character.try_into().unwrap_or(b'?'));
        let cell =
            Area::new((left + (place * PITCH) as i32, bottom), (PITCH as i32, HEIGHT as i32));
        sheet.each_row(cell, |(x, y), pixels| {
            for (column, pixel) in (x - cell.x..).zip(pixels) {
                if rows[(y - bottom) as usize] & (0x8000 >> column) != 0 {
                    *pixel = color;
                }
            }
        });
    }
}
