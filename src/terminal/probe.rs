//! Asking the terminal whether it draws characters of ambiguous width two columns wide.

use std::io;

use crossterm::{
    cursor::MoveTo,
    execute,
    style::Print,
    terminal::{Clear, ClearType},
};

use crate::tui::{Look, Repertoire};

/// One from each family that the viewer draws with, since some terminals widen only a few.
const SAMPLE: [char; 5] = ['─', '█', '→', '●', '×'];
/// Not the first row, where the answer would look like F3 with a modifier.
const ROW: u16 = 1;

/// Writes the sample, asks where the cursor is, and wipes it. Nothing waits for the answer.
#[cfg(unix)]
pub fn ask(_: &mut Look) -> io::Result<()> {
    let sample = String::from_iter(SAMPLE);
    execute!(
        io::stdout(),
        MoveTo(0, ROW),
        Print(sample),
        Print("\x1b[6n"),
        Clear(ClearType::CurrentLine)
    )
}

/// A Windows console answers at once.
#[cfg(not(unix))]
pub fn ask(look: &mut Look) -> io::Result<()> {
    execute!(io::stdout(), MoveTo(0, ROW), Print(String::from_iter(SAMPLE)))?;
    if let Ok((column, row)) = crossterm::cursor::position() {
        answer(look, row, column);
    }
    execute!(io::stdout(), Clear(ClearType::CurrentLine))
}

/// Returns whether the look has changed.
pub fn answer(look: &mut Look, row: u16, column: u16) -> bool {
    let is_wide = row == ROW && usize::from(column) > SAMPLE.len();
    let changes = is_wide && look.repertoire == Repertoire::Unicode;
    if changes {
        look.repertoire = Repertoire::AsciiMarks;
    }
    changes
}
