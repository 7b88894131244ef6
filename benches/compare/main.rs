//! Prints the tables of docs/speed.md: `cargo bench --bench compare [-- TABLE...]`.
//!
//! Every figure of the library is taken through the C API, from a program that `irisgl run` compiles.

mod programs;
mod tools;

use std::process::ExitCode;
use std::time::{Duration, Instant};

use programs::{Peer, RUNS, headless, irisgl, median, medians, output};

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;
type Table = fn() -> Outcome;

const TABLES: [(&str, Table); 5] = [
    ("llvmpipe", llvmpipe),
    ("growth", growth),
    ("threads", threads),
    ("waiting", waiting),
    ("tools", tools::table),
];

fn main() -> ExitCode {
    let wanted: Vec<String> = std::env::args().skip(1).filter(|word| word != "--bench").collect();
    let names = TABLES.map(|(name, _)| name);
    if let Some(unknown) = wanted.iter().find(|word| !names.contains(&word.as_str())) {
        eprintln!("there is no table {unknown:?}; the tables are {}", names.join(", "));
        return ExitCode::from(2);
    }
    let mut status = ExitCode::SUCCESS;
    for (name, table) in TABLES {
        if (wanted.is_empty() || wanted.iter().any(|word| word == name))
            && let Err(error) = table()
        {
            eprintln!("{name}: {error}");
            status = ExitCode::from(2);
        }
    }
    status
}

fn heading(columns: &[&str]) {
    println!("\n| {} |\n|{}", columns.join(" | "), " --- |".repeat(columns.len()));
}

fn llvmpipe() -> Outcome {
    /// The two rasterize lines and edges a little differently.
    const MOST_DIFFERENCE: f64 = 0.03;
    let peer = Peer::build()?;
    heading(&["workload", "llvmpipe, ms", "irisgl, ms", "times faster", "colour map, ms"]);
    let mut times = Vec::new();
    for (name, frames) in [
        ("wire", "1000"),
        ("mesh", "500"),
        ("solid", "500"),
        ("lit", "50"),
        ("object", "50"),
        ("large", "50"),
    ] {
        let [[theirs, their_pixels, _], [ours, pixels, mapping]] =
            medians([peer.command(&[name, frames]), headless("workloads.c", &[name, frames])])?;
        if (pixels / their_pixels - 1.).abs() > MOST_DIFFERENCE {
            return Err(format!("{name} has {pixels} pixels, but {their_pixels} on Mesa").into());
        }
        println!("| {name} | {theirs:.2} | {ours:.3} | {:.1} | {mapping:.2} |", theirs / ours);
        times.push(ours);
    }
    println!("\n`npatch` (mesh) takes {:.1} times as long as `patch` (wire).", times[1] / times[0]);
    Ok(())
}

fn growth() -> Outcome {
    heading(&["job", "sizes", "ms", "ratio", "peak memory, MB"]);
    for (job, what, sizes) in [
        ("triangles", "triangles with no swap", ["1000000", "10000000"]),
        ("pixels", "times the pixels of 1024×768", ["1", "10"]),
        ("append", "appends to an object", ["100000", "1000000"]),
        ("line", "length of a line", ["1023", "1000000000"]),
        ("circle", "radius of a circle that fills the window", ["700", "1000000000"]),
    ] {
        let [[time, memory], [more_time, more_memory]] =
            medians(sizes.map(|size| headless("costs.c", &[job, size])))?;
        let (sizes, ratio) = (sizes.join(", "), more_time / time);
        println!(
            "| {what} | {sizes} | {time:.1}, {more_time:.1} | {ratio:.1} | {memory:.0}, {more_memory:.0} |"
        );
    }
    Ok(())
}

fn threads() -> Outcome {
    const COUNT: u32 = 50_000;
    heading(&["job", "one thread, µs", "all threads, µs", "ratio"]);
    for (job, what) in [("small", "a 64×64 frame"), ("readback", "a square, then a pixel read")] {
        let mut commands = [(); 2].map(|()| headless("costs.c", &[job, &COUNT.to_string()]));
        commands[0].env("IRISGL_THREADS", "1");
        let [alone, shared] = medians(commands)?.map(|[time, _]| time * 1e3 / f64::from(COUNT));
        println!("| {what} | {alone:.2} | {shared:.2} | {:.2} |", shared / alone);
    }
    Ok(())
}

fn waiting() -> Outcome {
    let folder = tempfile::tempdir()?;
    let options = ["--headless", "--frames", "1", "--out", &folder.path().to_string_lossy()];
    let first_frame = |_| {
        let start = Instant::now();
        output(&mut irisgl(&options, "waiting.c", &[])).map(|_| start.elapsed().as_secs_f64())
    };
    let times = (0..RUNS).map(first_frame).collect::<Outcome<_>>()?;
    heading(&["what", "cost"]);
    println!(
        "| `irisgl run` on a small file, until its first frame is written | {:.2} s |",
        median(times)
    );
    match std::env::var_os("DISPLAY") {
        Some(_) => {
            println!("| a window that waits for input | {:.1}% of a core |", idle_share()? * 100.)
        }
        None => eprintln!("a waiting window cannot be measured with no DISPLAY; try xvfb-run"),
    }
    Ok(())
}

/// The share of a core that a program uses once its window is up.
fn idle_share() -> Outcome<f64> {
    const SETTLING: Duration = Duration::from_secs(2);
    const WATCH: Duration = Duration::from_secs(10);
    /// /proc counts time in these.
    const TICK: f64 = 0.01;
    let mut program = irisgl(&[], "waiting.c", &[]).spawn()?;
    let readings = [SETTLING, WATCH].map(|wait| -> Outcome<f64> {
        std::thread::sleep(wait);
        let status = std::fs::read_to_string(format!("/proc/{}/stat", program.id()))?;
        let user_and_system = status.split(' ').skip(13).take(2);
        Ok(user_and_system.map(str::parse::<f64>).sum::<Result<f64, _>>()? * TICK)
    });
    if let Some(status) = program.try_wait()? {
        return Err(format!("the program did not wait: {status}").into());
    }
    program.kill()?;
    program.wait()?;
    let [before, after] = readings;
    Ok((after? - before?) / WATCH.as_secs_f64())
}
