//! Running one case, and saying how what it drew differs from its golden images.

use std::fmt;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use irisgl::files::FileError;
use irisgl::golden::{Comparison, Tolerance, read_picture};
use tempfile::TempDir;

use super::pictures::{self, Pictures};
use super::suite::{Case, Suite};
use super::{launch, process};

/// What is wrong with one picture.
pub enum Fault {
    Changed { expected: PathBuf, actual: PathBuf, how: String },
    Extra { actual: PathBuf },
    Missing { expected: PathBuf },
    Orphaned { expected: PathBuf },
}

pub struct Finding {
    pub picture: String,
    pub fault: Fault,
    /// What `update` did about it, or why it did nothing.
    pub update: Option<Result<&'static str, String>>,
}

#[derive(Default)]
pub struct Verdict<'a> {
    /// `None` for the pictures that belong to no case.
    pub case: Option<&'a Case>,
    pub time: Duration,
    /// Why there was nothing to compare: a crash, a time-out and the like.
    pub failure: Option<String>,
    pub output: String,
    pub matched: usize,
    pub findings: Vec<Finding>,
    /// Holds the pictures that the findings point at.
    scratch: Option<TempDir>,
}

impl<'a> Verdict<'a> {
    pub fn of_case(case: &'a Case, suite: &Suite, scratch: &Path, golden: Pictures) -> Self {
        let started = Instant::now();
        let mut verdict = Self { case: Some(case), ..Self::default() };
        let compared = verdict
            .draw(case, suite.folder(), scratch)
            .and_then(|drawn| verdict.compare(golden, drawn, &case.tolerance()));
        if let Err(failure) = compared {
            verdict.failure =
                Some(FileError::at_line(case.line, failure).in_file(&suite.path).to_string());
            verdict.findings.clear();
        }
        if verdict.findings.is_empty() {
            verdict.scratch = None;
        }
        verdict.time = started.elapsed();
        verdict
    }

    pub fn of_orphans(orphans: Vec<(String, PathBuf)>) -> Self {
        let mut verdict = Self::default();
        for (name, expected) in orphans {
            verdict.find(name, Fault::Orphaned { expected });
        }
        verdict
    }

    pub fn name(&self) -> &str {
        self.case.map_or("(no case)", |case| &case.name)
    }

    /// How many pictures the case drew and keeps, or how many orphans there are.
    pub fn picture_count(&self) -> usize {
        let exists = |finding: &&Finding| !matches!(finding.fault, Fault::Missing { .. });
        self.matched + self.findings.iter().filter(exists).count()
    }

    /// Whether all is well, or has been made well by `update`.
    pub fn passed(&self) -> bool {
        self.failure.is_none()
            && self.findings.iter().all(|finding| matches!(finding.update, Some(Ok(_))))
    }

    fn draw(&mut self, case: &Case, folder: &Path, scratch: &Path) -> Result<Pictures, String> {
        let new_folder = || {
            TempDir::with_prefix_in("case-", scratch)
                .map_err(|error| format!("has no scratch folder: {error}"))
        };
        let (out, temporary) = (self.scratch.insert(new_folder()?).path(), new_folder()?);
        let ending = launch::command(case, folder, out, temporary.path())
            .and_then(|command| process::run(command, case.timeout))
            .map_err(|error| format!("could not be started: {error}"))?;
        self.output = ending.output;
        let Some(status) = ending.status else {
            let seconds = case.timeout.as_secs();
            return Err(format!("timed out after {seconds} s; `timeout` allows more"));
        };
        match status.code() {
            Some(code) if code == i32::from(case.status) => pictures::drawn(out, &case.keep),
            Some(code) => Err(format!("exited with status {code} instead of {}", case.status)),
            None => Err(format!("crashed with {status}")),
        }
    }

    fn compare(
        &mut self,
        mut golden: Pictures,
        drawn: Pictures,
        tolerance: &Tolerance,
    ) -> Result<(), String> {
        for (name, actual) in drawn {
            let picture = read_picture(&actual)
                .map_err(|error| format!("wrote a file {name} that {}", error.cause))?;
            let Some(expected) = golden.remove(&name) else {
                self.find(name, Fault::Extra { actual });
                continue;
            };
            let difference = match read_picture(&expected) {
                Ok(golden) => Some(Comparison::new(&golden, &picture, tolerance))
                    .filter(|comparison| !comparison.passed())
                    .map(|comparison| comparison.to_string()),
                Err(error) => Some(format!("the golden image {}", error.cause)),
            };
            match difference {
                Some(how) => self.find(name, Fault::Changed { expected, actual, how }),
                None => self.matched += 1,
            }
        }
        for (name, expected) in golden {
            self.find(name, Fault::Missing { expected });
        }
        Ok(())
    }

    fn find(&mut self, picture: String, fault: Fault) {
        self.findings.push(Finding { picture, fault, update: None });
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Changed { how, .. } => write!(out, "changed: {how}"),
            Self::Extra { .. } => write!(out, "extra: drawn, but it has no golden image"),
            Self::Missing { .. } => {
                write!(out, "missing: it has a golden image, but was not drawn")
            }
            Self::Orphaned { .. } => write!(out, "orphaned: no case uses this golden image"),
        }
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { picture, fault, update } = self;
        match (update, fault) {
            (None, _) => write!(out, "{picture} {fault}"),
            (Some(Ok(done)), Fault::Changed { how, .. }) => write!(out, "{picture} {done}: {how}"),
            (Some(Ok(done)), _) => write!(out, "{picture} {done}"),
            (Some(Err(why)), _) => write!(out, "{picture} {fault}; not updated: {why}"),
        }
    }
}
