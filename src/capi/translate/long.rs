//! `long` had 32 bits. Narrowing the type itself makes every array, structure and file right at once.

use super::edits::Edits;
use super::lexer::{Kind, Tokens};
use super::outline::{is_modifier, is_type_keyword};

pub(super) fn narrow(tokens: &Tokens<'_>, edits: &mut Edits<'_, '_>) {
    for (index, token) in tokens.list.iter().enumerate().filter(|(_, token)| token.is_own) {
        match (token.kind, token.text) {
            (Kind::Word, "long") => narrow_type(tokens, index, edits),
            (Kind::Number, text) if is_long_integer(text) => {
                edits.replace(index, text.replace(['l', 'L'], ""));
            }
            // `PRId64` is "l" "d", and a single l would now mean 32 bits.
            (Kind::Text, "\"l\"") if tokens.is(index + 1, Kind::Text) => {
                edits.replace(index, "\"ll\"");
            }
            _ => {}
        }
    }
}

fn narrow_type(tokens: &Tokens<'_>, long: usize, edits: &mut Edits<'_, '_>) {
    /// No type has more words than this.
    const REACH: usize = 8;
    let in_type = |&at: &usize| is_type_keyword(tokens.text(at)) || is_modifier(tokens.text(at));
    let others = (0..long).rev().take(REACH).take_while(in_type);
    let others: Vec<usize> = others.chain((long + 1..).take(REACH).take_while(in_type)).collect();
    let find = |word| others.iter().copied().find(|&index| tokens.text(index) == word);
    if find("long").or(find("double")).is_some() {
        return;
    }
    // K&R's `long float` is `double`.
    if let Some(float) = find("float") {
        edits.replace(float, "double");
    }
    edits.replace(long, if find("int").or(find("float")).is_some() { "    " } else { "int " });
}

fn is_long_integer(number: &str) -> bool {
    let is_hexadecimal = number.starts_with("0x") || number.starts_with("0X");
    let real_signs: &[char] = if is_hexadecimal { &['p', 'P'] } else { &['.', 'e', 'E'] };
    number.matches(['l', 'L']).count() == 1 && !number.contains(real_signs)
}
