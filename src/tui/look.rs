//! What the terminal can show, and how a screen is cut down to it.

use ratatui::{buffer::Buffer, style::Color};

use crate::text::width;

#[derive(Clone, Copy, Debug)]
pub struct Look {
    pub colour: bool,
    pub repertoire: Repertoire,
}

/// Which characters may reach the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repertoire {
    Unicode,
    /// Our frames and marks are ASCII. Japanese and the user's text stay as they are.
    AsciiMarks,
    Ascii,
}

impl Look {
    pub const FULL: Self = Self { colour: true, repertoire: Repertoire::Unicode };

    pub fn is_ascii_only(self) -> bool {
        self.repertoire == Repertoire::Ascii
    }

    /// Takes out of a finished screen whatever the terminal cannot show.
    pub fn apply(self, buffer: &mut Buffer) {
        let mut second_half = false;
        for cell in &mut buffer.content {
            if !self.colour {
                cell.set_fg(Color::Reset).set_bg(Color::Reset);
            }
            if self.repertoire == Repertoire::AsciiMarks {
                let mark = cell.symbol().chars().next().map_or('?', ascii);
                if mark != '?' {
                    cell.set_char(mark);
                }
            } else if self.is_ascii_only() && (second_half || !cell.symbol().is_ascii()) {
                second_half = width(cell.symbol()) > 1;
                let plain = cell.symbol().chars().next().map_or('?', ascii);
                cell.set_char(plain);
            }
        }
    }
}

fn ascii(c: char) -> char {
    match c {
        '─' | '–' => '-',
        '│' => '|',
        '━' => '=',
        '┌'..='╰' | '✓' => '+',
        '█' => '#',
        '░' | '⋮' => ':',
        '·' => '.',
        '…' | '≈' => '~',
        '‘' | '’' => '\'',
        '×' | '✗' => 'x',
        '÷' => '/',
        '●' => '*',
        '▶' | '→' => '>',
        '←' => '<',
        '▲' | '↑' => '^',
        '↓' => 'v',
        '␣' => '_',
        _ => '?',
    }
}
