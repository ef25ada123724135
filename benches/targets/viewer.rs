//! The real binary in a 200×50 pseudo-terminal, timed from the key to the end of the frame.

use std::{process::Command, thread, time::Duration};

use rand::prelude::*;

use crate::{
    Input, MIB, judged, median, peak_megabytes, percentile, print_header, program,
    pty::{self, Pty},
    timed, vli_of,
};

const LENSES: [&str; 9] =
    ["ledger", "auto", "ways", "digits", "pascal", "code", "neighbours", "sizes", "odds"];
const VIEWS: [&str; 3] = ["page", "cells", "shrunk"];
/// Each jump moves on to the next lens and the next view, so this many try every pair.
const JUMPS: usize = LENSES.len() * VIEWS.len();
/// Changes of direction, each followed by a jump.
const TURNS: usize = 6;
/// After each jump it takes this many steps on, and as many back.
const STEPS: usize = 25;

pub fn measure(inputs: &[Input]) {
    let columns = [
        "Input",
        "Way",
        "First frame",
        "Step p99",
        "Worst step",
        "Worst jump",
        "Turn and jump",
        "Esc",
        "Quit",
        "Idle CPU",
        "Peak",
    ];
    print_header(
        "The viewer at 1 MiB (targets: 200 ms; 16 ms at p99; 100 ms at worst; 40 ms to jump; 250 ms to turn; 100 ms to quit; no CPU; 256 MB)",
        &columns,
    );
    for input in inputs {
        each_way(input, |_, _, args| one_run(args));
    }
    print_header("A snapshot of step 3 at 80×24 (target: 200 ms)", &["Input", "Time"]);
    for input in inputs {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, &input.bytes).unwrap();
        let mut command = Command::new(program());
        command.arg("snapshot").arg(file.path()).args(["--step", "3", "--size", "80x24"]);
        let time = median(
            (0..5).map(|_| milliseconds(|| assert!(command.output().unwrap().status.success()))),
        );
        println!("| {} | {} |", input.name, judged(time, " ms", time <= 200.0));
    }
}

/// Prints a row for each direction. `cells` gets its name, the message, and the arguments to open it.
pub fn each_way(input: &Input, cells: impl Fn(&str, &[u8], &[&str]) -> String) {
    let len = if input.wide { input.bytes.len() } else { MIB };
    let message: Vec<u8> = input.bytes.iter().copied().cycle().take(len).collect();
    let row = |way, args: &[&str]| {
        println!("| {} | {way} | {} |", input.name, cells(way, &message, args))
    };
    let folder = tempfile::tempdir().unwrap();
    let [plain, coded] =
        ["message", "message.vli"].map(|name| folder.path().join(name).display().to_string());
    std::fs::write(&plain, &message).unwrap();
    row("encode", &[&plain]);
    if input.wide {
        // A .vli file holds bytes, so these characters have to be encoded first.
        row("decode", &[&plain, "--decode"]);
    } else {
        std::fs::write(&coded, vli_of(&message)).unwrap();
        row("decode", &[&coded]);
    }
}

/// The header ends in `step 1,234 / 5,678`.
pub fn counter(screen: &str) -> Option<(usize, usize)> {
    let (step, last) = screen.lines().next()?.rsplit_once("step ")?.1.split_once(" / ")?;
    let read = |number: &str| number.trim().replace(',', "").parse().ok();
    Some((read(step)?, read(last)?))
}

pub fn milliseconds(work: impl FnOnce()) -> f64 {
    1e3 * timed(work).1
}

pub fn go(pty: &mut Pty, keys: &str, step: usize) -> f64 {
    milliseconds(|| {
        _ = pty
            .send(keys)
            .frame("the step", |screen| counter(screen).is_some_and(|at| at.0 == step))
    })
}

/// Types a step's number, and times the jump from Enter.
pub fn jump(pty: &mut Pty, step: usize) -> f64 {
    pty.send(&format!(":{step}")).expect(&format!("▶ {step}"));
    go(pty, "\r", step)
}

/// The viewer, and the time to its first frame.
fn open(args: &[&str]) -> (Pty, f64) {
    let (pty, seconds) = timed(|| {
        let mut pty = Pty::spawn(pty::command(&program(), args), 200, 50);
        pty.expect("step 0 /");
        pty
    });
    (pty, 1e3 * seconds)
}

/// The viewer with the ledger on, once it is going the right way.
pub fn start(args: &[&str]) -> Pty {
    let (mut pty, _) = open(&[args, &["--lens", "ledger"]].concat());
    pty.frame("the decode", |screen| !args.contains(&"--decode") || screen.contains("DECODE"));
    pty
}

/// The time to the first frame, with each lens and each view.
fn slowest_opening(args: &[&str]) -> f64 {
    let opening = |(lens, view)| open(&[args, &["--lens", lens, "--message", view]].concat()).1;
    LENSES.into_iter().zip(VIEWS.into_iter().cycle()).map(opening).fold(0.0, f64::max)
}

/// `d` or `D` and then a jump, which must not set the background work going again.
fn slowest_turn(pty: &mut Pty, rng: &mut SmallRng) -> f64 {
    let (mut slowest, seen) = (0.0f64, pty.look(|seen| seen.raw.len()));
    for key in ["d", "D"].into_iter().cycle().take(TURNS) {
        let other = if pty.text().contains("ENCODE") { "DECODE" } else { "ENCODE" };
        let turn = milliseconds(|| _ = pty.send(key).expect(other));
        let target = rng.random_range(1..counter(&pty.text()).unwrap().1);
        slowest = slowest.max(turn + jump(pty, target));
    }
    assert!(!pty.look(|now| String::from_utf8_lossy(&now.raw[seen..]).contains("preparing")));
    slowest
}

fn one_run(args: &[&str]) -> String {
    let first_frame = slowest_opening(args);
    let mut pty = start(args);
    let last = counter(&pty.text()).unwrap().1;
    // An early jump is cancelled; a second is under way when it quits.
    let waiting =
        |screen: &str| screen.contains("Esc cancel") || counter(screen) == Some((last, last));
    pty.send("G").frame("progress", waiting);
    let cancel = milliseconds(|| {
        _ = pty.send("\x1b").frame("the cancel", |screen| !screen.contains("Esc cancel"))
    });
    pty.send("G").frame("progress", waiting);
    let quit = milliseconds(|| assert!(pty.send("q").exit().success()));

    let mut pty = start(args);
    pty.frame("the background to finish", |screen| !screen.contains("preparing"));
    let (rng, mut jumps, mut steps) = (&mut SmallRng::seed_from_u64(1), Vec::new(), Vec::new());
    for i in 0..JUMPS {
        // The last steps have the longest numbers, so they come first, while the ledger is on.
        let target = if i == 0 { last - STEPS } else { rng.random_range(1..last - STEPS) };
        jumps.push(jump(&mut pty, target));
        steps.extend((1..=STEPS).map(|i| go(&mut pty, "l", target + i)));
        steps.extend((0..STEPS).rev().map(|i| go(&mut pty, "h", target + i)));
        pty.send("\tm");
    }
    // The step before an encode's last takes the two longest products to rebuild.
    jumps.push(jump(&mut pty, last - 1));
    jumps.push(go(&mut pty, "G", last));
    let worst_turn = slowest_turn(&mut pty, rng);

    thread::sleep(Duration::from_millis(200));
    let before = cpu_nanoseconds(pty.pid());
    thread::sleep(Duration::from_secs(1));
    let idle = (cpu_nanoseconds(pty.pid()) - before) as f64 / 1e6;
    let peak = peak_megabytes(&pty.pid().to_string()).unwrap();
    let ms = |time, limit| judged(time, " ms", time <= limit);
    let times = [
        (first_frame, 200.0),
        (percentile(steps.clone(), 99), 16.0),
        (percentile(steps, 100), 100.0),
        (percentile(jumps, 100), 40.0),
        (worst_turn, 250.0),
        (cancel, 100.0),
        (quit, 100.0),
        (idle, 0.0),
    ];
    format!(
        "{} | {}",
        times.map(|(time, limit)| ms(time, limit)).join(" | "),
        judged(peak, " MB", peak <= 256.0)
    )
}

/// The time that all its threads have spent running.
fn cpu_nanoseconds(pid: u32) -> u64 {
    let thread = |task: std::io::Result<std::fs::DirEntry>| {
        let statistics = std::fs::read_to_string(task.unwrap().path().join("schedstat")).unwrap();
        statistics.split(' ').next().unwrap().parse::<u64>().unwrap()
    };
    std::fs::read_dir(format!("/proc/{pid}/task")).unwrap().map(thread).sum()
}
