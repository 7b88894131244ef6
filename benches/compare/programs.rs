//! Building and running the C programs, and taking medians of what they print.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::Outcome;

/// How often each figure is measured.
pub const RUNS: usize = 7;

fn source(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/compare").join(name)
}

/// `irisgl run` on one of the programs, with these options and arguments.
pub fn irisgl(options: &[&str], program: &str, arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_irisgl"));
    command.args(["run", "--strict"]).args(options).arg(source(program)).arg("--").args(arguments);
    command
}

/// A run that makes as many frames as the program likes, and writes none.
pub fn headless(program: &str, arguments: &[&str]) -> Command {
    irisgl(&["--headless", "--frames", "1000000000"], program, arguments)
}

/// The workloads, built for OpenGL on Mesa.
pub struct Peer(PathBuf);

impl Peer {
    pub fn build() -> Outcome<Self> {
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("workloads-on-mesa");
        let mut cc = Command::new("cc");
        cc.args(["-O2", "-DPEER"]).arg(source("workloads.c")).args(["-lOSMesa", "-lm", "-o"]);
        output(cc.arg(&path))
            .map_err(|error| format!("{error}\nthe comparison needs cc and libosmesa6-dev"))?;
        Ok(Self(path))
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(&self.0);
        command.args(arguments).env("GALLIUM_DRIVER", "llvmpipe");
        command
    }
}

/// What a command prints, if it succeeds.
pub fn output(command: &mut Command) -> Outcome<String> {
    let output = command.output().map_err(|error| format!("{command:?}: {error}"))?;
    if !output.status.success() {
        let complaint = String::from_utf8_lossy(&output.stderr);
        return Err(format!("{command:?}: {}\n{complaint}", output.status).into());
    }
    Ok(String::from_utf8(output.stdout)?)
}

pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// The median of each of the `N` numbers that two commands print. They take turns, so that a
/// change in the machine's load falls on both.
pub fn medians<const N: usize>(mut commands: [Command; 2]) -> Outcome<[[f64; N]; 2]> {
    let mut runs: [Vec<[f64; N]>; 2] = Default::default();
    for _ in 0..RUNS {
        for (command, runs) in commands.iter_mut().zip(&mut runs) {
            let text = output(command)?;
            let numbers: Vec<f64> = text.split_whitespace().flat_map(str::parse).collect();
            runs.push(numbers.try_into().map_err(|_| format!("{command:?} printed {text:?}"))?);
        }
    }
    Ok(runs.map(|runs| std::array::from_fn(|i| median(runs.iter().map(|run| run[i]).collect()))))
}
