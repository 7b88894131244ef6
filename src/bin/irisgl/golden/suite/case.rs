//! One case of a suite, and the keys that describe it.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Duration;

use irisgl::files::FileError;
use irisgl::golden::{Region, Tolerance};

use super::document::Value;

const OWN_KEYS: &str = "name, demo, sources, command, flags, args, input, same_as";
const SHARED_KEYS: &str =
    "frames, keep, model, strict, timeout, status, env, tolerance, budget, shift, ignore";
const DEFAULT_TIMEOUT: Duration = Duration::from_secs(60);
const MAX_TIMEOUT_SECONDS: u64 = 86_400;
const MAX_NAME_BYTES: usize = 100;
const MAX_REGIONS: usize = 256;

#[derive(Clone)]
pub enum Program {
    Demo(String),
    Sources(Vec<String>),
    Command(Vec<String>),
}

/// Which of the pictures that a program writes are golden.
#[derive(Clone)]
pub enum Keep {
    All,
    Frames,
    Snapshots,
    Last,
    Named(Arc<[String]>),
}

/// Lists that [defaults] can fill are shared, so that many cases do not multiply them.
#[derive(Clone)]
pub struct Case {
    /// In lower case, as it also names a folder.
    pub name: String,
    /// Where it starts in the suite file.
    pub line: usize,
    pub program: Program,
    pub flags: Vec<String>,
    pub args: Vec<String>,
    pub input: Option<String>,
    pub same_as: Option<String>,
    pub frames: Option<u32>,
    pub keep: Keep,
    pub model: Option<String>,
    pub strict: bool,
    pub timeout: Duration,
    pub status: u8,
    env: Vec<Arc<[(String, String)]>>,
    tolerance: Tolerance,
    ignore: Arc<[Region]>,
}

impl Default for Case {
    fn default() -> Self {
        Self {
            name: String::new(),
            line: 0,
            program: Program::Command(Vec::new()),
            flags: Vec::new(),
            args: Vec::new(),
            input: None,
            same_as: None,
            frames: None,
            keep: Keep::All,
            model: None,
            strict: false,
            timeout: DEFAULT_TIMEOUT,
            status: 0,
            env: Vec::new(),
            tolerance: Tolerance::default(),
            ignore: Arc::default(),
        }
    }
}

impl Case {
    pub fn is_named(&self, pattern: &str) -> bool {
        let pattern = pattern.to_lowercase();
        pattern.strip_suffix('*').map_or(self.name == pattern, |start| self.name.starts_with(start))
    }

    /// The case whose golden images this one must draw.
    pub fn owner(&self) -> &str {
        self.same_as.as_ref().unwrap_or(&self.name)
    }

    pub fn tolerance(&self) -> Tolerance {
        self.ignore.iter().copied().fold(self.tolerance.clone(), Tolerance::ignore)
    }

    /// The variables of [defaults], overridden by the case's own.
    pub fn env(&self) -> BTreeMap<String, String> {
        self.env.iter().flat_map(|table| table.iter().cloned()).collect()
    }

    pub(super) fn set_defaults(&mut self, table: &Value<'_>) -> Result<(), FileError> {
        table.table()?.iter().try_for_each(|entry| self.set_shared(entry, SHARED_KEYS))
    }

    /// A case made of a [[case]] table, with `self` as its defaults.
    pub(super) fn filled_from(&self, table: &Value<'_>) -> Result<Self, FileError> {
        let mut case = Self { line: table.line(), ..self.clone() };
        let mut programs = 0;
        for entry in &table.table()? {
            match read_program(entry)? {
                Some(program) => (case.program, programs) = (program, programs + 1),
                None => case.set(entry)?,
            }
        }
        let fault = if case.name.is_empty() {
            "a case needs a `name`"
        } else if programs != 1 {
            "a case needs exactly one of `demo`, `sources` and `command`"
        } else if !case.flags.is_empty() && !matches!(case.program, Program::Sources(_)) {
            "`flags` are for compiling `sources`; a program's own arguments go in `args`"
        } else {
            return Ok(case);
        };
        Err(table.error(fault))
    }

    fn set(&mut self, entry: &Value<'_>) -> Result<(), FileError> {
        match entry.key().as_str() {
            "name" => self.name = read_name(entry)?,
            "same_as" => self.same_as = Some(read_name(entry)?),
            "flags" => self.flags = entry.strings()?,
            "args" => self.args = entry.strings()?,
            "input" => self.input = Some(entry.string()?),
            _ => self.set_shared(entry, &format!("{OWN_KEYS}, {SHARED_KEYS}"))?,
        }
        Ok(())
    }

    fn set_shared(&mut self, entry: &Value<'_>, known: &str) -> Result<(), FileError> {
        let tolerance = self.tolerance.clone();
        match entry.key().as_str() {
            "frames" => self.frames = Some(entry.integer(1..=u32::MAX)?),
            "keep" => self.keep = read_keep(entry)?,
            "model" => self.model = Some(read_model(entry)?),
            "strict" => self.strict = entry.boolean()?,
            "timeout" => {
                self.timeout = Duration::from_secs(entry.integer(1..=MAX_TIMEOUT_SECONDS)?)
            }
            "status" => self.status = entry.integer(0..=u8::MAX)?,
            "env" => {
                self.env.push(entry.entries()?.iter().map(read_variable).collect::<Result<_, _>>()?)
            }
            "tolerance" => self.tolerance = tolerance.color(entry.integer(0..=u8::MAX)?),
            "budget" => self.tolerance = tolerance.budget(entry.integer(0..=u32::MAX)?.into()),
            "shift" => self.tolerance = tolerance.shift(entry.boolean()?),
            "ignore" => self.ignore = read_regions(entry)?,
            _ => return Err(entry.unknown(known)),
        }
        Ok(())
    }
}

fn read_program(entry: &Value<'_>) -> Result<Option<Program>, FileError> {
    let words = || match entry.strings()? {
        words if words.first().is_some_and(|word| !word.is_empty()) => Ok(words),
        _ => Err(entry.must_be("a list that is not empty")),
    };
    Ok(match entry.key().as_str() {
        "demo" => Some(Program::Demo(entry.string()?.to_lowercase())),
        "sources" => Some(Program::Sources(words()?)),
        "command" => Some(Program::Command(words()?)),
        _ => None,
    })
}

fn read_name(entry: &Value<'_>) -> Result<String, FileError> {
    let name = entry.string()?.to_lowercase();
    let is_valid = name.len() <= MAX_NAME_BYTES
        && name.starts_with(char::is_alphanumeric)
        && name.chars().all(|letter| letter.is_alphanumeric() || "-_.".contains(letter));
    is_valid.then_some(name).ok_or_else(|| {
        entry.must_be(format!(
            "fit for a folder: a letter or digit, then those or - _ . up to {MAX_NAME_BYTES} bytes"
        ))
    })
}

fn read_keep(entry: &Value<'_>) -> Result<Keep, FileError> {
    let choices = r#""all", "frames", "snapshots", "last", or a list such as [1, 30, "menu-open"]"#;
    match entry.string().map(|word| word.to_lowercase()).as_deref() {
        Ok("all") => return Ok(Keep::All),
        Ok("frames") => return Ok(Keep::Frames),
        Ok("snapshots") => return Ok(Keep::Snapshots),
        Ok("last") => return Ok(Keep::Last),
        _ => {}
    }
    let name = |item: &Value<'_>| {
        let frame = item.integer(1..=u32::MAX).map(|number| format!("frame-{number:04}"));
        let name = frame.or_else(|_| item.string()).map_err(|_| item.must_be(choices))?;
        Ok(name.to_lowercase())
    };
    match entry.list(choices)?.as_slice() {
        [] => Err(entry.must_be(choices)),
        items => items.iter().map(name).collect::<Result<_, _>>().map(Keep::Named),
    }
}

fn read_model(entry: &Value<'_>) -> Result<String, FileError> {
    match entry.string()?.to_lowercase() {
        model if model == "iris2400" || model == "4d" => Ok(model),
        _ => Err(entry.must_be(r#""iris2400" or "4d""#)),
    }
}

fn read_variable(entry: &Value<'_>) -> Result<(String, String), FileError> {
    let name = entry.typed_key;
    if name.is_empty() || name.contains(['=', '\0']) {
        return Err(entry.error(format!("{name:?} cannot name an environment variable")));
    }
    Ok((name.to_owned(), entry.string()?))
}

fn read_regions(entry: &Value<'_>) -> Result<Arc<[Region]>, FileError> {
    let form = "a list of [X1, Y1, X2, Y2] rectangles, such as [[0, 0, 99, 19]]";
    let items = entry.list(form)?;
    if items.len() > MAX_REGIONS {
        return Err(entry.must_be(format!("a list of at most {MAX_REGIONS} rectangles")));
    }
    let region = |item: &Value<'_>| {
        let numbers = item.list(form)?.into_iter().map(|number| number.integer(0..=u32::MAX));
        match numbers.collect::<Result<Vec<_>, _>>()?[..] {
            [x1, y1, x2, y2] => Ok(Region::new([x1, y1], [x2, y2])),
            _ => Err(item.must_be(form)),
        }
    };
    items.iter().map(region).collect()
}
