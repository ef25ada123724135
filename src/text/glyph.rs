//! Symbols as labels whose width every terminal agrees on, and that no terminal obeys.

use std::borrow::Cow;

use unicode_properties::{
    GeneralCategory as Category, GeneralCategoryGroup, UnicodeGeneralCategory,
};
use unicode_segmentation::UnicodeSegmentation;

use super::width;

/// Ends the label of a cluster that is shown only in part.
pub const MORE: char = '+';
/// A cluster with more code points than this is shown in part.
const WHOLE_CLUSTER: usize = 5;
/// An error quotes this many columns whole, which leaves room for its cause in the smallest window.
const WHOLE_QUOTE: usize = 120;

pub fn of_byte(byte: u8) -> String {
    if byte.is_ascii_graphic() || matches!(byte, b' ' | b'\n' | b'\t' | b'\r') {
        of_cluster(char::from(byte).encode_utf8(&mut [0]), false)
    } else {
        format!("{byte:02X}")
    }
}

/// The label of one grapheme cluster. With `ascii`, what is not ASCII goes by its code point.
pub fn of_cluster(cluster: &str, ascii: bool) -> String {
    let Some(first) = cluster.chars().next() else { return String::new() };
    let partial = |mut label: String| {
        label.extend((cluster.len() > first.len_utf8()).then_some(MORE));
        label
    };
    match first {
        ' ' if ascii => partial("SP".into()),
        ' ' => partial("␣".into()),
        '\n' => "\\n".into(),
        '\t' => "\\t".into(),
        '\r' => partial("\\r".into()),
        '\0'..='\x1f' | '\x7f' => format!("^{}", char::from(first as u8 ^ 0x40)),
        _ if is_invisible(first) || (ascii && !first.is_ascii()) => {
            partial(format!("U+{:04X}", u32::from(first)))
        }
        _ if is_mark(first) => partial(format!("◌{first}")),
        _ if is_steady(cluster) && (!ascii || cluster.is_ascii()) => cluster.into(),
        _ => partial(first.into()),
    }
}

fn char_width(c: char) -> usize {
    width(c.encode_utf8(&mut [0; 4]))
}

fn is_mark(c: char) -> bool {
    c.general_category_group() == GeneralCategoryGroup::Mark
}

fn is_invisible(c: char) -> bool {
    let selector = matches!(c, '\u{fe00}'..='\u{fe0f}' | '\u{e0100}'..='\u{e01ef}');
    let blank = matches!(c.general_category_group(), GeneralCategoryGroup::Separator);
    let special =
        matches!(c.general_category(), Category::Control | Category::Format | Category::Unassigned);
    selector || blank || special || (char_width(c) == 0 && !is_mark(c))
}

/// Terminals that measure code points and those that measure clusters give it the same width.
fn is_steady(cluster: &str) -> bool {
    let by_code_point: usize = cluster.chars().map(char_width).sum();
    cluster.chars().count() <= WHOLE_CLUSTER
        && by_code_point == width(cluster)
        && !cluster.chars().any(is_invisible)
}

/// Running text, such as a file name, with a stand-in for whatever is unsafe or unseen.
pub fn printable(text: &str) -> String {
    let show = |cluster| match cluster {
        " " => Cow::Borrowed(" "),
        "\r\n" => Cow::Borrowed("\\r\\n"),
        _ => Cow::Owned(bracketed(of_cluster(cluster, false))),
    };
    text.graphemes(true).map(show).collect()
}

/// Sets a code point off from the letters and digits around it.
pub fn bracketed(label: String) -> String {
    if label.starts_with("U+") && label.len() > 2 { format!("<{label}>") } else { label }
}

/// [`printable`], cut to `columns`.
pub fn excerpt(text: &str, columns: usize) -> String {
    let end = text.grapheme_indices(true).nth(columns + 1).map_or(text.len(), |(end, _)| end);
    let mut shown = printable(&text[..end]);
    if width(&shown) > columns {
        while width(&shown) >= columns.max(1) {
            shown.pop();
        }
        shown.push('…');
    }
    shown
}

/// Printable text for an error to quote. If it is very long, its middle is left out, since the end
/// of a path is the file's name.
pub fn abridged(text: &str) -> Cow<'_, str> {
    fn bytes_within<'a>(columns: usize, clusters: impl Iterator<Item = &'a str>) -> usize {
        let fitting = clusters.scan(columns, |room, cluster| {
            *room = room.checked_sub(width(cluster))?;
            Some(cluster.len())
        });
        fitting.sum()
    }
    if bytes_within(WHOLE_QUOTE, text.graphemes(true)) == text.len() {
        return text.into();
    }
    let start = bytes_within(WHOLE_QUOTE / 4, text.graphemes(true));
    let end = bytes_within(WHOLE_QUOTE / 2, text.graphemes(true).rev());
    format!("{}…{}", &text[..start], &text[text.len() - end..]).into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn awkward_clusters_get_stand_ins() {
        let zalgo = format!("x{}", "\u{301}".repeat(300));
        let cases = [
            ("a", "a"),
            ("も", "も"),
            ("😀", "😀"),
            ("🇯🇵", "🇯🇵"),
            ("x\u{301}", "x\u{301}"),
            ("א", "א"),
            (" ", "␣"),
            ("\n", "\\n"),
            ("\t", "\\t"),
            ("\x1b", "^["),
            ("\x7f", "^?"),
            ("\u{9b}", "U+009B"),
            ("\u{a0}", "U+00A0"),
            ("\u{202e}", "U+202E"),
            ("\u{fe0f}", "U+FE0F"),
            ("\u{301}", "◌\u{301}"),
            ("❤\u{fe0f}", "❤+"),
            ("👨\u{200d}👩\u{200d}👧", "👨+"),
            ("👍🏽", "👍+"),
            (&zalgo, "x+"),
        ];
        for (cluster, label) in cases {
            assert_eq!(of_cluster(cluster, false), label);
            assert!(of_cluster(cluster, true).is_ascii());
        }
    }

    #[test]
    fn every_code_point_has_a_label_that_is_seen_and_not_obeyed() {
        for c in char::MIN..=char::MAX {
            let label = of_cluster(c.encode_utf8(&mut [0; 4]), false);
            assert!(width(&label) > 0 && !label.chars().any(char::is_control), "{c:?}");
        }
    }

    #[test]
    fn running_text_keeps_its_spaces_and_loses_its_escapes() {
        assert_eq!(printable("a b\x1b[2J\u{202e}c\r\n"), "a b^[[2J<U+202E>c\\r\\n");
        assert_eq!(
            [excerpt("abcd", 4), excerpt("abcde", 4), excerpt("すももの", 6)],
            ["abcd", "abc…", "すも…"]
        );
    }
}
