//! What a bad call leaves behind: one line on stderr for each kind, and the last error.

use std::collections::HashSet;
use std::io::Write;

/// Why a call was refused. Made by [`fault!`].
#[derive(Debug)]
pub struct Fault(Box<Reason>);

#[derive(Debug)]
struct Reason {
    kind: &'static str,
    cause: String,
    mend: &'static str,
}

/// The result of anything that a call can get wrong.
pub type Outcome<T = ()> = Result<T, Fault>;

impl Fault {
    #[cold]
    pub fn new(kind: &'static str, cause: std::fmt::Arguments<'_>, mend: &'static str) -> Self {
        Self(Box::new(Reason { kind, cause: cause.to_string(), mend }))
    }
}

/// `fault!("basis {id} is not defined"; "call defbasis first")`: the cause, then the mend. Faults
/// with the same format string are of one kind.
macro_rules! fault {
    ($cause:literal $(, $argument:expr)*; $mend:expr) => {
        $crate::context::Fault::new($cause, format_args!($cause $(, $argument)*), $mend)
    };
}

/// Returns a [`fault!`] unless the condition holds.
macro_rules! require {
    ($condition:expr, $($fault:tt)*) => {{
        let holds: bool = $condition;
        if !holds {
            return Err($crate::context::fault!($($fault)*));
        }
    }};
}

pub(crate) use {fault, require};

/// A call that was refused and changed nothing.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{call}: {cause}; {mend}")]
#[non_exhaustive]
pub struct Error {
    /// The name of the call.
    pub call: &'static str,
    /// What was wrong.
    pub cause: String,
    /// What to do about it.
    pub mend: &'static str,
}

/// What a bad call leads to, besides being kept as the last error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reporting {
    /// A line on stderr, once for each kind.
    Once,
    /// A line on stderr, and the end of the program.
    Fatal,
    /// Like `Once`, where a test harness can hold it back until a test fails.
    Capturable,
}

pub struct Errors {
    reporting: Reporting,
    printed: HashSet<(&'static str, &'static str)>,
    last: Option<Error>,
}

impl Errors {
    pub fn new(reporting: Reporting) -> Self {
        Self { reporting, printed: HashSet::new(), last: None }
    }

    #[cold]
    pub fn report(&mut self, call: &'static str, Fault(reason): Fault) {
        let error =
            Error { call: call.trim_start_matches("r#"), cause: reason.cause, mend: reason.mend };
        if self.printed.insert((call, reason.kind)) {
            match self.reporting {
                Reporting::Capturable => eprintln!("irisgl: {error}"),
                // A closed stderr is no reason to stop drawing.
                _ => drop(writeln!(std::io::stderr(), "irisgl: {error}")),
            }
        }
        self.last = Some(error);
    }

    /// Whether an error has happened that must end the program.
    pub fn is_fatal(&self) -> bool {
        self.reporting == Reporting::Fatal && self.last.is_some()
    }

    pub fn take_last(&mut self) -> Option<Error> {
        self.last.take()
    }
}
