//! The viewer's steps and its quitting, while the background work is still under way.

use std::hash::Hash;

use valli::{BigUint, Decoder, Encoder, Machine, Plan, Symbol, Table};

use crate::{
    Input, judged, percentile, print_header,
    pty::Pty,
    viewer::{each_way, go, jump, milliseconds, start},
};

/// It walks this far to each side of a round's start, which takes in every kind of step.
const REACH: usize = 8;
/// So many walks there and back, that the 99th percentile is a step of the slowest kind.
const WALKS: usize = 3;

struct Timed {
    milliseconds: f64,
    /// The background was still at work afterwards.
    is_busy: bool,
}

pub fn measure(inputs: &[Input]) {
    let columns = ["Input", "Way", "Steps", "While preparing", "Step p99", "Worst step", "Quit"];
    print_header(
        "The viewer at 1 MiB, from launch (targets: 16 ms at p99; 100 ms at worst; 100 ms to quit)",
        &columns,
    );
    for input in inputs {
        each_way(input, |way, message, args| {
            let plan = if input.wide {
                plan(&Vec::from_iter(str::from_utf8(message).unwrap().chars()), way)
            } else {
                plan(message, way)
            };
            one_way(&plan, args)
        });
    }
}

fn plan<S: Ord + Hash + Clone>(message: &[S], way: &str) -> Plan {
    match way {
        "encode" => Encoder::new(message).plan().clone(),
        _ => Decoder::new(&Table::tally(message).0, BigUint::ZERO).unwrap().plan().clone(),
    }
}

fn one_way(plan: &Plan, args: &[&str]) -> String {
    let rounds = plan.rounds().len();
    let (mut steps, mut quit) = (Vec::new(), 0.0f64);
    // A jump does the background's work up to there, so each round has a launch of its own.
    for (row, key) in [(0, "q"), (rounds.div_ceil(20), "\x03"), ((rounds * 9 / 10).max(1), "q")] {
        let mut pty = start(args);
        let border = plan.start(Symbol(row));
        let (first, last) = (border.saturating_sub(REACH), plan.last().min(border + REACH));
        if first > 0 {
            jump(&mut pty, first);
        }
        for _ in 0..WALKS {
            steps.extend((first + 1..=last).map(|to| step(&mut pty, "l", to)));
            steps.extend((first..last).rev().map(|to| step(&mut pty, "h", to)));
        }
        // The key comes right behind the step over the border, and so has to wait for it.
        steps.extend((first + 1..border).map(|to| step(&mut pty, "l", to)));
        let keys = format!("lh{key}");
        quit = quit.max(milliseconds(|| assert!(pty.send(&keys).exit().success())));
    }
    let busy = steps.iter().filter(|step| step.is_busy).count();
    let [p99, worst] = [99, 100].map(|p| percentile(steps.iter().map(|s| s.milliseconds), p));
    let times = [(p99, 16.0), (worst, 100.0), (quit, 100.0)];
    let times = times.map(|(time, limit)| judged(time, " ms", time <= limit));
    format!("{} | {busy} | {}", steps.len(), times.join(" | "))
}

fn step(pty: &mut Pty, key: &str, to: usize) -> Timed {
    Timed { milliseconds: go(pty, key, to), is_busy: pty.text().contains("preparing") }
}
