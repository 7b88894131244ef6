//! Polygons from arrays.

use crate::constants::types::{Colorindex, Coord, Icoord, Scoord};
use crate::context::canvas::{Style, homogeneous};

macro_rules! in_each_form {
    ($([$T:ident; $N:literal]: $poly:ident $polf:ident $splf:ident;)*) => { calls! { $(
        /// Draws the outline of a polygon.
        [Iris2400, adapted] fn $poly(points: &[[$T; $N]])
            = record |gl| gl.canvas()?.polygon(points.iter().map(homogeneous), Style::Outline)?;
        /// Fills a polygon, outline included.
        [Iris2400, adapted] fn $polf(points: &[[$T; $N]])
            = record |gl| gl.canvas()?.polygon(points.iter().map(homogeneous), Style::Filled)?;
        /// Fills a polygon, blending between a colour index for each corner.
        [Iris2400, adapted] fn $splf(points: &[[$T; $N]], shades: &[Colorindex])
            = record |gl| gl.canvas()?.shaded_polygon(points.iter().map(homogeneous), shades)?;
    )* } };
}

in_each_form! {
    [Coord; 3]: poly polf splf;
    [Icoord; 3]: polyi polfi splfi;
    [Scoord; 3]: polys polfs splfs;
    [Coord; 2]: poly2 polf2 splf2;
    [Icoord; 2]: poly2i polf2i splf2i;
    [Scoord; 2]: poly2s polf2s splf2s;
}
