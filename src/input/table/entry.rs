//! One `symbol=count`, and what divides it from the next.

use unicode_normalization::UnicodeNormalization;

use crate::{input::parse, text::narrow};

/// The characters that stand between the symbols and the counts.
#[derive(Clone, Copy, PartialEq)]
pub enum Punctuation {
    Ascii,
    /// Also what an input method types with the same keys: `あ＝２、い＝１`.
    FullWidth,
}

impl Punctuation {
    fn is_space(self, c: char) -> bool {
        c.is_ascii_whitespace() || (self == Self::FullWidth && c == '\u{3000}')
    }

    fn is_comma(self, c: char) -> bool {
        c == ',' || (self == Self::FullWidth && matches!(c, '，' | '、' | '､'))
    }

    fn is_equals(self, c: char) -> bool {
        c == '=' || (self == Self::FullWidth && c == '＝')
    }

    fn divides(self, c: char) -> bool {
        self.is_space(c) || self.is_comma(c) || self.is_equals(c)
    }

    /// One symbol, its count, and the text from the next entry on.
    pub fn entry(self, text: &str) -> Option<(Vec<u8>, usize, &str)> {
        let is_space = |c| self.is_space(c);
        let (symbol, rest) = symbol_with(self, text)?;
        let rest = rest.trim_start_matches(is_space).strip_prefix(|c| self.is_equals(c))?;
        let rest = rest.trim_start_matches(is_space);
        let (count, rest) = rest.split_at(rest.find(|c| self.divides(c)).unwrap_or(rest.len()));
        let rest = match rest.strip_prefix(is_space) {
            Some(rest) => {
                let rest = self.skip_spaces(rest);
                self.skip_one(rest, Self::is_comma).unwrap_or(rest)
            }
            None if rest.is_empty() => rest,
            None => rest.strip_prefix(|c| self.is_comma(c))?,
        };
        Some((symbol, parse::count(count).ok()?, self.skip_spaces(rest)))
    }

    /// The text after one mark of this kind. A full-width mark with a count of its own is a symbol.
    fn skip_one(self, text: &str, kind: fn(Self, char) -> bool) -> Option<&str> {
        let rest = text.strip_prefix(|c| kind(self, c))?;
        let has_count =
            rest.trim_ascii_start().strip_prefix(|c| self.is_equals(c)).is_some_and(|count| {
                count.trim_ascii_start().starts_with(|c| narrow(c).is_ascii_digit())
            });
        (text.as_bytes()[0].is_ascii() || !has_count).then_some(rest)
    }

    pub fn skip_spaces(self, mut text: &str) -> &str {
        while let Some(rest) = self.skip_one(text, Self::is_space) {
            text = rest;
        }
        text
    }
}

/// The symbol at the start of `text`, with its escapes undone, and the text after it.
pub fn symbol(text: &str) -> Option<(Vec<u8>, &str)> {
    symbol_with(Punctuation::Ascii, text)
}

fn symbol_with(punctuation: Punctuation, mut text: &str) -> Option<(Vec<u8>, &str)> {
    let mut bytes = Vec::new();
    let hex =
        |digits: &str| u32::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'));
    while let Some(c) = text.chars().next() {
        // Only ASCII punctuation needs an escape to be a symbol.
        if punctuation.divides(c) && (c.is_ascii() || !bytes.is_empty()) {
            break;
        }
        text = &text[c.len_utf8()..];
        let c = if c != '\\' {
            c
        } else if let Some(rest) = text.strip_prefix('x') {
            bytes.push(hex(rest.get(..2)?)? as u8);
            text = &rest[2..];
            continue;
        } else if let Some(rest) = text.strip_prefix("u{") {
            let (digits, rest) = rest.split_once('}')?;
            text = rest;
            char::from_u32(hex(digits)?)?
        } else {
            let (escape, rest) = text.split_at_checked(1)?;
            text = rest;
            match escape {
                "s" => ' ',
                "n" => '\n',
                "t" => '\t',
                "r" => '\r',
                "," | "=" | "\\" | " " => escape.chars().next()?,
                _ => return None,
            }
        };
        bytes.extend(c.encode_utf8(&mut [0; 4]).bytes());
    }
    let bytes =
        str::from_utf8(&bytes).map(|s| s.nfc().collect::<String>().into()).unwrap_or(bytes.clone());
    (!bytes.is_empty()).then_some((bytes, text))
}
