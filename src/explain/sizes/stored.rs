//! What is stored, field by field: the counts, the symbols and the number.

use valli::{BigUint, Symbol, vli};

use super::{Cost, WIDTH_BITS, bit_length};
use crate::{
    explain::glossary::Word,
    subject::{Subject, Unit},
    text::{Phrase, Text, phrase},
};

/// A message of more bits than this is shown only by the start of each field.
const SHORT: u64 = 256;

pub struct Stored {
    pub bits: u64,
    pub is_short: bool,
    pub fields: [StoredField; 3],
}

pub struct StoredField {
    pub name: Text,
    pub bits: u64,
    /// Binary digits, each group with what it says.
    pub groups: Vec<(String, Phrase)>,
    /// Its part of the `.vli` file, when the symbols are bytes.
    pub bytes: Option<Vec<u8>>,
}

impl Stored {
    pub fn new(subject: &Subject, cost: &Cost, number: &BigUint) -> Self {
        let field = |name, bits, groups, bytes: Vec<u8>| StoredField {
            name,
            bits,
            groups,
            bytes: (subject.unit == Unit::Bytes).then_some(bytes),
        };
        let (counts, symbols) = (vli::packed_counts(&subject.table), subject.table.symbols());
        let counts_bits = 8 * counts.len() as u64;
        let spelled = |row: usize| {
            let digits = symbols[row].iter().map(|byte| format!("{byte:08b}")).collect();
            (digits, Phrase::new(|_| subject.label(Symbol(row)).into()))
        };
        let spellings = (0..symbols.len()).rev().take(SHORT as usize).map(spelled).collect();
        let digit = |place| if number.bit(place) { '1' } else { '0' };
        let digits: Vec<_> = (0..cost.number).rev().take(SHORT as usize).map(digit).collect();
        let eights = digits
            .rchunks(8)
            .rev()
            .map(|eight| (eight.iter().collect(), phrase!("", "")))
            .collect();
        Self {
            bits: cost.number + cost.table,
            is_short: cost.number + cost.table <= SHORT,
            fields: [
                field(["counts", "個数"], counts_bits, count_groups(subject, counts_bits), counts),
                field(
                    ["symbols", "記号"],
                    cost.table - counts_bits,
                    spellings,
                    symbols.iter().rev().flatten().copied().collect(),
                ),
                field(Word::Number.name(), cost.number, eights, number.to_bytes_be()),
            ],
        }
    }

    pub fn file_bytes(&self) -> Option<usize> {
        self.fields.iter().map(|field| Some(field.bytes.as_ref()?.len())).sum()
    }
}

/// Largest first, each as wide as the one before needed, and then a 0 that ends them.
fn count_groups(subject: &Subject, bits: u64) -> Vec<(String, Phrase)> {
    let binary = |value: usize, width: u64| {
        (0..width)
            .rev()
            .map(|place| if value >> place & 1 == 1 { '1' } else { '0' })
            .collect::<String>()
    };
    let counts = subject.table.counts();
    let mut width = bit_length(counts.last().copied().unwrap_or(0));
    let mut groups = vec![(binary(width as usize, WIDTH_BITS), phrase!("width", "幅"))];
    for &count in counts.iter().rev().take(SHORT as usize) {
        groups.push((binary(count, width), phrase!("{count}", "{count}")));
        width = bit_length(count);
    }
    groups.push((binary(0, width), phrase!("end", "終端")));
    let used: usize = groups.iter().map(|(digits, _)| digits.len()).sum();
    groups.push((binary(0, (bits - used as u64) % 8), phrase!("pad", "余白")));
    groups.retain(|(digits, _)| !digits.is_empty());
    groups
}
