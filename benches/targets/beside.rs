//! This build beside that of an earlier commit, in one run, because a machine's speed drifts.

use std::{env, fs, path::Path, process::Command, time::Instant};

use crate::{Input, median, print_header, program, timed, vli_of};

/// Names the earlier commit's binary.
const EARLIER: &str = "VALLI_EARLIER";
/// A command is run again and again, until it has had this many runs or this many seconds.
const MOST_RUNS: usize = 21;
const MOST_SECONDS: u64 = 15;

pub fn earlier() -> String {
    env::var(EARLIER).unwrap_or_else(|_| panic!("set {EARLIER} to a valli binary"))
}

/// Two times in milliseconds and their ratio, as cells of a table.
pub fn compared([now, before]: [f64; 2]) -> String {
    let mark = if now <= 1.2 * before { "" } else { " MISSED" };
    format!("{now:.1} ms | {before:.1} ms | {:.2}×{mark}", now / before)
}

pub fn measure(inputs: &[Input]) {
    let earlier = earlier();
    let columns = ["Input", "Command", "Now", "Earlier", "Ratio"];
    print_header("The whole program beside the earlier one (target: 1.2× as long)", &columns);
    let folder = tempfile::tempdir().unwrap();
    let (plain, coded) = (folder.path().join("message"), folder.path().join("message.vli"));
    for input in inputs {
        fs::write(&plain, &input.bytes).unwrap();
        fs::write(&coded, vli_of(&input.bytes)).unwrap();
        for (args, file) in
            [(&["encode", "-c"][..], &plain), (&["decode", "-c"], &coded), (&["stats"], &plain)]
        {
            let times = compared(in_turns([&program(), &earlier], args, file));
            println!("| {} | {} | {times} |", input.name, args[0]);
        }
    }
}

/// Each program's median time, in milliseconds.
fn in_turns(programs: [&str; 2], args: &[&str], file: &Path) -> [f64; 2] {
    let run = |program| {
        let (output, seconds) = timed(|| Command::new(program).args(args).arg(file).output());
        assert!(output.unwrap().status.success());
        1e3 * seconds
    };
    let (mut runs, started) = (Vec::new(), Instant::now());
    while runs.len() < MOST_RUNS && started.elapsed().as_secs() < MOST_SECONDS {
        runs.push(programs.map(run));
    }
    [0, 1].map(|i| median(runs.iter().map(|times| times[i])))
}
