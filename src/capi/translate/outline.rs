//! What a file declares. This reads declarations only as far as their names, and never fails:
//! what is not C is left for the compiler to report.

use std::collections::HashSet;
use std::ops::Range;

use super::lexer::{Kind, Tokens};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    /// A function with its body.
    Definition,
    /// A function without one.
    Function,
    Variable,
    /// A `typedef`, or a constant of an `enum`.
    TypeOrConstant,
}

pub(super) struct Declaration {
    /// The index of the name.
    pub name: usize,
    pub role: Role,
    /// From the first specifier to the end of the declarator, or of the body.
    pub span: Range<usize>,
    pub initializer: Range<usize>,
    pub is_static: bool,
    pub is_extern: bool,
    pub is_pointer: bool,
    pub at_file_scope: bool,
}

pub(super) struct Outline<'a> {
    pub declarations: Vec<Declaration>,
    pub type_names: HashSet<&'a str>,
}

pub(super) fn is_type_keyword(word: &str) -> bool {
    matches!(word, "void" | "char" | "short" | "int" | "long" | "float" | "double" | "signed")
        || matches!(word, "unsigned" | "_Bool" | "_Complex" | "__signed__" | "__int128")
        || matches!(word, "__builtin_va_list" | "__float128")
        || word.starts_with("_Float")
}

/// A storage class or a qualifier.
pub(super) fn is_modifier(word: &str) -> bool {
    matches!(word, "extern" | "static" | "auto" | "register" | "typedef" | "__thread")
        || matches!(
            word,
            "_Noreturn" | "_Thread_local" | "__extension__" | "_Nullable" | "_Nonnull"
        )
        || matches!(word.trim_matches('_'), "const" | "volatile" | "restrict" | "inline")
}

/// A word whose parentheses are for the compiler, and hold no code.
pub(super) fn is_annotation(word: &str) -> bool {
    matches!(word, "asm" | "__asm" | "__asm__" | "__attribute" | "__attribute__")
        || matches!(word, "_Static_assert" | "_Alignas")
}

impl<'a> Outline<'a> {
    pub fn new(tokens: &Tokens<'a>) -> Self {
        let outline = Self { declarations: Vec::new(), type_names: HashSet::new() };
        let mut reader = Reader { tokens, outline, next: 0, at_file_scope: true };
        while reader.next < tokens.list.len() {
            reader.declaration();
        }
        reader.outline
    }
}

struct Reader<'t, 'a> {
    tokens: &'t Tokens<'a>,
    outline: Outline<'a>,
    next: usize,
    at_file_scope: bool,
}

impl<'a> Reader<'_, 'a> {
    fn peek(&self) -> &'a str {
        self.tokens.text(self.next)
    }

    fn skip(&mut self) {
        self.next = self.tokens.past(self.next);
    }

    fn skip_to(&mut self, ends: &[&str]) {
        while !self.peek().is_empty() && !ends.contains(&self.peek()) {
            self.skip();
        }
    }

    fn skip_annotations(&mut self) {
        while is_annotation(self.peek()) {
            self.next = self.tokens.past(self.next + 1);
        }
    }

    /// Reads one declaration, and always moves on.
    fn declaration(&mut self) {
        let start = self.next;
        self.specifiers();
        let has = |word| (start..self.next).any(|index| self.tokens.text(index) == word);
        let [is_static, is_extern, is_typedef] = ["static", "extern", "typedef"].map(has);
        while let Some(mut declared) = self.declarator(start) {
            (declared.is_static, declared.is_extern) = (is_static, is_extern);
            if is_typedef {
                declared.role = Role::TypeOrConstant;
                self.outline.type_names.insert(self.tokens.text(declared.name));
            }
            let has_body = self.peek() == "{" || self.tokens.is(self.next, Kind::Word);
            if has_body && declared.role == Role::Function && self.at_file_scope {
                return self.definition(declared);
            }
            let initializer = self.next;
            self.skip_to(&[",", ";", "}"]);
            declared.initializer = initializer..self.next;
            self.outline.declarations.push(declared);
            if self.peek() != "," {
                break;
            }
            self.next += 1;
        }
        self.skip_to(&[";", "}"]);
        self.next += 1;
    }

    fn specifiers(&mut self) {
        let mut has_type = false;
        loop {
            self.skip_annotations();
            match self.peek() {
                "struct" | "union" | "enum" => self.tagged_type(),
                "typeof" | "__typeof" | "__typeof__" => self.next = self.tokens.past(self.next + 1),
                word if is_modifier(word) => {
                    self.next += 1;
                    continue;
                }
                word if is_type_keyword(word) => self.next += 1,
                word if !has_type && self.outline.type_names.contains(word) => self.next += 1,
                _ => return,
            }
            has_type = true;
        }
    }

    fn tagged_type(&mut self) {
        let is_enum = self.peek() == "enum";
        self.next += 1;
        self.skip_annotations();
        self.next += usize::from(self.tokens.is(self.next, Kind::Word));
        if self.peek() != "{" {
            return;
        }
        for name in self.tokens.inside(self.next).filter(|_| is_enum) {
            if matches!(self.tokens.before(name), "{" | ",") {
                self.outline.declarations.push(self.declared(name, Role::TypeOrConstant, name));
            }
        }
        self.skip();
    }

    fn declared(&self, name: usize, role: Role, start: usize) -> Declaration {
        Declaration {
            name,
            role,
            span: start..self.next,
            initializer: 0..0,
            is_static: false,
            is_extern: false,
            is_pointer: false,
            at_file_scope: self.at_file_scope,
        }
    }

    fn declarator(&mut self, start: usize) -> Option<Declaration> {
        let (mut is_pointer, mut outermost) = (false, None);
        loop {
            self.skip_annotations();
            match self.peek() {
                "*" => is_pointer = true,
                "(" => outermost = outermost.or(Some(self.next)),
                word if is_modifier(word) => {}
                _ => break,
            }
            self.next += 1;
        }
        let name = self.next;
        self.tokens.is(name, Kind::Word).then_some(())?;
        let is_bracketed = self.tokens.before(name) == "(" && self.tokens.text(name + 1) == ")";
        let is_function = self.tokens.text(name + 1 + usize::from(is_bracketed)) == "(";
        self.next = outermost.map_or(name, |open| name.max(self.tokens.past(open) - 1)) + 1;
        while matches!(self.peek(), "(" | "[") {
            self.skip();
        }
        self.skip_annotations();
        let role = if is_function { Role::Function } else { Role::Variable };
        Some(Declaration { is_pointer, ..self.declared(name, role, start) })
    }

    /// Reads the parameters of a K&R definition, and the declarations in any definition's body.
    fn definition(&mut self, declared: Declaration) {
        self.skip_to(&["{"]);
        let end = self.tokens.past(self.next);
        let span = declared.span.start..end;
        self.outline.declarations.push(Declaration { role: Role::Definition, span, ..declared });
        self.at_file_scope = false;
        while self.next < end {
            if self.starts_local_declaration() {
                self.declaration();
            } else {
                self.next += 1;
            }
        }
        (self.next, self.at_file_scope) = (end, true);
    }

    fn starts_local_declaration(&self) -> bool {
        let (word, before) = (self.peek(), self.tokens.before(self.next));
        let starts_loop = before == "(" && self.tokens.before(self.next - 1) == "for";
        (starts_loop || matches!(before, "{" | "}" | ";"))
            && (is_type_keyword(word)
                || is_modifier(word) && word != "__extension__"
                || matches!(word, "struct" | "union" | "enum")
                || self.outline.type_names.contains(word) && self.tokens.text(self.next + 1) != "(")
    }
}
