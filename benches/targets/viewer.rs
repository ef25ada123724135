//! The real binary in a 200×50 pseudo-terminal, timed from the key to the end of the frame.

use std::{path::Path, process::Command, thread, time::Duration};

use rand::prelude::*;
use valli::vli::{self, Form};

use crate::{
    Input, MIB, judged, median, peak_megabytes, print_header,
    pty::{self, Pty},
    timed,
};

const LENSES: [&str; 7] = ["auto", "ways", "digits", "pascal", "code", "neighbours", "sizes"];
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
        "The viewer at 1 MiB (targets: 200 ms; 16 ms at p99; 40 ms to jump; 250 ms to turn; 100 ms to quit; no CPU; 256 MB)",
        &columns,
    );
    let folder = tempfile::tempdir().unwrap();
    let (plain, coded) = (folder.path().join("message"), folder.path().join("message.vli"));
    for input in inputs {
        let len = if input.wide { input.bytes.len() } else { MIB };
        let message: Vec<u8> = input.bytes.iter().copied().cycle().take(len).collect();
        std::fs::write(&plain, &message).unwrap();
        println!("| {} | encode | {} |", input.name, one_run(&plain, &[]));
        if input.wide {
            // A .vli file holds bytes, so these characters have to be encoded first.
            println!("| {} | decode | {} |", input.name, one_run(&plain, &["--decode"]));
        } else {
            let (table, number) = valli::encode(&message);
            std::fs::write(&coded, vli::write(&table, &number, Form::Plain).unwrap()).unwrap();
            println!("| {} | decode | {} |", input.name, one_run(&coded, &[]));
        }
    }
    print_header("A snapshot of step 3 at 80×24 (target: 200 ms)", &["Input", "Time"]);
    for input in inputs {
        std::fs::write(&plain, &input.bytes).unwrap();
        let mut command = Command::new(env!("CARGO_BIN_EXE_valli"));
        command.arg("snapshot").arg(&plain).args(["--step", "3", "--size", "80x24"]);
        let time = median(
            (0..5).map(|_| milliseconds(|| assert!(command.output().unwrap().status.success()))),
        );
        println!("| {} | {} |", input.name, judged(time, " ms", time <= 200.0));
    }
}

/// The header ends in `step 1,234 / 5,678`.
fn counter(screen: &str) -> Option<(usize, usize)> {
    let (step, last) = screen.lines().next()?.rsplit_once("step ")?.1.split_once(" / ")?;
    let read = |number: &str| number.trim().replace(',', "").parse().ok();
    Some((read(step)?, read(last)?))
}

fn milliseconds(work: impl FnOnce()) -> f64 {
    1e3 * timed(work).1
}

fn go(pty: &mut Pty, keys: &str, step: usize) -> f64 {
    milliseconds(|| {
        _ = pty
            .send(keys)
            .frame("the step", |screen| counter(screen).is_some_and(|at| at.0 == step))
    })
}

/// The viewer, and the time to its first frame.
fn open(args: &[&str]) -> (Pty, f64) {
    let (pty, seconds) = timed(|| {
        let mut pty = Pty::spawn(pty::command(env!("CARGO_BIN_EXE_valli"), args), 200, 50);
        pty.expect("step 0 /");
        pty
    });
    (pty, 1e3 * seconds)
}

/// The viewer, once it is going the right way.
fn start(file: &Path, flags: &[&str]) -> Pty {
    let (mut pty, _) = open(&[&[file.to_str().unwrap()], flags].concat());
    pty.frame("the decode", |screen| flags.is_empty() || screen.contains("DECODE"));
    pty
}

/// The time to the first frame, with each lens and each view.
fn slowest_opening(file: &Path, flags: &[&str]) -> f64 {
    let opening = |(lens, view)| {
        let args = [&[file.to_str().unwrap(), "--lens", lens, "--message", view], flags].concat();
        open(&args).1
    };
    LENSES.into_iter().zip(VIEWS.into_iter().cycle()).map(opening).fold(0.0, f64::max)
}

/// `d` or `D` and then a jump, which must not set the background work going again.
fn slowest_turn(pty: &mut Pty, rng: &mut SmallRng) -> f64 {
    let (mut slowest, seen) = (0.0f64, pty.look(|seen| seen.raw.len()));
    for key in ["d", "D"].into_iter().cycle().take(TURNS) {
        let other = if pty.text().contains("ENCODE") { "DECODE" } else { "ENCODE" };
        let turn = milliseconds(|| _ = pty.send(key).expect(other));
        let target = rng.random_range(1..counter(&pty.text()).unwrap().1);
        pty.send(&format!(":{target}")).expect(&format!("▶ {target}"));
        slowest = slowest.max(turn + go(pty, "\r", target));
    }
    assert!(!pty.look(|now| String::from_utf8_lossy(&now.raw[seen..]).contains("preparing")));
    slowest
}

fn one_run(file: &Path, flags: &[&str]) -> String {
    let first_frame = slowest_opening(file, flags);
    let mut pty = start(file, flags);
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

    let mut pty = start(file, flags);
    pty.frame("the background to finish", |screen| !screen.contains("preparing"));
    let (rng, mut jumps, mut steps) = (&mut SmallRng::seed_from_u64(1), Vec::new(), Vec::new());
    for jump in 0..JUMPS {
        // The last steps have the longest numbers, so they are always among those tried.
        let target = if jump == 0 { last - STEPS } else { rng.random_range(1..last - STEPS) };
        pty.send(&format!("\tm:{target}")).expect(&format!("▶ {target}"));
        jumps.push(go(&mut pty, "\r", target));
        steps.extend((1..=STEPS).map(|i| go(&mut pty, "l", target + i)));
        steps.extend((0..STEPS).rev().map(|i| go(&mut pty, "h", target + i)));
    }
    // The step before an encode's last takes the two longest products to rebuild.
    pty.send(&format!(":{}", last - 1)).expect(&format!("▶ {}", last - 1));
    jumps.push(go(&mut pty, "\r", last - 1));
    jumps.push(go(&mut pty, "G", last));
    let worst_turn = slowest_turn(&mut pty, rng);
    steps.sort_by(f64::total_cmp);
    let (p99, worst_jump) = (steps[steps.len() * 99 / 100], jumps.into_iter().fold(0.0, f64::max));

    thread::sleep(Duration::from_millis(200));
    let before = cpu_nanoseconds(pty.pid());
    thread::sleep(Duration::from_secs(1));
    let idle = (cpu_nanoseconds(pty.pid()) - before) as f64 / 1e6;
    let peak = peak_megabytes(&pty.pid().to_string()).unwrap();
    let ms = |time, limit| judged(time, " ms", time <= limit);
    let times = [
        (first_frame, 200.0),
        (p99, 16.0),
        (steps[steps.len() - 1], f64::MAX),
        (worst_jump, 40.0),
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
