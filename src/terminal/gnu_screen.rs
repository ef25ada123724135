//! What GNU screen needs done differently.

use std::env;

/// screen keeps only so much of one control string, and prints the rest. Old versions keep 256 bytes.
const PIECE: usize = 200;

fn term_starts_with(start: &str) -> bool {
    env::var("TERM").is_ok_and(|term| term.starts_with(start))
}

/// Whether the keys come through screen. While the mouse is taken, it holds a lone Escape back until
/// the next key, in case that begins a report of the mouse.
pub fn is_around() -> bool {
    // Only `TERM` comes through ssh. tmux may also call itself `screen`, but never with a dot.
    env::var_os("STY").is_some_and(|session| !session.is_empty()) || term_starts_with("screen.")
}

/// An ASCII sequence that screen would drop, wrapped so that it passes it on to its own terminal.
pub fn passed_through(sequence: String) -> String {
    // A terminal or a tmux that was started from screen inherits `STY`, but has to get it plain.
    if !is_around() || !term_starts_with("screen") || env::var_os("TMUX").is_some() {
        return sequence;
    }
    let wrapped = |piece| format!("\x1bP{}\x1b\\", String::from_utf8_lossy(piece));
    sequence.as_bytes().chunks(PIECE).map(wrapped).collect()
}
