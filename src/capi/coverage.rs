//! The page that says how much of each call is built.

use std::fmt::Write;

use super::table::{Row, Since, Support, rows};

const INTRODUCTION: &str = "\
# Coverage

Every call, in Rust and in C. This page is made from the table of calls by
`IRISGL_REGENERATE=1 cargo test --test c generated`.

- **Emulated**: does what its manual page says.
- **State only**: has no meaning today, and keeps its state for the call that asks for it.
- **Not built**: says so when it is called, and changes nothing.

| came with | emulated | state only | not built |
| --- | --- | --- | --- |
";

const MACHINES: [(Since, &str); 4] = [
    (Since::Iris2400, "IRIS 2400"),
    (Since::Iris4d, "IRIS 4D"),
    (Since::Thesis, "The 1986 thesis"),
    (Since::Aix, "IBM's GL3.2"),
];

const LEVELS: [(Support, &str); 3] = [
    (Support::Emulated, "emulated"),
    (Support::StateOnly, "state only"),
    (Support::NotBuilt, "not built"),
];

pub(super) fn page() -> String {
    let rows = rows();
    let mut page = String::from(INTRODUCTION);
    for (since, machine) in MACHINES {
        let [emulated, state_only, not_built] = LEVELS.map(|(support, _)| {
            rows.iter().filter(|row| (row.since, row.support) == (since, support)).count()
        });
        let _ = writeln!(page, "| {machine} | {emulated} | {state_only} | {not_built} |");
    }
    for (since, machine) in MACHINES {
        let _ = write!(page, "\n## {machine}\n\n| call | support | in C |\n| --- | --- | --- |\n");
        page.extend(rows.iter().filter(|row| row.since == since).map(line));
    }
    page
}

fn line(row: &Row) -> String {
    let (_, support) = LEVELS[row.support as usize];
    let prototype = row.export.map(|export| export.prototype()).unwrap_or_default();
    format!("| `{}` | {support} | `{prototype}` |\n", row.name)
}
