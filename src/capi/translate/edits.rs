//! Changes to a file's tokens. No line moves, so the compiler's messages name the right places.

use std::collections::BTreeMap;
use std::ops::Range;

use super::lexer::Tokens;

pub(super) struct Edits<'t, 'a> {
    tokens: &'t Tokens<'a>,
    changed: BTreeMap<usize, String>,
    /// Declarations that go before the file.
    pub prelude: String,
}

impl<'t, 'a> Edits<'t, 'a> {
    pub fn new(tokens: &'t Tokens<'a>) -> Self {
        Self { tokens, changed: BTreeMap::new(), prelude: String::new() }
    }

    /// What a token has become.
    pub fn text(&self, index: usize) -> &str {
        self.changed.get(&index).map_or(self.tokens.text(index), String::as_str)
    }

    /// What some tokens have become, on one line.
    pub fn texts(&self, indices: Range<usize>) -> String {
        indices.map(|index| self.text(index)).collect::<Vec<_>>().join(" ")
    }

    pub fn replace(&mut self, index: usize, text: impl Into<String>) {
        if index < self.tokens.list.len() {
            self.changed.insert(index, text.into());
        }
    }

    pub fn delete(&mut self, indices: Range<usize>) {
        indices.for_each(|index| self.replace(index, ""));
    }

    pub fn insert_before(&mut self, index: usize, text: &str) {
        self.replace(index, format!("{text}{}", self.text(index)));
    }

    pub fn insert_after(&mut self, index: usize, text: &str) {
        self.replace(index, format!("{}{text}", self.text(index)));
    }

    pub fn finish(self) -> String {
        let source = self.tokens.source;
        // The first line names the main file, and must stay first.
        let mut done =
            if source.starts_with('#') { source.find('\n').map_or(0, |n| n + 1) } else { 0 };
        let first_line = &source[..done];
        let mut text = format!("{first_line}# 1 \"<irisgl>\"\n{}{first_line}", self.prelude);
        for (index, changed) in self.changed {
            let token = self.tokens.list[index];
            text += &source[done..token.start];
            text += &changed;
            done = token.start + token.text.len();
        }
        text + &source[done..]
    }
}
