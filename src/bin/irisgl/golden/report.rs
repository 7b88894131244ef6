//! A verdict as people read it: lines for the terminal, and entries for the HTML report.

use std::fmt::Write;

use irisgl::golden::{Comparison, Report, read_picture};

use super::launch;
use super::verdict::{Fault, Verdict};

/// A change to an animation touches every frame; the first few tell the story.
const MAX_PICTURED_PER_CASE: usize = 8;
const MAX_LISTED_PER_CASE: usize = 20;
const MAX_OUTPUT_LINES: usize = 20;

/// The lines that explain a verdict, each ending in a newline; none if there is nothing to say.
pub fn details(verdict: &Verdict<'_>) -> String {
    let mut lines: Vec<_> = verdict.failure.iter().cloned().collect();
    let mut unlisted = 0;
    for (index, finding) in verdict.findings.iter().enumerate() {
        if index < MAX_LISTED_PER_CASE || matches!(finding.update, Some(Err(_))) {
            lines.push(finding.to_string());
        } else {
            unlisted += 1;
        }
    }
    if unlisted > 0 {
        lines.push(format!("and {unlisted} more, which the report lists"));
    }
    if let Some(case) = verdict.case.filter(|_| !verdict.passed()) {
        lines.push(format!("$ {}", launch::describe(case)));
        let skipped = verdict.output.lines().count().saturating_sub(MAX_OUTPUT_LINES);
        lines.extend(verdict.output.lines().skip(skipped).map(|line| format!("| {line}")));
    }
    lines.into_iter().map(|line| line + "\n").collect()
}

/// What the library said to a case, such as that a call was bad or a snapshot was never reached.
/// Whoever accepts its pictures should know.
pub fn warnings<'a>(verdict: &'a Verdict<'_>) -> impl Iterator<Item = &'a str> {
    verdict.output.lines().filter(|line| line.starts_with("irisgl: ")).take(MAX_OUTPUT_LINES)
}

/// Adds a verdict's entries. This reads the golden images, so it comes before an update.
pub fn add(report: &mut Report, verdict: &Verdict<'_>) {
    if let (Some(failure), Some(case)) = (&verdict.failure, verdict.case) {
        let output = format!("$ {}\n{}", launch::describe(case), verdict.output);
        report.add_text(&case.name, failure, &output);
    }
    let tolerance = verdict.case.map(|case| case.tolerance()).unwrap_or_default();
    let mut unpictured = String::new();
    for (index, finding) in verdict.findings.iter().enumerate() {
        if index >= MAX_PICTURED_PER_CASE || report.is_full() {
            let _ = writeln!(unpictured, "{finding}");
            continue;
        }
        let folder = verdict.case.map(|case| format!("{}/", case.name)).unwrap_or_default();
        let (name, summary) = (folder + &finding.picture, finding.fault.to_string());
        let (only, golden) = match &finding.fault {
            Fault::Changed { expected, actual, .. } => (actual, read_picture(expected).ok()),
            Fault::Extra { actual } => (actual, None),
            Fault::Missing { expected } | Fault::Orphaned { expected } => (expected, None),
        };
        match (read_picture(only), golden) {
            (Ok(actual), Some(golden)) => {
                report.add_comparison(&name, &Comparison::new(&golden, &actual, &tolerance));
            }
            (Ok(picture), None) => report.add_picture(&name, &summary, &picture),
            (Err(error), _) => report.add_text(&name, &summary, &error.to_string()),
        }
    }
    if !unpictured.is_empty() {
        report.add_text(verdict.name(), "Not pictured, to keep this page small:", &unpictured);
    }
}
