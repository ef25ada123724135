//! What the terminal can show, and how a screen is cut down to it.

use ratatui::{
    buffer::Buffer,
    style::{Color, Modifier, Style},
};

use super::theme::SKIPPED_PAPER;
use crate::text::width;

/// Marks a user's text while a screen is drawn, so that a `×` of theirs is not taken for one of
/// ours. It is never sent to a terminal.
pub const VERBATIM: Modifier = Modifier::RAPID_BLINK;

#[derive(Clone, Copy, Debug)]
pub struct Look {
    pub colours: Colours,
    pub repertoire: Repertoire,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colours {
    None,
    /// Only the named ones, as on the Linux console.
    Few,
    Many,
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
    pub const FULL: Self = Self { colours: Colours::Many, repertoire: Repertoire::Unicode };

    pub fn is_ascii_only(self) -> bool {
        self.repertoire == Repertoire::Ascii
    }

    /// Takes out of a finished screen whatever the terminal cannot show.
    pub fn apply(self, buffer: &mut Buffer) {
        let (mut second_half, mut follower) = (false, None);
        for cell in &mut buffer.content {
            let is_ours = !cell.modifier.contains(VERBATIM);
            cell.modifier.remove(VERBATIM);
            if cell.bg == SKIPPED_PAPER && self.colours != Colours::Many {
                cell.set_style(Style::new().white().on_blue().underlined());
            }
            if self.colours == Colours::None {
                cell.set_fg(Color::Reset).set_bg(Color::Reset);
            }
            if self.repertoire == Repertoire::Unicode {
                continue;
            }
            if let Some(second) = follower.take() {
                cell.set_char(second);
            }
            // In ASCII these take two characters, such as `<=`. We always write a space after
            // them, which the second character replaces.
            if is_ours {
                follower = [("≤", '='), ("≦", '='), ("²", '2'), ("³", '3')]
                    .into_iter()
                    .find(|pair| pair.0 == cell.symbol())
                    .map(|pair| pair.1);
            }
            let mark = cell.symbol().chars().next().and_then(ascii);
            match (self.repertoire, mark) {
                (Repertoire::AsciiMarks, Some(mark)) if is_ours => _ = cell.set_char(mark),
                (Repertoire::Ascii, _) if second_half || !cell.symbol().is_ascii() => {
                    second_half = width(cell.symbol()) > 1;
                    cell.set_char(mark.unwrap_or('?'));
                }
                _ => {}
            }
        }
    }
}

/// The stand-in for one of our own marks.
fn ascii(c: char) -> Option<char> {
    Some(match c {
        '─' | '–' | '−' | '╌' => '-',
        '⌊' => '[',
        '⌋' => ']',
        '│' | '┃' | '┊' | '╸' => '|',
        '━' => '=',
        '┌'..='╰' | '✓' => '+',
        '▀' | '‘' | '’' => '\'',
        '▄' => 'o',
        '▁' | '␣' => '_',
        '▂' | '▃' => '-',
        '▅'..='█' | '■' => '#',
        '▒' => '%',
        '░' | '□' | '⋮' => ':',
        '·' | '\u{2801}'..='\u{28ff}' => '.',
        '\u{2800}' => ' ',
        '…' | '≈' => '~',
        '×' | '✗' => 'x',
        '÷' => '/',
        '●' => '*',
        '○' => 'o',
        '▶' | '→' => '>',
        '◀' | '←' | '≤' | '≦' => '<',
        '▲' | '↑' | '²' | '³' => '^',
        '↓' => 'v',
        '↵' => '$',
        _ => return None,
    })
}
