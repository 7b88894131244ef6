//! A solid patch, lit by `lightthepoly`, whose middle control points jump about.
//!
//! The middle button holds the picture, the right one lets it go on, and all three together quit.

use irisgl::*;

use super::thesis::{self, BEZIER_ID, CARDINAL_ID, X, Y, Z};

pub fn run() {
    thesis::start();
    for grey in 0..256 {
        mapcolor(8 + grey as Colorindex, grey, grey, grey);
    }
    // The thesis's values. As 16-bit numbers they put the near plane at the greater depth.
    setdepth(0x3fff, 0xc000_u16 as Screencoord);
    zbuffer(true);
    npatchbasis(CARDINAL_ID, BEZIER_ID);
    npatchcurves(25, 25);
    Set_User_Routine_for_npatch(|triangle| {
        lightthepoly(triangle, 350., -1750., 350., 350., 1750., 350., 9, 264)
    });
    User_Routine(true);

    let (mut y, mut random) = (Y, Random(1986));
    while show(&y) {
        y[1..3].as_flattened_mut().fill_with(|| random.below(900) as f32);
        if !show(&y) {
            break;
        }
        for height in y[1..3].as_flattened_mut() {
            if random.below(2) == 0 {
                *height = 0.;
            }
        }
    }
    gexit();
}

/// Draws the patch, and leaves it on show for a while. False when it is time to quit.
fn show(y: &Matrix) -> bool {
    color(CYAN);
    clear();
    zclear();
    npatch(&X, y, &Z);

    // The IRIS took seconds over each picture. Here the time is spent watching the buttons.
    let (mut ticks, mut is_held) = (0, false);
    while is_held || ticks < 20 {
        sginap(5);
        ticks += 1;
        let [left, middle, right] = [LEFTMOUSE, MIDDLEMOUSE, RIGHTMOUSE].map(getbutton);
        if (left && middle && right) || super::wants_to_quit() {
            return false;
        }
        is_held = middle || (is_held && !right);
    }
    true
}

/// A linear congruential generator, seeded so that every run is the same.
struct Random(u32);

impl Random {
    fn below(&mut self, limit: u32) -> u32 {
        self.0 = self.0.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (self.0 >> 16) % limit
    }
}
