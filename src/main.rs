//! The `valli` program. Imports point one way:
//! `cli` → `terminal`, `export` → `tui` → `explain` → `input` → `subject` → `text`.

mod cli;
mod explain;
mod export;
mod input;
#[cfg(all(test, unix))]
#[path = "../tests/support/pty.rs"]
mod pty;
mod subject;
mod terminal;
mod text;
mod tui;

fn main() -> std::process::ExitCode {
    cli::run()
}

#[cfg(test)]
#[path = "../tests/support/seeded.rs"]
mod seeded;
#[cfg(test)]
use seeded::seeded;
