//! Words, numbers and symbols as text that is safe to show.

mod figure;
pub mod glyph;
mod language;

pub use figure::*;
pub use language::{Lang, Phrase, Text};
pub(crate) use language::{phrase, tr};
use unicode_linebreak::linebreaks;
use unicode_width::UnicodeWidthStr;

/// Columns on a terminal.
pub fn width(text: &str) -> usize {
    // Most of a screen is single letters and spaces.
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        return text.len();
    }
    // Terminals give the half-width sound marks a column each. Whether unicode-width does depends
    // on its version, so it never sees them.
    const SOUND_MARKS: [char; 2] = ['\u{ff9e}', '\u{ff9f}'];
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

/// Lines broken where English or Japanese allows. Only a word too long to break exceeds `columns`.
pub fn wrap(text: &str, columns: usize) -> Vec<String> {
    let breaks = linebreaks(text)
        .map(|(at, _)| at)
        .filter(|&at| at == text.len() || !is_in_figure(&text[..at], &text[at..]));
    let (mut lines, mut start, mut end) = (Vec::new(), 0, 0);
    for next in breaks {
        if end > start && width(text[start..next].trim_end()) > columns {
            lines.push(text[start..end].trim_end().into());
            start = end;
        }
        end = next;
    }
    lines.push(text[start..].trim_end().into());
    lines
}

/// Whether a break between these two would fall inside `C(6, 2) = 15` or `31104…77281`.
fn is_in_figure(before: &str, after: &str) -> bool {
    let is_open_binomial = |text: &str| {
        text.rsplit_once("C(").is_some_and(|(_, n)| n.chars().all(char::is_alphanumeric))
    };
    let binomial_then = |ending: &str| {
        let parts = before.strip_suffix(ending).and_then(|start| start.rsplit_once(", "));
        parts.is_some_and(|(start, k)| {
            is_open_binomial(start) && k.chars().all(char::is_alphanumeric)
        })
    };
    before.ends_with('…')
        || binomial_then("")
        || binomial_then(") = ")
        || (binomial_then(") ") && after.starts_with("= "))
}

#[cfg(test)]
mod tests {
    #[test]
    fn lines_break_between_words_and_never_inside_a_figure_or_before_a_full_stop() {
        assert_eq!(
            super::wrap("so C(6, 2) is 31104…77281", 9),
            ["so", "C(6, 2)", "is", "31104…77281"]
        );
        assert_eq!(super::wrap("so C(6, 2) = 15 ways", 9), ["so", "C(6, 2) = 15", "ways"]);
        assert_eq!(super::wrap("和は零です。次へ", 10), ["和は零で", "す。次へ"]);
    }
}
