//! Draws faces with the library, on a private machine. A figure is larger than an IRIS's screen,
//! so it is drawn a tile at a time.

use glam::DVec2;

use super::camera::Camera;
use super::solids::Face;
use crate::Picture;

/// Fits either machine's screen, and is a multiple of every scale.
const TILE: u32 = 720;

/// Draws at `scale` times the camera's size, and hands each tile to `take` with the place of its
/// top left pixel at that scale. Tiles that no face touches are left out.
pub fn draw(
    camera: &Camera,
    scale: u32,
    background: [u8; 3],
    faces: &[Face],
    colors: impl Fn(usize) -> [[u8; 3]; 3],
    mut take: impl FnMut([u32; 2], &Picture),
) {
    let [columns, rows] = camera.size.map(|side| (side * scale).div_ceil(TILE));
    let side = f64::from(TILE / scale);
    let mut bins = vec![Vec::new(); (columns * rows) as usize];
    for (number, face) in (0_u32..).zip(faces) {
        let [a, b, c] = face.pixels();
        let (low, high) = (a.min(b).min(c) / side, a.max(b).max(c) / side + 1.);
        for row in low.y as u32..rows.min(high.y as u32) {
            for column in low.x as u32..columns.min(high.x as u32) {
                bins[(row * columns + column) as usize].push(number);
            }
        }
    }
    crate::offscreen(|| {
        open_window();
        for (tile, bin) in (0..).zip(&bins).filter(|(_, bin)| !bin.is_empty()) {
            let place = [tile % columns, tile / columns];
            let top_left = DVec2::from(place.map(f64::from)) * side;
            camera.load_window(top_left, top_left + side);
            crate::cpack(packed(background));
            crate::clear();
            crate::zclear();
            bin.iter()
                .for_each(|&number| draw_face(faces[number as usize], colors(number as usize)));
            take(place.map(|tiles| tiles * TILE), &crate::capture());
        }
    });
}

fn open_window() {
    crate::prefsize(TILE as i32, TILE as i32);
    crate::winopen("figure");
    crate::RGBmode();
    crate::gconfig();
    crate::zbuffer(true);
    crate::subpixel(true);
}

fn draw_face(face: Face, colors: [[u8; 3]; 3]) {
    crate::bgnpolygon();
    for (corner, color) in face.eye().into_iter().zip(colors) {
        crate::cpack(packed(color));
        crate::v3f(&corner.as_vec3().to_array());
    }
    crate::endpolygon();
}

fn packed([red, green, blue]: [u8; 3]) -> u32 {
    u32::from_le_bytes([red, green, blue, 255])
}
