//! The subcommands on made-up inputs of two sizes, the second ten times the first.

use std::f64::consts::TAU;
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use crate::programs::median;
use crate::{Outcome, heading};

/// These take seconds, and vary less than a frame does.
const RUNS: usize = 3;
const QUARTIC: &str = "x^4-5x^2+y^4-5y^2+z^4-5z^2+11.8 --box=-3,3,-3,3,-3,3";

/// Writes the file `input`, and gives the command's arguments.
type Job = fn(&mut dyn Write, usize) -> io::Result<String>;

pub fn table() -> Outcome {
    let jobs: [(&str, usize, Job); 6] = [
        ("`implicit`: triangles of a quartic", 100_000, |_, count| {
            Ok(format!("implicit {QUARTIC} --tolerance {} -o out.stl", 1000. / count as f64))
        }),
        ("`render`: triangles of the teapot", 100_000, |_, count| {
            Ok(format!("render teapot --resolution {} -o out.png", (count / 64).isqrt() + 1))
        }),
        ("`fit`: samples, interpolated", 100_000, |file, count| {
            terrain(file, count.isqrt()).map(|()| "fit input -o out.patches".into())
        }),
        ("`fit --tolerance`: samples", 100_000, |file, count| {
            terrain(file, count.isqrt()).map(|()| "fit input --tolerance 0.5 -o out.patches".into())
        }),
        ("`curves --tolerance`: triangles", 100_000, |file, count| {
            ribbed_ring(file, (count / 2).isqrt())
                .map(|()| "curves input --tolerance 0.005 -o out.curves".into())
        }),
        ("`curves`: points in one chain", 10_000, |file, count| {
            helix(file, count).map(|()| "curves input -o out.curves".into())
        }),
    ];
    heading(&["job", "sizes", "s", "ratio", "peak memory, MB"]);
    let folder = tempfile::tempdir()?;
    for (what, size, job) in jobs {
        let [small, large] = [size, 10 * size].map(|size| -> Outcome<[f64; 2]> {
            let mut input = BufWriter::new(File::create(folder.path().join("input"))?);
            let arguments = job(&mut input, size)?;
            input.flush()?;
            let runs = (0..RUNS).map(|_| measure(folder.path(), &arguments));
            let runs = runs.collect::<Outcome<Vec<_>>>()?;
            Ok([0, 1].map(|figure| median(runs.iter().map(|run| run[figure]).collect())))
        });
        let ([time, memory], [more_time, more_memory]) = (small?, large?);
        let (sizes, ratio) = (format!("{size}, {}", 10 * size), more_time / time);
        println!(
            "| {what} | {sizes} | {time:.2}, {more_time:.2} | {ratio:.1} | {memory:.0}, {more_memory:.0} |"
        );
    }
    Ok(())
}

/// Seconds, and megabytes at the peak.
fn measure(folder: &Path, arguments: &str) -> Outcome<[f64; 2]> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_irisgl"));
    command.args(arguments.split(' ')).current_dir(folder);
    let start = Instant::now();
    let process = command.stdout(Stdio::null()).stderr(Stdio::null()).spawn()?.id() as i32;
    // SAFETY: zeros are a valid `rusage`, and both pointers are to live locals.
    let (mut status, mut usage) = (-1, unsafe { std::mem::zeroed::<libc::rusage>() });
    unsafe { libc::wait4(process, &mut status, 0, &mut usage) };
    match status {
        0 => Ok([start.elapsed().as_secs_f64(), usage.ru_maxrss as f64 * 1024e-6]),
        _ => Err(format!("irisgl {arguments} failed").into()),
    }
}

/// Rolling ground with a peak and a cliff, about 300 units from lowest to highest.
fn terrain(file: &mut dyn Write, side: usize) -> io::Result<()> {
    for row in 0..side {
        for column in 0..side {
            let [x, y] = [column, row].map(|step| step as f64 / side as f64);
            let hills = 40. * (9. * x).sin() * (7. * y + 3. * x).cos();
            let peak = 200. * (-300. * ((x - 0.3).powi(2) + (y - 0.6).powi(2))).exp();
            let cliff = 30. * (80. * (x + 0.3 * y - 0.8)).tanh();
            write!(
                file,
                "{:.3}{}",
                hills + peak + cliff,
                if column + 1 < side { ',' } else { '\n' }
            )?;
        }
    }
    Ok(())
}

/// A wavy ring whose section has 16 creases, in twice `side` squared triangles.
fn ribbed_ring(file: &mut dyn Write, side: usize) -> io::Result<()> {
    let (around, across) = (side, side.next_multiple_of(16));
    for (i, j) in (0..around).flat_map(|i| (0..across).map(move |j| (i, j))) {
        let (a, b) = (TAU * i as f64 / around as f64, TAU * j as f64 / across as f64);
        let tube = 1. + 0.1 * (8. * b).sin().abs() + 0.1 * (5. * a).sin();
        let reach = 3. + tube * b.cos();
        writeln!(file, "v {:.6} {:.6} {:.6}", reach * a.cos(), reach * a.sin(), tube * b.sin())?;
    }
    for (i, j) in (0..around).flat_map(|i| (0..across).map(move |j| (i, j))) {
        let [a, b, c, d] = [(0, 0), (1, 0), (1, 1), (0, 1)]
            .map(|(di, dj)| (i + di) % around * across + (j + dj) % across + 1);
        writeln!(file, "f {a} {b} {c}\nf {a} {c} {d}")?;
    }
    Ok(())
}

fn helix(file: &mut dyn Write, count: usize) -> io::Result<()> {
    for angle in (0..count).map(|step| step as f64 / 10.) {
        writeln!(file, "v {:.6} {:.6} {:.6}", 50. * angle.cos(), 50. * angle.sin(), angle / 10.)?;
    }
    write!(file, "l")?;
    (1..=count).try_for_each(|number| write!(file, " {number}"))?;
    writeln!(file)
}
