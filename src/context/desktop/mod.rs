//! Everything around the drawing: windows, colour maps, cursors, menus, the queue and the clock.

use super::canvas::Canvas;
use super::{Model, Outcome, fault};
use crate::Picture;
use crate::raster::{Buffer, Layer};

pub struct Desktop {
    model: Model,
    canvas: Option<Canvas>,
    pub size: Option<(usize, usize)>,
    pub colors: Vec<[u8; 3]>,
}

impl Desktop {
    /// The desktop of a program, set up by its environment.
    pub fn from_environment() -> Self {
        Self::offscreen()
    }

    /// A desktop that has no window, writes no file and ignores the environment.
    pub fn offscreen() -> Self {
        let mut colors = vec![[0; 3]; 4096];
        for (index, color) in colors.iter_mut().enumerate().take(8) {
            *color = [1, 2, 4].map(|bit| if index & bit == 0 { 0 } else { 255 });
        }
        Self { model: Model::Iris4d, canvas: None, size: None, colors }
    }

    pub fn open(&mut self, model: Model) {
        let (width, height) = self.size.take().unwrap_or(model.screen_size());
        self.model = model;
        self.canvas = Some(Canvas::new(model, width, height));
    }

    /// The current window's canvas. Every vertex comes through here, so it must stay cheap.
    #[inline]
    pub fn canvas(&mut self) -> Outcome<&mut Canvas> {
        self.canvas
            .as_mut()
            .ok_or_else(|| fault!("no window is open"; "call ginit or winopen first"))
    }

    /// The canvas of every window.
    pub fn canvases(&mut self) -> impl Iterator<Item = &mut Canvas> {
        self.canvas.iter_mut()
    }

    /// The machine in use, or the one that `winopen` would pick.
    pub fn model(&self) -> Model {
        self.model
    }

    /// Where the cursor points, in screen coordinates.
    pub fn cursor_position(&self) -> (i32, i32) {
        (0, 0)
    }

    /// The number of the frame being drawn, from 1.
    pub fn frame_number(&self) -> u64 {
        1
    }

    pub fn capture(&mut self) -> Option<Picture> {
        let canvas = self.canvas.as_mut()?;
        let ((width, height), rgb) = (canvas.framebuffer.size(), canvas.is_rgb());
        let rows = canvas.framebuffer.pixels(Buffer::Front(Layer::Normal))?.chunks(width).rev();
        let shown = |&p: &u32| {
            if rgb { [p as u8, (p >> 8) as u8, (p >> 16) as u8] } else { self.colors[p as usize] }
        };
        Picture::from_pixels(width as u32, height as u32, rows.flatten().map(shown).collect())
    }
}
