//! Picking, selecting and feedback: drawing that reports instead of showing.

use crate::constants::types::{Coord, Icoord, Scoord};
use crate::context::canvas::homogeneous;
use crate::context::require;

macro_rules! with_points {
    ($($xfpt:ident($($axis:ident),*): $T:ident;)*) => { calls! {
        /// Starts noting what is drawn near the cursor, for as much as `buffer` can hold.
        ///
        /// It replaces the projection with one that magnifies the cursor's surroundings, so give
        /// the projection again after it, and again after [`endpick`].
        [Iris2400, adapted] fn pick(buffer: &[i16]) = now |gl| {
            let cursor = gl.desktop.cursor_position();
            gl.canvas()?.start_picking(buffer.len(), cursor)?;
        };
        /// Ends picking, and returns the number of hits, negated if some did not fit. Each is
        /// stored as the number of names on the stack, then the names.
        [Iris2400, adapted] fn endpick(buffer: &mut [i16]) -> i32 = now |gl| gl.canvas()?.end_hits(buffer)?;
        /// Sets the size in pixels of the region that [`pick`] looks at. At first it is 10 by 10.
        [Iris2400] fn picksize(width: i32, height: i32) = now |gl| {
            require!(width >= 0 && height >= 0, "{width}×{height} is no size"; "pass a positive one");
            gl.canvas()?.scratch.names.pick_size = [width.max(1), height.max(1)];
        };
        /// Like [`pick`], for all that is drawn inside the viewing volume.
        ///
        /// ```
        /// # use irisgl::*;
        /// # offscreen(|| {
        /// ginit();
        /// let mut hits = [0; 8];
        /// ortho2(0., 10., 0., 10.);
        /// gselect(&hits);
        /// for (name, x) in [(1, 50), (2, 5)] {
        ///     loadname(name);
        ///     circi(x, 5, 3);
        /// }
        /// assert_eq!(endselect(&mut hits), 1);
        /// assert_eq!(hits[..2], [1, 2]);
        /// # });
        /// ```
        [Iris2400, adapted] fn gselect(buffer: &[i16]) = now |gl| gl.canvas()?.start_selecting(buffer.len())?;
        /// Ends selecting, as [`endpick`] ends picking.
        [Iris2400, adapted] fn endselect(buffer: &mut [i16]) -> i32 = now |gl| gl.canvas()?.end_hits(buffer)?;
        /// Empties the name stack.
        [Iris2400] fn initnames() = record |gl| gl.canvas()?.clear_names()?;
        /// Replaces the name on top of the stack.
        [Iris2400] fn loadname(name: i32) = record |gl| gl.canvas()?.load_name(name as i16)?;
        /// Puts a name on top of the stack.
        [Iris2400] fn pushname(name: i32) = record |gl| gl.canvas()?.push_name(name as i16)?;
        /// Removes the name on top of the stack.
        [Iris2400] fn popname() = record |gl| gl.canvas()?.pop_name()?;
        /// The sides of the picking or selecting region that hits have crossed, as a sum of
        /// `LEFTPLANE` and its kin.
        [Iris2400] fn gethitcode() -> i32 = now |gl| *gl.canvas()?.hit_code() as i32;
        /// Sets the answer of [`gethitcode`] to 0.
        [Iris2400] fn clearhitcode() = record |gl| *gl.canvas()?.hit_code() = 0;

        /// Starts collecting transformed and clipped primitives, for as much as `buffer` can hold.
        ///
        /// The layout is the 4D/GT's. An item is its kind (`FB_POINT`, `FB_LINE`, `FB_POLYGON`,
        /// `FB_CMOV` or `FB_PASSTHROUGH`), the number of words that follow, and eight words for each
        /// vertex: screen x, screen y + 1024, the high and low halves of the depth, then red (or
        /// the index), green, blue and alpha.
        [Iris2400, adapted] fn feedback(buffer: &[i16]) = now |gl| gl.canvas()?.start_feedback(buffer.len())?;
        /// Ends feedback, and returns the number of words stored.
        [Iris2400, adapted] fn endfeedback(buffer: &mut [i16]) -> i32 = now |gl| gl.canvas()?.end_feedback(buffer)?;
        /// Puts a mark among the items of feedback.
        [Iris2400] fn passthrough(token: i32) = record |gl| gl.canvas()?.pass_through(token as i16);
        $(
            /// Feeds back a point times the current matrix, unclipped and unscaled: `FB_XFPT`, then
            /// four floats of two words each.
            [Iris2400] fn $xfpt($($axis: $T),*) = record |gl| gl.canvas()?.feed_back_point(homogeneous(&[$($axis),*]));
        )*
    } };
}

with_points! {
    xfpt(x, y, z): Coord; xfpti(x, y, z): Icoord; xfpts(x, y, z): Scoord;
    xfpt2(x, y): Coord; xfpt2i(x, y): Icoord; xfpt2s(x, y): Scoord;
    xfpt4(x, y, z, w): Coord; xfpt4i(x, y, z, w): Icoord; xfpt4s(x, y, z, w): Scoord;
}
