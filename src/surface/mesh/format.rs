//! Telling mesh files apart by their content.

use super::{Polygons, obj, stl, vrml};
use crate::files::{FileError, decode_text};

type TextReader = fn(&str) -> Result<Polygons, FileError>;

/// Whether these bytes are meant as OBJ, STL or VRML, even if they turn out to be damaged.
pub fn is_mesh(bytes: &[u8]) -> bool {
    stl::is_whole_binary(bytes)
        || match decode_text(bytes) {
            Ok(text) => text_reader(&text).is_some(),
            Err(_) => stl::resembles_binary(bytes),
        }
}

pub(super) fn parse(bytes: &[u8]) -> Result<Polygons, FileError> {
    if stl::is_whole_binary(bytes) {
        return stl::parse_binary(bytes);
    }
    if bytes.starts_with(&[0x1f, 0x8b]) {
        return Err(FileError::new("is compressed with gzip; unpack it first"));
    }
    let text = decode_text(bytes);
    match text.as_deref().map(|text| (text, text_reader(text))) {
        Ok((text, Some(read))) => read(text),
        Ok((text, None)) if text.trim().is_empty() => Err(FileError::new("is empty")),
        Err(_) if stl::resembles_binary(bytes) => stl::parse_binary(bytes),
        Err(error) if matches!(bytes, [0xff, 0xfe, ..] | [0xfe, 0xff, ..]) => Err(error.clone()),
        _ => Err(FileError::new("is not an OBJ, STL or VRML 2 mesh; export it as one of those")),
    }
}

fn text_reader(text: &str) -> Option<TextReader> {
    let text = text.trim_start();
    let starts_with =
        |word: &str| text.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word));
    if starts_with("#VRML") {
        Some(vrml::parse)
    } else if starts_with("solid") || starts_with("facet") {
        Some(stl::parse_text)
    } else {
        obj::has_vertex(text).then_some(obj::parse)
    }
}
