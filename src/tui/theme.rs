//! Styles, from the terminal's own palette. Yellow, white and black are left out, since each
//! vanishes on some background. Every meaning also has a mark, so none rests on colour.

use ratatui::{
    buffer::Buffer,
    style::{Color, Style},
};

use crate::text::width;

pub const PLAIN: Style = Style::new();
pub const STRONG: Style = Style::new().bold();
pub const FAINT: Style = Style::new().dim();
/// Keys, titles, and the symbol being coded.
pub const ACCENT: Style = Style::new().fg(Color::Cyan).bold();
pub const BADGE: Style = ACCENT.reversed();
/// The value that this step changed.
pub const CHANGED: Style = Style::new().fg(Color::Magenta).bold();
/// The cell or entry in hand.
pub const CURRENT: Style = CHANGED.reversed();
pub const DONE: Style = Style::new().fg(Color::Green);
/// Skipped cells, breakpoints and mistakes.
pub const ALERT: Style = Style::new().fg(Color::Red).bold();
pub const SKIPPED: Style = ALERT.underlined();
pub const SELECTED: Style = Style::new().reversed();

/// What the terminal can show.
#[derive(Clone, Copy, Debug)]
pub struct Look {
    pub colour: bool,
    pub unicode: bool,
}

impl Look {
    pub const FULL: Self = Self { colour: true, unicode: true };

    /// Takes out of a finished screen whatever the terminal cannot show.
    pub fn apply(self, buffer: &mut Buffer) {
        let mut second_half = false;
        for cell in &mut buffer.content {
            if !self.colour {
                cell.set_fg(Color::Reset).set_bg(Color::Reset);
            }
            if !self.unicode && (second_half || !cell.symbol().is_ascii()) {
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
