//! STL, as text and binary. Its facet normals are ignored: many exporters leave them zero.

use std::io::{self, Write};

use glam::DVec3;

use super::polygons::check_size;
use super::words::{point, quoted, within_range};
use super::{Mesh, Polygons};
use crate::files::FileError;

const TITLE_BYTES: usize = 80;
const FACET_BYTES: usize = 50;

/// The facet count that a binary file states, and the bytes after it.
fn split_binary(bytes: &[u8]) -> Option<(usize, &[u8])> {
    let (count, facets) = bytes.get(TITLE_BYTES..)?.split_first_chunk()?;
    Some((u32::from_le_bytes(*count) as usize, facets))
}

/// The title cannot decide this, since many binary files start with "solid" as the text form does.
pub(super) fn is_whole_binary(bytes: &[u8]) -> bool {
    split_binary(bytes)
        .is_some_and(|(count, facets)| count.checked_mul(FACET_BYTES) == Some(facets.len()))
}

/// Whether a file of the wrong length still has a facet's unit or zero normal where one belongs.
pub(super) fn resembles_binary(bytes: &[u8]) -> bool {
    let normal = split_binary(bytes).and_then(|(_, facets)| facets.first_chunk()).map(vector);
    normal.is_some_and(|normal| normal == DVec3::ZERO || (normal.length() - 1.).abs() < 0.01)
}

fn vector(bytes: &[u8; 12]) -> DVec3 {
    let numbers = bytes.as_chunks().0;
    DVec3::from(std::array::from_fn(|axis| f64::from(f32::from_le_bytes(numbers[axis]))))
}

pub(super) fn parse_binary(bytes: &[u8]) -> Result<Polygons, FileError> {
    let (stated, body) = split_binary(bytes).unwrap_or_default();
    let facets = body.as_chunks::<FACET_BYTES>().0;
    // An exporter that streams cannot go back to fill in the count.
    let count = if stated == 0 { facets.len() } else { stated };
    let facets = facets.get(..count).ok_or_else(|| {
        let held = facets.len();
        FileError::new(format!("is a binary STL cut short: it holds {held} of {count} facets"))
    })?;
    check_size(0, count * 3).map_err(FileError::new)?;
    let mut polygons = Polygons::default();
    polygons.positions.reserve_exact(count * 3);
    for (facet, number) in facets.iter().zip(1..) {
        add_binary_facet(&mut polygons, facet)
            .map_err(|cause| FileError::new(format!("facet {number}: {cause}")))?;
    }
    Ok(polygons)
}

fn add_binary_facet(polygons: &mut Polygons, facet: &[u8]) -> Result<(), String> {
    let mut face = [0; 3];
    for (vertex, bytes) in face.iter_mut().zip(&facet.as_chunks().0[1..]) {
        *vertex = polygons.add_vertex(within_range(vector(bytes))?)?;
    }
    polygons.add_face(&face)
}

pub(super) fn parse_text(text: &str) -> Result<Polygons, FileError> {
    let mut reader = TextReader::default();
    let mut last_line = 1;
    for (line, number) in text.lines().zip(1..) {
        reader.line(line).map_err(|cause| FileError::at_line(number, cause))?;
        last_line = number;
    }
    match reader.ended {
        true => Ok(reader.polygons),
        false => Err(FileError::at_line(last_line, "is cut short: \"endsolid\" is missing")),
    }
}

#[derive(Default)]
struct TextReader {
    polygons: Polygons,
    face: Vec<u32>,
    ended: bool,
}

impl TextReader {
    fn line(&mut self, line: &str) -> Result<(), String> {
        let mut words = line.split_whitespace();
        while let Some(word) = words.next() {
            let is = |keyword: &str| word.eq_ignore_ascii_case(keyword);
            if is("vertex") {
                self.face.push(self.polygons.add_vertex(point(&mut words)?)?);
                self.ended = false;
            } else if is("normal") {
                words.nth(2);
            } else if is("endloop") || is("endfacet") {
                self.end_face()?;
            } else if is("endsolid") || is("end") {
                self.end_face()?;
                self.ended = !is("end") || words.next() == Some("solid");
                break;
            } else if is("solid") {
                self.polygons.start_group();
                // The rest of the line is a name, unless the whole file is on it.
                if !line.contains("outer loop") || !words.any(|word| word == "facet") {
                    break;
                }
            } else if is("color") || word.starts_with('#') {
                break;
            } else if !(is("facet") || is("outer") || is("loop")) {
                return Err(format!("{} is not a word of STL", quoted(word)));
            }
        }
        Ok(())
    }

    fn end_face(&mut self) -> Result<(), String> {
        if let count @ 1..3 = self.face.len() {
            return Err(format!("a facet needs three vertices, and this one has {count}"));
        }
        self.polygons.add_face(&self.face)?;
        self.face.clear();
        Ok(())
    }
}

impl Mesh {
    /// Writes binary STL, which holds single precision and one normal for each triangle.
    pub fn write_stl(&self, out: &mut dyn Write) -> io::Result<()> {
        let count = u32::try_from(self.triangles.len()).map_err(io::Error::other)?;
        write!(out, "{:TITLE_BYTES$}", "Binary STL from irisgl")?;
        out.write_all(&count.to_le_bytes())?;
        self.corners().try_for_each(|[a, b, c]| {
            let vectors = [(b - a).cross(c - a).normalize_or_zero(), a, b, c];
            let numbers = vectors.map(|vector| vector.as_vec3().to_array().map(f32::to_le_bytes));
            out.write_all(numbers.as_flattened().as_flattened())?;
            out.write_all(&[0; 2])
        })
    }
}
