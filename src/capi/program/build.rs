//! From files to a program.
//!
//! How a file is translated depends on the others: on which functions they define, and which
//! machine they need. `cc -c` has to guess. Its object carries the preprocessed source, and is
//! compiled again at link time if the guess proves wrong.

use std::io::Write;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::Stdio;

use rayon::prelude::*;

use super::compiler::{Compiler, FLAGS_BY_PRAGMA};
use super::options::{Goal, is_source};
use super::parcel::{self, Parcel};
use super::{Build, BuildError, Program};
use crate::Model;
use crate::capi::translate::{Library, Unit, WholeProgram};
use crate::files::{FileError, read_bytes, write_whole};

/// Load below 2³¹, bind the program's own names to its own definitions, and report unknown ones.
const LINK: &[&str] = match cfg!(target_os = "linux") {
    true => &["-shared", "-Wl,-Ttext-segment=0x10000000,-Bsymbolic,-z,defs,-u,main"],
    false => &["-shared"],
};

/// A preprocessed file, with a `char` for each byte.
struct Source {
    path: PathBuf,
    text: String,
    flags: Vec<String>,
    /// Whether `path` is an object or an archive that holds it compiled.
    is_compiled: bool,
}

fn to_text(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}

fn to_bytes(text: &str) -> Vec<u8> {
    text.chars().map(|character| character as u8).collect()
}

/// The compiler, with what every file is translated against.
struct Workshop {
    compiler: Compiler,
    library: Library,
}

/// A file as the compiler is to see it.
#[derive(PartialEq)]
struct Job {
    text: String,
    flags: Vec<String>,
    warnings: Vec<String>,
}

impl Build {
    /// Compiles and links the program. One executable from `irisgl cc` is taken as it is.
    pub fn program(&self) -> Result<Program, BuildError> {
        if let [input] = &self.inputs[..]
            && !is_source(input)
            && let Some(program) = Program::in_executable(input)?
        {
            return Ok(program);
        }
        self.link(&Workshop::new()?)
    }

    /// Does what `cc` would: writes objects, preprocessed text, or an executable. The executable
    /// runs the program through the `irisgl` command at the path given.
    pub fn write(&self, irisgl: &Path) -> Result<(), BuildError> {
        let workshop = Workshop::new()?;
        if self
            .output
            .as_ref()
            .is_some_and(|output| is_source(output) || self.inputs.contains(output))
        {
            return Err(BuildError::Usage(
                "-o names a file that would be lost; choose another".into(),
            ));
        }
        match self.goal {
            Goal::Executable => self.write_executable(&workshop, irisgl),
            _ if self.output.is_some() && self.inputs.len() > 1 => {
                Err(BuildError::Usage("with -c or -E, -o goes with one file only".into()))
            }
            Goal::Objects => {
                self.inputs.iter().try_for_each(|path| self.write_object(&workshop, path))
            }
            Goal::Preprocessed => self.inputs.iter().try_for_each(|path| {
                let bytes = to_bytes(&self.preprocess(&workshop, path)?.text);
                let written = match &self.output {
                    Some(output) => write_whole(output, &bytes),
                    None => std::io::stdout().write_all(&bytes).map_err(FileError::new),
                };
                Ok(written?)
            }),
        }
    }

    fn preprocess(&self, workshop: &Workshop, path: &Path) -> Result<Source, BuildError> {
        let start = read_bytes(path)?;
        let refusal = if !is_source(path) {
            "is not a .c file; build C++ against the library, with pkg-config irisgl"
        } else if start.iter().take(4).any(|&byte| byte == 0) {
            "is not 8-bit text; save it as UTF-8"
        } else {
            let text = to_text(&workshop.compiler.preprocess(path, &self.preprocessor_flags)?);
            let flags = self.compiler_flags.clone();
            return Ok(Source { path: path.into(), text, flags, is_compiled: false });
        };
        Err(FileError::new(refusal).in_file(path).into())
    }

    fn sources_in(&self, workshop: &Workshop, path: &Path) -> Result<Vec<Source>, BuildError> {
        if !path.extension().is_some_and(|kind| kind == "o" || kind == "a" || kind == "so") {
            return Ok(vec![self.preprocess(workshop, path)?]);
        }
        let bytes = read_bytes(path)?;
        let parcels = Parcel::find(parcel::SOURCE, &bytes).map_err(|error| error.in_file(path))?;
        let unpack = |parcel: Parcel<'_>| Source {
            path: path.into(),
            text: to_text(parcel.content),
            flags: parcel.labels.into_iter().map(String::from).collect(),
            is_compiled: true,
        };
        Ok(parcels.into_iter().map(unpack).collect())
    }

    fn write_object(&self, workshop: &Workshop, path: &Path) -> Result<(), BuildError> {
        let source = self.preprocess(workshop, path)?;
        let job = workshop.job_alone(&source, &Unit::new(&source.text), self.model);
        let mut object = read_bytes(workshop.compile(&source, &job, 0)?)?;
        let labels = source.flags.iter().map(String::as_str).collect();
        object.extend(Parcel { labels, content: &to_bytes(&source.text) }.to_bytes(parcel::SOURCE));
        let beside = Path::new(path.file_name().unwrap_or_default()).with_extension("o");
        Ok(write_whole(self.output.as_ref().unwrap_or(&beside), &object)?)
    }

    fn link(&self, workshop: &Workshop) -> Result<Program, BuildError> {
        let inputs: Vec<PathBuf> = [self.inputs.clone(), self.find_libraries(false).0].concat();
        let sources = inputs.par_iter().map(|path| self.sources_in(workshop, path));
        let sources: Vec<Source> =
            sources.collect::<Result<Vec<_>, _>>()?.into_iter().flatten().collect();
        let units: Vec<Unit<'_>> =
            sources.par_iter().map(|source| Unit::new(&source.text)).collect();
        let program = WholeProgram::new(&units, &workshop.library, self.model);

        let compile = |number: usize| {
            let (source, unit) = (&sources[number], &units[number]);
            let job = workshop.job(source, unit, &program);
            let is_done = source.is_compiled && job == workshop.job_alone(source, unit, self.model);
            (!is_done).then(|| Ok((&source.path, workshop.compile(source, &job, number)?)))
        };
        let compiled = (0..sources.len()).into_par_iter().filter_map(compile);
        let compiled: Vec<(&PathBuf, PathBuf)> = compiled.collect::<Result<_, BuildError>>()?;
        let files = workshop.files_to_link(&inputs, &compiled)?;

        let shared_object = workshop.compiler.path("program.so");
        let mut command = workshop.compiler.command();
        command.args(LINK).arg("-o").arg(&shared_object).args(files).args(&self.linker_flags);
        for folder in &self.library_folders {
            command.arg("-L").arg(folder);
        }
        let uses_x11 = sources.iter().any(|source| source.text.contains("/X11/"));
        command.args(self.find_libraries(uses_x11).1).arg("-lm").env("LC_ALL", "C");
        let output = workshop.compiler.run(command.stderr(Stdio::piped()))?;
        if !output.status.success() {
            return Err(link_error(&String::from_utf8_lossy(&output.stderr), &units));
        }
        // An object from another compiler could hold `main`, and then the loader finds out.
        let all_seen =
            inputs.iter().all(|input| sources.iter().any(|source| source.path == *input));
        if all_seen && !program.defines("main") {
            return Err(BuildError::NoMain);
        }
        Ok(Program { shared_object: read_bytes(shared_object)?, model: program.model })
    }

    fn write_executable(&self, workshop: &Workshop, irisgl: &Path) -> Result<(), BuildError> {
        let compiler = &workshop.compiler;
        let program = self.link(workshop)?;
        compiler.write("parcel", &program.to_parcel())?;
        let launcher = compiler.write("launcher.c", include_bytes!("launcher.c"))?;
        let path: String =
            irisgl.as_os_str().as_bytes().iter().map(|byte| format!("{byte},")).collect();
        let mut command = compiler.command();
        command.current_dir(compiler.path("")).arg(format!("-DIRISGL_PATH={path}"));
        if !compiler.run(command.args(["-w", "launcher.c", "-o", "launcher"]))?.status.success() {
            return Err(BuildError::Compile(launcher));
        }
        let output = self.output.as_deref().unwrap_or(Path::new("a.out"));
        write_whole(output, &read_bytes(compiler.path("launcher"))?)?;
        let made_executable = output.metadata().and_then(|metadata| {
            let mode = metadata.permissions().mode();
            std::fs::set_permissions(output, PermissionsExt::from_mode(mode | (mode & 0o444) >> 2))
        });
        Ok(made_executable.map_err(|error| FileError::new(error).in_file(output))?)
    }
}

impl Workshop {
    fn new() -> Result<Self, BuildError> {
        Ok(Self { compiler: Compiler::new()?, library: Library::new() })
    }

    fn job(&self, source: &Source, unit: &Unit<'_>, program: &WholeProgram<'_>) -> Job {
        let translation = unit.translate(program, &self.library);
        let is_2400 = program.model == Some(Model::Iris2400);
        let known = FLAGS_BY_PRAGMA.into_iter().filter(|(pragma, _)| unit.has_pragma(pragma));
        let flags = known.flat_map(|(_, flags)| flags.split(' '));
        let flags = flags.chain([if is_2400 { "-fsigned-char" } else { "-funsigned-char" }]);
        let flags = flags.map(String::from).chain(source.flags.clone()).collect();
        Job { text: translation.text, flags, warnings: translation.warnings }
    }

    fn job_alone(&self, source: &Source, unit: &Unit<'_>, model: Option<Model>) -> Job {
        self.job(source, unit, &WholeProgram::guessed_from(unit, &self.library, model))
    }

    fn compile(&self, source: &Source, job: &Job, number: usize) -> Result<PathBuf, BuildError> {
        for warning in &job.warnings {
            let _ = writeln!(
                std::io::stderr(),
                "irisgl: {}",
                String::from_utf8_lossy(&to_bytes(warning))
            );
        }
        let name = format!("{number}-{}", source.path.file_stem().unwrap_or_default().display());
        self.compiler.compile(&source.path, &to_bytes(&job.text), &job.flags, &name)
    }

    /// The inputs, with what has just been compiled in place of them. New members of an archive go
    /// into one of their own, first in a group with it, so that only those needed are linked.
    fn files_to_link(
        &self,
        inputs: &[PathBuf],
        compiled: &[(&PathBuf, PathBuf)],
    ) -> Result<Vec<PathBuf>, BuildError> {
        let mut files = Vec::new();
        for input in inputs {
            let fresh =
                compiled.iter().filter(|(from, _)| *from == input).map(|(_, object)| object);
            let fresh: Vec<&PathBuf> = fresh.collect();
            match fresh[..] {
                [] => files.push(input.clone()),
                [first, ..] if input.extension().is_some_and(|kind| kind == "a") => {
                    let archive = first.with_extension("a");
                    let ar = std::process::Command::new("ar")
                        .arg("rcs")
                        .arg(&archive)
                        .args(fresh)
                        .status();
                    if !ar.is_ok_and(|status| status.success()) {
                        return Err(BuildError::Link(format!("ar failed on {}", input.display())));
                    }
                    files.extend(["-Wl,-(".into(), archive, input.clone(), "-Wl,-)".into()]);
                }
                _ => files.extend(fresh.into_iter().cloned()),
            }
        }
        Ok(files)
    }
}

/// Names what is missing and where it is used, if that is what the linker's messages say.
fn link_error(messages: &str, units: &[Unit<'_>]) -> BuildError {
    let unknown = messages.split("undefined reference to ").skip(1);
    let mut unknown: Vec<&str> =
        unknown.filter_map(|rest| rest.get(1..)?.split('\'').next()).collect();
    unknown.sort_unstable();
    unknown.dedup();
    if unknown.is_empty() {
        return BuildError::Link(format!("the program does not link:\n{}", messages.trim_end()));
    }
    let describe = |name: &str| match units.iter().find_map(|unit| unit.place_of(name)) {
        Some(place) => format!("\n  {}: {name}", String::from_utf8_lossy(&to_bytes(&place))),
        None => format!("\n  {name}"),
    };
    BuildError::Link(format!(
        "these are not in the program, IRIS GL or the C library; add the file or the -l that has them:{}",
        unknown.into_iter().map(describe).collect::<String>()
    ))
}
