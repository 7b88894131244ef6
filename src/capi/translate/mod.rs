//! Old C into C that today's compilers accept, with the meaning that it had on the IRIS.
//!
//! Flags cannot make `long` 32 bits, or let a program redeclare `malloc`. So each file is
//! preprocessed, and the tokens that come from the program's own files are edited before the
//! compiler sees them. System headers keep their types, and so still describe today's C library.

mod dialect;
mod edits;
mod lexer;
mod libc_calls;
mod long;
mod names;
mod outline;
mod strings;

use std::collections::{HashMap, HashSet};

use edits::Edits;
use lexer::{Kind, Tokens};
pub(super) use libc_calls::narrow_format;
pub(super) use names::{Library, pointer_to};
use outline::{Declaration, Outline, Role};

use crate::Model;

/// One preprocessed file.
pub(super) struct Unit<'a> {
    tokens: Tokens<'a>,
    outline: Outline<'a>,
    /// Where each word occurs in the program's own code, other than after `.` or `->`.
    mentions: HashMap<&'a str, Vec<usize>>,
}

/// What the translation of one file must know of the others.
pub(super) struct WholeProgram<'a> {
    /// The functions that it defines for all its files.
    functions: HashSet<&'a str>,
    /// The machine, if a header or the user has picked one.
    pub model: Option<Model>,
}

pub(super) struct Translation {
    pub text: String,
    pub warnings: Vec<String>,
}

impl<'a> Unit<'a> {
    pub fn new(preprocessed: &'a str) -> Self {
        let tokens = Tokens::new(preprocessed);
        let mut mentions: HashMap<_, Vec<_>> = HashMap::new();
        for (index, token) in tokens.list.iter().enumerate() {
            if token.is_own
                && token.kind == Kind::Word
                && !matches!(tokens.before(index), "." | "->")
            {
                mentions.entry(token.text).or_default().push(index);
            }
        }
        Self { outline: Outline::new(&tokens), tokens, mentions }
    }

    /// Whether a header has said `#pragma irisgl WORD`.
    pub fn has_pragma(&self, word: &str) -> bool {
        self.tokens.pragmas.contains(&word)
    }

    pub fn translate(&self, program: &WholeProgram<'_>, library: &Library) -> Translation {
        let mut edits = Edits::new(&self.tokens);
        long::narrow(&self.tokens, &mut edits);
        strings::make_writable(self, &mut edits);
        let warnings = names::resolve(self, program, library, &mut edits);
        dialect::modernise(self, &mut edits);
        Translation { text: edits.finish(), warnings }
    }

    /// The file and line where the program's own code first names `name`.
    pub fn place_of(&self, name: &str) -> Option<String> {
        let token = self.tokens.list[*self.mentions.get(name)?.first()?];
        Some(format!("{}:{}", token.file, token.line))
    }

    fn name(&self, declaration: &Declaration) -> &'a str {
        self.tokens.text(declaration.name)
    }

    /// The declarations in the program's own files, or else those in system headers.
    fn declarations(&self, own: bool) -> impl Iterator<Item = &Declaration> {
        let all = self.outline.declarations.iter();
        all.filter(move |declaration| self.tokens.list[declaration.name].is_own == own)
    }

    fn definitions(&self) -> impl Iterator<Item = &Declaration> {
        self.declarations(true).filter(|declaration| declaration.role == Role::Definition)
    }

    /// The index of `name` wherever the program's own code calls it.
    fn calls(&self, name: &str) -> impl Iterator<Item = usize> {
        self.mentions.get(name).into_iter().flatten().copied().filter(|&index| {
            let declarations = &self.outline.declarations;
            let is_declared = declarations.binary_search_by_key(&index, |d| d.name).is_ok();
            self.tokens.text(index + 1) == "("
                && self.tokens.past(index + 1) > index + 2
                && !is_declared
        })
    }
}

impl<'a> WholeProgram<'a> {
    pub fn new(units: &[Unit<'a>], library: &Library, chosen: Option<Model>) -> Self {
        let shared = |unit: &Unit<'a>| -> Vec<&'a str> {
            unit.definitions().filter(|d| !d.is_static).map(|d| unit.name(d)).collect()
        };
        let mut program =
            Self { functions: units.iter().flat_map(shared).collect(), model: chosen };
        program.pick_model(units, library);
        program
    }

    /// The best guess for a file that is compiled before the others are seen: a function that it
    /// calls with other arguments than the library's is the program's own.
    pub fn guessed_from(unit: &Unit<'a>, library: &Library, chosen: Option<Model>) -> Self {
        let mut program = Self { functions: names::called_otherwise(unit, library), model: chosen };
        program.pick_model(std::slice::from_ref(unit), library);
        program
    }

    pub fn defines(&self, function: &str) -> bool {
        self.functions.contains(function)
    }

    fn pick_model(&mut self, units: &[Unit<'a>], library: &Library) {
        let needs_4d = |unit| Unit::has_pragma(unit, "4d") || names::calls_4d(unit, self, library);
        self.model = self
            .model
            .or_else(|| units.iter().any(needs_4d).then_some(Model::Iris4d))
            .or_else(|| units.iter().any(|u| u.has_pragma("iris2400")).then_some(Model::Iris2400));
    }
}
