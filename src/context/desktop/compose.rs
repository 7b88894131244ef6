//! From planes of indices to the picture on the screen.
//!
//! From the bottom: each window's underlay, normal, overlay and pop-up planes, then what was drawn
//! with `fullscrn`, then a menu or the cursor.

use super::Desktop;
use super::colors::{ENTRIES as LARGEST_MAP, Palette, Rgb, corrected};
use super::sheet::Sheet;
use crate::Picture;
use crate::context::canvas::DrawMode;
use crate::context::{Outcome, require};
use crate::display::Area;
use crate::picture::fill_from_words;
use crate::raster::{Buffer, Framebuffer, Layer};

/// The screen where no window is.
const BACKDROP: Rgb = [76, 104, 140];
const MAX_READ_PIXELS: usize = 1 << 24;

/// A part of the screen to read, and how.
pub struct Reading<'a> {
    pub area: Area,
    pub ignored: &'a [Layer],
    /// Colours to use in place of the normal map's first ones.
    pub map: &'a [Rgb],
}

/// The moment that a picture shows. In a real window it may be later than the program's.
#[derive(Clone, Copy)]
pub struct Moment {
    pub retrace: u64,
    pub cursor: (i32, i32),
    /// The window in which the cursor is.
    pub focus: Option<i32>,
}

/// Equal stamps mean equal pictures.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Stamp {
    revisions: [u64; 3],
    colors: [u64; 3],
    cursor: Option<(i32, (i32, i32))>,
}

struct Paints<'a> {
    palette: Palette,
    ignored: &'a [Layer],
}

impl Desktop {
    /// The moment of the last pause.
    pub(super) fn moment(&self) -> Moment {
        Moment { retrace: self.retrace(), cursor: self.cursor_position(), focus: self.focus }
    }

    /// The stamp of one window with what lies within it, or of the whole screen.
    pub(super) fn stamp(&self, only: Option<i32>, moment: Moment) -> Stamp {
        let counted = self.windows.iter().filter(|window| {
            let is_within = || self.windows.lineage(window.id).any(|outer| Some(outer.id) == only);
            only.is_none() || window.spare_planes.is_some() || is_within()
        });
        let pixels = counted.fold(0, |sum: u64, window| sum.wrapping_add(window.front_revision()));
        Stamp {
            revisions: [self.revision, self.cursors.revision, pixels],
            colors: self.colors.stamp(moment.retrace),
            cursor: self.drawn_cursor(moment.focus).map(|index| (index, moment.cursor)),
        }
    }

    /// The picture that a frame would be: the one window, or the screen if there are several.
    pub fn capture(&mut self) -> Option<Picture> {
        let area = self.frame_area()?;
        Some(self.picture(area, None, self.moment()))
    }

    pub(super) fn frame_area(&self) -> Option<Area> {
        let mut shown = self.windows.on_show().map(|window| window.area);
        if shown.clone().count() > 1 || self.windows.iter().any(|window| window.is_fullscreen) {
            return Some(self.screen());
        }
        let menus = self.open_menu.iter().flat_map(|menu| menu.areas());
        let (window, screen) = (shown.next()?, self.screen());
        let whole = menus.filter_map(|it| it.overlap(self.reach())).fold(window, Area::union);
        // A window may be far off the screen, and a frame must not span the gap to its menu.
        let is_near = whole.width <= window.width + screen.width
            && whole.height <= window.height + screen.height;
        Some(if is_near { whole } else { window })
    }

    /// Part of the screen, with every window or with only one.
    pub(super) fn picture(&mut self, area: Area, only: Option<i32>, moment: Moment) -> Picture {
        if self.hardware.is_blank {
            return Sheet::new(area, [0; 3]).into_picture();
        }
        let paints = Paints { palette: self.colors.palette(moment.retrace), ignored: &[] };
        let mut sheet = self.paint_windows(area, only, &paints);
        if let Some(menu) =
            self.open_menu.as_ref().filter(|it| only.is_none_or(|id| id == it.owner))
        {
            menu.paint(&mut sheet);
        }
        if only.is_none() || self.outermost(moment.focus) == only {
            self.paint_cursor(&mut sheet, moment, &paints.palette);
        }
        sheet.into_picture()
    }

    pub fn read_screen(&mut self, reading: Reading<'_>) -> Outcome<Picture> {
        let Area { width, height, .. } = reading.area;
        require!(reading.area.pixel_count() <= MAX_READ_PIXELS,
            "{width} by {height} pixels are too many to read"; "read at most 4096 by 4096");
        let mut palette = self.colors.palette(self.retrace());
        palette.replace_normal(reading.map);
        let paints = Paints { palette, ignored: reading.ignored };
        Ok(self.paint_windows(reading.area, None, &paints).into_picture())
    }

    pub(super) fn outermost(&self, window: Option<i32>) -> Option<i32> {
        self.windows.lineage(window?).last().map(|outermost| outermost.id)
    }

    fn paint_windows(&mut self, area: Area, only: Option<i32>, paints: &Paints<'_>) -> Sheet {
        let mut sheet = Sheet::new(area, BACKDROP);
        let shown = self.windows.on_show().map(|window| window.id);
        for id in shown.filter(|&id| only.is_none_or(|only| only == id)).collect::<Vec<_>>() {
            self.paint_family(&mut sheet, id, area, paints);
        }
        let screen = self.screen();
        for window in self.windows.iter_mut() {
            let is_rgb = window.canvas.is_rgb();
            if let Some(planes) = window.screen_planes() {
                Planes { planes, area: screen, clip: screen, is_rgb }
                    .paint(&mut sheet, paints, false);
            }
        }
        sheet
    }

    fn paint_family(&mut self, sheet: &mut Sheet, id: i32, clip: Area, paints: &Paints<'_>) {
        let area = self.windows.screen_area(id).unwrap_or_default();
        let (Some(window), Some(clip)) = (self.windows.get_mut(id), area.overlap(clip)) else {
            return;
        };
        let is_rgb = window.canvas.is_rgb();
        Planes { planes: window.own_planes(), area, clip, is_rgb }.paint(sheet, paints, true);
        for child in self.windows.children(Some(id)).map(|child| child.id).collect::<Vec<_>>() {
            self.paint_family(sheet, child, clip, paints);
        }
    }

    /// The cursor to draw in a window. The plain arrow that follows the mouse is left to the host.
    pub(super) fn drawn_cursor(&self, window: Option<i32>) -> Option<i32> {
        let cursor = self.windows.get(window?)?.cursor;
        let is_plain = cursor.index == 0 && self.devices.valuators.cursor_follows_mouse();
        (cursor.is_visible && !is_plain && self.open_menu.is_none()).then_some(cursor.index)
    }

    fn paint_cursor(&self, sheet: &mut Sheet, moment: Moment, palette: &Palette) {
        let window = moment.focus.and_then(|id| self.windows.get(id));
        let Some((index, window)) = self.drawn_cursor(moment.focus).zip(window) else { return };
        let mut colors = palette.map(DrawMode::Cursor).to_vec();
        if self.is_console {
            let indexed =
                look_up(palette.map(DrawMode::Planes(Layer::Normal)), window.cursor.color.into());
            colors[1] = if window.canvas.is_rgb() { window.cursor.rgb } else { indexed };
        }
        self.cursors.paint(sheet, index, moment.cursor, &colors);
    }
}

/// A framebuffer in its place on the screen.
struct Planes<'a> {
    planes: &'a mut Framebuffer,
    area: Area,
    clip: Area,
    is_rgb: bool,
}

impl Planes<'_> {
    /// Pixels of zero show what is beneath, which for an opaque window is colour zero.
    fn paint(mut self, sheet: &mut Sheet, paints: &Paints<'_>, is_opaque: bool) {
        let mut is_bare = is_opaque;
        let zero = match (self.is_rgb, &paints.palette.gamma) {
            (false, _) => paints.palette.map(DrawMode::Planes(Layer::Normal))[0],
            (true, gamma) => gamma.as_ref().map_or([0; 3], |gamma| gamma[0]),
        };
        for layer in [Layer::Underlay, Layer::Normal, Layer::Overlay, Layer::Popup] {
            if paints.ignored.contains(&layer) || self.planes.pixels(Buffer::Front(layer)).is_none()
            {
                continue;
            }
            let covers = is_bare && layer == Layer::Normal;
            if std::mem::take(&mut is_bare) && !covers {
                sheet.fill(self.clip, zero);
            }
            match (self.is_rgb && layer == Layer::Normal, &paints.palette.gamma) {
                (false, _) => {
                    let map = paints.palette.map(DrawMode::Planes(layer));
                    let words: [u32; LARGEST_MAP] =
                        std::array::from_fn(|index| word(look_up(map, index as u32)));
                    self.paint_layer(sheet, layer, covers, |pixel| {
                        words[pixel as usize % LARGEST_MAP]
                    });
                }
                (true, None) => self.paint_layer(sheet, layer, covers, |pixel| pixel & 0xff_ffff),
                (true, Some(gamma)) => {
                    self.paint_layer(sheet, layer, covers, |pixel| {
                        word(corrected(gamma, channels(pixel)))
                    });
                }
            }
        }
        if is_bare {
            sheet.fill(self.clip, zero);
        }
    }

    fn paint_layer(
        &mut self,
        sheet: &mut Sheet,
        layer: Layer,
        covers: bool,
        color: impl Fn(u32) -> u32,
    ) {
        let Some(pixels) = self.planes.pixels(Buffer::Front(layer)) else { return };
        let area = self.area;
        sheet.each_row(self.clip, |(x, y), row| {
            let start = (y - area.y) as usize * area.width as usize + (x - area.x) as usize;
            if covers {
                return fill_from_words(row, &pixels[start..], &color);
            }
            for (shown, &pixel) in row.iter_mut().zip(&pixels[start..]) {
                if pixel & 0xff_ffff != 0 {
                    *shown = channels(color(pixel));
                }
            }
        });
    }
}

fn word([red, green, blue]: Rgb) -> u32 {
    u32::from_le_bytes([red, green, blue, 0])
}

fn channels(word: u32) -> Rgb {
    [word as u8, (word >> 8) as u8, (word >> 16) as u8]
}

fn look_up(map: &[Rgb], index: u32) -> Rgb {
    map[index as usize & (map.len() - 1)]
}
