//! A picture of part of the screen, painted in screen coordinates.

use super::colors::Rgb;
use crate::Picture;
use crate::display::Area;

pub struct Sheet {
    area: Area,
    picture: Picture,
}

impl Sheet {
    pub fn new(area: Area, color: Rgb) -> Self {
        Self { area, picture: Picture::filled(area.width as u32, area.height as u32, color) }
    }

    pub fn area(&self) -> Area {
        self.area
    }

    pub fn into_picture(self) -> Picture {
        self.picture
    }

    /// Hands over each row of the part of `area` that is on the sheet, with its first pixel's place.
    pub fn each_row(&mut self, area: Area, mut paint: impl FnMut((i32, i32), &mut [Rgb])) {
        let Some(part) = area.overlap(self.area) else { return };
        for y in part.y..part.top() {
            let row = (self.area.top() - 1 - y) as usize * self.area.width as usize;
            let start = row + (part.x - self.area.x) as usize;
            paint((part.x, y), &mut self.picture.pixels_mut()[start..][..part.width as usize]);
        }
    }

    pub fn fill(&mut self, area: Area, color: Rgb) {
        self.each_row(area, |_, row| row.fill(color));
    }

    pub fn plot(&mut self, place: (i32, i32), color: Rgb) {
        self.fill(Area::new(place, (1, 1)), color);
    }
}
