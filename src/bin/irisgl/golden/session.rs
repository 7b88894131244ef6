//! One `check` or `update`: the cases in parallel, then their verdicts in the suite's order, so that
//! the output is the same from run to run.

use std::error::Error;
use std::io::Write;
use std::path::Path;
use std::process::ExitCode;
use std::sync::atomic::{AtomicUsize, Ordering};

use irisgl::golden::Report;
use rayon::prelude::*;

use super::pictures::Stored;
use super::suite::{Case, DEFAULT_PATH, Suite};
use super::verdict::Verdict;
use super::{launch, make_folder_for, report, update};
use crate::names::counted;
use crate::outcome::Outcome;
use crate::progress::Progress;

type Fallible<T> = Result<T, Box<dyn Error + Send + Sync>>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Check,
    Update,
}

pub struct Session<'a> {
    suite: &'a Suite,
    mode: Mode,
    jobs: usize,
    scratch: &'a Path,
    verdicts: Vec<Verdict<'a>>,
    report: Report,
}

impl<'a> Session<'a> {
    pub fn new(suite: &'a Suite, mode: Mode, jobs: usize, scratch: &'a Path) -> Self {
        let action = if mode == Mode::Check { "check" } else { "update" };
        let report = Report::new(&format!("irisgl golden {action}: {}", suite.path.display()));
        Self { suite, mode, jobs, scratch, verdicts: Vec::new(), report }
    }

    pub fn verdicts(&self) -> &[Verdict<'a>] {
        &self.verdicts
    }

    pub fn run(&mut self, cases: &[&'a Case], with_orphans: bool) -> Fallible<()> {
        // A case that borrows another's images must wait until those have been updated.
        let (first, second): (Vec<_>, Vec<_>) =
            cases.iter().partition(|case| self.mode == Mode::Check || case.same_as.is_none());
        for round in [first, second] {
            for verdict in self.run_in_parallel(&round, cases.len())? {
                self.record(verdict);
            }
        }
        let orphans = Stored::find(self.suite)?.orphans;
        if with_orphans && !orphans.is_empty() {
            self.record(Verdict::of_orphans(orphans));
        }
        Ok(())
    }

    /// Prints the verdicts, and writes the report if it has anything to show.
    pub fn finish(self, report_path: &Path) -> Outcome {
        let out = &mut std::io::stdout().lock();
        let [mut unchanged, mut updated, mut failed] = [0; 3];
        for verdict in &self.verdicts {
            let (word, tally) = match verdict.passed() {
                true if verdict.findings.is_empty() => ("ok", &mut unchanged),
                true => ("updated", &mut updated),
                false => ("FAILED", &mut failed),
            };
            *tally += 1;
            let total = verdict.picture_count();
            let count = format!(" ({})", counted(total, "picture"));
            let count = if verdict.failure.is_some() { "" } else { &count };
            writeln!(out, "{word:7} {}{count}", verdict.name())?;
            let warns = self.mode == Mode::Update && verdict.passed();
            report::details(verdict)
                .lines()
                .chain(report::warnings(verdict).filter(|_| warns))
                .try_for_each(|line| writeln!(out, "{:10}{line}", ""))?;
        }
        match self.mode {
            Mode::Check => writeln!(out, "\n{unchanged} passed, {failed} failed")?,
            Mode::Update => {
                writeln!(out, "\n{unchanged} unchanged, {updated} updated, {failed} failed")?
            }
        }
        if updated + failed == 0 {
            Report::remove_stale(report_path);
            return Ok(ExitCode::SUCCESS);
        }
        make_folder_for(report_path)?;
        self.report.save(report_path)?;
        writeln!(out, "The report is {}", report_path.display())?;
        let has_findings = self.verdicts.iter().any(|verdict| !verdict.findings.is_empty());
        if self.mode == Mode::Check && has_findings {
            writeln!(out, "If the changes are meant, accept them: {}", self.update_command())?;
        }
        Ok(ExitCode::from(u8::from(failed > 0)))
    }

    fn update_command(&self) -> String {
        if self.suite.path == Path::new(DEFAULT_PATH) {
            return "irisgl golden update".into();
        }
        let suite = launch::quote(&self.suite.path.to_string_lossy());
        format!("irisgl golden update --suite {suite}")
    }

    fn run_in_parallel(&self, cases: &[&'a Case], total: usize) -> Fallible<Vec<Verdict<'a>>> {
        let stored = Stored::find(self.suite)?;
        let progress = Progress::new();
        let done = AtomicUsize::new(self.verdicts.len());
        let run = |case: &&'a Case| {
            let golden = stored.by_case.get(case.owner()).cloned().unwrap_or_default();
            let verdict = Verdict::of_case(case, self.suite, self.scratch, golden);
            let done = done.fetch_add(1, Ordering::Relaxed) + 1;
            progress.show(&format!("{done} of {total} cases"), done as f64 / total as f64);
            verdict
        };
        let threads = self.jobs.min(cases.len()).max(1);
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build()?;
        Ok(pool.install(|| cases.par_iter().with_max_len(1).map(run).collect()))
    }

    fn record(&mut self, mut verdict: Verdict<'a>) {
        report::add(&mut self.report, &verdict);
        if self.mode == Mode::Update {
            update::accept(&mut verdict, &self.suite.images());
        }
        self.verdicts.push(verdict);
    }
}
