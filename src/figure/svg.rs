//! A figure as vectors. SVG has no depth and no shaded triangles, so the faces that show are
//! painted from the back, each with a linear gradient from its darkest corner to its lightest.

use std::io::{self, Write};
use std::path::Path;

use glam::{DMat2, DVec2};

use super::Options;
use super::ink::{Ink, Occluders};
use super::overlaps::Overlaps;
use super::solids::Face;
use crate::files::{FileError, write_whole_with};

/// Corners that differ by less than this in the sum of red, green and blue get one colour.
const UNSEEN_STEP: f64 = 6.;

pub fn back_to_front<'a>(faces: &[Face<'a>], occluders: &Occluders) -> Vec<Face<'a>> {
    let mut seen = vec![false; faces.len()];
    occluders
        .seen_faces()
        .filter(|&number| number < faces.len())
        .for_each(|number| seen[number] = true);
    let shown = faces.iter().zip(seen).filter(|(_, seen)| *seen);
    let depth = |face: Face| face.eye().iter().map(|corner| corner.z).sum::<f64>();
    let mut by_depth: Vec<_> = shown.map(|(&face, _)| (depth(face), face)).collect();
    by_depth.sort_by(|a, b| a.0.total_cmp(&b.0));
    by_depth.into_iter().map(|(_, face)| face).collect()
}

pub fn save(faces: &[Face], inks: &[Ink], options: &Options, path: &Path) -> Result<(), FileError> {
    let [width, height] = options.size;
    write_whole_with(path, |out| {
        let size = format!(r#"width="{width}" height="{height}""#);
        writeln!(
            out,
            r#"<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {width} {height}">"#
        )?;
        writeln!(out, r#"<rect {size} fill="{}"/>"#, hex(options.background))?;
        writeln!(out, r#"<g stroke-linecap="round" stroke-linejoin="round">"#)?;
        let mut overlaps = Overlaps::new(options.size);
        for (number, &face) in faces.iter().enumerate() {
            let pieces = overlaps.add(face.pixels(), face.eye().map(|corner| -1. / corner.z));
            write_face(number, face, &pieces, out)?;
        }
        let inks = inks.iter().filter(|ink| !ink.lines.is_empty());
        inks.into_iter().try_for_each(|ink| write_ink(ink, options.size, out))?;
        writeln!(out, "</g>\n</svg>")
    })
}

fn write_face(
    number: usize,
    face: Face,
    pieces: &[Vec<DVec2>],
    out: &mut dyn Write,
) -> io::Result<()> {
    if pieces.is_empty() {
        return Ok(());
    }
    let brightness = |color: [u8; 3]| color.map(f64::from).iter().sum::<f64>();
    let (pixels, colors) = (face.pixels(), face.colors());
    let mut corners = [0, 1, 2].map(|i| (brightness(colors[i]), pixels[i], colors[i]));
    corners.sort_by(|a, b| a.0.total_cmp(&b.0));
    let [dark, middle, light] = corners;
    let sides = DMat2::from_cols(middle.1 - dark.1, light.1 - dark.1).transpose();
    let mut paint = hex(middle.2);
    if light.0 - dark.0 >= UNSEEN_STEP && sides.determinant().abs() > 1. {
        let slope = sides.inverse() * DVec2::new(middle.0 - dark.0, light.0 - dark.0);
        let (start, end) = (dark.1, dark.1 + slope * (light.0 - dark.0) / slope.length_squared());
        write!(out, r#"<linearGradient id="g{number}" gradientUnits="userSpaceOnUse" "#)?;
        write!(
            out,
            r#"x1="{:.1}" y1="{:.1}" x2="{:.1}" y2="{:.1}">"#,
            start.x, start.y, end.x, end.y
        )?;
        let [dark, light] = [dark.2, light.2].map(hex);
        write!(out, r#"<stop stop-color="{dark}"/><stop offset="1" stop-color="{light}"/>"#)?;
        write!(out, "</linearGradient>")?;
        paint = format!("url(#g{number})");
    }
    // The stroke covers the hairline that antialiasing leaves between neighbours.
    write!(out, r#"<path fill="{paint}" stroke="{paint}" d=""#)?;
    for piece in pieces {
        write_line(piece, out)?;
        write!(out, "Z")?;
    }
    writeln!(out, r#""/>"#)
}

fn write_ink(ink: &Ink, size: [u32; 2], out: &mut dyn Write) -> io::Result<()> {
    let (color, width, opacity) = (hex(ink.pen.color), ink.width_in_pixels(size), ink.pen.opacity);
    write!(out, r#"<path fill="none" stroke="{color}" stroke-width="{width:.2}" "#)?;
    writeln!(out, r#"stroke-opacity="{opacity:.2}" d=""#)?;
    for line in &ink.lines {
        write_line(line, out)?;
        writeln!(out)?;
    }
    writeln!(out, r#""/>"#)
}

fn write_line(points: &[DVec2], out: &mut dyn Write) -> io::Result<()> {
    let commands = std::iter::once('M').chain(std::iter::repeat('L'));
    commands
        .zip(points)
        .try_for_each(|(command, at)| write!(out, "{command}{:.2} {:.2}", at.x, at.y))
}

fn hex([red, green, blue]: [u8; 3]) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}
