//! `irisgl golden`: runs a suite of programs and compares what they draw with stored pictures.
//!
//! A case is a separate process that draws into a scratch folder, so a crash harms only itself, and
//! the stored pictures are touched only after it has ended well.

mod cleanup;
mod junit;
mod launch;
mod pictures;
mod process;
mod report;
mod session;
mod suite;
mod update;
mod verdict;

use std::io::Write;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use irisgl::files::FileError;

use crate::names::has_extension;
use crate::outcome::Outcome;
use crate::shard::Shard;
use cleanup::Scratch;
use session::{Mode, Session};
use suite::{Case, Suite};

/// Check programs against their golden images, or accept what they draw now
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    action: Action,
}

const EXAMPLES: &str = r#"Example, with this in golden/suite.toml:
  version = 1

  [[case]]
  name = "cube"
  sources = ["../cube.c"]
  frames = 3

  irisgl golden update     # record golden/suite-images/cube/
  irisgl golden check      # 0 if nothing changed, 1 if a case fails, 2 on an error"#;

#[derive(clap::Subcommand)]
enum Action {
    /// Run the cases, and fail if anything differs from the golden images
    #[command(after_help = "Example:\n  irisgl golden check --shard 1/4 --junit results.xml")]
    Check {
        #[command(flatten)]
        options: Options,
        /// Also write the results as JUnit XML
        #[arg(long, value_name = "FILE")]
        junit: Option<PathBuf>,
    },
    /// Run the cases, and make what they draw the golden images
    #[command(after_help = "Example:\n  irisgl golden update cube 'menu-*'")]
    Update(Options),
    /// Print each case with the command that it runs
    #[command(after_help = "Example:\n  irisgl golden list --shard 1/4")]
    List(Selection),
}

#[derive(clap::Args)]
struct Selection {
    /// Only these cases; a final * stands for any ending
    #[arg(value_name = "NAME")]
    names: Vec<String>,
    /// The suite file, or a folder that holds a suite.toml
    #[arg(short, long, value_name = "FILE", default_value = suite::DEFAULT_PATH)]
    suite: PathBuf,
    /// Only the Kth of N equal shares of the cases
    #[arg(long, value_name = "K/N")]
    shard: Option<Shard>,
}

#[derive(clap::Args)]
struct Options {
    #[command(flatten)]
    selection: Selection,
    /// How many cases run at once [default: one for each processor]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Where the HTML report goes, if there is anything to show
    #[arg(short, long, value_name = "FILE", default_value = "irisgl-out/report.html")]
    output: PathBuf,
}

pub fn run(arguments: Arguments) -> Outcome {
    match arguments.action {
        Action::Check { options, junit } => run_suite(Mode::Check, &options, junit.as_deref()),
        Action::Update(options) => run_suite(Mode::Update, &options, None),
        Action::List(selection) => list(&selection),
    }
}

fn run_suite(mode: Mode, options: &Options, junit: Option<&Path>) -> Outcome {
    let suite = Suite::read(&options.selection.suite)?;
    let cases = options.selection.cases(&suite)?;
    check_output(&options.output, "html")?;
    junit.map_or(Ok(()), |path| check_output(path, "xml"))?;
    let scratch = Scratch::new()?;
    let jobs = options.jobs.map_or_else(std::thread::available_parallelism, Ok);
    let mut session = Session::new(&suite, mode, jobs.map_or(1, usize::from), scratch.path());
    session.run(&cases, options.selection.answers_for_orphans())?;
    if let Some(path) = junit {
        make_folder_for(path)?;
        junit::write(path, &suite, session.verdicts())?;
    }
    session.finish(&options.output)
}

fn list(selection: &Selection) -> Outcome {
    let suite = Suite::read(&selection.suite)?;
    for case in selection.cases(&suite)? {
        writeln!(std::io::stdout(), "{}: {}", case.name, launch::describe(case))?;
    }
    Ok(ExitCode::SUCCESS)
}

impl Selection {
    /// Shares are dealt out in turn, since slow cases tend to stand together.
    fn cases<'a>(&self, suite: &'a Suite) -> Result<Vec<&'a Case>, FileError> {
        let Shard { number, count } = self.shard.unwrap_or(Shard { number: 1, count: 1 });
        Ok(suite.select(&self.names)?.into_iter().skip(number - 1).step_by(count).collect())
    }

    /// Pictures that belong to no case are the business of a whole run, or of its first shard.
    fn answers_for_orphans(&self) -> bool {
        self.names.is_empty() && self.shard.is_none_or(|shard| shard.number == 1)
    }
}

/// A slip such as `-o` for `-s` must not cost a file, nor come to light only after a long run.
fn check_output(path: &Path, extension: &str) -> Result<(), FileError> {
    let is_fitting = has_extension(path, extension);
    if path.is_dir() || path.is_file() && !is_fitting {
        let cause = format!("will not be written over; name a file that ends in .{extension}");
        return Err(FileError::new(cause).in_file(path));
    }
    Ok(())
}

fn make_folder_for(file: &Path) -> Result<(), FileError> {
    let folder = file.parent().unwrap_or(file);
    std::fs::create_dir_all(folder)
        .map_err(|error| FileError::new(format!("cannot be made: {error}")).in_file(folder))
}
