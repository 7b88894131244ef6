//! The tokens of preprocessed C, which may be in any 8-bit encoding.

use std::collections::HashMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Word,
    Number,
    Text,
    /// Punctuation, or a character constant.
    Other,
}

#[derive(Clone, Copy)]
pub(super) struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    /// Where the token starts in the source.
    pub start: usize,
    /// Whether it comes from the program's own files, and not from a system header.
    pub is_own: bool,
    pub file: &'a str,
    pub line: usize,
}

/// A preprocessed file.
pub(super) struct Tokens<'a> {
    pub source: &'a str,
    pub list: Vec<Token<'a>>,
    /// The word of each `#pragma irisgl WORD`.
    pub pragmas: Vec<&'a str>,
    /// For an opening bracket, the index of the one that closes it; else the token's own.
    ends: Vec<usize>,
}

impl<'a> Tokens<'a> {
    pub fn new(source: &'a str) -> Self {
        let (mut list, mut pragmas) = (Vec::new(), Vec::new());
        let mut place = Place { is_system: HashMap::new(), file: "", is_own: true, line: 0 };
        let mut start = 0;
        for line in source.split_inclusive('\n') {
            place.line = place.line.saturating_add(1);
            match line.trim_start().strip_prefix('#').map(str::trim) {
                Some(directive) => match directive.strip_prefix("pragma irisgl ") {
                    Some(word) => pragmas.push(word),
                    None => place.follow(directive),
                },
                None => list.extend(split(line).map(|(offset, kind, text)| {
                    let Place { file, line, is_own, .. } = place;
                    Token { kind, text, start: start + offset, is_own, file, line }
                })),
            }
            start += line.len();
        }
        Self { source, ends: pair_brackets(&list), list, pragmas }
    }

    /// The text of a token, or nothing if there is no such token.
    pub fn text(&self, index: usize) -> &'a str {
        self.list.get(index).map_or("", |token| token.text)
    }

    pub fn before(&self, index: usize) -> &'a str {
        self.text(index.wrapping_sub(1))
    }

    pub fn is(&self, index: usize, kind: Kind) -> bool {
        self.list.get(index).is_some_and(|token| token.kind == kind)
    }

    /// The index after a token, or after all that it opens.
    pub fn past(&self, index: usize) -> usize {
        self.ends.get(index).unwrap_or(&index) + 1
    }

    /// The tokens directly inside a bracket, with each inner bracket as its opening token.
    pub fn inside(&self, open: usize) -> impl Iterator<Item = usize> {
        let close = self.past(open) - 1;
        std::iter::successors(Some(open + 1), |&index| Some(self.past(index)))
            .take_while(move |&index| index < close)
    }

    /// The `(` or `,` before each argument of a call, and the `)` after the last.
    pub fn separators(&self, open: usize) -> Vec<usize> {
        let commas = self.inside(open).filter(|&index| self.text(index) == ",");
        let first = (self.past(open) > open + 2).then_some(open);
        first.into_iter().chain(commas).chain([self.past(open) - 1]).collect()
    }
}

/// Where the preprocessor says the next line comes from.
struct Place<'a> {
    is_system: HashMap<&'a str, bool>,
    file: &'a str,
    is_own: bool,
    line: usize,
}

impl<'a> Place<'a> {
    /// Reads `12 "file" 1 3`. A file is judged where it first appears: later, gcc also flags the
    /// program's own lines where they use a system header's macro, and clang does not.
    fn follow(&mut self, marker: &'a str) {
        let Some((line, rest)) = marker.split_once(" \"") else { return };
        let (Ok(line), Some((file, flags))) = (line.parse::<usize>(), rest.rsplit_once('"')) else {
            return;
        };
        self.is_own = !*self.is_system.entry(file).or_insert(flags.contains('3'));
        (self.file, self.line) = (file, line.saturating_sub(1));
    }
}

fn split(line: &str) -> impl Iterator<Item = (usize, Kind, &str)> {
    let mut rest = line;
    std::iter::from_fn(move || {
        rest = rest.trim_start();
        let (kind, length) = first_token(rest)?;
        let (offset, text) = (line.len() - rest.len(), &rest[..length]);
        rest = &rest[length..];
        Some((offset, kind, text))
    })
}

fn first_token(text: &str) -> Option<(Kind, usize)> {
    let bytes = text.as_bytes();
    let in_word = |byte: u8| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$' | 0x80..);
    let run = |belongs: &dyn Fn(usize) -> bool| {
        (1..bytes.len()).find(|&index| !belongs(index)).unwrap_or(bytes.len())
    };
    let in_number = |index: usize| match bytes[index] {
        b'+' | b'-' => matches!(bytes[index - 1], b'e' | b'E' | b'p' | b'P'),
        byte => byte == b'.' || in_word(byte),
    };
    Some(match bytes {
        [] => return None,
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => (Kind::Number, run(&in_number)),
        [b'"', ..] => (Kind::Text, quoted_length(bytes)),
        [b'\'', ..] => (Kind::Other, quoted_length(bytes)),
        [b'.', b'.', b'.', ..] => (Kind::Other, 3),
        [b'-', b'>' | b'-', ..] | [b'=' | b'!' | b'<' | b'>', b'=', ..] => (Kind::Other, 2),
        [first, ..] if in_word(*first) => (Kind::Word, run(&|index| in_word(bytes[index]))),
        _ => (Kind::Other, 1),
    })
}

/// An unclosed quote takes the rest of its line, and the compiler reports it.
fn quoted_length(bytes: &[u8]) -> usize {
    let mut index = 1;
    while index < bytes.len() && bytes[index] != bytes[0] {
        index += if bytes[index] == b'\\' { 2 } else { 1 };
    }
    bytes.len().min(index + 1)
}

fn pair_brackets(list: &[Token<'_>]) -> Vec<usize> {
    let mut ends: Vec<usize> = (0..list.len()).collect();
    let mut open = Vec::new();
    for (index, token) in list.iter().enumerate() {
        match token.text {
            "(" | "[" | "{" => open.push(index),
            ")" | "]" | "}" => open.pop().into_iter().for_each(|opening| ends[opening] = index),
            _ => {}
        }
    }
    ends
}
