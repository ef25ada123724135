//! The completion scripts, with Tab pressed in each real shell that is installed.

use std::fs;

use super::is_installed;
use crate::{
    pty::{self, Pty},
    valli,
};

/// What is typed after `valli`, and what Tab makes of it.
const COMPLETIONS: [(&str, &str); 16] = [
    ("trace --for", "trace --format"),
    ("trace --format mar", "trace --format markdown"),
    ("enc", "encode"),
    ("encode -k not", "encode -k notes.txt"),
    ("not", "notes.txt"),
    ("notes.txt --dec", "notes.txt --decode"),
    ("--lens pa", "--lens pascal"),
    ("notes.txt --lens pa", "notes.txt --lens pascal"),
    ("--lang ja stats --js", "--lang ja stats --json"),
    ("--sample mi", "--sample mississippi"),
    ("trace --sample pan", "trace --sample pangram"),
    ("--sample dna --dec", "--sample dna --decode"),
    ("stats --encoding sh", "stats --encoding shift_jis"),
    ("snapshot -o not", "snapshot -o notes.txt"),
    ("completions fi", "completions fish"),
    ("help sna", "help snapshot"),
];

/// `setup` loads the script, which is in `_valli`, and makes the prompt `42> `.
fn completes(shell: &str, args: &[&str], setup: &str) {
    if !is_installed(shell) {
        return;
    }
    let (folder, home) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    fs::write(folder.path().join("_valli"), valli(&["completions", shell]).text()).unwrap();
    fs::write(folder.path().join("notes.txt"), "").unwrap();
    let mut command = pty::command(shell, args);
    command.cwd(folder.path());
    command.env("HOME", home.path());
    let mut pty = Pty::spawn(command, 100, 24);
    pty.send(&format!("{setup}\r")).expect_line("42>");
    for (typed, completed) in COMPLETIONS {
        // zsh ends a flag with `=`, and the others with a space.
        pty.send(&format!("valli {typed}\t")).until(completed, |seen| {
            let screen = seen.parser.screen().contents();
            screen.trim_end().trim_end_matches('=').ends_with(&format!("42> valli {completed}"))
        });
        pty.send("\x15").until("an empty line", |seen| {
            seen.parser.screen().contents().trim_end().ends_with("42>")
        });
    }
}

#[test]
fn bash_completes_before_and_after_a_subcommand() {
    completes("bash", &["--norc"], "source ./_valli; PS1=$((6*7))'> '");
}

#[test]
fn zsh_completes_before_and_after_a_subcommand() {
    let setup = "fpath=($PWD $fpath); autoload compinit; compinit -u -D; bindkey -e; \
        PS1=$((6*7))'> '";
    completes("zsh", &["-f"], setup);
}

#[test]
fn fish_completes_before_and_after_a_subcommand() {
    let setup = "source _valli; set fish_autosuggestion_enabled 0; \
        function fish_prompt; echo (math 6 x 7)'> '; end";
    completes("fish", &["--no-config"], setup);
}
