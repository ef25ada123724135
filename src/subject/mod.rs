//! What is being stepped through: the symbols, and the machine that runs on them.

mod comparison;
mod doubt;
mod mirror;
mod stepper;
mod utf8;

use std::collections::HashMap;

use valli::{Symbol, Table};

pub use self::{
    comparison::{Comparison, Difference},
    doubt::Doubt,
    mirror::matching_step,
    stepper::{Direction, Stepper},
    utf8::LONGEST as LONGEST_CHARACTER,
};
use crate::text::{Lang, Phrase, glyph, grouped, plural, tr, width};

/// The columns of a message that its title shows.
pub const TITLE_COLUMNS: usize = 24;

impl Direction {
    pub fn opposite(self) -> Self {
        match self {
            Self::Encode => Self::Decode,
            Self::Decode => Self::Encode,
        }
    }
}

/// What one cell holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    /// Grapheme clusters.
    Characters,
    Bytes,
}

impl Unit {
    pub fn count(self, count: usize, lang: Lang) -> String {
        let (n, s) = (grouped(count), plural(count));
        match self {
            Self::Characters => tr!(lang, "{n} character{s}", "{n}文字"),
            Self::Bytes => tr!(lang, "{n} byte{s}", "{n}バイト"),
        }
    }
}

/// Input exactly as it came, kept so that it can be read again in the other unit.
#[derive(Clone, Debug)]
pub struct Saved {
    pub bytes: Vec<u8>,
    /// A file's final newline is not part of its text.
    pub is_file: bool,
    /// The encoding that the user named for it.
    pub encoding: Option<&'static str>,
}

/// What the symbol numbers of a machine stand for.
#[derive(Clone, Debug)]
pub struct Subject {
    /// Safe to print.
    pub title: String,
    /// The title is a file's name. Any other may give the message away.
    pub is_named_by_file: bool,
    pub unit: Unit,
    /// Each symbol is one byte, or the UTF-8 of one character.
    pub table: Table<Vec<u8>>,
    /// How many cells the message has.
    pub len: usize,
    /// What was done or guessed in reading it.
    pub notes: Vec<Phrase>,
    pub doubt: Option<Doubt>,
    /// It came as a number, to be compared with that of a message.
    pub comparison: Option<Comparison>,
    pub saved: Option<Saved>,
    /// It was made from another message, and not opened or typed.
    pub is_rearranged: bool,
    /// The columns that the widest label takes.
    pub label_width: usize,
    /// The cells are bytes of UTF-8 text, in which some characters take several.
    pub has_split_characters: bool,
    /// The base-2 logarithm of the largest radix.
    pub widest_radix_bits: f64,
    /// Whether symbols are shown in ASCII only.
    is_ascii: bool,
    labels: Vec<String>,
    /// The base-2 logarithm of the combiner as each symbol's turn comes.
    combiner_bits: Vec<f64>,
}

impl Subject {
    pub fn new(title: String, unit: Unit, table: Table<Vec<u8>>, ascii: bool) -> Self {
        let labels = labels(table.symbols(), unit, ascii);
        let len = table.message_len();
        let (mut remaining, mut bits) = (len, 0.0);
        let combiner = |&count| {
            let before = bits;
            bits += valli::binomial_bits(remaining, count);
            remaining -= count;
            before
        };
        let combiner_bits: Vec<f64> = table.counts().iter().map(combiner).collect();
        let widest_radix_bits =
            combiner_bits.windows(2).map(|pair| pair[1] - pair[0]).fold(0.0, f64::max);
        let has_split_characters = unit == Unit::Bytes && utf8::has_split_characters(&table);
        let label_width = labels.iter().map(|label| width(label)).max().unwrap_or(1);
        Self {
            title,
            is_named_by_file: false,
            unit,
            table,
            len,
            notes: Vec::new(),
            doubt: None,
            comparison: None,
            saved: None,
            is_rearranged: false,
            label_width,
            has_split_characters,
            widest_radix_bits,
            is_ascii: ascii,
            labels,
            combiner_bits,
        }
    }

    /// The same symbols in another order, which no file holds.
    pub fn rearranged(&self, title: String) -> Self {
        Self {
            title,
            notes: Vec::new(),
            is_named_by_file: false,
            doubt: None,
            comparison: None,
            saved: None,
            is_rearranged: true,
            ..self.clone()
        }
    }

    /// The start of a message, as a title.
    pub fn excerpt(&self, message: &[Symbol]) -> String {
        // A character may take four cells.
        let start = &message[..message.len().min(4 * (TITLE_COLUMNS + 1))];
        glyph::excerpt(&self.text(start), TITLE_COLUMNS)
    }

    /// Cells as running text, in which the bytes of one character are that character.
    pub fn text(&self, mut cells: &[Symbol]) -> String {
        let mut text = String::new();
        while let Some(&first) = cells.first() {
            let (shown, len) = self.character(cells).unwrap_or_else(|| (self.inline(first), 1));
            text += &shown;
            cells = &cells[len..];
        }
        text
    }

    /// The character of several bytes that these cells begin with, and how many cells it takes.
    pub fn character(&self, cells: &[Symbol]) -> Option<(String, usize)> {
        if !self.has_split_characters {
            return None;
        }
        let first = utf8::first_character(&self.bytes(&cells[..cells.len().min(utf8::LONGEST)]))?;
        let label = glyph::of_cluster(first.encode_utf8(&mut [0; 4]), self.is_ascii);
        (!first.is_ascii()).then(|| (glyph::bracketed(label), first.len_utf8()))
    }

    /// The title, or a word for a message that has none.
    pub fn name(&self, lang: Lang) -> &str {
        if self.title.is_empty() {
            lang.pick(["(empty)", "(空のメッセージ)"])
        } else {
            &self.title
        }
    }

    /// Whether it reads as text. Other bytes are better shown in hexadecimal.
    pub fn is_text(&self) -> bool {
        if self.unit == Unit::Characters {
            return true;
        }
        let entries = self.table.symbols().iter().zip(self.table.counts());
        let legible = entries.filter(|(symbol, _)| match symbol[..] {
            [b' '..=b'~' | b'\n' | b'\r' | b'\t'] => true,
            [0x80..=0xff] => self.has_split_characters,
            _ => false,
        });
        legible.map(|(_, &count)| count as f64).sum::<f64>() >= 0.9 * self.len as f64
    }

    pub fn label(&self, symbol: Symbol) -> &str {
        self.labels.get(symbol.0).map_or("", String::as_str)
    }

    pub fn distinct(&self) -> usize {
        self.labels.len()
    }

    /// The table's last symbol, which is never coded.
    pub fn filler(&self) -> Symbol {
        Symbol(self.distinct().saturating_sub(1))
    }

    /// The logarithm of a symbol's combiner. For the filler, that of the count of arrangements.
    pub fn combiner_bits(&self, symbol: Symbol) -> f64 {
        self.combiner_bits.get(symbol.0).copied().unwrap_or(0.0)
    }

    /// The length of the message in bytes.
    pub fn byte_len(&self) -> usize {
        self.table.symbols().iter().zip(self.table.counts()).map(|(s, count)| s.len() * count).sum()
    }

    pub fn bytes(&self, message: &[Symbol]) -> Vec<u8> {
        message.iter().flat_map(|symbol| &self.table.symbols()[symbol.0]).copied().collect()
    }

    /// A symbol as part of running text, where a space can be itself.
    pub fn inline(&self, symbol: Symbol) -> String {
        let (label, bytes) = (self.label(symbol), &self.table.symbols()[symbol.0][..]);
        match (self.unit, bytes) {
            (_, b" ") => " ".into(),
            (Unit::Bytes, [byte]) if !byte.is_ascii_graphic() && !label.starts_with('\\') => {
                format!("\\x{label}")
            }
            _ => glyph::bracketed(label.into()),
        }
    }

    /// The symbol that the user means by its text or its label.
    pub fn find(&self, typed: &[u8]) -> Option<Symbol> {
        let by_text = self.table.symbols().iter().position(|symbol| symbol == typed);
        by_text
            .or_else(|| self.labels.iter().position(|label| label.as_bytes() == typed))
            .map(Symbol)
    }
}

fn labels(symbols: &[Vec<u8>], unit: Unit, ascii: bool) -> Vec<String> {
    let mut partial = HashMap::new();
    let label = |symbol: &Vec<u8>| {
        let mut label = match (unit, &symbol[..]) {
            (Unit::Bytes, &[byte]) if byte != b' ' => glyph::of_byte(byte),
            _ => glyph::of_cluster(&String::from_utf8_lossy(symbol), ascii),
        };
        // Clusters that are shown in part are numbered, so that no two look the same.
        if label.len() > 1 && label.ends_with(glyph::MORE) {
            let seen = partial.entry(label.clone()).and_modify(|seen| *seen += 1).or_insert(1);
            label.extend((*seen > 1).then(|| seen.to_string()));
        }
        label
    };
    symbols.iter().map(label).collect()
}
