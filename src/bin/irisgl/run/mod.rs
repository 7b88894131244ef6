//! `irisgl run`.

use std::ffi::OsString;
use std::path::PathBuf;

use irisgl::capi::Build;

use crate::frame_options::FrameOptions;
use crate::outcome::Outcome;

/// Compile an IRIS program written in C, and run it
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  irisgl run old.c
  irisgl run --headless --frames 3 --out frames -DSIDES=6 main.c shapes.c -- its arguments

The exit status is the program's own. IRISGL_CC names the C compiler.")]
pub struct Arguments {
    /// The program's .c files, or an executable made by `irisgl cc`
    #[arg(required = true, value_name = "FILE.c")]
    files: Vec<PathBuf>,
    /// Look for headers in DIR
    #[arg(short = 'I', value_name = "DIR")]
    include: Vec<OsString>,
    /// Define a macro
    #[arg(short = 'D', value_name = "NAME[=VALUE]")]
    define: Vec<OsString>,
    /// Undefine a macro
    #[arg(short = 'U', value_name = "NAME")]
    undefine: Vec<OsString>,
    /// Look for libraries in DIR
    #[arg(short = 'L', value_name = "DIR")]
    library_folder: Vec<OsString>,
    /// Link a library
    #[arg(short = 'l', value_name = "NAME")]
    library: Vec<OsString>,
    #[command(flatten)]
    frames: FrameOptions,
    /// The program's own arguments
    #[arg(last = true, value_name = "ARGS")]
    arguments: Vec<OsString>,
}

impl Arguments {
    /// The same files and options, as `cc` takes them.
    fn for_compiler(&self) -> Vec<OsString> {
        let mut words: Vec<OsString> = self.files.iter().map(OsString::from).collect();
        for (flag, values) in [
            ("-I", &self.include),
            ("-D", &self.define),
            ("-U", &self.undefine),
            ("-L", &self.library_folder),
            ("-l", &self.library),
        ] {
            words.extend(values.iter().flat_map(|value| [flag.into(), value.clone()]));
        }
        words
    }
}

pub fn run(arguments: Arguments) -> Outcome {
    let for_compiler = arguments.for_compiler();
    let name = arguments.files[0].with_extension("");
    let words = [vec![name.into()], arguments.arguments].concat();
    // Building comes after the options take effect: it depends on --model, and starts threads.
    arguments.frames.run(move || {
        let program = Build::from_arguments(for_compiler).and_then(|build| build.program()?.load());
        std::process::exit(match program {
            Ok(program) => program.run(&words),
            Err(error) => {
                eprintln!("irisgl: {error}");
                2
            }
        })
    })
}
