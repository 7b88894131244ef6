//! The words of a VRML file.

use crate::files::FileError;
use crate::surface::mesh::words::quoted;

/// Words, strings and brackets in turn. Commas and comments count as space.
#[derive(Clone, Copy)]
pub struct Tokens<'a> {
    rest: &'a str,
    /// The line of the latest token.
    pub line: usize,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text, line: 1 }
    }

    pub fn peek(mut self) -> Option<&'a str> {
        self.next()
    }

    /// The next token, where the file may not end.
    pub fn need(&mut self) -> Result<&'a str, FileError> {
        self.next().ok_or_else(|| self.error("is cut short: it ends inside a node"))
    }

    pub fn expect(&mut self, wanted: &str) -> Result<(), FileError> {
        match self.need()? {
            token if token == wanted => Ok(()),
            token => Err(self.error(format!("\"{wanted}\" is needed here, not {}", quoted(token)))),
        }
    }

    /// Passes over one token, or over all up to the bracket that closes it.
    pub fn skip_value(&mut self) -> Result<(), FileError> {
        let mut depth = 0;
        loop {
            match self.need()? {
                "[" | "{" => depth += 1,
                "]" | "}" => depth -= 1,
                _ => {}
            }
            if depth <= 0 {
                return Ok(());
            }
        }
    }

    pub fn error(&self, cause: impl std::fmt::Display) -> FileError {
        FileError::at_line(self.line, cause)
    }

    fn skip_space(&mut self) {
        let mut in_comment = false;
        let space = self.rest.bytes().take_while(|&byte| {
            self.line += usize::from(byte == b'\n');
            in_comment = byte == b'#' || (in_comment && byte != b'\n');
            in_comment || byte <= b' ' || byte == b','
        });
        self.rest = &self.rest[space.count()..];
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        self.skip_space();
        let bytes = self.rest.as_bytes();
        let length = match bytes.first()? {
            b'[' | b']' | b'{' | b'}' => Some(1),
            b'"' => {
                let mut escaped = false;
                let closing = bytes[1..].iter().position(|&byte| {
                    self.line += usize::from(byte == b'\n');
                    let closes = byte == b'"' && !escaped;
                    escaped = byte == b'\\' && !escaped;
                    closes
                });
                closing.map(|inside| inside + 2)
            }
            _ => bytes.iter().position(|byte| {
                matches!(byte, 0..=b' ' | b',' | b'#' | b'"' | b'[' | b']' | b'{' | b'}')
            }),
        };
        let token;
        (token, self.rest) = self.rest.split_at(length.unwrap_or(bytes.len()));
        Some(token)
    }
}
