//! Small triangles in a plain state. A vector of them is set up at once, and then each tests every
//! pixel of its box against its three sides, with no branch that depends on its shape.

use crate::raster::corner::{Corners, FRACTION};
use crate::raster::pipeline::{Canvas, Fragments, Plain, Span};
use crate::raster::shading::{Linear, Palette, SMALL_INDEX_FRACTION, Small};
use crate::raster::wide::{Lanes, MOST_LANES};

/// A number for each triangle.
type Each = [u32; MOST_LANES];

pub struct Group {
    /// A bit for each triangle that can be drawn from here, and for each that has anything to draw.
    pub small: u32,
    pub visible: u32,
    /// Each clipped box.
    left: Each,
    right: Each,
    bottom: Each,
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
    // A centre on the side is inside only for a lower side or an upright left one.
    let is_left_or_bottom = (up + up - right.greater(zero)).greater(zero);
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
            left: L::to_array(left),
            right: L::to_array(right),
            bottom: L::to_array(bottom),
            rows: L::to_array(top - bottom + L::splat(1)),
            linears,
            shift,
            masks,
        }
    }

    #[inline(always)]
    pub fn draw<L: Lanes, const DEPTH: bool>(&self, canvas: &mut Canvas<'_>, triangle: usize) {
        let triangle = triangle % MOST_LANES;
        let [left, right, bottom] =
            [self.left[triangle] as i32, self.right[triangle] as i32, self.bottom[triangle] as i32];
        canvas.touch::<L>(left, right);
        let mut target = Plain::<DEPTH>::new(canvas);
        let width = Span { y: bottom, start: left, end: right + 1 };
        for x in width.vectors::<L>() {
            let columns = L::signed(x - left) + L::counting();
            let (mut values, mut ups) = ([columns; 6], [columns; 6]);
            for (number, [first, right, up]) in self.linears.iter().enumerate() {
                values[number] = L::splat(first[triangle]) + L::splat(right[triangle]) * columns;
                ups[number] = L::splat(up[triangle]);
            }
            // A lane outside the clip is put outside the first side, and kept there.
            let within = width.live::<L>(x);
            (values[0], ups[0]) = (values[0] | !within, ups[0] & within);
            target.column(
                (x, bottom),
                self.rows[triangle] as usize,
                #[inline(always)]
                |_| {
                    let [a, b, c, depth, even, odd] = values;
                    for (value, up) in values.iter_mut().zip(ups) {
                        *value = *value + up;
                    }
                    Fragments {
                        live: !(a | b | c).shr_signed(31),
                        depth: depth.shr_signed(FRACTION),
                        color: even.shr(self.shift) & L::splat(self.masks[0])
                            | odd & L::splat(self.masks[1]),
                    }
                },
            );
        }
    }
}
