//! Results as JUnit XML, which CI services show. A difference is a `failure`; a case that gave
//! nothing to compare is an `error`.

use std::io::{self, Write};
use std::path::Path;

use irisgl::files::{FileError, write_whole_with};
use irisgl::golden::escape_markup;

use super::report::details;
use super::suite::Suite;
use super::verdict::Verdict;

pub fn write(path: &Path, suite: &Suite, verdicts: &[Verdict<'_>]) -> Result<(), FileError> {
    let name = escape_markup(&suite.path.display().to_string());
    let errors = verdicts.iter().filter(|verdict| verdict.failure.is_some()).count();
    let failures = verdicts.iter().filter(|verdict| !verdict.passed()).count() - errors;
    let time: std::time::Duration = verdicts.iter().map(|verdict| verdict.time).sum();
    let (tests, time) = (verdicts.len(), time.as_secs_f64());
    let totals =
        format!(r#"tests="{tests}" failures="{failures}" errors="{errors}" time="{time:.3}""#);
    write_whole_with(path, |out| {
        writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
        writeln!(out, r#"<testsuites name="irisgl golden" {totals}>"#)?;
        writeln!(out, r#"  <testsuite name="{name}" {totals}>"#)?;
        verdicts.iter().try_for_each(|verdict| write_case(out, &name, verdict))?;
        writeln!(out, "  </testsuite>\n</testsuites>")
    })
}

fn write_case(out: &mut dyn Write, suite: &str, verdict: &Verdict<'_>) -> io::Result<()> {
    let (name, time) = (escape_markup(verdict.name()), verdict.time.as_secs_f64());
    write!(out, r#"    <testcase classname="{suite}" name="{name}" time="{time:.3}""#)?;
    if verdict.passed() {
        return writeln!(out, "/>");
    }
    let tag = if verdict.failure.is_some() { "error" } else { "failure" };
    let details = escape_markup(&details(verdict));
    let message = details.lines().next().unwrap_or_default();
    writeln!(out, ">\n      <{tag} message=\"{message}\">{details}</{tag}>\n    </testcase>")
}
