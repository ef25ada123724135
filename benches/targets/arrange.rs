//! Moves in Arrange on the longest message that it takes, from the first key on.

use crate::{
    Input, judged, percentile, print_header, program,
    pty::{self, Pty},
    viewer::milliseconds,
};

const CELLS: usize = 10_000;
/// A held letter goes this far right, the number is turned as far up, and all that is undone.
const MOVES: usize = 60;

pub fn measure(inputs: &[Input]) {
    print_header(
        "A move in Arrange, on 10,000 cells (target: 16 ms)",
        &["Input", "Median", "p99", "Worst"],
    );
    for input in inputs {
        let file = tempfile::NamedTempFile::new().unwrap();
        let bytes = if input.wide { 3 * CELLS } else { CELLS };
        std::fs::write(&file, &input.bytes[..bytes.min(input.bytes.len())]).unwrap();
        let path = file.path().display().to_string();
        let args = ["arrange", &path, if input.wide { "--no-mouse" } else { "--bytes" }];
        let mut pty = Pty::spawn(pty::command(&program(), &args), 200, 50);
        pty.expect("ARRANGE").send("\r").expect("put down");
        let keys = ["\x1b[C", "+", "u"].into_iter().flat_map(|key| [key; MOVES]);
        let times: Vec<_> = keys.map(|key| milliseconds(|| next_frame(&mut pty, key))).collect();
        let [median, p99, worst] = [50, 99, 100].map(|p| percentile(times.iter().copied(), p));
        println!(
            "| {} | {median:.1} ms | {p99:.1} ms | {} |",
            input.name,
            judged(worst, " ms", worst <= 16.0)
        );
    }
}

fn next_frame(pty: &mut Pty, key: &str) {
    let before = pty.look(|seen| seen.raw.len());
    pty.send(key)
        .until("a frame", |seen| seen.raw.len() > before && seen.raw.ends_with(b"\x1b[?25l"));
}
