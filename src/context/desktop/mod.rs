//! Everything around the drawing: windows, colour maps, cursors, menus, the queue and the clock.
//!
//! The desktop is the window manager of an emulated screen. Real windows only mirror it, so a
//! program sees the same sizes, places and events on every host.

mod colors;
mod compose;
mod constraints;
mod cursors;
mod hardware;
mod input;
mod managing;
mod menus;
mod mirror;
mod pauses;
mod sheet;
mod windows;

pub use colors::ColorMaps;
pub use compose::Reading;
pub use constraints::Constraints;
pub use cursors::{Cursors, Selection};
pub use hardware::Hardware;
pub use input::{Devices, check_button, check_valuator};
pub use managing::Opening;
#[cfg(feature = "capi")]
pub use menus::MenuArgumentKind;
pub use menus::{Choice, MenuArgument, Menus};

use super::canvas::Canvas;
use super::{Model, Outcome};
use crate::display::{Area, Display, Hooks, Settings, Time, variable};
use crate::files::FileError;
use windows::Windows;

pub struct Desktop {
    pub display: Display,
    /// What the next `winopen` or `winconstraints` will use.
    pub constraints: Constraints,
    pub colors: ColorMaps,
    pub cursors: Cursors,
    pub devices: Devices,
    pub menus: Menus,
    pub hardware: Hardware,
    model: Option<Model>,
    windows: Windows,
    /// The window that has the input, if one has.
    focus: Option<i32>,
    open_menu: Option<menus::OpenMenu>,
    /// Counts changes to the picture that neither pixels nor colour maps account for.
    revision: u64,
    run: pauses::Run,
    mirror: mirror::Mirror,
    /// Whether `ginit` has taken the screen of a 2400, which then has no window manager.
    is_console: bool,
    has_exited: bool,
}

impl Desktop {
    /// The desktop of a program, set up by its environment.
    pub fn from_environment(hooks: Hooks) -> Self {
        let name = variable("IRISGL_MODEL");
        let model = name.map(|name| name.to_string_lossy().parse()).transpose();
        let settings = match &model {
            Ok(_) => Settings::from_environment(),
            Err(cause) => Err(FileError::new(format!("IRISGL_MODEL: {cause}"))),
        };
        Self::new(Display::new(settings, Some(hooks)), model.unwrap_or_default())
    }

    /// A desktop that has no window, writes no file and ignores the environment.
    pub fn offscreen() -> Self {
        let settings = Settings { is_endless: true, ..Settings::default() };
        Self::new(Display::new(Ok(settings), None), None)
    }

    pub fn new(display: Display, model: Option<Model>) -> Self {
        Self {
            display,
            constraints: Constraints::default(),
            colors: ColorMaps::new(),
            cursors: Cursors::new(),
            devices: Devices::new(),
            menus: Menus::default(),
            hardware: Hardware::new(),
            model,
            windows: Windows::default(),
            focus: None,
            open_menu: None,
            revision: 0,
            run: pauses::Run::default(),
            mirror: mirror::Mirror::default(),
            is_console: false,
            has_exited: false,
        }
    }

    /// The current window's canvas. Every vertex comes through here, so it must stay cheap.
    #[inline]
    pub fn canvas(&mut self) -> Outcome<&mut Canvas> {
        Ok(&mut self.windows.current_mut()?.canvas)
    }

    /// The canvas of every window.
    pub fn canvases(&mut self) -> impl Iterator<Item = &mut Canvas> {
        self.windows.iter_mut().map(|window| &mut window.canvas)
    }

    /// The machine in use, or the one that `winopen` would pick.
    pub fn model(&self) -> Model {
        self.model.unwrap_or(Model::Iris4d)
    }

    /// Picks the machine, unless one has been picked.
    pub fn suggest_model(&mut self, model: Model) {
        self.model.get_or_insert(model);
    }

    /// Where the cursor points, in screen coordinates.
    pub fn cursor_position(&self) -> (i32, i32) {
        self.devices.valuators.cursor_position()
    }

    /// The number of the frame being drawn, from 1.
    pub fn frame_number(&self) -> u64 {
        self.display.frames() + 1
    }

    /// The retraces since the start, as of the last pause.
    pub fn retrace(&self) -> u64 {
        self.display.now().count(Time::RETRACE)
    }

    pub fn screen(&self) -> Area {
        let (width, height) = self.model().screen_size();
        Area::new((0, 0), (width as i32, height as i32))
    }

    /// The screen, and any part of a window that reaches past it.
    fn reach(&self) -> Area {
        self.windows.on_show().fold(self.screen(), |reach, window| reach.union(window.area))
    }
}
