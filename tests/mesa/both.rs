//! Drawing one random scene through both libraries, and comparing the pictures.

use irisgl::glam::Vec3;
use irisgl::*;
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::opengl::{self, *};

const SIDE: i32 = 96;
const SCENES: u8 = 16;

pub struct Dice(TestRng);

impl Dice {
    pub fn bits(&mut self) -> u32 {
        self.0.next_u32()
    }

    pub fn below(&mut self, limit: u32) -> u32 {
        self.bits() % limit
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len() as u32) as usize]
    }

    pub fn within<const N: usize>(&mut self, low: f32, high: f32) -> [f32; N] {
        std::array::from_fn(|_| low + (high - low) * self.below(1 << 16) as f32 / 65536.)
    }

    pub fn direction(&mut self) -> [f32; 3] {
        Vec3::from_array(self.within(-1., 1.)).normalize().to_array()
    }
}

#[derive(Clone, Copy)]
pub enum Paint {
    /// One colour for each triangle. In perspective, only OpenGL shades by true distance.
    Flat,
    Shaded,
    Lit,
}

/// Looks at the cube from −1 to 1 from three units away.
pub fn look(in_perspective: bool) {
    mmode(MVIEWING);
    glMatrixMode(GL_PROJECTION);
    if in_perspective {
        window(-0.9, 0.9, -0.9, 0.9, 2.2, 3.9);
        glFrustum(-0.9, 0.9, -0.9, 0.9, 2.2, 3.9);
    } else {
        ortho(-1.2, 1.2, -1.2, 1.2, 0., 6.);
        glOrtho(-1.2, 1.2, -1.2, 1.2, 0., 6.);
    }
    glMatrixMode(GL_MODELVIEW);
    translate(0., 0., -3.);
    glTranslatef(0., 0., -3.);
}

pub fn turn(dice: &mut Dice) {
    for (axis, [x, y, z]) in [('x', [1., 0., 0.]), ('y', [0., 1., 0.]), ('z', [0., 0., 1.])] {
        let [degrees] = dice.within(-180., 180.);
        rot(degrees, axis);
        glRotatef(degrees, x, y, z);
    }
}

pub fn triangles(dice: &mut Dice, count: usize, paint: Paint) {
    for _ in 0..count {
        let corners = std::array::from_fn(|_| dice.within(-1., 1.));
        triangle(dice, corners, paint);
    }
}

pub fn triangle(dice: &mut Dice, corners: Triangle, paint: Paint) {
    let flat = dice.bits();
    bgnpolygon();
    glBegin(GL_TRIANGLES);
    for corner in corners {
        let (normal, texture) = (dice.direction(), dice.within(-0.5, 1.5));
        if let Paint::Lit = paint {
            n3f(&normal);
            glNormal3fv(&normal);
        } else {
            let color = if let Paint::Flat = paint { flat } else { dice.bits() };
            cpack(color);
            glColor4ubv(&color.to_le_bytes());
        }
        t2f(&texture);
        glTexCoord2fv(&texture);
        v3f(&corner);
        glVertex3fv(&corner);
    }
    endpolygon();
    glEnd();
}

/// Requires that, of the pixels drawn in each scene, at most `strays` in 1,000 differ by more than
/// `levels` in any channel. Some stray because the two round vertices to different grids.
#[track_caller]
pub fn assert_alike(levels: u8, strays: usize, scene: impl Fn(&mut Dice)) {
    if !opengl::is_installed() {
        return;
    }
    let mut all_drawn = 0;
    for seed in 0..SCENES {
        let mut dice = Dice(TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]));
        let mut ours = vec![0; (SIDE * SIDE) as usize];
        let theirs = offscreen(|| {
            open_window();
            let theirs = opengl::render(SIDE, || scene(&mut dice));
            lrectread(0, 0, SIDE as i16 - 1, SIDE as i16 - 1, &mut ours);
            assert_eq!(last_error(), None);
            theirs
        });
        let pairs = || ours.iter().zip(&theirs).filter(|&(a, b)| a | b != 0);
        let is_stray = |(a, b): &(&u32, &u32)| {
            a.to_le_bytes().iter().zip(b.to_le_bytes()).any(|(a, b)| a.abs_diff(b) > levels)
        };
        let (drawn, found) = (pairs().count(), pairs().filter(is_stray).count());
        assert!(
            found <= (drawn * strays).div_ceil(1000),
            "in scene {seed}, {found} of {drawn} pixels differ, such as {:08x?}",
            pairs().find(is_stray),
        );
        all_drawn += drawn;
    }
    assert!(all_drawn > 1000 * usize::from(SCENES), "the scenes are nearly empty");
}

fn open_window() {
    prefsize(SIDE, SIDE);
    winopen("beside Mesa");
    RGBmode();
    stensize(8);
    gconfig();
    subpixel(true);
    czclear(0, getgdesc(GD_ZMAX));
    sclear(0);
}
