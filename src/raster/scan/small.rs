//! Small triangles in a plain state. A vector of them is set up at once, and then each tests every
//! pixel of its box against its three sides, with no branch that depends on its shape.

use crate::raster::corner::{Corners, FRACTION};
use crate::raster::pipeline::Canvas;
use crate::raster::shading::{Linear, Palette, SMALL_INDEX_FRACTION, Small};
use crate::raster::wide::{Lanes, MOST_LANES};

/// A number for each triangle.
type Each = [u32; MOST_LANES];

pub struct Group {
    /// A bit for each triangle that can be drawn from here, and for each that has anything to draw.
    pub small: u32,
    pub visible: u32,
    /// Where each clipped box starts in the planes, its last column and its number of rows.
    start: Each,
    last_column: Each,
    rows: Each,
    /// Three that are negative outside a side, the depth, and two pairs of colour channels. A
    /// pair can be stepped as one number, because both halves are in range wherever it is read.
    linears: [[Each; 3]; 6],
    /// How the two pairs become a pixel.
    shift: u32,
    masks: [u32; 2],
}

/// `turn` is 1 for a counterclockwise triangle and -1 for a clockwise one.
#[inline(always)]
fn side<L: Lanes>(
    corners: &Corners<L>,
    [from, to]: [usize; 2],
    turn: L,
    origin: [L; 2],
) -> Linear<L> {
    let (Corners { x, y, .. }, zero) = (corners, L::splat(0));
    let (right, up) = ((y[from] - y[to]) * turn, (x[to] - x[from]) * turn);
    let exact =
        right * (origin[0].shl(FRACTION) - x[from]) + up * (origin[1].shl(FRACTION) - y[from]);
    // A centre on the side is inside only for a left side or a bottom one.
    let is_left_or_bottom = (right + right - up.greater(zero)).greater(zero);
    [(exact + !is_left_or_bottom).shr_signed(FRACTION), right, up]
}

impl Group {
    #[inline(always)]
    pub fn new<L: Lanes>(canvas: &Canvas<'_>, corners: &Corners<L>) -> Self {
        let (palette, planes) = (canvas.stages.palette, canvas.stages.state.planes);
        let small = Small::new(corners, palette);
        let ([left, right, bottom, top], visible) = corners.centres_within(canvas.clip);
        let (turn, origin) = (small.area.shr_signed(31) | L::splat(1), [left, bottom]);
        let moved = [left - small.origin[0], bottom - small.origin[1]];
        let [red, green, blue, alpha] = small.channels;
        let (mut depth, mut pairs) = (small.depth, [red, green]);
        for term in 0..3 {
            pairs[0][term] = red[term] + blue[term].shl(16);
            pairs[1][term] = green[term] + alpha[term].shl(16);
        }
        depth[0] = depth[0] + corners.depth[0];
        let mut linears = [[[0; MOST_LANES]; 3]; 6];
        for (from, linear) in linears[..3].iter_mut().enumerate() {
            let [first, right, up] = side(corners, [from, (from + 1) % 3], turn, origin);
            *linear = [L::to_array(first), L::to_array(right), L::to_array(up)];
        }
        for (linear, [first, right, up]) in linears[3..].iter_mut().zip([depth, pairs[0], pairs[1]])
        {
            *linear = [
                L::to_array(first + right * moved[0] + up * moved[1]),
                L::to_array(right),
                L::to_array(up),
            ];
        }
        let (shift, masks) = match palette {
            Palette::Rgb => (FRACTION, [planes & 0x00ff_00ff, planes & 0xff00_ff00]),
            Palette::Indexed => (SMALL_INDEX_FRACTION, [planes, 0]),
        };
        Self {
            small: small.fits.bits(),
            visible: visible.bits(),
            start: L::to_array(
                (bottom - L::signed(canvas.bottom)) * L::splat(canvas.stride as u32) + left,
            ),
            last_column: L::to_array(right - left),
            rows: L::to_array(top - bottom + L::splat(1)),
            linears,
            shift,
            masks,
        }
    }

    #[inline(always)]
    pub fn draw<L: Lanes, const DEPTH: bool>(&self, canvas: &mut Canvas<'_>, triangle: usize) {
        let (triangle, stride) = (triangle % MOST_LANES, canvas.stride);
        let colors = &mut *canvas.colors[0];
        let depths = &mut canvas.depth[..if DEPTH { colors.len() } else { 0 }];
        let mut column = 0;
        while column <= self.last_column[triangle] {
            let columns = L::counting() + L::splat(column);
            let beyond = L::splat(self.last_column[triangle]) - columns;
            let (mut values, mut ups) = ([columns; 6], [columns; 6]);
            for (number, [first, right, up]) in self.linears.iter().enumerate() {
                values[number] = L::splat(first[triangle]) + L::splat(right[triangle]) * columns;
                ups[number] = L::splat(up[triangle]);
            }
            let mut at = self.start[triangle] + column;
            for _ in 0..self.rows[triangle] {
                let [a, b, c, depth, even, odd] = values;
                let (mut out, pixels) =
                    ((a | b | c | beyond).shr_signed(31), at as usize..at as usize + L::COUNT);
                if DEPTH {
                    let (depth, plane) = (depth.shr_signed(FRACTION), &mut depths[pixels.clone()]);
                    out = out | depth.greater(L::load(plane));
                    out.select(L::load(plane), depth).store(plane);
                }
                let color =
                    even.shr(self.shift) & L::splat(self.masks[0]) | odd & L::splat(self.masks[1]);
                let plane = &mut colors[pixels];
                out.select(L::load(plane), color).store(plane);
                for (value, up) in values.iter_mut().zip(ups) {
                    *value = *value + up;
                }
                at += stride as u32;
            }
            column += L::COUNT as u32;
        }
    }
}
