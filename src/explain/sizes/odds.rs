//! Three ways to give each cell a chance. Chances that multiply to 1 in N are worth log2 N bits.
//!
//! Each product depends only on how many of each symbol have been read, and not on their order.

use std::{f64::consts::LN_2, ops::Range};

use valli::{Index, Symbol};

use crate::{
    explain::Facts,
    subject::Stepper,
    text::{Lang, Text, tr},
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Odds {
    Fixed,
    CountedDown,
    Learned,
}

/// One cell, and what came before it.
#[derive(Clone, Copy)]
pub struct ReadCell {
    pub index: Index,
    pub symbol: Symbol,
    /// Earlier cells with the same symbol.
    pub seen: usize,
    /// Different symbols among the earlier cells, which a decode does not know yet.
    pub different: Option<usize>,
}

impl Odds {
    pub const ALL: [Self; 3] = [Self::Fixed, Self::CountedDown, Self::Learned];

    pub fn name(self) -> Text {
        match self {
            Self::Fixed => ["fixed", "固定"],
            Self::CountedDown => ["counted down", "残り個数"],
            Self::Learned => ["learned", "適応型"],
        }
    }

    pub fn rule(self) -> Text {
        match self {
            Self::Fixed => ["count ÷ length", "個数 ÷ 長さ"],
            Self::CountedDown => ["count left ÷ cells left", "残り個数 ÷ 残りのセル"],
            Self::Learned => ["from the cells read so far", "読んだセルから予測"],
        }
    }

    /// The rule of fixed odds, when only the tops of their fractions are shown.
    pub fn shared_bottom(len: usize, lang: Lang) -> String {
        tr!(lang, "each ÷ {len}", "分母は {len}")
    }

    /// As a fraction that is not reduced, so that its rule can be seen.
    pub fn chance(self, counts: &[usize], len: usize, cell: ReadCell) -> Option<(usize, usize)> {
        let (count, Index(read)) = (counts[cell.symbol.0], cell.index);
        Some(match self {
            Self::Fixed => (count, len),
            Self::CountedDown => (count - cell.seen, len - read),
            Self::Learned if read == 0 => (1, 1),
            Self::Learned if cell.seen == 0 => (cell.different?, 2 * read),
            Self::Learned => (2 * cell.seen - 1, 2 * read),
        })
    }

    /// For the start of a message, in which each symbol has been `read` so often.
    pub fn bits(self, counts: &[usize], read: &[usize]) -> f64 {
        match self {
            Self::Fixed => fixed_bits(counts, read),
            Self::CountedDown => {
                let left = counts.iter().zip(read).map(|(count, read)| count - read);
                (arrangements_bits(counts.iter().copied()) - arrangements_bits(left)).max(0.0)
            }
            Self::Learned => learned_bits(read),
        }
    }
}

/// Those of these cells that are known, and how often each symbol has been read by their end.
pub fn read_cells(
    stepper: &Stepper,
    facts: &Facts,
    indexes: Range<usize>,
) -> (Vec<Option<ReadCell>>, Vec<usize>) {
    let mut read = read_before(stepper, Index(indexes.start));
    let mut different = read.iter().filter(|&&count| count > 0).count();
    let reading = |index: Index| {
        let symbol = stepper.machine().cell(index)?.symbol;
        if facts.is_decoding() {
            let seen = (!facts.is_unplaced(symbol)).then(|| stepper.count_before(symbol, index))?;
            return Some(ReadCell { index, symbol, seen, different: None });
        }
        let cell = ReadCell { index, symbol, seen: read[symbol.0], different: Some(different) };
        different += usize::from(cell.seen == 0);
        read[symbol.0] += 1;
        Some(cell)
    };
    (indexes.map(Index).map(reading).collect(), read)
}

/// How often each symbol comes before an index. In a decode, that holds for the placed ones.
fn read_before(stepper: &Stepper, index: Index) -> Vec<usize> {
    let coded = (0..stepper.subject.filler().0).map(Symbol);
    let mut read: Vec<_> = coded.map(|symbol| stepper.count_before(symbol, index)).collect();
    read.push(index.0.saturating_sub(read.iter().sum()));
    read
}

pub fn fixed_bits(counts: &[usize], read: &[usize]) -> f64 {
    let len = counts.iter().sum::<usize>() as f64;
    let (mut bits, mut rest) = (0.0, read);
    for same in counts.chunk_by(|a, b| a == b) {
        let cells: usize = rest.split_off(..same.len()).unwrap_or_default().iter().sum();
        bits += cells as f64 * (len / same[0] as f64).log2();
    }
    bits
}

/// The bottoms are 2, 4, 6 and so on. The tops are 1, 2, 3… for new symbols, and 1, 3, 5… for each
/// symbol's later cells.
pub fn learned_bits(read: &[usize]) -> f64 {
    let evens = |terms: usize| terms as f64 + factorial_bits(terms);
    let odds = |terms: usize| factorial_bits(2 * terms) - evens(terms);
    let repeats = read.iter().filter_map(|count| count.checked_sub(1));
    let tops =
        factorial_bits(repeats.clone().count().saturating_sub(1)) + repeats.map(odds).sum::<f64>();
    (evens(read.iter().sum::<usize>().saturating_sub(1)) - tops).max(0.0)
}

fn arrangements_bits(counts: impl Iterator<Item = usize> + Clone) -> f64 {
    factorial_bits(counts.clone().sum()) - counts.map(factorial_bits).sum::<f64>()
}

pub fn factorial_bits(n: usize) -> f64 {
    libm::lgamma(n as f64 + 1.0) / LN_2
}
