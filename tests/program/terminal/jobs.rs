//! The viewer in the background of a shell with job control.

use super::{shell, start};
use crate::pty::Pty;

/// Leaves a line unread on the terminal for a while, and then says what has become of the job.
const TYPE_AHEAD: &str =
    "echo type now; read first; sleep 1; jobs; read second; echo \"got $second\"";

fn types_ahead(pty: &mut Pty) {
    pty.expect_line("type now").send("first\nsecond\n").expect_line("got second");
    assert!(pty.text().contains("Running"), "{}", pty.text());
}

#[test]
fn typing_ahead_does_not_stop_it_and_kill_ends_it() {
    let end = "kill %1; wait %1; echo ended with $?";
    let mut pty = Pty::spawn(shell(&format!("set -m; \"$0\" & {TYPE_AHEAD}; {end}")), 80, 24);
    types_ahead(&mut pty);
    pty.expect_line("ended with 143");

    let mut pty = start(shell(&format!("set -m; \"$0\"; bg; {TYPE_AHEAD}; {end}")));
    types_ahead(pty.send("\x1a"));
    pty.expect_line("ended with 143").assert_restored();
}

#[test]
fn it_takes_the_keyboard_once_it_comes_to_the_foreground() {
    let mut pty =
        Pty::spawn(shell(&format!("set -m; \"$0\" & {TYPE_AHEAD}; fg; echo finished")), 80, 24);
    pty.expect_line("type now").send("first\nsecond\n").expect("step 0 /");
    pty.send("l").expect("step 1 /").send("q").expect_line("finished").assert_restored();
}

#[cfg(target_os = "linux")]
#[test]
fn an_ignored_signal_stays_ignored() {
    let mut pty = start(shell("trap '' HUP; exec \"$0\""));
    super::signal(&pty, "HUP");
    pty.send("l").expect("step 1 /").send("l").expect("step 2 /").send("q");
    assert!(pty.exit().success());
}
