//! The viewer in a pseudo-terminal.

mod drawing;
mod gnu_screen;
mod input;
mod jobs;
mod shells;

use std::{fs, io::Read, process::Command};

use portable_pty::{CommandBuilder, native_pty_system};

use crate::{
    VALLI,
    pty::{self, Pty, eventually},
};

fn start(command: CommandBuilder) -> Pty {
    let mut pty = Pty::spawn(command, 80, 24);
    pty.expect("step 0 /");
    pty
}

fn viewer(args: &[&str]) -> Pty {
    start(pty::command(VALLI, args))
}

/// In the script, `$0` is the program.
fn shell(script: &str) -> CommandBuilder {
    pty::command("sh", &["-c", script, VALLI])
}

/// `.ci/run` installs what these tests use. Elsewhere a test is skipped if its program is missing.
fn is_installed(program: &str) -> bool {
    let is_there = Command::new(program).arg("--version").output().is_ok();
    if !is_there {
        eprintln!("skipped: {program} is not installed");
    }
    is_there
}

/// All byte values in a scrambled order are the most work there is: many seconds of it.
fn slow_message() -> Vec<u8> {
    (0..1u64 << 20).map(|i| ((i * i * 2_654_435) >> 13) as u8).collect()
}

fn signal(pty: &Pty, name: &str) {
    assert!(
        Command::new("sh")
            .args(["-c", &format!("kill -{name} {}", pty.pid())])
            .status()
            .unwrap()
            .success()
    );
}

#[test]
fn it_steps_through_an_encode_and_a_decode() {
    let mut pty = viewer(&[]);
    pty.expect("a message as one number").send("\x1b[C\x1b[C\x1b[C\x1b[D").expect("step 2 / 25");
    pty.send("G").expect("is number 311041").expect("d decode it");
    pty.send("d").expect("DECODE").send(":10\r").expect("position 6 + offset 2 = index 8");
    pty.send("++++ ").expect("The message is back").send("q");
    assert!(pty.exit().success());
    pty.assert_restored();
}

#[test]
fn the_terminal_comes_back_after_ctrl_c_and_signals() {
    for name in ["", "TERM", "HUP", "INT"] {
        let mut pty = viewer(&[]);
        pty.send("i").expect("Type a message");
        if name.is_empty() {
            _ = pty.send("\x03")
        } else {
            signal(&pty, name)
        }
        assert_eq!(pty.exit().signal().is_some(), !name.is_empty());
        pty.assert_restored();
    }
}

#[test]
fn ctrl_z_suspends_and_fg_repaints() {
    let mut pty = start(shell("set -m; \"$0\"; echo suspended; read line; fg; echo finished"));
    pty.send("l").expect("step 1 /").send("\x1a").expect_line("suspended").assert_restored();
    pty.send("\n").expect("step 1 /").expect("1 of 12 cells").send("l").expect("step 2 /");
    pty.send("q").expect_line("finished").assert_restored();
}

#[test]
fn a_suspended_viewer_can_be_killed() {
    let mut pty = start(shell("set -m; \"$0\"; kill %1; bg; wait %1; echo ended with $?"));
    pty.send("\x1a").expect_line("ended with 143").assert_restored();
}

#[test]
fn it_ends_when_the_terminal_closes_even_without_sighup() {
    let folder = tempfile::tempdir().unwrap();
    let pair = native_pty_system().openpty(pty::size(80, 24)).unwrap();
    // The shell leads the terminal's processes and ignores the signal, so nobody passes it on.
    let mut command = shell("trap '' HUP; \"$0\"; echo $? > status");
    command.cwd(folder.path());
    let mut child = pair.slave.spawn_command(command).unwrap();
    let (mut reader, mut seen) = (pair.master.try_clone_reader().unwrap(), Vec::new());
    while !String::from_utf8_lossy(&seen).contains("quit") {
        let mut byte = [0];
        reader.read_exact(&mut byte).unwrap();
        seen.extend(byte);
    }
    drop((reader, pair));
    eventually("the exit", || child.try_wait().unwrap().is_some());
    // It ends as if hung up, or with an error; 101 would be a panic and 134 an abort.
    let status = fs::read_to_string(folder.path().join("status")).unwrap();
    assert!(["129", "1"].contains(&status.trim()), "{status}");
}

#[test]
fn keys_work_after_a_piped_message() {
    start(shell("echo hidehohedehe | \"$0\" -"))
        .expect("final newline dropped")
        .send("G")
        .expect("311041");
}

#[test]
fn pastes_clicks_and_resizes_arrive() {
    let mut pty = viewer(&[]);
    pty.send("\x1b[200~q\rq\x1b[201~").expect(r"q\nq").send("\r").expect("3 characters");
    pty.send("\x1b[<0;79;23M\x1b[<0;79;23m").expect("step 6 / 6");
    pty.send(" ").resize(30, 6).expect("Needs 50×12").resize(140, 40).expect("Digits");
}

#[test]
fn a_long_jump_shows_progress_and_can_be_cancelled() {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, slow_message()).unwrap();
    let mut pty = viewer(&["--bytes", file.path().to_str().unwrap()]);
    pty.send("G").expect("Esc cancel").send("\x1b").expect("Cancelled").expect("step 0 /");
    pty.send("l").expect("step 1 /").send("G").expect("Esc cancel").send("q");
    assert!(pty.exit().success());
}

#[test]
fn no_color_sets_none_and_keeps_reverse_video() {
    let mut command = pty::command(VALLI, &[]);
    command.env("NO_COLOR", "1");
    let mut pty = start(command);
    pty.send(":13\r").expect("[d]");
    let screen = pty.look(|seen| seen.parser.screen().clone());
    let cells = || {
        (0..24)
            .flat_map(|row| (0..80).map(move |column| (row, column)))
            .filter_map(|(y, x)| screen.cell(y, x))
    };
    assert!(cells().all(|cell| [cell.fgcolor(), cell.bgcolor()] == [vt100::Color::Default; 2]));
    assert!(cells().any(|cell| cell.contents() == "d" && cell.inverse() && cell.bold()));
}

#[test]
fn a_locale_without_utf8_gets_ascii() {
    let mut command = pty::command(VALLI, &["--sample", "japanese"]);
    command.env("LC_ALL", "C");
    assert!(start(command).expect("U+3059").raw().is_ascii());
}

#[test]
fn an_escape_sequence_in_a_message_is_shown_and_not_sent() {
    let mut pty = viewer(&["--text", "\x1b]0;evil\x07\u{9b}"]);
    assert!(!pty.expect("^[]0;evil^G").raw().contains(['\x07', '\u{9b}']));
    assert!(!pty.raw().contains("\x1b]"));
}

#[test]
fn binary_output_does_not_go_to_a_terminal() {
    let refused = "will not write binary data";
    let cases = [
        ("echo abc | \"$0\" encode -", refused),
        ("printf 'a\\033[2J' | \"$0\" encode - | \"$0\" decode -", refused),
        ("echo plain words | \"$0\" encode - | \"$0\" decode -", "plain words"),
    ];
    for (script, output) in cases {
        Pty::spawn(shell(script), 120, 24).expect_line(output);
    }
}

#[test]
fn long_work_has_a_progress_bar_and_ctrl_c_leaves_no_file() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("in"), slow_message()).unwrap();
    let mut command = pty::command(VALLI, &["encode", "in"]);
    command.cwd(folder.path());
    assert!(!Pty::spawn(command, 80, 24).expect_line("%").send("\x03").exit().success());
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}
