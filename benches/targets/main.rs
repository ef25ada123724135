//! Measures the speed and memory targets: `cargo bench -- [PART]... [FILE]...`
//!
//! The parts are `baseline`, `scaling` and `viewer`; with none named, all run. Without files it
//! uses generated prose and digits. `scaling` and `viewer` add the awkward shapes at 1 MiB.
#![allow(clippy::unwrap_used)]

mod baseline;
mod codec;
#[cfg(target_os = "linux")]
#[path = "../../tests/support/pty.rs"]
mod pty;
#[path = "../../tests/support/shapes.rs"]
mod shapes;
#[cfg(target_os = "linux")]
mod viewer;

use std::{path::Path, time::Instant};

use rand::prelude::*;
use shapes::Shape;

const MIB: usize = 1 << 20;
const PARTS: [&str; 3] = ["baseline", "scaling", "viewer"];

struct Input {
    name: String,
    bytes: Vec<u8>,
    /// Its symbols are UTF-8 characters.
    wide: bool,
}

fn main() {
    let args: Vec<String> = std::env::args().skip(1).filter(|arg| arg != "--bench").collect();
    if args.first().is_some_and(|first| first == codec::CHILD) {
        return codec::child(&args[1..]);
    }
    let (parts, files): (Vec<_>, Vec<_>) =
        args.iter().partition(|arg| PARTS.contains(&arg.as_str()));
    let wanted = |part: &str| parts.is_empty() || parts.iter().any(|named| *named == part);
    let generated = |shape: &Shape| Input {
        name: format!("{shape:?}"),
        bytes: shape.message(MIB, 1),
        wide: false,
    };
    let read = |path: &&String| Input {
        name: Path::new(path).file_name().unwrap().to_string_lossy().into(),
        bytes: std::fs::read(path).unwrap_or_else(|error| panic!("{path}: {error}")),
        wide: false,
    };
    let (ordinary, awkward) = Shape::ALL.split_at(2);
    let mut inputs: Vec<_> = match files.is_empty() {
        true => ordinary.iter().map(generated).collect(),
        false => files.iter().map(read).collect(),
    };
    if wanted("baseline") {
        codec::against_baseline(&inputs);
    }
    let ordinary = inputs.len();
    inputs.extend(awkward.iter().map(generated).chain([thousands_of_characters()]));
    if wanted("scaling") {
        codec::scaling(&inputs, ordinary);
    }
    #[cfg(target_os = "linux")]
    if wanted("viewer") {
        viewer::measure(&inputs);
    }
}

/// 5,000 ideographs, whose frequencies fall off as those of words do.
fn thousands_of_characters() -> Input {
    let rng = &mut SmallRng::seed_from_u64(1);
    let ideograph = |_| char::from_u32(0x4e00 + 5000f64.powf(rng.random()) as u32).unwrap();
    Input {
        name: "Ideographs".into(),
        bytes: (0..MIB / 3).map(ideograph).collect::<String>().into(),
        wide: true,
    }
}

fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let started = Instant::now();
    (work(), started.elapsed().as_secs_f64())
}

/// The most memory that a process has held, in MB. Only Linux tells.
fn peak_megabytes(process: &str) -> Option<f64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let kibibytes = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(kibibytes.trim_end_matches("kB").trim().parse::<f64>().ok()? * 1024.0 / 1e6)
}

/// A figure, marked if it misses its target.
fn judged(figure: f64, unit: &str, met: bool) -> String {
    format!("{figure:.*}{unit}{}", usize::from(figure < 10.0), if met { "" } else { " MISSED" })
}

fn print_header(title: &str, columns: &[&str]) {
    println!("\n{title}\n\n| {} |\n|{}", columns.join(" | "), " --- |".repeat(columns.len()));
}
