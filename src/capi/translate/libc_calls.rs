//! Calls of the C library: those made with no declaration, and those that pass it a `long`.

use super::Unit;
use super::edits::Edits;

/// The functions that go wrong if the compiler takes them to be `int f()`.
const PROTOTYPES: &str = include_str!("undeclared.h");

/// What [`adapt`] needs in every file.
pub(super) const PRELUDE: &str = "\
char *(*irisgl_call_narrow_format)(const char *);
int (*irisgl_call_process_seed)(void);
";

pub(super) fn prototype(name: &str) -> Option<&'static str> {
    PROTOTYPES.lines().find(|line| {
        let head = line.split_once('(').and_then(|(head, _)| head.strip_suffix(name));
        line.ends_with([';', '}']) && head.is_some_and(|head| head.ends_with([' ', '*']))
    })
}

/// Edits one call, given the tokens around its arguments.
pub(super) fn adapt(unit: &Unit<'_>, name: &str, separators: &[usize], edits: &mut Edits<'_, '_>) {
    let mut wrap = |argument: usize, before: &str, after: &str| {
        if let Some(&[start, end]) = separators.get(argument..argument + 2) {
            edits.insert_after(start, before);
            edits.insert_before(end, after);
        }
    };
    const FORMAT: &str = "irisgl_call_narrow_format(";
    match name.strip_prefix('v').unwrap_or(name) {
        "printf" | "scanf" => wrap(0, FORMAT, ")"),
        "fprintf" | "sprintf" | "dprintf" | "fscanf" | "sscanf" => wrap(1, FORMAT, ")"),
        "snprintf" => wrap(2, FORMAT, ")"),
        // The time may be kept in a `long`, which is now narrower than `time_t`.
        "ctime" | "gmtime" | "localtime" => wrap(0, "&(long long){*(", ")}"),
        // The low bit of the address tells our `time` so.
        "time" => wrap(
            0,
            "({ __auto_type irisgl_at = (",
            "); (char *)irisgl_at + _Generic(irisgl_at, int *: 1, unsigned *: 1, default: 0); })",
        ),
        "srand" | "srandom" | "srand48" => {
            let arguments = separators[0]..separators[separators.len() - 1];
            let seeds = unit.calls("getpid").filter(|call| arguments.contains(call));
            seeds.for_each(|call| edits.replace(call, "irisgl_call_process_seed"));
        }
        _ => {}
    }
}

/// A format of `printf` or `scanf` with `%d` for `%ld` and the like, if it has any of those.
pub(crate) fn narrow_format(format: &[u8]) -> Option<Vec<u8>> {
    let mut narrowed = Vec::with_capacity(format.len());
    let mut in_conversion = false;
    for (index, &byte) in format.iter().enumerate() {
        let next = format.get(index + 1);
        if !(in_conversion && byte == b'l' && next.is_some_and(|next| b"diouxXn".contains(next))) {
            narrowed.push(byte);
        }
        in_conversion =
            if in_conversion { b"-+ #'*$.0123456789".contains(&byte) } else { byte == b'%' };
    }
    (narrowed.len() < format.len()).then_some(narrowed)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_conversions_of_long_are_narrowed() {
        let narrowed = narrow_format(b"%ld %-8.3lx %*lu %lld %lf %%ld old %l").unwrap();
        assert_eq!(narrowed, b"%d %-8.3x %*u %lld %lf %%ld old %l");
        assert_eq!(narrow_format(b"%d world"), None);
    }
}
