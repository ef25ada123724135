//! Measures the speed and memory targets: `cargo bench -- [PART]... [FILE]...`
//!
//! Without files it uses generated prose and digits. `docs/performance.md` describes the parts.
#![allow(clippy::unwrap_used)]

#[cfg(target_os = "linux")]
mod arrange;
mod baseline;
mod beside;
#[cfg(target_os = "linux")]
mod beside_steps;
#[cfg(target_os = "linux")]
mod busy;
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
use valli::vli::{self, Form};

const MIB: usize = 1 << 20;
/// These run when no part is named.
const USUAL_PARTS: [&str; 5] = ["baseline", "scaling", "viewer", "busy", "arrange"];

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
    let (mut parts, files): (Vec<_>, Vec<_>) = args
        .iter()
        .map(String::as_str)
        .partition(|arg| USUAL_PARTS.contains(arg) || *arg == "beside");
    if parts.is_empty() {
        parts.extend(USUAL_PARTS);
    }
    let wanted = |part| parts.contains(&part);
    let generated = |shape: &Shape| Input {
        name: format!("{shape:?}"),
        bytes: shape.message(MIB, 1),
        wide: false,
    };
    let read = |path: &&str| Input {
        name: Path::new(path).file_name().unwrap().to_string_lossy().into(),
        bytes: std::fs::read(path).unwrap_or_else(|error| panic!("{path}: {error}")),
        wide: false,
    };
    let (ordinary, awkward) = Shape::ALL.split_at(2);
    let mut inputs: Vec<_> = if files.is_empty() {
        ordinary.iter().map(generated).collect()
    } else {
        files.iter().map(read).collect()
    };
    if wanted("beside") {
        beside::measure(&inputs);
        #[cfg(target_os = "linux")]
        beside_steps::measure(&inputs);
    }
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
    #[cfg(target_os = "linux")]
    if wanted("busy") {
        busy::measure(&inputs);
    }
    #[cfg(target_os = "linux")]
    if wanted("arrange") {
        arrange::measure(&inputs);
    }
}

/// The binary to measure: this build's, unless `VALLI` names another.
fn program() -> String {
    std::env::var("VALLI").unwrap_or_else(|_| env!("CARGO_BIN_EXE_valli").into())
}

fn vli_of(message: &[u8]) -> Vec<u8> {
    let (table, number) = valli::encode(message);
    vli::write(&table, &number, Form::Plain).unwrap()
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

fn median(figures: impl IntoIterator<Item = f64>) -> f64 {
    percentile(figures, 50)
}

fn percentile(figures: impl IntoIterator<Item = f64>, percent: usize) -> f64 {
    let mut figures: Vec<f64> = figures.into_iter().collect();
    figures.sort_by(f64::total_cmp);
    figures[(figures.len() * percent / 100).min(figures.len() - 1)]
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
