use std::{
    hash::Hash,
    ops::Range,
    sync::{Arc, OnceLock},
};

use num_bigint::BigUint;

use crate::{
    Error,
    cached::cached,
    math::{big, binomial, binomial_bits, radix},
    pool,
};

/// The fast path's error bounds hold for messages up to this long.
const MAX_LEN: usize = u32::MAX as usize;

/// A symbol's row in its [`Table`], from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(pub usize);

/// The symbols of a message in coding order: by ascending count, and ties by ascending symbol.
#[derive(Clone, Debug)]
pub struct Table<S> {
    symbols: Vec<S>,
    counts: Vec<usize>,
    arrangements: OnceLock<BigUint>,
}

impl<S: PartialEq> PartialEq for Table<S> {
    fn eq(&self, other: &Self) -> bool {
        self.symbols == other.symbols && self.counts == other.counts
    }
}

impl<S: Eq> Eq for Table<S> {}

impl<S: Ord + Hash + Clone> Table<S> {
    /// Counts a message. Also gives the message with each symbol replaced by its row.
    pub fn tally(message: &[S]) -> (Self, Vec<Symbol>) {
        let mut first_seen = foldhash::HashMap::default();
        let mut entries: Vec<(usize, &S, usize)> = Vec::new();
        let mut cells = Vec::with_capacity(message.len());
        for symbol in message {
            let seen = *first_seen.entry(symbol).or_insert(entries.len());
            if seen == entries.len() {
                entries.push((0, symbol, seen));
            }
            entries[seen].0 += 1;
            cells.push(Symbol(seen));
        }
        entries.sort_unstable();
        let mut rows = vec![0; entries.len()];
        for (row, &(_, _, seen)) in entries.iter().enumerate() {
            rows[seen] = row;
        }
        for cell in &mut cells {
            cell.0 = rows[cell.0];
        }
        let (counts, symbols) = entries.iter().map(|&(count, s, _)| (count, s.clone())).unzip();
        (Self { symbols, counts, arrangements: OnceLock::new() }, cells)
    }

    /// A table from symbols and counts in any order. The counts may add up to at most 2³² − 1.
    pub fn from_counts(entries: impl IntoIterator<Item = (S, usize)>) -> Result<Self, Error> {
        let mut entries: Vec<_> = entries.into_iter().collect();
        entries.sort_unstable();
        if entries.windows(2).any(|pair| pair[0].0 == pair[1].0) {
            return Err(Error::RepeatedSymbol);
        }
        entries.sort_by_key(|&(_, count)| count);
        let (symbols, counts): (Vec<S>, Vec<usize>) = entries.into_iter().unzip();
        if counts.contains(&0) {
            return Err(Error::ZeroCount);
        }
        if counts.iter().map(|&count| count as u128).sum::<u128>() > MAX_LEN as u128 {
            return Err(Error::TooLong { limit: MAX_LEN });
        }
        Ok(Self { symbols, counts, arrangements: OnceLock::new() })
    }
}

impl<S> Table<S> {
    /// The symbols, in coding order.
    pub fn symbols(&self) -> &[S] {
        &self.symbols
    }

    /// Each symbol's count, in the same order.
    pub fn counts(&self) -> &[usize] {
        &self.counts
    }

    /// How many cells a message with this table has.
    pub fn message_len(&self) -> usize {
        self.counts.iter().sum()
    }

    /// How many messages have this table. Their numbers are `0..arrangements`.
    pub fn arrangements(&self) -> BigUint {
        let product = |rounds: Vec<Round>| {
            pool::run(self.message_len(), || radix::product(&radices(&rounds)))
        };
        cached(&self.arrangements, || product(self.rounds())).clone()
    }

    /// The base-2 logarithm of [`arrangements`](Self::arrangements): approximate, and quick.
    pub fn arrangements_bits(&self) -> f64 {
        self.rounds().iter().map(|round| binomial_bits(round.remaining, round.count)).sum()
    }

    pub(crate) fn rounds(&self) -> Vec<Round> {
        let (len, mut before) = (self.message_len(), 0);
        let coded = &self.counts[..self.counts.len().saturating_sub(1)];
        let round = |(row, &count)| {
            let round = Round { symbol: Symbol(row), count, remaining: len - before, before };
            before += count;
            round
        };
        coded.iter().enumerate().map(round).collect()
    }

    /// Refuses a number that is no arrangement's. Logarithms settle all but the close cases.
    pub(crate) fn check(&self, number: &BigUint) -> Result<(), Error> {
        let spare_bits = self.arrangements_bits() - big::log2(number);
        let doubt = 1e-3 + 1e-13 * self.message_len() as f64 * self.counts.len() as f64;
        let fits =
            if spare_bits.abs() > doubt { spare_bits > 0.0 } else { *number < self.arrangements() };
        if fits { Ok(()) } else { Err(Error::NumberOutOfRange) }
    }
}

/// The coding of one symbol. Every symbol but the table's last has a round.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Round {
    /// The symbol being coded.
    pub symbol: Symbol,
    /// How often it occurs.
    pub count: usize,
    /// The cells that earlier symbols have left free.
    pub remaining: usize,
    before: usize,
}

impl Round {
    /// Where this round's cells are in a list of all cells in coding order.
    pub(crate) fn cells(&self) -> Range<usize> {
        self.before..self.before + self.count
    }

    pub(crate) fn radix(&self) -> Arc<BigUint> {
        Arc::new(binomial(self.remaining, self.count))
    }
}

pub fn radices(rounds: &[Round]) -> Vec<Arc<BigUint>> {
    pool::map(rounds, Round::radix)
}

/// How many cells these first rounds of a table code.
pub fn coded_cells(rounds: &[Round]) -> usize {
    rounds.last().map_or(0, |round| round.cells().end)
}
