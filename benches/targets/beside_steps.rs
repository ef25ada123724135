//! A step in the viewer beside one in an earlier build, from the first key on.

use crate::{
    Input, beside, median, percentile, print_header, program,
    pty::{self, Pty},
    viewer::{counter, each_way, go, jump},
};

const SIZES: [(u16, u16); 2] = [(80, 24), (200, 50)];
/// The two programs take so many turns. Each steps this far from the start, and from the middle.
const TURNS: usize = 3;
const STEPS: usize = 200;

pub fn measure(inputs: &[Input]) {
    let programs = [program(), beside::earlier()];
    for (columns, rows) in SIZES {
        print_header(
            &format!("A step at {columns}×{rows} beside the earlier one (target: 1.2× as long)"),
            &["Input", "Way", "Median", "Earlier", "Ratio", "p99", "Earlier", "Ratio"],
        );
        for input in inputs {
            each_way(input, |_, _, args| {
                let mut times = [Vec::new(), Vec::new()];
                for _ in 0..TURNS {
                    for (program, times) in programs.iter().zip(&mut times) {
                        times.extend(walk(Pty::spawn(pty::command(program, args), columns, rows)));
                    }
                }
                let slowest = times.clone().map(|times| percentile(times, 99));
                [times.map(median), slowest].map(beside::compared).join(" | ")
            });
        }
    }
}

fn walk(mut pty: Pty) -> Vec<f64> {
    let middle = counter(&pty.expect("step 0 /").text()).unwrap().1 / 2;
    let mut times = Vec::from_iter((1..=STEPS).map(|step| go(&mut pty, "l", step)));
    jump(&mut pty, middle);
    times.extend((1..=STEPS).map(|step| go(&mut pty, "l", middle + step)));
    times
}
