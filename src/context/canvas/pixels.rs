//! Reading, writing and copying pixels.

use super::{Canvas, PixelFormat};
use crate::constants::iris4d::*;
use crate::context::{Outcome, fault, require};
use crate::raster::{Buffer, Image, Layer, Rect, State, Target};

const MAX_PIXELS: usize = 1 << 26;

/// The settings of pixel transfers.
pub struct Transfer {
    pub format: PixelFormat,
    zoom: [f32; 2],
    /// As `readsource` numbers it.
    source: i32,
}

impl Default for Transfer {
    fn default() -> Self {
        Self { format: PixelFormat::PLAIN, zoom: [1.; 2], source: SRC_AUTO }
    }
}

impl Transfer {
    pub fn set_zoom(&mut self, zoom: [f32; 2]) -> Outcome {
        require!(zoom.iter().all(|factor| factor.is_finite() && *factor > 0.),
            "the factors {zoom:?} are not both positive"; "pass finite factors above 0");
        self.zoom = zoom;
        Ok(())
    }

    pub fn set_source(&mut self, source: i32) -> Outcome {
        require!((SRC_AUTO..=SRC_UNDER).contains(&source), "{source} is no source here"; "pass one of SRC_AUTO to SRC_UNDER");
        self.source = source;
        Ok(())
    }
}

/// The width and height of a rectangle of pixels.
pub(super) fn size_of(area: Rect) -> Outcome<(usize, usize)> {
    require!(area.left <= area.right && area.bottom <= area.top,
        "the corners are in the wrong order"; "give the lower left corner first");
    let (width, height) =
        (area.right.abs_diff(area.left) as usize + 1, area.top.abs_diff(area.bottom) as usize + 1);
    require!(width * height <= MAX_PIXELS, "{width}×{height} is more than {MAX_PIXELS} pixels"; "transfer it in parts");
    Ok((width, height))
}

fn require_room(needed: usize, given: usize) -> Outcome {
    require!(needed <= given, "the rectangle needs {needed} values, but the array holds {given}"; "pass a larger array");
    Ok(())
}

/// An index counted from the other end if `reversed`.
fn directed(index: usize, count: usize, reversed: bool) -> usize {
    if reversed { count - 1 - index } else { index }
}

impl Canvas {
    pub(super) fn read_buffer(&self) -> Buffer {
        match self.scratch.pixels.source {
            SRC_ZBUFFER => Buffer::Depth,
            SRC_PUP => Buffer::Front(Layer::Popup),
            SRC_OVER => Buffer::Front(Layer::Overlay),
            SRC_UNDER => Buffer::Front(Layer::Underlay),
            SRC_AUTO | SRC_BACK if self.is_double_buffered() => Buffer::Back(self.layer()),
            _ => Buffer::Front(self.layer()),
        }
    }

    /// Hands over each pixel of `area` with its column and row. Outside the window they are 0.
    fn read_each(&mut self, area: Rect, mut take: impl FnMut(usize, usize, u32)) {
        let ((width, height), buffer) = (self.framebuffer.size(), self.read_buffer());
        let pixels = self.framebuffer.pixels(buffer);
        let within = |coordinate: i32, limit: usize| {
            usize::try_from(coordinate).ok().filter(|&index| index < limit)
        };
        for (row, y) in (area.bottom..=area.top).enumerate() {
            let line =
                pixels.zip(within(y, height)).map(|(pixels, y)| &pixels[y * width..][..width]);
            for (column, x) in (area.left..=area.right).enumerate() {
                take(column, row, line.zip(within(x, width)).map_or(0, |(line, x)| line[x]));
            }
        }
    }

    /// How many words `lrectread` and `lrectwrite` reach over for `area`.
    #[cfg(feature = "capi")]
    pub fn packed_words(&self, area: Rect) -> Outcome<usize> {
        size_of(area).map(|(width, height)| self.scratch.pixels.format.words(width, height))
    }

    pub fn read_packed(&mut self, area: Rect, words: &mut [u32]) -> Outcome<i32> {
        let ((width, height), format) = (size_of(area)?, self.scratch.pixels.format);
        require_room(format.words(width, height), words.len())?;
        self.read_each(area, |column, row, pixel| {
            let start = format.row_start(width, directed(row, height, format.top_to_bottom));
            format.pack(
                &mut words[start..],
                directed(column, width, format.right_to_left),
                format.on_reading(pixel),
            );
        });
        Ok((width * height) as i32)
    }

    pub fn read_indices(&mut self, area: Rect, indices: &mut [u16]) -> Outcome<i32> {
        let (width, height) = size_of(area)?;
        require_room(width * height, indices.len())?;
        self.read_each(area, |column, row, pixel| indices[row * width + column] = pixel as u16);
        Ok((width * height) as i32)
    }

    pub fn write_packed(&mut self, area: Rect, words: &[u32]) -> Outcome {
        let ((width, height), format) = (size_of(area)?, self.scratch.pixels.format);
        require_room(format.words(width, height), words.len())?;
        self.write_formatted((area.left, area.bottom), (width, height), |column, row| {
            format.unpack(&words[format.row_start(width, row)..], column)
        });
        Ok(())
    }

    pub fn write_indices(&mut self, area: Rect, indices: &[u16]) -> Outcome {
        let (width, height) = size_of(area)?;
        require_room(width * height, indices.len())?;
        if self.is_ready_for_pixels() {
            self.write_zoomed((area.left, area.bottom), (width, height), |column, row| {
                indices[row * width + column].into()
            });
        }
        Ok(())
    }

    pub fn copy_pixels(&mut self, area: Rect, to: (i32, i32)) -> Outcome {
        let (width, height) = size_of(area)?;
        let mut pixels = Vec::with_capacity(width * height);
        self.read_each(area, |_, _, pixel| pixels.push(pixel));
        self.write_formatted(to, (width, height), |column, row| pixels[row * width + column]);
        Ok(())
    }

    /// Writes a rectangle through `pixmode`'s directions and conversions.
    fn write_formatted(
        &mut self,
        corner: (i32, i32),
        size: (usize, usize),
        source: impl Fn(usize, usize) -> u32,
    ) {
        if !self.is_ready_for_pixels() {
            return;
        }
        let format = self.scratch.pixels.format;
        let pixel = |column, row| {
            let (column, row) = (
                directed(column, size.0, format.right_to_left),
                directed(row, size.1, format.top_to_bottom),
            );
            format.on_writing(source(column, row))
        };
        if !format.is_depth {
            return self.write_zoomed(corner, size, pixel);
        }
        let into_depth = |state: &mut State| {
            state.target = Target { front: false, back: false, depth: true, ..state.target };
            (state.planes, state.write_mask, state.alpha_test) = (!0, !0, None);
            state.combine = crate::raster::Combine::Replace;
        };
        self.with_state(into_depth, |canvas| canvas.write_depths(corner, size, pixel));
    }

    /// Each pixel brings its own depth to the z test, so each is an image of its own.
    fn write_depths(
        &mut self,
        corner: (i32, i32),
        size: (usize, usize),
        pixel: impl Fn(usize, usize) -> u32,
    ) {
        self.each_zoomed_row(corner, size, pixel, |canvas, left, bottom, row| {
            for (left, value) in (left..).zip(row) {
                let depth = (value << 8) as i32 >> 8;
                canvas.framebuffer.image(Image {
                    left,
                    bottom,
                    width: 1,
                    pixels: &[*value],
                    depth,
                });
            }
        });
    }

    fn write_zoomed(
        &mut self,
        corner: (i32, i32),
        size: (usize, usize),
        pixel: impl Fn(usize, usize) -> u32,
    ) {
        let depth = self.viewport().depths().0;
        self.each_zoomed_row(corner, size, pixel, |canvas, left, bottom, row| {
            canvas.framebuffer.image(Image { left, bottom, width: row.len(), pixels: row, depth });
        });
    }

    /// Visits only what lands in the window, so that a huge zoom costs no more than a small one.
    fn each_zoomed_row(
        &mut self,
        (left, bottom): (i32, i32),
        (width, height): (usize, usize),
        pixel: impl Fn(usize, usize) -> u32,
        mut write: impl FnMut(&mut Self, i32, i32, &[u32]),
    ) {
        let sources = |start: i32, count: usize, zoom: f32, limit: usize| {
            let source = move |at: i32| ((f64::from(at - start) + 0.5) / f64::from(zoom)) as usize;
            (start.max(0)..limit as i32).map(source).take_while(move |&index| index < count)
        };
        let ([zoom_x, zoom_y], window) = (self.scratch.pixels.zoom, self.framebuffer.size());
        let columns: Vec<usize> = sources(left, width, zoom_x, window.0).collect();
        let mut line = Vec::with_capacity(columns.len());
        for (y, row) in (bottom.max(0)..)
            .zip(sources(bottom, height, zoom_y, window.1))
            .filter(|_| !columns.is_empty())
        {
            line.clear();
            line.extend(columns.iter().map(|&column| pixel(column, row)));
            write(self, left.max(0), y, &line);
        }
    }

    /// Reads `count` pixels rightwards from the character position, and moves it past them.
    pub fn read_span(&mut self, count: usize, mut take: impl FnMut(usize, u32)) -> Outcome<i32> {
        let Some(mut position) = self.scratch.character_position else {
            return Err(
                fault!("the character position is undefined"; "cmov to a point inside the viewport first"),
            );
        };
        let count = count.min(self.model.screen_size().0.max(self.framebuffer.size().0)) as i32;
        let area = Rect {
            left: position.x,
            right: position.x + count - 1,
            bottom: position.y,
            top: position.y,
        };
        self.read_each(area, |column, _, pixel| take(column, pixel));
        position.advance(count, 0);
        self.scratch.character_position = Some(position);
        Ok(count)
    }

    /// Writes pixels rightwards from the character position, and moves it past them.
    pub fn write_span(&mut self, pixels: impl Iterator<Item = u32>) {
        let Some(mut position) = self.scratch.character_position else { return };
        let pixels: Vec<u32> = pixels.take(MAX_PIXELS).collect();
        if self.is_ready_for_pixels() && !pixels.is_empty() {
            let depth = position.vertex.position.z as i32;
            self.framebuffer.image(Image {
                left: position.x,
                bottom: position.y,
                width: pixels.len(),
                pixels: &pixels,
                depth,
            });
        }
        position.advance(pixels.len() as i32, 0);
        self.scratch.character_position = Some(position);
    }
}
