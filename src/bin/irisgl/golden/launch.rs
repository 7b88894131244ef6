//! The command that a case stands for. It is steered through the environment, which every irisgl
//! program obeys, whatever its own command line looks like.

use std::ffi::OsString;
use std::io;
use std::path::{Path, absolute};
use std::process::Command;

use super::suite::{Case, Program};

/// Stands for the folder that a case draws into.
const OUT: &str = "{out}";

/// Settings of the caller's that would change a case's pictures or write over the caller's files.
const NOT_INHERITED: [&str; 7] = [
    "IRISGL_FRAMES",
    "IRISGL_GIF",
    "IRISGL_INPUT",
    "IRISGL_MODEL",
    "IRISGL_RECORD",
    "IRISGL_STRICT",
    "IRISGL_TRACE",
];

/// The command for `case`, to run in `folder`, draw into `out` and use `temporary` for the rest.
pub fn command(case: &Case, folder: &Path, out: &Path, temporary: &Path) -> io::Result<Command> {
    let (folder, out) = (absolute(folder)?, absolute(out)?);
    let words = words(case);
    let mut command = Command::new(match words[0] {
        "irisgl" => std::env::current_exe()?,
        path if path.contains(std::path::is_separator) => folder.join(path),
        name => name.into(),
    });
    command.args(words[1..].iter().map(|word| with_out(word, &out))).current_dir(&folder);
    for name in NOT_INHERITED {
        command.env_remove(name);
    }
    // A program that shows the time must show the same everywhere.
    command.env("TZ", "UTC0").env("TMPDIR", absolute(temporary)?).envs(settings(case));
    if let Some(input) = &case.input {
        command.env("IRISGL_INPUT", folder.join(input));
    }
    command.env("IRISGL_HEADLESS", "1").env("IRISGL_OUT", out);
    Ok(command)
}

/// The command as one would type it in the suite's folder, to watch the case in a window.
pub fn describe(case: &Case) -> String {
    let settings = settings(case).into_iter();
    let settings = settings.map(|(name, value)| format!("{}={}", quote(&name), quote(&value)));
    settings.chain(words(case).into_iter().map(quote)).collect::<Vec<_>>().join(" ")
}

fn words(case: &Case) -> Vec<&str> {
    fn borrow(words: &[String]) -> Vec<&str> {
        words.iter().map(String::as_str).collect()
    }
    let mut words = match &case.program {
        Program::Demo(name) => vec!["irisgl", "demo", name],
        Program::Sources(files) => {
            let separator = if case.args.is_empty() { vec![] } else { vec!["--"] };
            [vec!["irisgl", "run"], borrow(&case.flags), borrow(files), separator].concat()
        }
        Program::Command(words) => borrow(words),
    };
    words.extend(borrow(&case.args));
    words
}

fn settings(case: &Case) -> Vec<(String, String)> {
    let ours = [
        ("IRISGL_FRAMES", case.frames.map(|frames| frames.to_string())),
        ("IRISGL_INPUT", case.input.clone()),
        ("IRISGL_MODEL", case.model.clone()),
        ("IRISGL_STRICT", case.strict.then(|| "1".to_owned())),
    ];
    let ours = ours.into_iter().filter_map(|(name, value)| Some((name.to_owned(), value?)));
    case.env().into_iter().chain(ours).collect()
}

fn with_out(word: &str, out: &Path) -> OsString {
    let parts: Vec<_> = word.split(OUT).map(OsString::from).collect();
    parts.join(out.as_os_str())
}

pub fn quote(word: &str) -> String {
    let is_plain = |letter: char| letter.is_ascii_alphanumeric() || "-_./:,+".contains(letter);
    if !word.is_empty() && word.chars().all(is_plain) {
        word.to_owned()
    } else {
        format!("'{}'", word.replace('\'', r"'\''"))
    }
}
