//! The HTML report. Pictures, style and script are all inside the one file, so it can be mailed or
//! kept as a CI artifact. The pictures show without the script, which adds the slider and the zoom.

use std::path::Path;

use base64::prelude::{BASE64_STANDARD, Engine};

use super::Comparison;
use crate::Picture;
use crate::files::{FileError, write_whole_with};

const OPENING: &str = "<!DOCTYPE html>\n<meta name=\"generator\" content=\"irisgl report 1\">\n";
/// Past either limit, entries keep their words and lose their pictures.
const MAX_PICTURED_ENTRIES: usize = 200;
const MAX_BYTES: usize = 64 << 20;

/// A page that shows what changed: expected, actual and difference, with a slider and pixel zoom.
#[derive(Clone, Debug)]
pub struct Report {
    title: String,
    entries: String,
    pictured_entries: usize,
}

impl Report {
    /// A report with no entries.
    pub fn new(title: &str) -> Self {
        Self { title: escape_markup(title), entries: String::new(), pictured_entries: 0 }
    }

    /// Adds two pictures and their difference.
    pub fn add_comparison(&mut self, name: &str, comparison: &Comparison<'_>) {
        self.add_pictured(name, &comparison.to_string(), || {
            let figures = [
                figure("expected", comparison.expected),
                figure("actual", comparison.actual),
                figure("difference", &comparison.picture()),
            ];
            let bounds = comparison.bounds().map(|bounds| bounds.to_string()).unwrap_or_default();
            format!(r#"<div class="comparison" data-bounds="{bounds}">{}</div>"#, figures.concat())
        });
    }

    /// Adds a picture that has nothing to be compared with.
    pub fn add_picture(&mut self, name: &str, summary: &str, picture: &Picture) {
        self.add_pictured(name, summary, || figure("picture", picture));
    }

    /// Adds an entry without pictures. `output` is shown as a terminal would, and may be empty.
    pub fn add_text(&mut self, name: &str, summary: &str, output: &str) {
        self.add(name, summary, &format!("<pre>{}</pre>", escape_markup(output)));
    }

    /// Whether further entries go without their pictures, to keep the page fit for a browser.
    pub fn is_full(&self) -> bool {
        self.pictured_entries >= MAX_PICTURED_ENTRIES || self.entries.len() >= MAX_BYTES
    }

    /// Writes the page, whole or not at all.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), FileError> {
        write_whole_with(path, |out| {
            write!(
                out,
                concat!("{OPENING}", include_str!("page.html")),
                OPENING = OPENING,
                title = self.title,
                style = include_str!("style.css"),
                entries = self.entries,
                script = include_str!("viewer.js"),
            )
        })
    }

    /// Removes the report of an earlier run. Any other file at `path` is left alone.
    pub fn remove_stale(path: impl AsRef<Path>) {
        let mut opening = [0; OPENING.len()];
        let read = std::fs::File::open(&path)
            .and_then(|mut file| std::io::Read::read_exact(&mut file, &mut opening));
        if read.is_ok() && opening == OPENING.as_bytes() {
            let _ = std::fs::remove_file(path);
        }
    }

    fn add_pictured(&mut self, name: &str, summary: &str, pictures: impl FnOnce() -> String) {
        if self.is_full() {
            return self.add_text(name, summary, "");
        }
        self.pictured_entries += 1;
        self.add(name, summary, &pictures());
    }

    fn add(&mut self, name: &str, summary: &str, body: &str) {
        let (name, summary) = (escape_markup(name), escape_markup(summary));
        self.entries += &format!("<section><h2>{name}</h2><p>{summary}</p>{body}</section>\n");
    }
}

fn figure(role: &str, picture: &Picture) -> String {
    let source = BASE64_STANDARD.encode(picture.to_png().unwrap_or_default());
    let (width, height) = (picture.width(), picture.height());
    format!(
        r#"<figure class="{role}"><figcaption>{role} <small>{width}×{height}</small></figcaption>
<img alt="{role}" src="data:image/png;base64,{source}"></figure>"#
    )
}

/// Makes any text safe between HTML or XML tags and in their quoted attributes. Characters that
/// XML cannot hold become U+FFFD.
pub fn escape_markup(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '&' | '<' | '>' | '"' | '\'' => escaped += &format!("&#{};", u32::from(character)),
            '\t' | '\n' | '\r' => escaped.push(character),
            ..' ' | '\u{fffe}' | '\u{ffff}' => escaped.push(char::REPLACEMENT_CHARACTER),
            _ => escaped.push(character),
        }
    }
    escaped
}
