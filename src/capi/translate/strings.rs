//! Old programs write to string literals. Today's compilers assume that they do not, merge equal
//! literals, and drop such writes. So each literal becomes an array of its own.
//!
//! A literal that may be filling an array of `char` must stay. If it was for a pointer in a
//! structure after all, the loader makes its memory writable.

use std::fmt::Write;

use super::Unit;
use super::edits::Edits;
use super::lexer::Kind;
use super::outline::is_annotation;

pub(super) fn make_writable(unit: &Unit<'_>, edits: &mut Edits<'_, '_>) {
    let tokens = &unit.tokens;
    let must_stay = literals_that_stay(unit);
    let mut start = 0;
    while start < tokens.list.len() {
        let end = (start..).find(|&index| !tokens.is(index, Kind::Text)).unwrap_or(start);
        let is_wide = matches!(tokens.before(start), "L" | "u" | "U" | "u8");
        if end > start && tokens.list[start].is_own && !must_stay[start] && !is_wide {
            let literal = edits.texts(start..end);
            let _ = writeln!(edits.prelude, "static char irisgl_string_{start}[] = {literal};");
            edits.delete(start..end);
            edits.replace(start, format!(" irisgl_string_{start} "));
        }
        start = end + 1;
    }
}

fn literals_that_stay(unit: &Unit<'_>) -> Vec<bool> {
    let tokens = &unit.tokens;
    let mut stays = vec![false; tokens.list.len()];
    let mut done = 0;
    for (index, token) in tokens.list.iter().enumerate() {
        let is_compound_literal = token.text == "{"
            && tokens.before(index) == ")"
            && tokens.inside(index).all(|inner| !matches!(tokens.text(inner), ";" | "{"));
        let end = if is_compound_literal {
            tokens.past(index)
        } else if is_annotation(token.text) {
            tokens.past(index + 1 + usize::from(tokens.is(index + 1, Kind::Word)))
        } else {
            continue;
        };
        stays.iter_mut().take(end).skip(index.max(done)).for_each(|stays| *stays = true);
        done = done.max(end);
    }
    for declaration in unit.declarations(true).filter(|declaration| !declaration.is_pointer) {
        stays.get_mut(declaration.initializer.clone()).unwrap_or_default().fill(true);
    }
    stays
}
