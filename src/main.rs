//! The `valli` program. Imports point one way:
//! the hosts `cli`, `terminal` and `web` → `export` → `svg` → `tui` → `viewer` → `exercises` →
//! `explain` → `input` → `subject` → `text`.

#![cfg_attr(feature = "page", allow(dead_code, unused_imports, reason = "each host uses a part"))]

#[cfg(not(target_family = "wasm"))]
mod cli;
mod exercises;
mod explain;
mod export;
mod input;
#[cfg(all(test, unix))]
#[path = "../tests/support/pty.rs"]
mod pty;
mod subject;
mod svg;
#[cfg(not(target_family = "wasm"))]
mod terminal;
mod text;
mod tui;
mod viewer;
#[cfg(any(test, feature = "page"))]
mod web;

/// In a browser, the page's script makes a `web::LivePage`.
#[cfg(target_family = "wasm")]
fn main() {}

#[cfg(not(target_family = "wasm"))]
fn main() -> std::process::ExitCode {
    cli::run()
}

#[cfg(test)]
#[path = "../tests/support/seeded.rs"]
mod seeded;
#[cfg(test)]
use seeded::seeded;
