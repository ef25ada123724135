use std::{fs, process::Command};

use crate::{
    pty::{self, Pty},
    valli,
};

#[test]
fn zsh_completes_before_and_after_a_subcommand() {
    if Command::new("zsh").arg("--version").output().is_err() {
        return eprintln!("skipped: zsh is not installed");
    }
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("_valli"), valli(&["completions", "zsh"]).text()).unwrap();
    fs::write(folder.path().join("notes.txt"), "").unwrap();
    let mut zsh = pty::command("zsh", &["-f"]);
    zsh.cwd(folder.path());
    let mut pty = Pty::spawn(zsh, 100, 24);
    pty.send(
        "fpath=($PWD $fpath); autoload compinit; compinit -u -D; bindkey -e; PS1=$((6*7))'> '\r",
    );
    pty.expect_line("42>");
    for (typed, completed) in [
        ("trace --for", "trace --format"),
        ("trace --format mar", "trace --format markdown"),
        ("enc", "encode"),
        ("encode -k not", "encode -k notes.txt"),
        ("not", "notes.txt"),
        ("notes.txt --dec", "notes.txt --decode"),
        ("--lang ja stats --js", "--lang ja stats --json"),
    ] {
        pty.send(&format!("\x15valli {typed}\t")).expect_line(&format!("42> valli {completed}"));
    }
}
