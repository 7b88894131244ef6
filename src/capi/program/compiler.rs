//! The system's C compiler, and a scratch folder that holds our headers for it.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

use super::BuildError;
use crate::capi::headers;
use crate::files::FileError;

/// Headers that add to the system's what IRIX had there.
macro_rules! irix_headers {
    ($($name:literal),*) => {
        [$(($name, include_str!(concat!("irix/", $name)))),*]
    };
}
const IRIX_HEADERS: [(&str, &str); 7] = irix_headers![
    "irisgl-first.h",
    "limits.h",
    "math.h",
    "stdint.h",
    "stdlib.h",
    "time.h",
    "X11/X.h"
];

/// The headers that IRIX kept under `bsd/` too.
const BSD_HEADERS: [&str; 8] = [
    "arpa/inet.h",
    "net/if.h",
    "netdb.h",
    "netinet/in.h",
    "sys/ioctl.h",
    "sys/socket.h",
    "sys/time.h",
    "sys/types.h",
];

const DIALECT: &str = "-std=gnu99 -fgnu89-inline -w";

/// Optimise, but assume nothing that old compilers did not, and round alike on every processor.
const MEANING: &str = "-O1 -fPIC -fcommon -fno-builtin -fno-strict-aliasing -fwrapv \
    -fno-delete-null-pointer-checks -fno-stack-protector -ffp-contract=off -fno-math-errno";

/// Flags that only some compilers know, by the `#pragma irisgl` that `irisgl-first.h` gives for them.
/// Newer ones make errors of K&R C, which `-w` does not undo.
pub(super) const FLAGS_BY_PRAGMA: [(&str, &str); 4] = [
    ("gcc", "-fno-aggressive-loop-optimizations"),
    ("gcc14", "-fpermissive"),
    ("zeroes-variables", "-ftrivial-auto-var-init=zero"),
    (
        "clang",
        "-fno-caret-diagnostics -Wno-implicit-int -Wno-implicit-function-declaration \
         -Wno-int-conversion -Wno-incompatible-pointer-types -Wno-return-type",
    ),
];

pub(super) struct Compiler {
    command: Vec<String>,
    folder: tempfile::TempDir,
}

/// A folder that is removed with all it holds when it is dropped.
pub(super) fn scratch_folder() -> Result<tempfile::TempDir, FileError> {
    tempfile::Builder::new().prefix("irisgl-").tempdir().map_err(|error| {
        FileError::new(format!("cannot hold a scratch folder: {error}; set TMPDIR"))
            .in_file(std::env::temp_dir())
    })
}

impl Compiler {
    /// `CC` is not consulted: under `make CC="irisgl cc"` it names us.
    pub fn new() -> Result<Self, BuildError> {
        let named = std::env::var("IRISGL_CC").unwrap_or_default();
        let mut command: Vec<String> = named.split_whitespace().map(String::from).collect();
        if command.is_empty() {
            command
                .push(["cc", "gcc", "clang"].into_iter().find(is_on_path).unwrap_or("cc").into());
        }
        let compiler = Self { command, folder: scratch_folder()? };
        let irix = IRIX_HEADERS.map(|(name, text)| (name, text.to_owned()));
        for (name, text) in headers::all().into_iter().chain(irix) {
            compiler.write(&format!("include/{name}"), text.as_bytes())?;
        }
        for name in BSD_HEADERS {
            compiler
                .write(&format!("include/bsd/{name}"), format!("#include <{name}>\n").as_bytes())?;
        }
        Ok(compiler)
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn write(&self, name: &str, bytes: &[u8]) -> Result<PathBuf, FileError> {
        let path = self.path(name);
        let folder = path.parent().map_or(Ok(()), std::fs::create_dir_all);
        match folder.and_then(|()| std::fs::write(&path, bytes)) {
            Ok(()) => Ok(path),
            Err(error) => Err(FileError::unwritable(path, error)),
        }
    }

    pub fn command(&self) -> Command {
        let mut command = Command::new(&self.command[0]);
        command.args(&self.command[1..]).stdin(Stdio::null()).stderr(Stdio::inherit());
        command
    }

    pub fn run(&self, command: &mut Command) -> Result<Output, BuildError> {
        command
            .output()
            .map_err(|cause| BuildError::NoCompiler { name: self.command[0].clone(), cause })
    }

    fn run_on(&self, source: &Path, command: &mut Command) -> Result<Vec<u8>, BuildError> {
        let output = self.run(command)?;
        output
            .status
            .success()
            .then_some(output.stdout)
            .ok_or_else(|| BuildError::Compile(source.into()))
    }

    pub fn preprocess(&self, source: &Path, flags: &[OsString]) -> Result<Vec<u8>, BuildError> {
        let mut command = self.command();
        command.args(["-E", "-std=gnu99", "-w", "-U_FORTIFY_SOURCE"]).args(flags);
        command.arg("-isystem").arg(self.path("include")).args(["-include", "irisgl-first.h"]);
        self.run_on(source, command.args(["-x", "c"]).arg(source))
    }

    /// Compiles the translation of `source` into the scratch folder, as `name.o`.
    pub fn compile(
        &self,
        source: &Path,
        translation: &[u8],
        flags: &[String],
        name: &str,
    ) -> Result<PathBuf, BuildError> {
        let object = self.path(&format!("{name}.o"));
        let mut command = self.command();
        command.args(DIALECT.split(' ')).args(MEANING.split(' ')).args(flags).args(["-pipe", "-c"]);
        command.arg(self.write(&format!("{name}.i"), translation)?).arg("-o").arg(&object);
        self.run_on(source, &mut command).map(|_| object)
    }
}

fn is_on_path(name: &&str) -> bool {
    let path = std::env::var_os("PATH").unwrap_or_default();
    std::env::split_paths(&path).any(|folder| folder.join(name).is_file())
}
