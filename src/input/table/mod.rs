//! A table as people type it: `i=1, o=1, \s=2, \xFF=4`.

mod entry;
mod write;

use std::collections::HashMap;

use unicode_segmentation::UnicodeSegmentation;
use valli::{Symbol, Table};

use self::entry::Punctuation;
pub use self::{
    entry::symbol,
    write::{Escaping, write},
};
use super::too_long;
use crate::{
    subject::Unit,
    text::{Phrase, glyph, phrase},
};

pub struct TypedTable {
    pub unit: Unit,
    pub table: Table<Vec<u8>>,
    /// Two neighbouring rows that were typed the other way round, if there are any.
    pub swapped: Option<[Symbol; 2]>,
}

/// The table, in bytes if `unit` or one of its symbols calls for that.
pub fn parse(typed: &str, unit: Unit, max_len: usize) -> Result<TypedTable, Phrase> {
    // `cmd.exe` passes single quotes on. No table ends in one, since a table ends in a count.
    let unquoted = typed.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\''));
    let typed = unquoted.unwrap_or(typed);
    // `、` and `＝` can be symbols too, so they are punctuation only if nothing else makes sense.
    parse_with(Punctuation::Ascii, typed, unit, max_len)
        .or_else(|_| parse_with(Punctuation::FullWidth, typed, unit, max_len))
}

fn parse_with(
    punctuation: Punctuation,
    typed: &str,
    unit: Unit,
    max_len: usize,
) -> Result<TypedTable, Phrase> {
    let mut entries = Vec::new();
    let mut rest = punctuation.skip_spaces(typed);
    while !rest.is_empty() {
        let (symbol, count, after) = punctuation.entry(rest).ok_or_else(|| {
            let at = glyph::excerpt(rest, 16);
            phrase!(
                r"malformed table at '{at}'; write it like a=2,b=1. As a symbol, a space is \s, a byte is like \xFF, and a comma or = needs \ before it",
                r"頻度表の「{at}」が読めません。a=2,b=1 のように書いてください。記号の空白は \s、バイトは \xFF のように書き、カンマと = は前に \ を付けます",
            )
        })?;
        entries.push((symbol, count));
        rest = after;
    }
    let has_bytes = entries.iter().any(|(symbol, _)| str::from_utf8(symbol).is_err());
    let unit = if has_bytes { Unit::Bytes } else { unit };
    let mut places = HashMap::new();
    let mut bytes = 0usize;
    for (place, (symbol, count)) in entries.iter().enumerate() {
        check(symbol, *count, unit, places.insert(symbol, place).is_some())?;
        bytes = bytes.saturating_add(count.saturating_mul(symbol.len()));
    }
    if bytes > max_len {
        return Err(too_long(max_len));
    }
    let table = Table::from_counts(entries.clone())?;
    let (symbols, counts) = (table.symbols(), table.counts());
    // Equal counts make the better example, because their order is the harder to guess.
    let swapped = (1..symbols.len())
        .filter(|&row| places[&symbols[row - 1]] > places[&symbols[row]])
        .min_by_key(|&row| counts[row - 1] != counts[row])
        .map(|row| [Symbol(row - 1), Symbol(row)]);
    Ok(TypedTable { unit, table, swapped })
}

fn check(symbol: &[u8], count: usize, unit: Unit, repeated: bool) -> Result<(), Phrase> {
    let text = String::from_utf8_lossy(symbol);
    let cause = if unit == Unit::Bytes && symbol.len() > 1 {
        phrase!(
            r"is not one byte; write bytes like \xFF",
            r"は 1 バイトではありません。バイトは \xFF のように書きます"
        )
    } else if text.graphemes(true).count() > 1 || text == "\r\n" {
        phrase!(
            "is not one character; give each its own count",
            "は 1 文字ではありません。1 文字ずつ個数を書きます"
        )
    } else if repeated {
        phrase!("is there twice; give it one count", "が 2 回あります。個数は 1 つにまとめます")
    } else if count == 0 {
        phrase!("has a count of 0; leave it out", "の個数が 0 です。頻度表から除いてください")
    } else {
        return Ok(());
    };
    let shown = if let [byte] = symbol { glyph::of_byte(*byte) } else { glyph::excerpt(&text, 16) };
    let [english, japanese] = cause.0;
    Err(phrase!("malformed table: '{shown}' {english}", "頻度表の「{shown}」{japanese}"))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::text::Lang;

    fn read(typed: &str) -> Result<(Unit, Table<Vec<u8>>), String> {
        let read = parse(typed, Unit::Characters, 1000).map(|typed| (typed.unit, typed.table));
        read.map_err(|error| error.get(Lang::En).into())
    }

    #[test]
    fn spaces_and_order_do_not_matter() {
        let expected =
            Table::from_counts([(b"i".into(), 1), (b"d".into(), 2), (b"1".into(), 40)]).unwrap();
        for typed in ["i=1,d=2,1=40", " 1 = 40 , i = 1, d=2, ", "d=2 1=4_0\ni=1"] {
            assert_eq!(read(typed), Ok((Unit::Characters, expected.clone())), "{typed}");
        }
    }

    #[test]
    fn full_width_marks_divide_and_full_width_symbols_stay_themselves() {
        let cases: [(&str, &[(&str, usize)]); 10] = [
            ("あ=２、い=１", &[("あ", 2), ("い", 1)]),
            ("あ＝２，い＝１０、", &[("あ", 2), ("い", 10)]),
            ("\u{3000}あ\u{3000}＝\u{3000}２\u{3000}い＝１\u{3000}", &[("あ", 2), ("い", 1)]),
            ("あ＝２、い=1", &[("あ", 2), ("い", 1)]),
            ("Ａ＝１、A＝２、１＝３", &[("Ａ", 1), ("A", 2), ("１", 3)]),
            ("、＝１、＝＝２、\u{3000}＝３", &[("、", 1), ("＝", 2), ("\u{3000}", 3)]),
            ("あ＝２\u{3000}、＝１", &[("あ", 2), ("、", 1)]),
            // These three need no full-width punctuation, so they have none.
            ("、=1,＝=2 ，=3,\u{3000}=4", &[("、", 1), ("＝", 2), ("，", 3), ("\u{3000}", 4)]),
            ("a=1，000", &[("a", 1000)]),
            ("a=1\u{3000}0", &[("a", 10)]),
        ];
        for (typed, counts) in cases {
            let expected = Table::from_counts(counts.iter().map(|&(s, count)| (s.into(), count)));
            assert_eq!(read(typed), Ok((Unit::Characters, expected.unwrap())), "{typed}");
        }
        assert!(read("あ＝２、＝１").is_err());
    }

    #[test]
    fn escapes_write_any_symbol() {
        let (_, table) = read(r"\,=1,\==2,\s=3,\n=4,\\=5,\x41=6,\u{3059}=7,e\u{301}=8").unwrap();
        assert_eq!(table.symbols(), [",", "=", " ", "\n", "\\", "A", "す", "é"].map(Vec::from));
        assert_eq!(read(r"\xff=1,a=2").unwrap().0, Unit::Bytes);
    }

    #[test]
    fn single_quotes_that_a_shell_left_on_are_taken_off() {
        let table = |counts: &[(&str, usize)]| {
            let counts = counts.iter().map(|&(symbol, count)| (symbol.into(), count));
            Ok((Unit::Characters, Table::from_counts(counts).unwrap()))
        };
        assert_eq!(read(r"'b=1,\s=2'"), table(&[("b", 1), (" ", 2)]));
        assert_eq!(read("'=1,a=2"), table(&[("'", 1), ("a", 2)]));
    }

    #[test]
    fn a_mistake_is_named() {
        let cases = [
            ("a=1,b", "at 'b'"),
            ("a=x", "at 'a=x'"),
            ("a=1,,=2", "at ',=2'"),
            (r"\q=1", r"at '\q=1'"),
            ("ab=1", "not one character"),
            (r"\xff=1,す=1", "not one byte"),
            ("a=1,a=2", "twice"),
            ("a=0", "count of 0"),
            ("す=400", "longer than the limit"),
            ("a=99999999999999999999999,b=1", "longer than the limit"),
        ];
        for (typed, cause) in cases {
            assert!(read(typed).unwrap_err().contains(cause), "{typed}");
        }
    }

    proptest! {
        #![proptest_config(crate::seeded(3000))]

        #[test]
        fn a_table_is_the_same_in_either_width(
            counts in prop::collection::btree_map("[aあＡ１1、，＝\u{3000}]", 1..20usize, 1..6),
            equals in "[=＝]",
            comma in "[,，、] ?|[ \u{3000}]",
            zero in prop::sample::select(&['0', '０'][..]),
        ) {
            let digits = |count: usize| -> String {
                count.to_string().bytes().flat_map(|digit| (zero..).nth((digit - b'0').into())).collect()
            };
            let entries: Vec<_> =
                counts.iter().map(|(symbol, &count)| format!("{symbol}{equals}{}", digits(count))).collect();
            let expected = Table::from_counts(counts.into_iter().map(|(s, count)| (s.into(), count)));
            prop_assert_eq!(read(&entries.join(&comma)), Ok((Unit::Characters, expected.unwrap())));
        }

        #[test]
        fn any_text_is_refused_safely_or_within_the_limit(
            typed in r"([a-c]=[0-9]{1,3},?|\\[xus,]|\\u\{[0-9a-f]{0,7}\}|[=, 0-9a-f\x1b＝、２\u{3000}]|.){0,6}",
        ) {
            match read(&typed) {
                Ok((_, table)) => prop_assert!(table.message_len() <= 1000),
                Err(error) => prop_assert!(!error.chars().any(char::is_control)),
            }
        }
    }
}
