//! `--trace`: a line on stderr for each call, with its frame and arguments.

use std::fmt::{self, Debug, Write as _};
use std::io::Write as _;

use once_cell::sync::Lazy;

use super::machine::Call;
use crate::display::is_traced;

/// An image would otherwise fill the terminal.
const LONGEST_ARGUMENT: usize = 240;

static IS_ON: Lazy<bool> = Lazy::new(is_traced);

#[inline]
pub(crate) fn is_on() -> bool {
    *IS_ON
}

#[cold]
pub(crate) fn print(call: Call, arguments: &[&dyn Debug]) {
    let frame = call.lock().desktop.frame_number();
    let arguments: Vec<String> = arguments.iter().map(abridged).collect();
    let name = call.0.trim_start_matches("r#");
    let line = format!("frame {frame}: {name}({})\n", arguments.join(", "));
    let _ = std::io::stderr().write_all(line.as_bytes());
}

fn abridged(argument: &&dyn Debug) -> String {
    struct Limited(String);
    impl fmt::Write for Limited {
        fn write_str(&mut self, piece: &str) -> fmt::Result {
            self.0.push_str(piece);
            if self.0.len() > LONGEST_ARGUMENT { Err(fmt::Error) } else { Ok(()) }
        }
    }

    let mut text = Limited(String::new());
    if write!(text, "{argument:?}").is_err() {
        text.0.push('…');
    }
    text.0
}

/// An argument to print. Method lookup on `&Shown` finds [`AsDebug`] first where it applies, and
/// falls back on [`AsFunction`] for closures and iterators.
pub(crate) struct Shown<'a, T>(pub &'a T);

pub(crate) trait AsDebug<'a> {
    fn shown(&self) -> &'a dyn Debug;
}

impl<'a, T: Debug> AsDebug<'a> for Shown<'a, T> {
    fn shown(&self) -> &'a dyn Debug {
        self.0
    }
}

pub(crate) trait AsFunction {
    fn shown(&self) -> &'static dyn Debug {
        &(..)
    }
}

impl<T> AsFunction for &Shown<'_, T> {}
