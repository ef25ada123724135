//! How long the message is under each coder, with the table's cost kept apart.

pub mod coders;
pub mod curve;
pub mod odds;
pub mod picture;
pub mod stored;
pub mod verdict;
pub mod words;

use valli::{BigUint, Symbol, Table, vli};

use self::coders::Huffman;
use super::Amount;
use crate::subject::Subject;

/// A `.vli` table opens with the width of its first entry, in this many bits.
const WIDTH_BITS: u64 = 6;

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
    pub huffman: u64,
    /// The symbols and their code lengths, which is all that a Huffman decoder needs.
    pub huffman_table: u64,
    /// The learned odds, and what they leave unsaid: the symbols and the length.
    pub adaptive: (f64, u64),
}

impl Cost {
    pub fn new(subject: &Subject, arrangements: &BigUint) -> Self {
        let (counts, symbols) = (subject.table.counts(), symbols_bits(subject.table.symbols()));
        let (table, huffman) = (counts_bits(&subject.table) + symbols, Huffman::new(counts));
        Self {
            raw: 8 * subject.byte_len() as u64,
            entropy: odds::fixed_bits(counts, counts),
            arrangements: Amount::of(arrangements),
            number: (arrangements - 1u32).bits(),
            table,
            huffman: huffman.bits,
            // A lone symbol has no codeword, so only its count can give the message.
            huffman_table: if counts.len() < 2 { table } else { huffman.lengths_bits() + symbols },
            adaptive: (odds::learned_bits(counts), symbols + length_bits(subject.len)),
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

/// The bits that Valli spends on one occurrence of each symbol: its share of the symbol's radix.
fn bits_each(subject: &Subject, symbol: Symbol) -> f64 {
    if symbol == subject.filler() {
        return 0.0;
    }
    let radix_bits = subject.combiner_bits(Symbol(symbol.0 + 1)) - subject.combiner_bits(symbol);
    radix_bits / subject.table.counts()[symbol.0] as f64
}

fn bit_length(count: usize) -> u64 {
    (usize::BITS - count.leading_zeros()).into()
}

/// A length, stored as the table stores its first count.
fn length_bits(len: usize) -> u64 {
    WIDTH_BITS + bit_length(len)
}

fn counts_bits<S>(table: &Table<S>) -> u64 {
    8 * vli::packed_counts(table).len() as u64
}

fn symbols_bits<'a>(symbols: impl IntoIterator<Item = &'a Vec<u8>>) -> u64 {
    symbols.into_iter().map(|symbol| 8 * symbol.len() as u64).sum()
}
