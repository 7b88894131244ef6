//! Windows. Places are on the emulated screen, whose origin is its lower left.

use crate::context::desktop::Opening;
use crate::context::{Outcome, require};
use crate::display::Area;
use crate::geometry::transforms;
use crate::gl::machine::Call;
use crate::raster::Rect;

/// The manuals promise -1, where a refused call usually gives 0.
fn or_minus_one(call: Call, outcome: Outcome<i32>) -> i32 {
    outcome.map_err(|fault| call.refuse(fault)).unwrap_or(-1)
}

fn check_screen(screen: i32) -> Outcome<i32> {
    require!(screen == 0 || screen == crate::INFOCUSSCRN, "there is no screen {screen}"; "use screen 0");
    Ok(0)
}

calls! {
    /// Opens a window under the constraints given since the last one, makes it current, and
    /// returns its number, or -1. As a program's first call, it picks the IRIS 4D.
    ///
    /// `REDRAW` and `INPUTCHANGE` are queued from then on, and a first `REDRAW` is waiting.
    ///
    /// ```
    /// # use irisgl::*;
    /// # offscreen(|| {
    /// prefsize(400, 300);
    /// let window = winopen("Example");
    /// assert_eq!(qread(), (REDRAW, window as i16));
    /// # });
    /// ```
    [Iris2400] fn winopen(title: &str) -> i32 = unlocked |call| or_minus_one(call, call.open(Opening::Window(title)));
    /// The older form of [`winopen`].
    [Iris2400] fn getport(title: &str) = unlocked |call| call.open(Opening::Window(title)).map(drop)?;
    /// Opens a window within another, to which it is clipped and from whose origin it is placed.
    [Iris4d] fn swinopen(parent: i32) -> i32 = unlocked |call| or_minus_one(call, call.open(Opening::Subwindow(parent)));
    /// Closes a window and those within it. If it was current, the top window becomes so.
    [Iris2400] fn winclose(window: i32) = now |gl| gl.desktop.close(window)?;
    /// Makes a window the one that is drawn into. Each has its own drawing state.
    [Iris2400] fn winset(window: i32) = now |gl| gl.desktop.select(window)?;
    /// The current window's number, or -1 if there is none.
    [Iris2400] fn winget() -> i32 = now |gl| gl.desktop.current_id().unwrap_or(-1);
    /// Sets the current window's title.
    [Iris2400] fn wintitle(title: &str) = now |gl| title.clone_into(&mut gl.desktop.current_window()?.title);
    /// Sets the title that the current window has as an icon.
    [Iris4d] fn icontitle(title: &str) = now |gl| gl.desktop.current_window()?.icon_title = Some(title.to_owned());
    /// Moves the current window's lower left corner.
    [Iris2400] fn winmove(x: i32, y: i32) = now |gl| gl.desktop.move_to((x, y))?;
    /// Moves and resizes the current window to lie between two corners.
    [Iris2400] fn winposition(x1: i32, x2: i32, y1: i32, y2: i32)
        = now |gl| gl.desktop.reposition(Area::between((x1, y1), (x2, y2)))?;
    /// Brings the current window in front of the others.
    [Iris2400] fn winpop() = now |gl| gl.desktop.restack(true)?;
    /// Sends the current window behind the others.
    [Iris2400] fn winpush() = now |gl| gl.desktop.restack(false)?;
    /// A window's place in the stack: 1 for the top one, and more further down.
    [Iris4d] fn windepth(window: i32) -> i32 = now |gl| gl.desktop.depth_of(window)?;
    /// Gives the current window the input, and returns its number.
    [Iris2400] fn winattach() -> i32 = now |gl| {
        let window = gl.desktop.current_id()?;
        gl.desktop.set_focus(Some(window));
        window
    };
    /// The current window's width and height.
    [Iris2400, adapted] fn getsize() -> (i32, i32) = now |gl| gl.desktop.current_area()?.size();
    /// Where the current window's lower left corner is on the screen.
    [Iris2400, adapted] fn getorigin() -> (i32, i32) = now |gl| gl.desktop.current_area()?.origin();
    /// Makes the viewport the whole window, as a program should after a `REDRAW`.
    [Iris2400] fn reshapeviewport() = now |gl| gl.canvas()?.reshape_viewport();
    /// The same as [`reshapeviewport`].
    [Iris2400] fn winreshape() = now |gl| gl.canvas()?.reshape_viewport();
    /// Makes coordinates those of the screen's pixels. Drawing is still cut to the window.
    [Iris2400] fn screenspace() = now |gl| {
        let (screen, canvas) = (gl.desktop.screen(), gl.canvas()?);
        let seen = screen.shifted((-canvas.origin().0, -canvas.origin().1));
        let (right, top) = (screen.width as f32 - 0.5, screen.height as f32 - 0.5);
        canvas.set_viewport(Rect { left: seen.x, right: seen.right() - 1, bottom: seen.y, top: seen.top() - 1 });
        canvas.project(transforms::orthographic([-0.5, right, -0.5, top, -1., 1.]))?;
    };
    /// Lets the current window draw all over the screen, in the screen's pixels. Colour 0 is
    /// transparent there. A real window shows the part that lies within it.
    [Iris2400] fn fullscrn() = now |gl| {
        gl.desktop.set_fullscreen(true)?;
        gl.canvas()?.use_pixel_coordinates();
    };
    /// Confines drawing to the window again, and makes the viewport the whole of it.
    [Iris2400] fn endfullscrn() = now |gl| {
        gl.desktop.set_fullscreen(false)?;
        gl.canvas()?.reshape_viewport();
    };
    /// Whether a window manager runs. One does, unless `ginit` has taken the screen of a 2400.
    [Iris2400] fn ismex() -> bool = now |gl| gl.desktop.has_window_manager();
    /// Keeps the program in the foreground of its shell, which is where it always stays here.
    [Iris2400] fn foreground() = now |_| ();
    /// Picks the screen for new windows, and returns the one before. There is only screen 0.
    [Iris4d] fn scrnselect(screen: i32) -> i32 = unlocked |call| or_minus_one(call, check_screen(screen));
    /// Gives a screen the input, and returns the one that had it.
    [Iris4d] fn scrnattach(screen: i32) -> i32 = unlocked |call| or_minus_one(call, check_screen(screen));
    /// The screen that the current window is on.
    [Iris4d] fn getwscrn() -> i32 = now |gl| gl.desktop.current_id().map(|_| 0)?;
}
