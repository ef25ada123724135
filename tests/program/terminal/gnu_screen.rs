//! The viewer inside a real GNU screen, where that is installed.

use std::{fs, os::unix::fs::PermissionsExt};

use base64::{Engine, engine::general_purpose::STANDARD};
use tempfile::TempDir;

use super::is_installed;
use crate::{
    VALLI, last_step,
    pty::{self, Pty},
};

/// The folder holds the session's socket, apart from any of the user's.
fn in_screen(args: &[&str]) -> Option<(Pty, TempDir)> {
    if !is_installed("screen") {
        return None;
    }
    let folder = tempfile::tempdir().unwrap();
    fs::set_permissions(&folder, fs::Permissions::from_mode(0o700)).unwrap();
    let settings = folder.path().join("screenrc");
    // Otherwise a test that fails would leave its session running.
    fs::write(&settings, "autodetach off\n").unwrap();
    let before = ["-U", "-c", settings.to_str().unwrap(), VALLI];
    let mut command = pty::command("screen", &[&before, args].concat());
    command.env("SCREENDIR", folder.path());
    let mut pty = Pty::spawn(command, 80, 24);
    pty.expect_line("q quit");
    Some((pty, folder))
}

#[test]
fn one_escape_closes_a_dialog() {
    let Some((mut pty, _folder)) = in_screen(&[]) else { return };
    pty.send("i").expect_line("Type a message").send("\x1b");
    pty.until("no dialog", |seen| !seen.parser.screen().contents().contains("Type a message"));
    assert!(pty.send("q").exit().success());
}

#[test]
fn a_long_copy_reaches_the_terminal_whole() {
    let Some((mut pty, _folder)) = in_screen(&["--sample", "prose"]) else { return };
    let done = last_step(&["--sample", "prose"]).json();
    let encoded = STANDARD.encode(done["number"].as_str().unwrap());
    pty.send("G").expect_line("decode it").send("v").expect_line("Press c to copy");
    pty.send("c").expect_line("Copied");
    assert!(pty.raw().contains(&format!("\x1b]52;c;{encoded}\x07")));
    assert!(pty.send("q").exit().success());
}
