//! Decides whose each name is: the program's, ours, or the C library's.
//!
//! Old programs declare library functions wrongly or not at all, and use names that libraries have
//! since taken. The program's own definition always wins. Every other function gets exactly one
//! true declaration, and those that disagree with it are renamed out of the way.

use std::collections::{HashMap, HashSet};
use std::fmt::Write;

use super::edits::Edits;
use super::lexer::Tokens;
use super::outline::{Declaration, Role};
use super::{Unit, WholeProgram, libc_calls};
use crate::Model;
use crate::capi::abi::{CType, Export, parameter_list};
use crate::capi::table::{Since, rows};
use crate::capi::{adapters, headers, runtime};
use crate::constants::iris4d;

/// What a program can use without defining it.
pub(crate) struct Library {
    functions: HashMap<&'static str, Export>,
    only_4d: HashSet<&'static str>,
    constants: HashMap<&'static str, f64>,
}

impl Library {
    pub fn new() -> Self {
        let rows = rows();
        let exports = rows.iter().filter_map(|row| row.export).chain(runtime::all());
        let exports = exports.chain(adapters::EXTRAS.iter().copied());
        Self {
            functions: exports.map(|export| (export.name(), export)).collect(),
            only_4d: rows.iter().filter(|r| r.since == Since::Iris4d).map(|r| r.name).collect(),
            constants: iris4d::TABLE.iter().flat_map(|group| group.values).copied().collect(),
        }
    }

    pub fn exports(&self) -> impl Iterator<Item = &Export> {
        self.functions.values()
    }

    /// The constants that `"gl.h"` leaves out, because they depend on the whole program.
    fn constant(&self, name: &str, model: Option<Model>) -> Option<f64> {
        let (width, height) = model.unwrap_or(Model::Iris4d).screen_size();
        match name {
            "XMAXSCREEN" => Some(width as f64 - 1.),
            "YMAXSCREEN" => Some(height as f64 - 1.),
            _ => self.constants.get(name).copied().filter(|value| value.fract() == 0.),
        }
    }
}

/// The variable through which a program calls one of our functions. The loader sets it.
pub(crate) fn pointer_to(function: &str) -> String {
    format!("irisgl_call_{function}")
}

struct Names<'u, 'a> {
    unit: &'u Unit<'a>,
    library: &'u Library,
    /// What this file defines, or declares as something other than a function.
    own: HashSet<&'a str>,
    system: HashMap<&'a str, &'u Declaration>,
}

impl<'u, 'a> Names<'u, 'a> {
    fn new(unit: &'u Unit<'a>, library: &'u Library) -> Self {
        let own = unit.declarations(true).filter(|d| d.at_file_scope || d.is_extern);
        let own = own.filter(|d| d.role != Role::Function);
        let system = unit.declarations(false).filter(|d| d.at_file_scope);
        Self {
            unit,
            library,
            own: own.map(|declaration| unit.name(declaration)).collect(),
            system: system.map(|declaration| (unit.name(declaration), declaration)).collect(),
        }
    }

    fn is_own(&self, name: &str, program: &WholeProgram<'_>) -> bool {
        self.own.contains(name) || program.defines(name)
    }

    /// `gselect` was `select` until BSD's sockets took that name.
    fn ours(&self, name: &str) -> Option<&'u Export> {
        let is_gselect = name == "select" && self.calls(name).any(|call| self.arguments(call) == 2);
        self.library.functions.get(if is_gselect { "gselect" } else { name })
    }

    fn system_function(&self, name: &str) -> Option<&Declaration> {
        self.system
            .get(name)
            .copied()
            .filter(|d| matches!(d.role, Role::Function | Role::Definition))
    }

    /// How many arguments a library's function takes, if that is known and fixed.
    fn arity(&self, name: &str) -> Option<usize> {
        if let Some(export) = self.ours(name) {
            return (!export.is_variadic()).then_some(export.parameters.len());
        }
        match self.system_function(name) {
            Some(function) => prototype_arity(&self.unit.tokens, function.name + 1),
            None => {
                let tokens = Tokens::new(libc_calls::prototype(name)?);
                prototype_arity(&tokens, tokens.list.iter().position(|token| token.text == "(")?)
            }
        }
    }

    /// The calls of `name` that cannot be to a local variable that points at a function.
    fn calls(&self, name: &str) -> impl Iterator<Item = usize> {
        let tokens = &self.unit.tokens;
        let mentions = self.unit.mentions.get(name).into_iter().flatten();
        let is_pointer = |&at: &usize| {
            [at - 1, at + 1, at + 2].map(|index| tokens.text(index)) == ["*", ")", "("]
        };
        let is_shadowed = mentions.filter(|&&at| at > 0).any(is_pointer);
        self.unit.calls(name).filter(move |_| !is_shadowed)
    }

    fn arguments(&self, call: usize) -> usize {
        self.unit.tokens.separators(call + 1).len() - 1
    }

    /// Gives each call as many arguments as its function takes, as nothing checked that once.
    fn fit_calls(&self, name: &str, edits: &mut Edits<'_, '_>, warnings: &mut Vec<String>) {
        let wanted = self.arity(name);
        for call in self.calls(name) {
            let (given, separators) = (self.arguments(call), self.unit.tokens.separators(call + 1));
            let close = separators[given];
            match wanted.filter(|&wanted| wanted != given) {
                None => libc_calls::adapt(self.unit, name, &separators, edits),
                Some(wanted) => {
                    if wanted < given {
                        edits.delete(separators[wanted] + usize::from(wanted == 0)..close);
                    }
                    for argument in (given..wanted).rev() {
                        edits.insert_before(close, if argument == 0 { "0" } else { ", 0" });
                    }
                    if matches!(name, "cfree" | "exit" | "gettimeofday" | "time") {
                        continue;
                    }
                    let token = self.unit.tokens.list[call];
                    let mend = if wanted < given { "dropping the rest" } else { "adding zeros" };
                    warnings.push(format!(
                        "{}:{}: {name} is given {given} arguments and takes {wanted}; {mend}",
                        token.file, token.line
                    ));
                }
            }
        }
    }

    /// Renames what system headers declare under these names.
    fn hide(&self, hidden: &HashSet<&str>, edits: &mut Edits<'_, '_>) {
        let mut depth = 0_usize;
        for (index, token) in self.unit.tokens.list.iter().enumerate() {
            match token.text {
                "{" => depth += 1,
                "}" => depth = depth.saturating_sub(1),
                name if !token.is_own && hidden.contains(name) => {
                    // Inside braces, the name of a function or a variable is a member's.
                    let role = self.system.get(name).map(|declaration| declaration.role);
                    let is_tag = matches!(self.unit.tokens.before(index), "struct" | "union");
                    if !is_tag
                        && (depth == 0 && role.is_some() || role == Some(Role::TypeOrConstant))
                    {
                        edits.replace(index, format!("irisgl_system_{name}"));
                    }
                }
                _ => {}
            }
        }
    }
}

fn prototype_arity(tokens: &Tokens<'_>, open: usize) -> Option<usize> {
    let close = tokens.past(open) - 1;
    match tokens.before(close) {
        "(" | "..." => None,
        "void" if close == open + 2 => Some(0),
        _ => (tokens.text(open) == "(").then(|| tokens.separators(open).len() - 1),
    }
}

/// Declares what the file uses, and gives the warnings.
pub(super) fn resolve(
    unit: &Unit<'_>,
    program: &WholeProgram<'_>,
    library: &Library,
    edits: &mut Edits<'_, '_>,
) -> Vec<String> {
    let names = Names::new(unit, library);
    let mut mentioned: Vec<&str> = unit.mentions.keys().copied().collect();
    mentioned.sort_by_key(|name| unit.mentions[name][0]);
    let (mut hidden, mut declared, mut warnings) = (HashSet::new(), HashSet::new(), Vec::new());
    edits.prelude += libc_calls::PRELUDE;
    for name in mentioned {
        if names.is_own(name, program) {
            hidden.insert(name);
            continue;
        }
        if let Some(export) = names.ours(name) {
            hidden.insert(name);
            declare_ours(unit, name, export, edits);
        } else if names.system_function(name).is_none() {
            let Some(prototype) = libc_calls::prototype(name) else {
                let constant = library.constant(name, program.model);
                if let Some(value) = constant.filter(|_| !names.system.contains_key(name)) {
                    let _ =
                        writeln!(edits.prelude, "enum {{ {name} = {} }};", headers::literal(value));
                }
                continue;
            };
            let _ = writeln!(edits.prelude, "{prototype}");
        }
        declared.insert(name);
        names.fit_calls(name, edits, &mut warnings);
    }
    names.hide(&hidden, edits);
    for again in unit.declarations(true).filter(|d| d.role == Role::Function) {
        if declared.contains(unit.name(again)) {
            edits.replace(again.name, format!("irisgl_unused_{}", again.name));
        }
    }
    warnings
}

/// A static function of the right name leaves scopes, members and addresses to the compiler.
fn declare_ours(unit: &Unit<'_>, name: &str, export: &Export, edits: &mut Edits<'_, '_>) {
    let pointer = pointer_to(export.name());
    let loose = |kind: &CType| match kind.is_address() {
        true => CType::named("void").pointer().constant(),
        false => *kind,
    };
    let letters = ('a'..).take(export.parameters().count()).map(String::from);
    let kinds = export.parameters().map(|(_, kind)| loose(&kind));
    let parameters = parameter_list(kinds.zip(letters.clone()).map(|(kind, a)| kind.declare(&a)));
    let function = |name: &str| export.result.declare(&format!("{name}({parameters})"));
    let _ = writeln!(edits.prelude, "{};", function(&format!("(*{pointer})")));
    if export.is_variadic() {
        return unit.calls(name).for_each(|call| edits.replace(call, &pointer));
    }
    // Without prototypes every function had a value, and programs assign that of `void` ones.
    let call = format!("{pointer}({})", letters.collect::<Vec<_>>().join(", "));
    let _ = match export.result == CType::VOID {
        true => writeln!(
            edits.prelude,
            "static inline int {name}({parameters}) {{ {call}; return 0; }}"
        ),
        false => writeln!(edits.prelude, "static inline {} {{ return {call}; }}", function(name)),
    };
}

/// The library functions that this file calls with the wrong number of arguments.
pub(super) fn called_otherwise<'a>(unit: &Unit<'a>, library: &Library) -> HashSet<&'a str> {
    let names = Names::new(unit, library);
    let is_misfit = |name: &&str| {
        let wanted = names.arity(name);
        names.calls(name).any(|call| wanted.is_some_and(|wanted| wanted != names.arguments(call)))
    };
    unit.mentions.keys().copied().filter(is_misfit).collect()
}

/// Whether this file makes a call that the IRIS 2400 did not have.
pub(super) fn calls_4d(unit: &Unit<'_>, program: &WholeProgram<'_>, library: &Library) -> bool {
    let names = Names::new(unit, library);
    let is_called =
        |name: &&str| !names.is_own(name, program) && names.calls(name).next().is_some();
    library.only_4d.iter().any(is_called)
}
