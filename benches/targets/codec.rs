use std::{hash::Hash, process::Command};

use crate::{Input, baseline, judged, median, peak_megabytes, print_header, timed};

/// Makes this program measure its own memory over one round trip.
pub const CHILD: &str = "--round-trip";
/// The longest message that the original tool takes.
const SHORT_BYTES: usize = 64_000;

/// The seconds to encode and to decode: the median of this many round trips.
fn round_trips<S: Ord + Hash + Clone>(message: &[S], runs: usize) -> [f64; 2] {
    let mut times = [Vec::new(), Vec::new()];
    for _ in 0..runs {
        let ((table, number), encode) = timed(|| valli::encode(message));
        let (decoded, decode) = timed(|| valli::decode(&table, &number).unwrap());
        assert!(decoded == message);
        times[0].push(encode);
        times[1].push(decode);
    }
    times.map(median)
}

/// The same for the first of this many equal parts of an input.
fn measure(input: &Input, parts: usize, runs: usize) -> [f64; 2] {
    if input.wide {
        let characters: Vec<char> = str::from_utf8(&input.bytes).unwrap().chars().collect();
        round_trips(&characters[..characters.len() / parts], runs)
    } else {
        round_trips(&input.bytes[..input.bytes.len() / parts], runs)
    }
}

pub fn against_baseline(inputs: &[Input]) {
    let columns = ["Input", "Encode", "Baseline", "Ratio", "Decode", "Baseline", "Ratio"];
    print_header("The first 64,000 bytes (targets: 150× on English, 1,000× on digits)", &columns);
    for input in inputs {
        let message = &input.bytes[..input.bytes.len().min(SHORT_BYTES)];
        let ours = round_trips(message, 9);
        let (table, number) = valli::encode(message);
        let target = if message.iter().all(u8::is_ascii_digit) { 1000.0 } else { 150.0 };
        let (slow_number, encode) = timed(|| baseline::encode(&table, message));
        let (slow_message, decode) = timed(|| baseline::decode(&table, &number));
        assert!(slow_number == number && slow_message == message);
        let cells = [(ours[0], encode), (ours[1], decode)].map(|(ours, theirs)| {
            format!(
                "{:.0} ms | {theirs:.1} s | {}",
                1e3 * ours,
                judged(theirs / ours, "×", theirs >= target * ours)
            )
        });
        println!("| {} | {} |", input.name, cells.join(" | "));
    }
}

/// Only the first `ordinary` inputs are compared with their first tenth. That of a sorted message,
/// say, has nothing to code.
pub fn scaling(inputs: &[Input], ordinary: usize) {
    let columns = ["Input", "Bytes", "Encode", "× a tenth", "Decode", "× a tenth", "Peak"];
    print_header("Whole inputs (targets: 50× the first tenth on ordinary files; 256 MB)", &columns);
    for (i, input) in inputs.iter().enumerate() {
        let (tenth, whole) = ((i < ordinary).then(|| measure(input, 10, 9)), measure(input, 1, 3));
        let cells = [0, 1].map(|way| {
            let ratio = tenth.map(|tenth| whole[way] / tenth[way]);
            format!(
                "{:.2} s | {}",
                whole[way],
                ratio.map_or("–".into(), |ratio| judged(ratio, "×", ratio <= 50.0))
            )
        });
        let peak = peak(input).map_or("unknown".into(), |peak| judged(peak, " MB", peak <= 256.0));
        println!("| {} | {} | {} | {peak} |", input.name, input.bytes.len(), cells.join(" | "));
    }
}

/// A fresh process, because this one's peak includes all the inputs.
fn peak(input: &Input) -> Option<f64> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, &input.bytes).unwrap();
    let mut child = Command::new(std::env::current_exe().unwrap());
    let output = child.arg(CHILD).arg(file.path()).arg(input.wide.to_string()).output().unwrap();
    String::from_utf8_lossy(&output.stdout).trim().parse().ok()
}

pub fn child(args: &[String]) {
    let input = Input {
        name: String::new(),
        bytes: std::fs::read(&args[0]).unwrap(),
        wide: args[1] == "true",
    };
    measure(&input, 1, 1);
    if let Some(peak) = peak_megabytes("self") {
        println!("{peak}");
    }
}
