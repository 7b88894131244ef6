//! Habits of K&R C that no flag makes today's compilers accept.

use super::Unit;
use super::edits::Edits;
use super::lexer::Kind;
use super::outline::{Declaration, Role, is_modifier, is_type_keyword};

pub(super) fn modernise(unit: &Unit<'_>, edits: &mut Edits<'_, '_>) {
    if let Some(main) = unit.definitions().find(|definition| unit.name(definition) == "main") {
        give_main_a_status(unit, main, edits);
    }
    for (index, token) in unit.tokens.list.iter().enumerate() {
        if token.is_own && token.text == "register" {
            forget_register(unit, index, edits);
        }
        // A label at the end of a block.
        if token.is_own && token.text == ":" && unit.tokens.text(index + 1) == "}" {
            edits.insert_after(index, ";");
        }
    }
    let items =
        unit.declarations(true).filter(|d| d.at_file_scope && d.role != Role::TypeOrConstant);
    let starts: Vec<usize> = items.map(|item| item.span.start).collect();
    let early: Vec<_> =
        unit.definitions().filter_map(|d| forward(unit, d, &starts, edits)).collect();
    for (index, declaration) in early {
        edits.insert_before(index, &declaration);
    }
}

/// `register` was a hint that compilers ignored where it could not be met, as for an array.
fn forget_register(unit: &Unit<'_>, index: usize, edits: &mut Edits<'_, '_>) {
    let tokens = &unit.tokens;
    let is_type = |word| {
        is_type_keyword(word) || is_modifier(word) || matches!(word, "struct" | "union" | "enum")
    };
    let names_type = unit.outline.type_names.contains(tokens.text(index + 1));
    if is_type(tokens.text(index + 1)) || names_type {
        edits.replace(index, "        ");
    } else if !tokens.is(index.wrapping_sub(1), Kind::Word) {
        edits.replace(index, "int     ");
    }
}

/// A `main` that returns nothing ends with status 0.
fn give_main_a_status(unit: &Unit<'_>, main: &Declaration, edits: &mut Edits<'_, '_>) {
    let tokens = &unit.tokens;
    for &name in unit.mentions.get("main").into_iter().flatten() {
        if tokens.before(name) == "void" {
            edits.replace(name - 1, "int ");
        }
    }
    for index in main.span.clone() {
        if tokens.text(index) == "return" && tokens.text(index + 1) == ";" {
            edits.insert_after(index, " 0");
        }
    }
    // The compiler does this itself only where `main` has one of the standard forms.
    edits.insert_before(main.span.end - 1, "return 0;");
}

/// A function could be used, or declared without `static`, above a definition that says otherwise.
/// Gives a true declaration, and the place above the first mention where it belongs.
fn forward(
    unit: &Unit<'_>,
    definition: &Declaration,
    starts: &[usize],
    edits: &Edits<'_, '_>,
) -> Option<(usize, String)> {
    let tokens = &unit.tokens;
    let name = unit.name(definition);
    let first = *unit.mentions.get(name)?.first()?;
    let declarations = &unit.outline.declarations;
    let is_wrong = match declarations.binary_search_by_key(&first, |d| d.name) {
        Ok(at) if declarations[at].role == Role::Function => {
            definition.is_static && !declarations[at].is_static
        }
        _ => unit.calls(name).next().is_some_and(|call| call < definition.span.start),
    };
    let place = *starts[..starts.partition_point(|&start| start <= first)].last()?;

    let open = definition.name + 1;
    let is_bare_name = |index| {
        tokens.is(index, Kind::Word) && matches!(tokens.before(index), "(" | ",")
            || tokens.text(index) == ","
    };
    let end = if tokens.inside(open).all(is_bare_name) { open } else { tokens.past(open) };
    let head = definition.span.start..end;
    let is_unknown_there = |index: usize| {
        let word = tokens.text(index);
        let is_type = unit.outline.type_names.contains(word)
            || matches!(tokens.before(index), "struct" | "union" | "enum");
        is_type && !tokens.list[..place].iter().any(|token| token.text == word)
    };
    let is_plain = (head.start..open).all(|index| !matches!(tokens.text(index), "(" | "{"));
    (is_wrong && is_plain && !head.clone().any(is_unknown_there))
        .then(|| (place, format!("{}{}; ", edits.texts(head), if end == open { "()" } else { "" })))
}
