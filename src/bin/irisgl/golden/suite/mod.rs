//! The suite file. Version 1 is described in docs/testing.md, and must be read for ever.

mod case;
mod document;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use irisgl::files::{FileError, read_text};

pub use case::{Case, Keep, Program};
use document::{Document, Value};

pub const DEFAULT_PATH: &str = "golden/suite.toml";
const VERSION: u32 = 1;
const MAX_BYTES: u64 = 1 << 20;

pub struct Suite {
    pub path: PathBuf,
    pub cases: Vec<Case>,
}

impl Suite {
    pub fn read(path: &Path) -> Result<Self, FileError> {
        let path = if path.is_dir() { path.join("suite.toml") } else { path.to_owned() };
        let refusal = match path.metadata() {
            Err(error) if error.kind() == std::io::ErrorKind::NotFound => {
                "there is no such suite; name one with --suite, or see `irisgl golden --help`"
            }
            Ok(file) if file.len() > MAX_BYTES => "is over the limit of 1 MiB; split the suite",
            _ => {
                let cases = parse(&read_text(&path)?).map_err(|error| error.in_file(&path))?;
                return Ok(Self { path, cases });
            }
        };
        Err(FileError::new(refusal).in_file(path))
    }

    /// Where cases run, and where the file's relative paths start.
    pub fn folder(&self) -> &Path {
        self.path.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."))
    }

    /// The folder of golden images. It is named after the file, so suites can be neighbours.
    pub fn images(&self) -> PathBuf {
        let mut name = self.path.file_stem().unwrap_or_default().to_owned();
        name.push("-images");
        self.path.with_file_name(name)
    }

    /// The cases that any of `patterns` names, in the file's order; all if there are no patterns.
    pub fn select(&self, patterns: &[String]) -> Result<Vec<&Case>, FileError> {
        let is_unused = |pattern: &&String| !self.cases.iter().any(|case| case.is_named(pattern));
        if let Some(pattern) = patterns.iter().find(is_unused) {
            let cause = format!("has no case `{pattern}`; `irisgl golden list` shows the names");
            return Err(FileError::new(cause).in_file(&self.path));
        }
        let is_chosen = |case: &&Case| {
            patterns.is_empty() || patterns.iter().any(|pattern| case.is_named(pattern))
        };
        Ok(self.cases.iter().filter(is_chosen).collect())
    }
}

fn parse(text: &str) -> Result<Vec<Case>, FileError> {
    let text = document::with_lowercase_booleans(text);
    let document = Document::parse(&text)?;
    let entries = document.entries();
    check_version(&entries)?;
    let mut defaults = Case::default();
    let mut tables = Vec::new();
    for entry in &entries {
        match entry.key().as_str() {
            "version" => {}
            "defaults" => defaults.set_defaults(entry)?,
            "case" => tables.extend(entry.list("a list of tables: write [[case]]")?),
            _ => return Err(entry.unknown("`version`, [defaults] and [[case]]")),
        }
    }
    if tables.is_empty() {
        return Err(FileError::new("has no cases; add a [[case]] table"));
    }
    tables.sort_by_key(Value::offset);
    let cases = tables.iter().map(|table| defaults.filled_from(table));
    let cases: Vec<_> = cases.collect::<Result<_, _>>()?;
    check_names(&cases)?;
    Ok(cases)
}

fn check_version(entries: &[Value<'_>]) -> Result<(), FileError> {
    let mut versions = entries.iter().filter(|entry| entry.key() == "version").peekable();
    if versions.peek().is_none() {
        return Err(FileError::at_line(
            1,
            format!("a suite must begin with `version = {VERSION}`"),
        ));
    }
    versions.try_for_each(|entry| match entry.integer(1..=u32::MAX)? {
        VERSION => Ok(()),
        newer => Err(entry.error(format!(
            "this irisgl reads suites of version {VERSION}, not {newer}; install a newer one"
        ))),
    })
}

fn check_names(cases: &[Case]) -> Result<(), FileError> {
    let mut by_name = BTreeMap::new();
    for case in cases {
        if let Some(Case { name, line, .. }) = by_name.insert(&case.name, case) {
            let cause = format!("the case on line {line} is also named `{name}`");
            return Err(FileError::at_line(case.line, cause));
        }
    }
    for case in cases {
        let Some(other) = &case.same_as else { continue };
        if by_name.get(other).is_none_or(|other| other.same_as.is_some()) {
            let cause =
                format!("`same_as` needs a case with its own images, which `{other}` is not");
            return Err(FileError::at_line(case.line, cause));
        }
    }
    Ok(())
}
