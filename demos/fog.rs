//! A walk down a foggy avenue: mipmapped textures, fog, and panes of coloured glass.

use irisgl::*;

const FOG: [f32; 3] = [0.72, 0.78, 0.86];
const TILES: i32 = 1;
const BRICKS: i32 = 2;
/// The scene repeats after so many units, so the walk never ends.
const BAY: f32 = 4.;
const BAYS: i32 = 14;

pub fn run() {
    prefsize(800, 500);
    winopen("Fog");
    RGBmode();
    doublebuffer();
    gconfig();
    zbuffer(true);
    subpixel(true);
    super::listen_for_quit();
    mmode(MVIEWING);
    perspective(550, 1.6, 0.5, 80.);
    fogvertex(FG_VTX_EXP, &[0.016, FOG[0], FOG[1], FOG[2]]);
    fogvertex(FG_ON, &[]);
    define_texture(
        TILES,
        |x, y| if (x / 32 + y / 32) % 2 == 0 { 0xffe0_e8ec } else { 0xff38_3028 },
    );
    define_texture(BRICKS, |x, y| {
        if y % 16 < 2 || (x + y / 16 * 16) % 32 < 2 { 0xffc0_c8d0 } else { 0xff30_48a8 }
    });
    tevdef(1, &[TV_MODULATE]);
    tevbind(TV_ENV0, 1);

    for step in (0..400).cycle() {
        c3f(&FOG);
        clear();
        zclear();
        pushmatrix();
        translate(0.4, -1.6, step as f32 / 400. * 3. * BAY);
        // From far to near, because glass must be blended over what is behind it.
        (0..BAYS).rev().for_each(draw_bay);
        popmatrix();
        swapbuffers();
        if super::wants_to_quit() {
            break;
        }
    }
    gexit();
}

fn define_texture(id: i32, texel: fn(usize, usize) -> u32) {
    let image: Vec<u32> = (0..64 * 64).map(|at| texel(at % 64, at / 64)).collect();
    texdef2d(
        id,
        4,
        64,
        64,
        &image,
        &[TX_MINFILTER, TX_MIPMAP_TRILINEAR, TX_MAGFILTER, TX_BILINEAR],
    );
}

fn draw_bay(bay: i32) {
    let (near, far) = (-BAY * bay as f32, -BAY * (bay + 1) as f32);
    texbind(TX_TEXTURE_0, TILES);
    cpack(0xffff_ffff);
    for left in (-24..24).step_by(4) {
        panel([left as f32, 0., near], [4., 0., 0.], [0., 0., -BAY], 2.);
    }
    texbind(TX_TEXTURE_0, BRICKS);
    for side in [-1., 1.] {
        cpack(0xffff_ffff);
        panel([side * 3., 0., far], [side * 1.5, 0., 0.], [0., 4.5, 0.], 1.5);
        cpack(0xffb0_b0b0);
        panel([side * 3., 0., far], [0., 0., -1.5], [0., 4.5, 0.], 1.5);
    }
    texbind(TX_TEXTURE_0, 0);
    blendfunction(BF_SA, BF_MSA);
    cpack([0x7020_a0ff, 0x70ff_8020, 0x7040_d040][bay as usize % 3]);
    panel([-3., 3.2, far - 0.2], [6., 0., 0.], [0., 1.1, 0.], 1.);
    blendfunction(BF_ONE, BF_ZERO);
}

/// A parallelogram from a corner and two sides, on which the texture repeats every `repeat` units.
fn panel(corner: [f32; 3], across: [f32; 3], up: [f32; 3], repeat: f32) {
    let [corner, across, up] = [corner, across, up].map(glam::Vec3::from_array);
    bgnpolygon();
    for (s, t) in [(0., 0.), (1., 0.), (1., 1.), (0., 1.)] {
        t2f(&[s * across.length() / repeat, t * up.length() / repeat]);
        v3f(&(corner + across * s + up * t).to_array());
    }
    endpolygon();
}
