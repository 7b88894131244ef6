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

pub fn run(arguments: Arguments) -> Outcome {
    let Arguments { files, include, define, undefine, library_folder, library, frames, .. } =
        &arguments;
    let options = [
        ("-I", include),
        ("-D", define),
        ("-U", undefine),
        ("-L", library_folder),
        ("-l", library),
    ];
    let options = options
        .iter()
        .flat_map(|(flag, values)| values.iter().flat_map(move |v| [flag.into(), v.clone()]));
    let build = Build::from_arguments(options.chain(files.iter().map(OsString::from)))?;
    let program = build.program()?.load()?;
    let words = [vec![files[0].with_extension("").into()], arguments.arguments.clone()].concat();
    frames.run(move || std::process::exit(program.run(&words)))
}
