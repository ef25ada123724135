//! The cells whose symbols a decoder has found.
//!
//! Nothing here is forgotten on a step back, and a seek may have found more than it needed. The
//! decoder shows only what its step has placed, so its clones can share one message without copying it.

use std::{collections::BTreeMap, sync::Arc};

use crate::{Index, Round, Symbol, machine::solution::Message};

#[derive(Clone, Debug, Default)]
pub struct Found {
    /// The first rounds, as the last seek found them. Each of them is whole.
    sought: Arc<Message>,
    /// The cells that steps have found since: round by round, and from the right within a round.
    stepped: Vec<Index>,
    /// The symbols of those cells.
    symbols: BTreeMap<Index, Symbol>,
}

impl Found {
    pub fn new(sought: Arc<Message>) -> Self {
        Self { sought, ..Self::default() }
    }

    /// Adds the cell that comes next in the decode.
    pub fn push(&mut self, index: Index, symbol: Symbol) {
        self.stepped.push(index);
        self.symbols.insert(index, symbol);
    }

    pub fn symbol(&self, index: Index) -> Option<Symbol> {
        self.symbols.get(&index).or(self.sought.symbols.get(index.0)).copied()
    }

    /// The cell of a round's `k`-th occurrence, where `k` is from 1 to its count.
    pub fn cell(&self, round: Round, k: usize) -> Option<Index> {
        let slot = if self.was_sought(round) { k - 1 } else { round.count - k };
        self.cells(round).get(slot).copied()
    }

    /// The inverse of [`cell`](Self::cell).
    pub fn k(&self, round: Round, index: Index) -> Option<usize> {
        let cells = self.cells(round);
        Some(if self.was_sought(round) {
            cells.binary_search(&index).ok()? + 1
        } else {
            round.count - cells.binary_search_by(|cell| index.cmp(cell)).ok()?
        })
    }

    /// A round's cells: from the left if a seek found them, and from the right if steps did.
    pub fn cells(&self, round: Round) -> &[Index] {
        if self.was_sought(round) {
            return &self.sought.occurrences[round.cells()];
        }
        let start = round.cells().start - self.sought.occurrences.len();
        let from_start = self.stepped.get(start..).unwrap_or_default();
        from_start.get(..round.count).unwrap_or(from_start)
    }

    fn was_sought(&self, round: Round) -> bool {
        round.cells().end <= self.sought.occurrences.len()
    }
}
