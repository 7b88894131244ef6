//! Figures of curve networks and of bare polylines.
//!
//! A network is drawn by the library's own `crv`, `move` and `draw`. Feedback hands back the
//! segments that those make, on a screen so large that its whole pixels are finer than the figure's.

use std::path::Path;

use glam::{DVec2, DVec3};

use super::camera::{Camera, DISTANCE};
use super::ink::{Ink, Pen};
use super::output::{Format, extension};
use super::scene::{Lines, save_layers, save_picture};
use super::{Options, Style};
use crate::files::{FileError, write_whole, write_whole_with};
use crate::spline::Curve;
use crate::surface::network::{Network, Piece};

const MOST_SEGMENTS: usize = 256;
const FEEDBACK_SCREEN: i16 = 30_000;
/// What feedback adds to y, and the words it gives each vertex.
const FIRST_ROW: i32 = 1024;
const VERTEX_WORDS: usize = 8;
/// Curves fade with distance, in this many steps, which tells front from back.
const DEPTHS: usize = 8;

/// Draws a network with `crv`, `move` and `draw`, in the current colour and matrix, and within
/// `flatness` of its curves. `origin` is taken from every point before it becomes an `f32`.
///
/// It defines basis 1 and makes that the curve basis, and changes the curve precision.
pub fn draw_network(network: &Network, origin: DVec3, flatness: f64) {
    choose_bezier();
    network.pieces().for_each(|piece| draw_piece(&piece, |point| point - origin, flatness));
}

fn choose_bezier() {
    crate::defbasis(1, &crate::BEZIER);
    crate::curvebasis(1);
}

fn draw_piece(piece: &Piece, place: impl Fn(DVec3) -> DVec3, flatness: f64) {
    match piece {
        Piece::Line(ends) => {
            let [from, to] = ends.map(|end| place(end).as_vec3());
            crate::r#move(from.x, from.y, from.z);
            crate::draw(to.x, to.y, to.z);
        }
        Piece::Cubic(curve) => {
            let curve = Curve::bezier(curve.points.map(place));
            let bend = curve.derivative(0., 2).length().max(curve.derivative(1., 2).length());
            let segments = (bend / (8. * flatness)).sqrt().ceil() as usize;
            crate::curveprecision(segments.clamp(1, MOST_SEGMENTS) as i32);
            crate::crv(&curve.geometry());
        }
    }
}

/// Saves a curve network as `.png`, `.svg`, `.obj` polylines or an `.html` page, whole or not at
/// all. The curves are `color`, or else whatever shows on the background.
pub fn save_network(
    network: &Network,
    color: Option<[u8; 3]>,
    options: &Options,
    path: &Path,
) -> Result<(), FileError> {
    let refuse = |cause: &str| FileError::new(cause).in_file(path);
    match extension(path).as_str() {
        "obj" => write_whole_with(path, |out| network.write_obj(out)),
        "html" | "htm" => {
            let title = path.file_stem().unwrap_or_default().to_string_lossy();
            write_whole(path, network.to_html(&title).as_bytes())
        }
        "png" | "svg" => {
            options.check().map_err(|cause| refuse(&cause))?;
            let pieces: Vec<_> = network.pieces().collect();
            let camera = Camera::framing(pieces.iter().flat_map(landmarks), options);
            let color = color.unwrap_or(options.line_color());
            let inks = crate::offscreen(|| inks(&pieces, &camera, color));
            save_layers(&camera, &[], &inks, options, path)
        }
        _ => Err(refuse("for a curve network the name must end in .png, .svg, .obj or .html")),
    }
}

/// The ends of a piece, with its middle between them.
fn landmarks(piece: &Piece) -> [DVec3; 3] {
    match *piece {
        Piece::Line([from, to]) => [from, from.midpoint(to), to],
        Piece::Cubic(curve) => [0., 0.5, 1.].map(|t| curve.point(t)),
    }
}

/// One ink for each depth, the farthest first.
fn inks(pieces: &[Piece], camera: &Camera, color: [u8; 3]) -> Vec<Ink> {
    let fineness = (4000. / pieces.len() as f64).sqrt().clamp(0.3, 1.);
    let pen = |depth: usize| {
        let nearness = depth as f64 / (DEPTHS - 1) as f64;
        Pen { color, width: (1.3 + 1.1 * nearness) * fineness, opacity: 0.3 + 0.7 * nearness }
    };
    let mut inks: Vec<_> = (0..DEPTHS).map(pen).map(Ink::new).collect();
    let size = DVec2::from(camera.size.map(f64::from));
    crate::prefsize(16, 16);
    crate::winopen("figure");
    crate::viewport(0, FEEDBACK_SCREEN - 1, 0, FEEDBACK_SCREEN - 1);
    camera.load_window(DVec2::ZERO, size);
    choose_bezier();
    let (left, bottom) = crate::getorigin();
    let to_pixel = |vertex: &[i16]| {
        let screen = [i32::from(vertex[0]) - left, i32::from(vertex[1]) - FIRST_ROW - bottom];
        let share = (DVec2::from(screen.map(f64::from)) + 0.5) / f64::from(FEEDBACK_SCREEN);
        DVec2::new(share.x, 1. - share.y) * size
    };
    let mut words = vec![0; MOST_SEGMENTS * (2 + 2 * VERTEX_WORDS)];
    for piece in pieces {
        crate::feedback(&words);
        draw_piece(piece, |point| camera.to_eye(point), camera.pixel_size() / 10.);
        let count = crate::endfeedback(&mut words) as usize;
        let nearness = (camera.to_eye(landmarks(piece)[1]).z + DISTANCE) * 0.8 + 0.5;
        let ink = &mut inks[((nearness * DEPTHS as f64) as usize).min(DEPTHS - 1)];
        let mut rest = &words[..count];
        while let [_kind, length, after @ ..] = rest {
            let (item, later) = after.split_at(*length as usize);
            let vertices = item.chunks(VERTEX_WORDS).map(to_pixel);
            vertices.clone().zip(vertices.skip(1)).for_each(|(from, to)| ink.add(from, to));
            rest = later;
        }
    }
    inks
}

/// Saves groups of polylines, each in its colour, as `.png` or `.svg`, whole or not at all.
pub fn save_polylines(
    groups: &[(&[Vec<DVec3>], [u8; 3])],
    options: &Options,
    path: &Path,
) -> Result<(), FileError> {
    if !Format::of(path).is_ok_and(Format::is_picture) {
        return Err(FileError::new("the name must end in .png or .svg").in_file(path));
    }
    let lines = |&(polylines, color): &(&[Vec<DVec3>], _)| Lines {
        segments: polylines
            .iter()
            .flat_map(|line| line.windows(2))
            .map(|ends| [ends[0], ends[1]])
            .collect(),
        pen: Pen { color, width: 3., opacity: 1. },
        hidden_opacity: 0.,
    };
    let options = Options { style: Style::Smooth, ..*options };
    save_picture(&[], &groups.iter().map(lines).collect::<Vec<_>>(), &options, path)
}
