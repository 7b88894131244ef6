//! Numbered line styles, patterns and fonts, which all windows share. Number 0 is built in.

use std::collections::HashMap;
use std::sync::Arc;

use super::fonts::{Font, Fontchar, Lfontchar};
use super::{Context, Outcome, fault, require};
use crate::raster::Pattern;

#[derive(Default)]
pub struct Styles {
    lines: HashMap<i32, u16>,
    patterns: HashMap<i32, Arc<Pattern>>,
    fonts: HashMap<i32, Arc<Font>>,
}

pub(super) fn require_own_number(id: i32) -> Outcome {
    require!(id != 0, "number 0 is built in and cannot be defined"; "choose another number");
    Ok(())
}

/// Repeats a square of 16, 32 or 64 pixels, whose words have their leftmost pixel highest.
fn tile(size: i32, words: &[u16]) -> Outcome<Pattern> {
    require!([16, 32, 64].contains(&size), "{size} is no size of pattern"; "pass 16, 32 or 64");
    let (size, per_row) = (size as usize, size as usize / 16);
    require!(words.len() >= size * per_row,
        "a pattern of that size needs {} words, not {}", size * per_row, words.len(); "pass the whole pattern");
    Ok(std::array::from_fn(|y| {
        let row = &words[y % size * per_row..][..per_row];
        (0..4).map(|word| u64::from(row[word % per_row].reverse_bits()) << (16 * word)).sum()
    }))
}

impl Context {
    pub fn define_line_style(&mut self, id: i32, stipple: u16) -> Outcome {
        require_own_number(id)?;
        self.styles.lines.insert(id, stipple);
        for canvas in
            self.desktop.canvases().filter(|canvas| canvas.attributes().line_style_id == id)
        {
            canvas.attributes_mut().line.stipple = stipple;
        }
        Ok(())
    }

    pub fn choose_line_style(&mut self, id: i32) -> Outcome {
        let stipple = if id == 0 { Some(!0) } else { self.styles.lines.get(&id).copied() };
        let stipple = stipple
            .ok_or_else(|| fault!("line style {id} is not defined"; "call deflinestyle first"))?;
        let attributes = self.canvas()?.attributes_mut();
        (attributes.line_style_id, attributes.line.stipple) = (id, stipple);
        Ok(())
    }

    pub fn define_pattern(&mut self, id: i32, size: i32, words: &[u16]) -> Outcome {
        require_own_number(id)?;
        let pattern = Arc::new(tile(size, words)?);
        for canvas in self.desktop.canvases().filter(|canvas| canvas.attributes().pattern_id == id)
        {
            canvas.attributes_mut().pattern = Some(Arc::clone(&pattern));
        }
        self.styles.patterns.insert(id, pattern);
        Ok(())
    }

    pub fn choose_pattern(&mut self, id: i32) -> Outcome {
        let pattern = self.styles.patterns.get(&id).cloned();
        require!(id == 0 || pattern.is_some(), "pattern {id} is not defined"; "call defpattern first");
        let attributes = self.canvas()?.attributes_mut();
        (attributes.pattern_id, attributes.pattern) = (id, pattern);
        Ok(())
    }

    /// The characters are in the order of their codes. A font with none is deleted.
    pub fn define_font(
        &mut self,
        id: i32,
        height: i32,
        characters: &[Fontchar],
        raster: &[u16],
    ) -> Outcome {
        require_own_number(id)?;
        if characters.is_empty() {
            self.styles.fonts.remove(&id);
            return Ok(());
        }
        let mut font = Font::default().with(
            (0..).zip(characters).map(|(code, character)| character.with_code(code)),
            raster,
        )?;
        font.height = height;
        self.store_font(id, font);
        Ok(())
    }

    pub fn extend_font(&mut self, id: i32, characters: &[Lfontchar], raster: &[u16]) -> Outcome {
        require_own_number(id)?;
        let old = self.styles.fonts.get(&id).map(|font| Font::clone(font)).unwrap_or_default();
        self.store_font(id, old.with(characters.iter().copied(), raster)?);
        Ok(())
    }

    fn store_font(&mut self, id: i32, font: Font) {
        let font = Arc::new(font);
        for canvas in self.desktop.canvases().filter(|canvas| canvas.attributes().font_id == id) {
            canvas.attributes_mut().font = Arc::clone(&font);
        }
        self.styles.fonts.insert(id, font);
    }

    pub fn choose_font(&mut self, id: i32) -> Outcome {
        let font =
            if id == 0 { Some(Font::built_in()) } else { self.styles.fonts.get(&id).cloned() };
        let font =
            font.ok_or_else(|| fault!("font {id} is not defined"; "call defrasterfont first"))?;
        let attributes = self.canvas()?.attributes_mut();
        (attributes.font_id, attributes.font) = (id, font);
        Ok(())
    }

    /// The current font. Programs measure strings to choose a window's size, before it is open.
    pub fn font(&mut self) -> Arc<Font> {
        self.canvas()
            .map_or_else(|_| Font::built_in(), |canvas| Arc::clone(&canvas.attributes().font))
    }
}
