//! What minifb leaves out under X, over a connection of our own.
//!
//! minifb tells how the mouse buttons stand, so a quick click can fall between two looks. X gives a
//! window's button events to one client only, and so we lay an invisible window over minifb's and
//! take them there. minifb also ignores exposure, cannot resize a window, and leaves it to Xlib to
//! end the process when the server goes away.
#![allow(unsafe_code, reason = "Xlib is a C library")]

use std::ffi::{CString, c_int};
use std::ptr::{null, null_mut};

use x11_dl::xlib::{self, Window, Xlib};

use super::super::{SizeRules, variable};
use crate::constants::devices::{LEFTMOUSE, MIDDLEMOUSE, RIGHTMOUSE, WHEELDOWN, WHEELUP};
use crate::constants::types::Device;

/// As X numbers them, from 1.
const BUTTONS: [Device; 5] = [LEFTMOUSE, MIDDLEMOUSE, RIGHTMOUSE, WHEELUP, WHEELDOWN];
/// Larger than any window. X clips it to its parent.
const COVER_SIDE: u32 = 16_384;

pub enum Notice {
    Exposed,
    Entered,
    Destroyed,
    Button { button: Device, is_down: bool, at: (i32, i32) },
}

pub struct Connection {
    xlib: Box<Xlib>,
    display: *mut xlib::Display,
    /// Under which each cover's parent is kept.
    context: xlib::XContext,
}

// SAFETY: one thread at a time uses the display, and Xlib has been told that there are threads.
unsafe impl Send for Connection {}

/// A window that someone else has destroyed is no reason to end the program.
extern "C" fn ignore_error(_: *mut xlib::Display, _: *mut xlib::XErrorEvent) -> c_int {
    0
}

extern "C" fn on_lost_display(_: *mut xlib::Display) -> c_int {
    super::host::fail("the display went away")
}

// SAFETY, for every block below: `display` is open for as long as the process lives, each pointer
// is to a live local of the type that Xlib asks for, all-zero bytes are valid for Xlib's structures,
// and a stale window number only makes an error, which is ignored.
impl Connection {
    pub fn open() -> Result<Self, String> {
        let name = variable("DISPLAY").ok_or("there is no display")?;
        let missing = |library| format!("the library {library} is not installed");
        let xlib = Box::new(Xlib::open().map_err(|_| missing("libX11"))?);
        x11_dl::xcursor::Xcursor::open().map_err(|_| missing("libXcursor"))?;
        unsafe {
            (xlib.XInitThreads)();
            let display = (xlib.XOpenDisplay)(null());
            if display.is_null() {
                return Err(format!("the display {name:?} cannot be opened"));
            }
            // minifb opens no window if the input method that XMODIFIERS names is not running.
            (xlib.XSetLocaleModifiers)(c"".as_ptr());
            let method = (xlib.XOpenIM)(display, null_mut(), null_mut(), null_mut());
            if !method.is_null() {
                (xlib.XCloseIM)(method);
            } else if variable("XMODIFIERS").is_some() {
                // Changing a variable that exists neither moves nor frees what others may be reading.
                std::env::set_var("XMODIFIERS", "@im=none");
            }
            (xlib.XSetErrorHandler)(Some(ignore_error));
            (xlib.XSetIOErrorHandler)(Some(on_lost_display));
            Ok(Self { context: (xlib.XrmUniqueQuark)(), xlib, display })
        }
    }

    pub fn screen_size(&self) -> (i32, i32) {
        unsafe {
            let screen = (self.xlib.XDefaultScreenOfDisplay)(self.display);
            ((self.xlib.XWidthOfScreen)(screen), (self.xlib.XHeightOfScreen)(screen))
        }
    }

    /// Starts taking [`Notice`]s for one of minifb's windows.
    pub fn watch(&self, window: Window) {
        let (xlib, display) = (&self.xlib, self.display);
        unsafe {
            let mut attributes: xlib::XSetWindowAttributes = std::mem::zeroed();
            attributes.event_mask =
                xlib::ButtonPressMask | xlib::ButtonReleaseMask | xlib::EnterWindowMask;
            let (class, given) = (xlib::InputOnly as u32, xlib::CWEventMask);
            let cover = (xlib.XCreateWindow)(
                display,
                window,
                0,
                0,
                COVER_SIDE,
                COVER_SIDE,
                0,
                0,
                class,
                null_mut(),
                given,
                &mut attributes,
            );
            (xlib.XSaveContext)(display, cover, self.context, window as *const _);
            (xlib.XSelectInput)(display, window, xlib::ExposureMask | xlib::StructureNotifyMask);
            (xlib.XMapWindow)(display, cover);
            (xlib.XSync)(display, xlib::False);
        }
    }

    /// What has happened to which of minifb's windows. Asking also sends our own requests off.
    pub fn take_notices(&self) -> Vec<(Window, Notice)> {
        let mut notices = Vec::new();
        while unsafe { (self.xlib.XPending)(self.display) } > 0 {
            let mut event = xlib::XEvent { pad: [0; _] };
            unsafe { (self.xlib.XNextEvent)(self.display, &mut event) };
            let window = xlib::XAnyEvent::from(event).window;
            let mut parent = window as *mut _;
            unsafe { (self.xlib.XFindContext)(self.display, window, self.context, &mut parent) };
            notices.extend(notice(event).map(|notice| (parent as Window, notice)));
        }
        notices
    }

    /// Sets a window's size, and tells the window manager which others to allow.
    pub fn shape(&self, window: Window, (width, height): (i32, i32), rules: SizeRules) {
        let mut hints: xlib::XSizeHints = unsafe { std::mem::zeroed() };
        hints.flags = xlib::USPosition | xlib::PWinGravity | xlib::PMinSize | xlib::PMaxSize;
        hints.flags |= xlib::PResizeInc | xlib::PBaseSize;
        // Positions then mean the picture's corner, and not the frame's.
        hints.win_gravity = xlib::StaticGravity;
        (hints.min_width, hints.min_height) = rules.least;
        (hints.max_width, hints.max_height) = rules.most;
        (hints.width_inc, hints.height_inc) = rules.step;
        (hints.base_width, hints.base_height) = rules.fudge;
        if let Some((x, y)) = rules.aspect {
            hints.flags |= xlib::PAspect;
            (hints.min_aspect, hints.max_aspect) =
                (xlib::AspectRatio { x, y }, xlib::AspectRatio { x, y });
        }
        unsafe {
            (self.xlib.XSetWMNormalHints)(self.display, window, &mut hints);
            (self.xlib.XResizeWindow)(self.display, window, width as u32, height as u32);
        }
    }

    pub fn move_to(&self, window: Window, (x, y): (i32, i32)) {
        unsafe { (self.xlib.XMoveWindow)(self.display, window, x, y) };
    }

    pub fn place_of(&self, window: Window) -> (i32, i32) {
        let (mut x, mut y, mut child) = (0, 0, 0);
        unsafe {
            let root = (self.xlib.XDefaultRootWindow)(self.display);
            (self.xlib.XTranslateCoordinates)(
                self.display,
                window,
                root,
                0,
                0,
                &mut x,
                &mut y,
                &mut child,
            );
        }
        (x, y)
    }

    pub fn restack(&self, window: Window, to_top: bool) {
        let restack = if to_top { self.xlib.XRaiseWindow } else { self.xlib.XLowerWindow };
        unsafe { restack(self.display, window) };
    }

    pub fn set_icon_title(&self, window: Window, title: &str) {
        let title = CString::new(title).unwrap_or_default();
        unsafe { (self.xlib.XSetIconName)(self.display, window, title.as_ptr()) };
    }

    /// Moves the pointer only if it is in the window: it is not ours to fetch from elsewhere.
    pub fn warp_within(&self, window: Window, (x, y): (i32, i32)) {
        unsafe { (self.xlib.XWarpPointer)(self.display, window, window, 0, 0, 0, 0, x, y) };
    }

    pub fn ring_bell(&self) {
        unsafe { (self.xlib.XBell)(self.display, 0) };
    }
}

fn notice(event: xlib::XEvent) -> Option<Notice> {
    match event.get_type() {
        xlib::Expose => Some(Notice::Exposed),
        xlib::EnterNotify => Some(Notice::Entered),
        xlib::DestroyNotify => Some(Notice::Destroyed),
        kind @ (xlib::ButtonPress | xlib::ButtonRelease) => {
            let xlib::XButtonEvent { button, x, y, .. } = event.into();
            let button = *BUTTONS.get(button.checked_sub(1)? as usize)?;
            Some(Notice::Button { button, is_down: kind == xlib::ButtonPress, at: (x, y) })
        }
        _ => None,
    }
}
