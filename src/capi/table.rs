//! Every call, with its C function. Plain calls get theirs here, straight from their declarations.

use super::abi::Export;
use super::adapters;
use crate::gl::declare::Recorded;
// The declarations name their types as the crate's root does.
use crate::*;

/// The machine that brought a call.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Since {
    Iris2400,
    Iris4d,
    Thesis,
    /// IBM's GL3.2 for AIX.
    Aix,
}

/// How much of a call is built.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Support {
    Emulated,
    StateOnly,
    NotBuilt,
}

#[derive(Clone, Copy)]
pub(crate) struct Row {
    pub name: &'static str,
    pub since: Since,
    pub support: Support,
    /// `None` while an adapted call has no adapter.
    pub export: Option<Export>,
}

macro_rules! support {
    () => {
        Support::Emulated
    };
    ($support:ident) => {
        Support::$support
    };
}

macro_rules! plain_export {
    ([adapted] $($signature:tt)*) => {
        None
    };
    ([] $name:ident($($argument:ident: $type:ty),*) [$($result:ty)?]) => {
        Some(export!(public fn $name($($argument: $type),*) $(-> $result)? {
            crate::$name($(Recorded::lend(&$argument)),*)
        }))
    };
}

/// The calls, by their names in C.
pub(crate) fn rows() -> Vec<Row> {
    let mut rows = Vec::new();
    macro_rules! add_chapter {
        ($($since:ident $support:tt $adapted:tt $name:ident $parameters:tt $result:tt;)*) => {
            rows.extend_from_slice(const { &[$(Row {
                name: stringify!($name),
                since: Since::$since,
                support: support! $support,
                export: plain_export!($adapted $name $parameters $result),
            }),*] })
        };
    }
    crate::gl::each_chapter!(add_chapter);

    let adapters = adapters::all();
    for row in &mut rows {
        row.name = name_in_c(row.name);
        row.export = row.export.or_else(|| adapters.iter().find(|a| a.name() == row.name).copied());
    }
    rows.sort_by_key(|row| (row.name.to_ascii_lowercase(), row.name));
    rows
}

fn name_in_c(name: &'static str) -> &'static str {
    match name {
        "capture_to_file" => "capture",
        _ => name.trim_start_matches("r#"),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn adapted_calls_and_adapters_pair_off() {
        let rows = super::rows();
        let lacking = rows.iter().filter(|row| row.export.is_none());
        let lacking: Vec<_> = lacking.map(|row| row.name).collect();
        assert!(lacking.is_empty(), "src/capi/adapters/ lacks {lacking:?}");
        for name in super::adapters::all().iter().map(|adapter| adapter.name()) {
            assert!(rows.iter().any(|row| row.name == name), "{name} adapts no call");
        }
    }
}
