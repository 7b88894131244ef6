//! Points, lines and polygons from the graphics position, and the character position.

use crate::constants::types::{Coord, Icoord, Scoord};
use crate::context::canvas::homogeneous;

macro_rules! in_each_form {
    ($($T:ident($($axis:ident),*): $pnt:ident $move:ident $draw:ident $rmv:ident $rdr:ident
        $pmv:ident $pdr:ident $rpmv:ident $rpdr:ident $cmov:ident;)*) => {
        in_each_form! { @declare $(($($axis: $T),*) [$($axis),*] $pnt $move $draw $rmv $rdr $pmv $pdr $rpmv $rpdr $cmov;)* }
    };
    (@declare $($parameters:tt $point:tt $pnt:ident $move:ident $draw:ident $rmv:ident $rdr:ident
        $pmv:ident $pdr:ident $rpmv:ident $rpdr:ident $cmov:ident;)*) => { calls! {
        $(
            /// Draws a point, and puts the graphics position there.
            [Iris2400] fn $pnt $parameters = record |gl| gl.canvas()?.point(homogeneous(&$point));
            /// Puts the graphics position at a point, without drawing.
            [Iris2400] fn $move $parameters = record |gl| gl.canvas()?.move_to(homogeneous(&$point));
            /// Draws a line from the graphics position to a point, both ends included, and moves there.
            [Iris2400] fn $draw $parameters = record |gl| gl.canvas()?.draw_to(homogeneous(&$point));
            /// Moves the graphics position by an offset, without drawing.
            [Iris2400] fn $rmv $parameters = record |gl| {
                let canvas = gl.canvas()?;
                canvas.move_to(canvas.relative(homogeneous(&$point)));
            };
            /// Draws a line from the graphics position to an offset from it, and moves there.
            [Iris2400] fn $rdr $parameters = record |gl| {
                let canvas = gl.canvas()?;
                canvas.draw_to(canvas.relative(homogeneous(&$point)));
            };
            /// Starts a filled polygon at a point. [`pclos`] draws it.
            [Iris2400] fn $pmv $parameters = record |gl| gl.canvas()?.start_polygon(homogeneous(&$point));
            /// Adds a corner to the polygon that [`pmv`] started.
            [Iris2400] fn $pdr $parameters = record |gl| gl.canvas()?.extend_polygon(homogeneous(&$point))?;
            /// Starts a filled polygon at an offset from the graphics position.
            [Iris2400] fn $rpmv $parameters = record |gl| {
                let canvas = gl.canvas()?;
                canvas.start_polygon(canvas.relative(homogeneous(&$point)));
            };
            /// Adds a corner at an offset from the one before.
            [Iris2400] fn $rpdr $parameters = record |gl| {
                let canvas = gl.canvas()?;
                canvas.extend_polygon(canvas.relative(homogeneous(&$point)))?;
            };
            /// Puts the character position at a point. If that is clipped, text is not drawn.
            [Iris2400] fn $cmov $parameters = record |gl| gl.canvas()?.move_character_position(homogeneous(&$point));
        )*
        /// Fills the polygon that [`pmv`] started.
        [Iris2400] fn pclos() = record |gl| gl.canvas()?.close_polygon(false)?;
        /// Like [`pclos`], blending between the indices that [`setshade`](crate::setshade) gave the corners.
        [Iris2400] fn spclos() = record |gl| gl.canvas()?.close_polygon(true)?;
        /// The graphics position after transformation: x, y, z and w in clip coordinates.
        [Iris2400, adapted] fn getgpos() -> (Coord, Coord, Coord, Coord) = now |gl| gl.canvas()?.graphics_position().into();
    } };
}

in_each_form! {
    Coord(x, y, z): pnt r#move draw rmv rdr pmv pdr rpmv rpdr cmov;
    Icoord(x, y, z): pnti movei drawi rmvi rdri pmvi pdri rpmvi rpdri cmovi;
    Scoord(x, y, z): pnts moves draws rmvs rdrs pmvs pdrs rpmvs rpdrs cmovs;
    Coord(x, y): pnt2 move2 draw2 rmv2 rdr2 pmv2 pdr2 rpmv2 rpdr2 cmov2;
    Icoord(x, y): pnt2i move2i draw2i rmv2i rdr2i pmv2i pdr2i rpmv2i rpdr2i cmov2i;
    Scoord(x, y): pnt2s move2s draw2s rmv2s rdr2s pmv2s pdr2s rpmv2s rpdr2s cmov2s;
}
