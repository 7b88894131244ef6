//! Wavefront OBJ.

use std::io::{self, Write};

use glam::DVec3;
use rustc_hash::FxHashMap;

use super::polygons::check_size;
use super::words::{point, quoted};
use super::{Mesh, Polygons};
use crate::files::FileError;

pub(super) fn has_vertex(text: &str) -> bool {
    text.lines().any(|line| words(line).next() == Some("v"))
}

fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split_once('#').map_or(line, |(statement, _)| statement).split_whitespace()
}

pub(super) fn parse(text: &str) -> Result<Polygons, FileError> {
    let mut reader = Reader::default();
    let mut lines = text.lines().zip(1..);
    while let Some((line, number)) = lines.next() {
        reader.line = number;
        let outcome = match continued(line) {
            // Only geometry is continued: a name may well be a Windows folder.
            Some(_) if matches!(words(line).next(), Some("v" | "vn" | "f" | "l")) => {
                reader.statement(&joined(line, lines.by_ref().map(|(line, _)| line)))
            }
            _ => reader.statement(line),
        };
        outcome.map_err(|cause| FileError::at_line(number, cause))?;
    }
    reader.finish()
}

fn continued(line: &str) -> Option<&str> {
    line.trim_end().strip_suffix('\\').filter(|start| !start.contains('#'))
}

fn joined<'a>(mut line: &'a str, mut following: impl Iterator<Item = &'a str>) -> String {
    let mut statement = String::new();
    while let Some(start) = continued(line) {
        statement.extend([start, " "]);
        line = following.next().unwrap_or_default();
    }
    statement + line
}

#[derive(Default)]
struct Reader {
    polygons: Polygons,
    line: usize,
    normals: Vec<DVec3>,
    /// The vertices of the statement in hand.
    vertices: Vec<u32>,
    /// The highest vertex number so far and its line. A face may come before its vertices.
    highest: (usize, usize),
}

impl Reader {
    fn statement(&mut self, line: &str) -> Result<(), String> {
        let mut words = words(line);
        match words.next() {
            Some("v") => _ = self.polygons.add_vertex(point(&mut words)?)?,
            Some("vn") => {
                check_size(self.normals.len() + 1, 0)?;
                // Exporters write "nan" at degenerate faces, and we can make normals ourselves.
                self.normals.push(point(&mut words).unwrap_or_default().normalize_or_zero());
            }
            Some("f" | "fo") => {
                self.corners(words, true)?;
                self.polygons.add_face(&self.vertices)?;
            }
            Some("l") => {
                self.corners(words, false)?;
                self.polygons.add_line(&self.vertices)?;
            }
            Some("g" | "o") => self.polygons.start_group(),
            Some("curv" | "surf") => self.polygons.leave_out("free-form curves or surfaces"),
            _ => {}
        }
        Ok(())
    }

    fn corners<'a>(
        &mut self,
        words: impl Iterator<Item = &'a str>,
        of_face: bool,
    ) -> Result<(), String> {
        self.vertices.clear();
        for word in words {
            let mut parts = word.split('/');
            let count = self.polygons.positions.len();
            let vertex = index(parts.next(), count).ok_or_else(|| {
                format!("{} names no vertex: there are {count} so far, from 1", quoted(word))
            })?;
            if vertex as usize >= self.highest.0 {
                self.highest = (vertex as usize + 1, self.line);
            }
            check_size(0, self.vertices.len() + 1)?;
            self.vertices.push(vertex);
            let normal = index(parts.nth(1), self.normals.len())
                .and_then(|index| self.normals.get(index as usize));
            self.polygons.normals.extend(normal.filter(|&&unit| of_face && unit != DVec3::ZERO));
        }
        match (self.vertices.len(), of_face) {
            (0..3, true) => Err("a face needs three vertices; is the file cut short?".into()),
            (0..2, false) => Err("a line needs two vertices; is the file cut short?".into()),
            _ => Ok(()),
        }
    }

    fn finish(self) -> Result<Polygons, FileError> {
        let ((highest, line), count) = (self.highest, self.polygons.positions.len());
        if highest > count {
            let cause = format!("there is no vertex {highest}: the file has only {count}");
            return Err(FileError::at_line(line, cause));
        }
        Ok(self.polygons)
    }
}

/// OBJ counts from 1, or backwards from the latest of the `count` so far.
fn index(word: Option<&str>, count: usize) -> Option<u32> {
    let number: i64 = word?.parse().ok()?;
    u32::try_from(if number < 0 { count as i64 + number } else { number - 1 }).ok()
}

impl Mesh {
    /// Writes Wavefront OBJ, with the normals if there are any. Positions keep all their digits.
    pub fn write_obj(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "# irisgl: {} triangles", self.triangles.len())?;
        for &position in &self.positions {
            let DVec3 { x, y, z } = position + 0.;
            writeln!(out, "v {x} {y} {z}")?;
        }
        let mut numbers = FxHashMap::default();
        let mut corner_normals = Vec::with_capacity(self.normals.len() * 3);
        for &normal in self.normals.as_flattened() {
            let [x, y, z] = ((normal * 1e7).round() / 1e7 + 0.).to_array();
            let next = numbers.len() + 1;
            let number = *numbers.entry([x, y, z].map(f64::to_bits)).or_insert(next);
            if number == next {
                writeln!(out, "vn {x} {y} {z}")?;
            }
            corner_normals.push(number);
        }
        let mut normals = corner_normals.as_chunks().0.iter();
        self.triangles.iter().try_for_each(|triangle| {
            let [a, b, c] = triangle.map(|index| index + 1);
            match normals.next() {
                Some([i, j, k]) => writeln!(out, "f {a}//{i} {b}//{j} {c}//{k}"),
                None => writeln!(out, "f {a} {b} {c}"),
            }
        })
    }
}
