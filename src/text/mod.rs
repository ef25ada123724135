//! Words, numbers and symbols as text that is safe to show.

mod figure;
pub mod glyph;
mod language;

pub use figure::*;
pub use language::{Lang, Phrase};
pub(crate) use language::{phrase, tr};
use unicode_linebreak::linebreaks;
use unicode_width::UnicodeWidthStr;

/// Columns on a terminal.
pub fn width(text: &str) -> usize {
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
    // Neither C(6, 2) nor 31104…77281 is broken.
    let in_figure = |before: &str| {
        let binomial = before.strip_suffix(", ").and_then(|start| start.rsplit_once("C("));
        before.ends_with('…') || binomial.is_some_and(|(_, n)| n.chars().all(char::is_alphanumeric))
    };
    let breaks = linebreaks(text)
        .map(|(at, _)| at)
        .filter(|&at| at == text.len() || !in_figure(&text[..at]));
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

#[cfg(test)]
mod tests {
    #[test]
    fn lines_break_between_words_and_never_inside_a_figure_or_before_a_full_stop() {
        assert_eq!(
            super::wrap("so C(6, 2) is 31104…77281", 9),
            ["so", "C(6, 2)", "is", "31104…77281"]
        );
        assert_eq!(super::wrap("和は零です。次へ", 10), ["和は零で", "す。次へ"]);
    }
}
