//! Words, numbers and symbols as text that is safe to show.

mod figure;
pub mod glyph;
mod language;
mod wrap;

pub use figure::*;
pub use language::{Lang, Phrase, Text};
pub(crate) use language::{phrase, tr};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};
pub use wrap::wrap;

/// Columns on a terminal.
pub fn width(text: &str) -> usize {
    // Most of a screen is single letters and spaces.
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        return text.len();
    }
    // Terminals give the half-width sound marks a column each. Whether unicode-width does depends
    // on its version, so it never sees them.
    const SOUND_MARKS: [char; 2] = ['\u{ff9e}', '\u{ff9f}'];
    // Most of the rest is single marks, which are quicker to look up than a text.
    let mark = text.parse::<char>().ok().filter(|mark| !SOUND_MARKS.contains(mark));
    if let Some(columns) = mark.and_then(UnicodeWidthChar::width) {
        return columns;
    }
    text.split(SOUND_MARKS).map(|part| part.width() + 1).sum::<usize>() - 1
}

/// The ASCII character for its full-width form, which an input method types. Any other is itself.
pub fn narrow(c: char) -> char {
    // NFKC would do this too, but would also read 10⁵ as 105.
    match c {
        '！'..='～' => char::from((u32::from(c) - 0xfee0) as u8),
        '\u{3000}' => ' ',
        _ => c,
    }
}

/// A choice's name on the command line and in an address.
pub fn name(choice: &impl clap::ValueEnum) -> String {
    choice.to_possible_value().map_or(String::new(), |value| value.get_name().into())
}

/// The first of these wordings that fits, or else the last.
pub fn first_that_fits<const N: usize>(columns: usize, wordings: [String; N]) -> String {
    let mut wordings = wordings.into_iter();
    let last = wordings.next_back().unwrap_or_default();
    wordings.find(|wording| width(wording) <= columns).unwrap_or(last)
}

/// Spaces to put beside `text` to fill `columns`.
pub fn padding(text: &str, columns: usize) -> String {
    " ".repeat(columns.saturating_sub(width(text)))
}

/// `text`, followed by its [`padding`].
pub fn padded(text: &str, columns: usize) -> String {
    format!("{text}{}", padding(text, columns))
}

/// CRLF and CR as LF.
pub fn with_line_feeds(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}
