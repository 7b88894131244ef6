//! A figure as pixels.

use tiny_skia::{LineCap, LineJoin, Mask, PathBuilder, Stroke, Transform};

use super::camera::Camera;
use super::ink::Ink;
use super::solids::Face;
use super::{Options, tiles};
use crate::Picture;

/// tiny-skia's scan converter slows with the edges in one path, so lines go to it in batches.
const LINES_PER_PATH: usize = 16;

pub fn draw(camera: &Camera, faces: &[Face], inks: &[Ink], options: &Options) -> Picture {
    let [width, height] = options.size;
    let mut picture = Picture::filled(width, height, options.background);
    let scale = if width * height <= 1 << 22 { 3 } else { 2 };
    let colors = |number: usize| faces[number].colors();
    tiles::draw(camera, scale, options.background, faces, colors, |place, tile| {
        shrink_into(&mut picture, place.map(|at| (at / scale) as usize), tile, scale as usize);
    });
    inks.iter().for_each(|ink| stroke(&mut picture, ink));
    picture
}

fn shrink_into(picture: &mut Picture, [left, top]: [usize; 2], tile: &Picture, scale: usize) {
    let (width, tile_width, samples) =
        (picture.width() as usize, tile.width() as usize, scale * scale);
    let rows = picture.pixels_mut().chunks_mut(width).skip(top);
    for (row, band) in rows.zip(tile.pixels().chunks(tile_width * scale)) {
        for (pixel, x) in row[left..].iter_mut().zip((0..tile_width).step_by(scale)) {
            let mut sums = [samples / 2; 3];
            for sample in (0..scale).flat_map(|y| &band[y * tile_width + x..][..scale]) {
                sums = std::array::from_fn(|part| sums[part] + usize::from(sample[part]));
            }
            *pixel = sums.map(|sum| (sum / samples) as u8);
        }
    }
}

/// Lines are gathered as coverage first, so that pale ones do not darken where they cross.
fn stroke(picture: &mut Picture, ink: &Ink) {
    let Some(mut mask) = Mask::new(picture.width(), picture.height()) else { return };
    let stroke = Stroke {
        width: ink.width_in_pixels([picture.width(), picture.height()]) as f32,
        line_cap: LineCap::Round,
        line_join: LineJoin::Round,
        ..Stroke::default()
    };
    for batch in ink.lines.chunks(LINES_PER_PATH) {
        let mut path = PathBuilder::new();
        for line in batch {
            path.move_to(line[0].x as f32, line[0].y as f32);
            line[1..].iter().for_each(|point| path.line_to(point.x as f32, point.y as f32));
        }
        if let Some(outline) = path.finish().and_then(|path| path.stroke(&stroke, 1.)) {
            mask.fill_path(&outline, tiny_skia::FillRule::Winding, true, Transform::identity());
        }
    }
    let covered = picture.pixels_mut().iter_mut().zip(mask.data()).filter(|(_, cover)| **cover > 0);
    for (pixel, &cover) in covered {
        let share = f64::from(cover) / 255. * ink.pen.opacity;
        for (part, ink) in pixel.iter_mut().zip(ink.pen.color) {
            *part = (f64::from(*part) * (1. - share) + f64::from(ink) * share + 0.5) as u8;
        }
    }
}
