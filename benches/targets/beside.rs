//! This build beside that of an earlier commit, in one run, because a machine's speed drifts.

use std::{
    env, fs,
    io::Read,
    path::{Path, PathBuf},
    process::{Command, Stdio},
    time::Instant,
};

use crate::{Input, SHORT_BYTES, judged, median, peak_megabytes, print_header, timed};

/// Names a checkout of the earlier commit.
pub const EARLIER: &str = "VALLI_EARLIER";
/// An input is run again and again, until it has had this many runs or this many seconds.
const MOST_RUNS: usize = 21;
const MOST_SECONDS: u64 = 15;

/// The earlier program, and then this one.
fn programs(checkout: &Path) -> [PathBuf; 2] {
    let earlier = checkout.join(format!("target/release/valli{}", env::consts::EXE_SUFFIX));
    assert!(earlier.exists(), "first run `cargo build --release` in {}", checkout.display());
    [earlier, env!("CARGO_BIN_EXE_valli").into()]
}

struct Converted {
    output: Vec<u8>,
    seconds: f64,
    /// Known only if the output is too long for the pipe, so that the process waits to be measured.
    peak: Option<f64>,
}

fn convert(program: &Path, subcommand: &str, file: &Path) -> Converted {
    let started = Instant::now();
    let mut command = Command::new(program);
    command.arg(subcommand).arg(file).args(["-o", "-"]);
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    let mut pipe = child.stdout.take().unwrap();
    let mut output = vec![0];
    pipe.read_exact(&mut output).unwrap();
    let peak = peak_megabytes(&child.id().to_string());
    pipe.read_to_end(&mut output).unwrap();
    assert!(child.wait().unwrap().success());
    Converted { output, seconds: started.elapsed().as_secs_f64(), peak }
}

pub fn codec(checkout: &Path, inputs: &[&Input]) {
    let columns = [
        "Input", "Bytes", "Encode", "Earlier", "Gain", "Decode", "Earlier", "Gain", "Peak",
        "Earlier",
    ];
    print_header("The whole program beside the earlier one (targets: 1.5×; 256 MB)", &columns);
    for input in inputs {
        let mut lengths = vec![input.bytes.len().min(SHORT_BYTES), input.bytes.len()];
        lengths.dedup();
        for len in lengths {
            let cells = compare(&programs(checkout), &input.bytes[..len]);
            println!("| {} | {len} | {cells} |", input.name);
        }
    }
}

fn compare(programs: &[PathBuf; 2], message: &[u8]) -> String {
    let folder = tempfile::tempdir().unwrap();
    let (plain, coded) = (folder.path().join("message"), folder.path().join("message.vli"));
    fs::write(&plain, message).unwrap();
    let (mut encodes, mut decodes) = (Vec::new(), Vec::new());
    let started = Instant::now();
    while encodes.len() < MOST_RUNS && started.elapsed().as_secs() < MOST_SECONDS {
        let encoded = programs.each_ref().map(|program| convert(program, "encode", &plain));
        assert!(encoded[0].output == encoded[1].output, "the two write different files");
        fs::write(&coded, &encoded[0].output).unwrap();
        let decoded = programs.each_ref().map(|program| convert(program, "decode", &coded));
        assert!(decoded.iter().all(|decoded| decoded.output == message));
        encodes.push(encoded);
        decodes.push(decoded);
    }
    let times = [&encodes, &decodes].map(|runs| {
        let [earlier, now] = [0, 1].map(|i| median(runs.iter().map(|run| run[i].seconds)));
        let gain = judged(earlier / now, "×", earlier >= 1.5 * now);
        format!("{:.0} ms | {:.0} ms | {gain}", 1e3 * now, 1e3 * earlier)
    });
    let peaks = [0, 1].map(|i| {
        let peak =
            encodes[0][i].peak.zip(decodes[0][i].peak).filter(|_| message.len() > SHORT_BYTES);
        peak.map(|(encode, decode)| encode.max(decode))
    });
    format!("{} | {}", times.join(" | "), peak_cells(peaks))
}

fn peak_cells([earlier, now]: [Option<f64>; 2]) -> String {
    let now = now.map_or("–".into(), |peak| judged(peak, " MB", peak <= 256.0));
    format!("{now} | {}", earlier.map_or("–".into(), |peak| format!("{peak:.0} MB")))
}

/// The viewer's peak once it has been through both directions.
#[cfg(target_os = "linux")]
pub fn viewer_memory(checkout: &Path, inputs: &[&Input]) {
    use crate::pty::{self, Pty};

    print_header(
        "The viewer with both directions ready (target: 256 MB)",
        &["Input", "Peak", "Earlier"],
    );
    for input in inputs {
        let file = tempfile::NamedTempFile::new().unwrap();
        fs::write(&file, &input.bytes).unwrap();
        let peaks = programs(checkout).map(|program| {
            let command = pty::command(program.to_str().unwrap(), &[file.path().to_str().unwrap()]);
            let mut pty = Pty::spawn(command, 200, 50);
            for (keys, way) in [("", "ENCODE"), ("d", "DECODE")] {
                pty.send(keys)
                    .frame(way, |screen| screen.contains(way) && !screen.contains("preparing"));
                pty.send("G").frame("the last step", |screen| !screen.contains("step 0 /"));
            }
            peak_megabytes(&pty.pid().to_string())
        });
        println!("| {} | {} |", input.name, peak_cells(peaks));
    }
}

/// Each is built in an empty folder, from sources that have been fetched beforehand.
pub fn build(checkout: &Path) {
    print_header("A clean release build (target: 1.3×)", &["Now", "Earlier", "Ratio"]);
    let [earlier, now] = [checkout, Path::new(env!("CARGO_MANIFEST_DIR"))].map(|source| {
        let cargo = |args: &[&str]| {
            let status = Command::new(env!("CARGO")).args(args).current_dir(source).status();
            assert!(status.unwrap().success());
        };
        let target = tempfile::tempdir().unwrap();
        let target = target.path().to_str().unwrap();
        cargo(&["fetch", "--quiet", "--locked"]);
        timed(|| cargo(&["build", "--quiet", "--frozen", "--release", "--target-dir", target])).1
    });
    let mark = if now <= 1.3 * earlier { "" } else { " MISSED" };
    println!("| {now:.0} s | {earlier:.0} s | {:.2}×{mark} |", now / earlier);
}
