//! The command line of `cc`, as old Makefiles write it.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use super::BuildError;
use crate::Model;

/// What to compile, and how.
#[derive(Clone, Debug, Default)]
pub struct Build {
    pub(super) inputs: Vec<PathBuf>,
    pub(super) output: Option<PathBuf>,
    pub(super) goal: Goal,
    pub(super) model: Option<Model>,
    pub(super) preprocessor_flags: Vec<OsString>,
    pub(super) compiler_flags: Vec<String>,
    pub(super) linker_flags: Vec<OsString>,
    pub(super) library_folders: Vec<PathBuf>,
    pub(super) libraries: Vec<String>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Goal {
    #[default]
    Executable,
    Objects,
    Preprocessed,
}

/// The libraries that we stand in for, or that only IRIX had. If a program needs something from one
/// of the latter, linking names the function, which says more than a missing library would.
const IRIX_LIBRARIES: &[&str] = &[
    "gl", "gl2", "dgl", "m", "fastm", "mx", "c", "sun", "bsd", "malloc", "PW", "cps", "fm",
    "gutil", "image", "sphere", "port", "mpc",
];

/// Options of SGI's compilers, and others that choose a dialect or warnings, by how they begin.
const IGNORED: &[&str] = &[
    "-Z",
    "-float",
    "-cckr",
    "-xansi",
    "-ansi",
    "-acpp",
    "-prototypes",
    "-noprototypes",
    "-fullwarn",
    "-mips",
    "-32",
    "-o32",
    "-n32",
    "-G",
    "-common",
    "-non_shared",
    "-use_read",
    "-OPT:",
    "-std=",
    "-pedantic",
    "-traditional",
    "-fwritable-strings",
    "-w",
    "-W",
];

impl Build {
    /// Reads the arguments of a `cc` command: files, `-I`, `-D`, `-l`, `-c`, `-o` and so on. The
    /// options of SGI's compilers are accepted. `IRISGL_MODEL` picks the machine.
    pub fn from_arguments(
        arguments: impl IntoIterator<Item = impl Into<OsString>>,
    ) -> Result<Self, BuildError> {
        let model = std::env::var("IRISGL_MODEL").ok().filter(|name| !name.is_empty());
        let model = model.map(|name| name.parse()).transpose().map_err(BuildError::Usage)?;
        let mut build = Self { model, ..Self::default() };
        let mut arguments = arguments.into_iter().map(Into::into);
        while let Some(argument) = arguments.next() {
            match argument.to_str().filter(|text| text.starts_with('-')) {
                Some(option) => build.take_option(option, &mut arguments)?,
                None => build.inputs.push(argument.into()),
            }
        }
        if build.inputs.is_empty() {
            return Err(BuildError::Usage("there is nothing to compile; name a .c file".into()));
        }
        Ok(build)
    }

    /// Builds for this machine, whichever header the program includes.
    #[must_use]
    pub fn model(self, model: Option<Model>) -> Self {
        Self { model: model.or(self.model), ..self }
    }

    fn take_option(
        &mut self,
        option: &str,
        rest: &mut impl Iterator<Item = OsString>,
    ) -> Result<(), BuildError> {
        let mut value_after = |name: &str| match &option[name.len()..] {
            "" => rest.next().ok_or_else(|| BuildError::Usage(format!("{name} needs a value"))),
            attached => Ok(attached.into()),
        };
        match (option, option.get(..2).unwrap_or(option)) {
            ("-c", _) => self.goal = Goal::Objects,
            ("-E", _) => self.goal = Goal::Preprocessed,
            ("-M" | "-MM", _) => {
                self.goal = Goal::Preprocessed;
                self.preprocessor_flags.push(option.into());
            }
            ("-signed", _) => self.compiler_flags.push("-fsigned-char".into()),
            ("-Olimit" | "-woff" | "-G", _) => drop(value_after(option)?),
            ("-include" | "-isystem" | "-iquote" | "-MF" | "-MT", _) => {
                self.preprocessor_flags.extend([option.into(), value_after(option)?]);
            }
            _ if option.starts_with("-Wl,") || option == "-pthread" => {
                self.linker_flags.push(option.into());
            }
            _ if option == "-s" || IGNORED.iter().any(|start| option.starts_with(start)) => {}
            (_, name @ ("-I" | "-D" | "-U")) => {
                self.preprocessor_flags.extend([name.into(), value_after(name)?]);
            }
            (_, "-o") => self.output = Some(value_after("-o")?.into()),
            (_, "-L") => self.library_folders.push(value_after("-L")?.into()),
            (_, "-l") => {
                let name = value_after("-l")?.to_string_lossy().into_owned();
                self.libraries.push(name.strip_suffix("_s").unwrap_or(&name).into());
            }
            (_, "-M") => self.preprocessor_flags.push(option.into()),
            (_, "-O" | "-g" | "-f" | "-m") => self.compiler_flags.push(option.into()),
            _ => return Err(BuildError::Usage(format!("{option} is not an option of irisgl cc"))),
        }
        Ok(())
    }

    /// The archives that `-l` finds through `-L`, and then the system's libraries that are needed.
    pub(super) fn find_libraries(&self, uses_x11: bool) -> (Vec<PathBuf>, Vec<String>) {
        let (mut archives, mut system) = (Vec::new(), Vec::new());
        for name in &self.libraries {
            let paths = self.library_folders.iter().map(|f| f.join(format!("lib{name}.a")));
            // The 4D's GL needed -lX11 even for programs that make no call of it.
            let is_idle = IRIX_LIBRARIES.contains(&&**name) || name.starts_with('X') && !uses_x11;
            match { paths }.find(|path| path.is_file()) {
                Some(archive) => archives.push(archive),
                None if is_idle => {}
                None => system.push(format!("-l{name}")),
            }
        }
        (archives, system)
    }
}

pub(super) fn is_source(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "c" || extension == "C")
}
