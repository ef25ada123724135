//! How long the message is under each coder, with the table's cost kept apart.

mod coders;
mod curve;
pub mod words;

use valli::{BigUint, Symbol, Table, vli};

pub use self::{
    coders::{Huffman, WORD_BITS},
    curve::Point,
};
use super::Amount;
use crate::subject::{Subject, Unit};

/// What follows from the table alone, in bits.
#[derive(Clone, Copy)]
pub struct Cost {
    pub raw: u64,
    /// The Shannon bound for the message's own frequencies.
    pub entropy: f64,
    pub arrangements: Amount,
    /// The bit length of the last arrangement's number.
    pub number: u64,
    pub table: u64,
}

impl Cost {
    pub fn new(subject: &Subject, arrangements: &BigUint) -> Self {
        Self {
            raw: 8 * subject.byte_len() as u64,
            entropy: entropy(subject.table.counts()),
            arrangements: Amount::of(arrangements),
            number: (arrangements - 1u32).bits(),
            table: counts_bits(&subject.table) + symbols_bits(subject.table.symbols()),
        }
    }

    /// The Shannon bound, rounded up to whole bits.
    pub fn shannon(&self) -> u64 {
        // A bound that is a whole number must not be rounded up by floating-point dust.
        (self.entropy * (1.0 - 1e-13)).ceil() as u64
    }

    pub fn is_under_shannon(&self) -> bool {
        self.number < self.shannon()
    }
}

/// The whole comparison, which needs the message itself.
pub struct Sizes {
    pub cost: Cost,
    pub huffman: Huffman,
    /// The symbols and their code lengths, which is all that a Huffman decoder needs.
    pub huffman_table: u64,
    pub range: u64,
    pub ans: u64,
    /// Bits for each symbol, as more and more of the message is coded.
    pub curve: Vec<Point>,
    /// The counts, symbols and number of the `.vli` file, when the symbols are bytes.
    pub file: Option<[Vec<u8>; 3]>,
}

impl Sizes {
    /// The `.vli` file needs the number, so without one it is left out.
    pub fn new(subject: &Subject, message: &[Symbol], number: Option<&BigUint>) -> Self {
        let table = &subject.table;
        let cost = Cost::new(subject, &table.arrangements());
        let huffman = Huffman::new(table.counts());
        let (range, ans) = coders::stream_bits(table.counts(), message).unwrap_or_default();
        let file = |number: &BigUint| {
            let symbols = table.symbols().iter().rev().flatten().copied().collect();
            [vli::packed_counts(table), symbols, number.to_bytes_be()]
        };
        Self {
            // A lone symbol has no codeword, so only its count can give the message.
            huffman_table: if subject.distinct() < 2 {
                cost.table
            } else {
                huffman.lengths_bits() + symbols_bits(table.symbols())
            },
            cost,
            huffman,
            range,
            ans,
            curve: curve::points(subject, message),
            file: number.filter(|_| subject.unit == Unit::Bytes).map(file),
        }
    }

    pub fn file_bytes(&self) -> Option<usize> {
        Some(self.file.as_ref()?.iter().map(Vec::len).sum())
    }
}

/// The bits that Valli spends on one occurrence of each symbol: its share of the symbol's radix.
pub fn bits_each(subject: &Subject, symbol: Symbol) -> f64 {
    if symbol == subject.filler() {
        return 0.0;
    }
    let radix_bits = subject.combiner_bits(Symbol(symbol.0 + 1)) - subject.combiner_bits(symbol);
    radix_bits / subject.table.counts()[symbol.0] as f64
}

fn entropy(counts: &[usize]) -> f64 {
    let len = counts.iter().sum::<usize>() as f64;
    let mut bits = 0.0;
    for same in counts.chunk_by(|a, b| a == b) {
        bits += (same.len() * same[0]) as f64 * (len / same[0] as f64).log2();
    }
    bits
}

fn counts_bits<S>(table: &Table<S>) -> u64 {
    8 * vli::packed_counts(table).len() as u64
}

fn symbols_bits<'a>(symbols: impl IntoIterator<Item = &'a Vec<u8>>) -> u64 {
    symbols.into_iter().map(|symbol| 8 * symbol.len() as u64).sum()
}
