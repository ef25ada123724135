//! The command that gives a friend a puzzle.

use std::process::Command;

use vt100::MouseProtocolMode;

use crate::{
    Run, VALLI, last_step,
    pty::{self, Pty},
    valli,
};

/// Messages with everything that some shell gives a meaning to, each with a flag.
const AWKWARD: [(&str, &str); 4] = [
    ("it's \"$(a)\" `b` \\ !*,=-\n\t;é界\u{202e}👍🏽", "--ascii"),
    ("%PATH% ^&|<> @{x} “a” ‘b’ #~", "--ascii"),
    ("é -", "--bytes"),
    ("", "--ascii"),
];

fn command_for(message: &str, flag: &str) -> String {
    valli(&["arrange", "--share", "--text", message, flag]).text().trim_end().into()
}

#[test]
fn each_shell_that_is_installed_runs_the_command_for_any_message() {
    // This `valli` gives the same arguments to a subcommand that prints the message.
    let folder = tempfile::tempdir().unwrap();
    let pass_on = "#!/bin/sh\nshift\nexec \"$VALLI\" trace --format json --steps last \"$@\"\n";
    // Another process writes it, since one that another test starts could inherit the open file.
    let write = ["-c", r#"printf %s "$0" >valli && chmod 755 valli"#, pass_on];
    assert!(Command::new("sh").args(write).current_dir(&folder).status().unwrap().success());
    let path = format!("{}:{}", folder.path().display(), std::env::var("PATH").unwrap());

    for shell in ["sh", "bash", "zsh", "fish", "pwsh"] {
        if shell != "sh" && Command::new(shell).arg("--version").output().is_err() {
            eprintln!("skipped: {shell} is not installed");
            continue;
        }
        for (message, flag) in AWKWARD {
            let mut run = Command::new(shell);
            run.args(["-c", &command_for(message, flag)]).env("PATH", &path).env("VALLI", VALLI);
            let expected = last_step(&["--decode", "--text", message, flag]).json();
            assert_eq!(Run(run.output().unwrap()).json(), expected, "{shell}");
        }
    }
}

/// Inside double quotes, `cmd.exe` heeds `%`, `!` and `"`, and PowerShell heeds `$`, the backtick
/// and curly quotes. Windows itself heeds a backslash only before a quote.
#[test]
fn the_command_has_nothing_that_cmd_or_powershell_would_change() {
    for (message, flag) in AWKWARD {
        let command = command_for(message, flag);
        let [before, table, after] = command.split('"').collect::<Vec<_>>()[..] else {
            panic!("{command} has no single pair of double quotes");
        };
        let only = |text: &str, marks: &str| {
            text.chars().all(|c| c.is_alphanumeric() || marks.contains(c))
        };
        assert!(only(before, " -") && only(after, " -"), "{command}");
        assert!(only(table, r"=,\{}") && !table.ends_with('\\'), "{command}");
    }
}

#[test]
fn the_older_command_works_where_the_shell_keeps_its_single_quotes() {
    let done = last_step(&["--number", "24", "--table", "'b=1,n=2,a=3'"]).json();
    assert_eq!(done["message"], "banana");
}

fn sharing(message: &str, columns: u16) -> Pty {
    let mut pty = Pty::spawn(pty::command(VALLI, &["arrange", "--text", message]), columns, 24);
    pty.expect("ARRANGE").send("c");
    pty
}

/// The emulator, like a terminal's selection, joins only those rows that it wrapped itself.
#[test]
fn a_command_that_wraps_on_the_screen_is_selected_as_one_line() {
    let message = "The quick brown fox jumps over the lazy dog, and then over it again.";
    let command = command_for(message, "--ascii");
    assert!(command.len() > 3 * 70);
    for columns in [61, 70] {
        let mut pty = sharing(message, columns);
        pty.frame("the command in one line", |screen| screen.lines().any(|line| line == command));
        let mouse = |pty: &Pty| pty.look(|seen| seen.parser.screen().mouse_protocol_mode());
        assert_eq!(mouse(&pty), MouseProtocolMode::None);
        pty.send("\x1b").frame("the dialog closed", |screen| !screen.contains("--table"));
        assert_ne!(mouse(&pty), MouseProtocolMode::None);
    }
}

#[test]
fn a_command_that_is_longer_than_the_screen_is_printed_on_quitting() {
    let message = "The quick brown fox jumps over the lazy dog. ".repeat(40);
    let mut pty = sharing(&message, 80);
    pty.expect("To copy all of it, quit").send("\x03").exit();
    let after_the_viewer = pty.raw().rsplit("\x1b[?1049l").next().unwrap().to_owned();
    assert!(after_the_viewer.contains(&command_for(&message, "--ascii")));
}
