//! What the next `winopen` or `winconstraints` will make of a window.

use crate::context::desktop::Constraints;
use crate::display::Area;

calls! {
    /// Asks for a size, which the user cannot change.
    [Iris2400] fn prefsize(width: i32, height: i32)
        = now |gl| gl.desktop.constraints.size = Some(Constraints::checked_size(width, height)?);
    /// Asks for the place and size between two corners, both included.
    [Iris2400] fn prefposition(x1: i32, x2: i32, y1: i32, y2: i32)
        = now |gl| gl.desktop.constraints.set_area(Area::between((x1, y1), (x2, y2)))?;
    /// Sets the smallest size that the user may choose.
    [Iris2400] fn minsize(width: i32, height: i32)
        = now |gl| gl.desktop.constraints.rules.least = Constraints::checked_size(width.max(1), height.max(1))?;
    /// Sets the largest size that the user may choose.
    [Iris2400] fn maxsize(width: i32, height: i32) = now |gl| gl.desktop.constraints.set_most(width, height)?;
    /// Keeps the width to the height as `x` is to `y`.
    [Iris2400] fn keepaspect(x: i32, y: i32) = now |gl| gl.desktop.constraints.set_aspect(x, y)?;
    /// Makes the size change in steps of so many pixels.
    [Iris2400] fn stepunit(x: i32, y: i32)
        = now |gl| gl.desktop.constraints.rules.step = Constraints::checked_size(x, y)?;
    /// Adds pixels that [`keepaspect`] and [`stepunit`] do not count, for a border of one's own.
    [Iris2400] fn fudge(x: i32, y: i32)
        = now |gl| gl.desktop.constraints.rules.fudge = Constraints::checked_margin(x, y)?;
    /// Asks for a window with no frame and no title bar.
    [Iris4d] fn noborder() = now |gl| gl.desktop.constraints.has_border = false;
    /// Asks for a window that is not shown, for a program that only needs the colour map.
    [Iris2400] fn noport() = now |gl| gl.desktop.constraints.is_shown = false;
    /// Asks for a window that fills the screen behind all others.
    [Iris2400] fn imakebackground() = now |gl| gl.desktop.constraints.is_background = true;
    /// Would set the size of an icon that the program draws itself. The host draws icons now.
    [Iris4d StateOnly] fn iconsize(width: i32, height: i32)
        = now |_| Constraints::checked_margin(width, height).map(drop)?;
    /// Replaces the current window's constraints with those given since the last were used. With
    /// none given, it frees the window.
    [Iris2400] fn winconstraints() = now |gl| gl.desktop.bind_constraints()?;
}
