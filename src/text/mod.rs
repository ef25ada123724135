//! Words, numbers and symbols as text that is safe to show.

mod figure;
pub mod glyph;
mod language;

pub use figure::{Figure, compact, grouped, magnitude, ordinal};
pub use language::{Lang, Phrase};
pub(crate) use language::{phrase, tr};
use unicode_width::UnicodeWidthStr;

/// Columns on a terminal.
pub fn width(text: &str) -> usize {
    text.width()
}

/// Spaces to put beside `text` to fill `columns`.
pub fn padding(text: &str, columns: usize) -> String {
    " ".repeat(columns.saturating_sub(width(text)))
}

/// Lines of at most `columns`, broken where English or Japanese allows.
pub fn wrap(text: &str, columns: usize) -> Vec<String> {
    // Neither C(6, 2) nor 31104…77281 is broken.
    const GLUE: &str = "\u{a0}";
    const JOINED: &str = "…\u{2060}";
    let text = text.replace('…', JOINED);
    let mut parts = text.split("C(");
    let mut glued = parts.next().unwrap_or_default().to_owned();
    parts.for_each(|part| glued.extend(["C(", &part.replacen(' ', GLUE, 1)]));
    let lines = textwrap::wrap(&glued, columns.max(1));
    lines.iter().map(|line| line.replace(GLUE, " ").replace('\u{2060}', "")).collect()
}
