//! Indexes to positions and back.

use super::{Round, Symbol, coded_cells};
use crate::Position;

/// A cell's place, from 0, among all the cells of a message.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Index(pub usize);

/// Which cells are taken: a bit for each, and a Fenwick tree that counts the bits by words.
#[derive(Clone, Debug)]
pub struct Taken {
    words: Vec<u64>,
    /// Node `i` counts the words `i - lowest_bit(i)..i`.
    tree: Vec<usize>,
}

impl Taken {
    pub fn new(len: usize, taken: &[Index]) -> Self {
        let mut words = vec![0u64; len.div_ceil(64)];
        for index in taken {
            words[index.0 / 64] |= 1 << (index.0 % 64);
        }
        let mut tree = vec![0; words.len() + 1];
        for node in 1..tree.len() {
            tree[node] += words[node - 1].count_ones() as usize;
            let count = tree[node];
            if let Some(parent) = tree.get_mut(node + lowest_bit(node)) {
                *parent += count;
            }
        }
        Self { words, tree }
    }

    pub fn contains(&self, index: Index) -> bool {
        self.words[index.0 / 64] >> (index.0 % 64) & 1 == 1
    }

    /// Takes cells that are free.
    pub fn take(&mut self, cells: &[Index]) {
        self.flip(cells, 1);
    }

    /// Frees cells that are taken.
    pub fn release(&mut self, cells: &[Index]) {
        self.flip(cells, -1);
    }

    fn flip(&mut self, cells: &[Index], change: isize) {
        for same_word in cells.chunk_by(|a, b| a.0 / 64 == b.0 / 64) {
            let word = same_word[0].0 / 64;
            for index in same_word {
                self.words[word] ^= 1 << (index.0 % 64);
            }
            let mut node = word + 1;
            while let Some(count) = self.tree.get_mut(node) {
                *count = count.wrapping_add_signed(change * same_word.len() as isize);
                node += lowest_bit(node);
            }
        }
    }

    /// How many free cells lie before `index`.
    pub fn position(&self, index: Index) -> Position {
        let mut node = index.0 / 64;
        let mut taken = (self.words[node] & ((1 << (index.0 % 64)) - 1)).count_ones() as usize;
        while node > 0 {
            taken += self.tree[node];
            node -= lowest_bit(node);
        }
        Position(index.0 - taken)
    }

    /// The free cell at `position`, which must exist.
    pub fn index(&self, position: Position) -> Index {
        let (mut word, mut to_pass) = (0, position.0);
        for level in (0..=self.tree.len().ilog2()).rev() {
            let free = self.tree.get(word + (1 << level)).map(|taken| (64 << level) - taken);
            if let Some(free) = free.filter(|&free| free <= to_pass) {
                to_pass -= free;
                word += 1 << level;
            }
        }
        let free_bits = (0..to_pass).fold(!self.words[word], |bits, _| bits & (bits - 1));
        Index(64 * word + free_bits.trailing_zeros() as usize)
    }
}

fn lowest_bit(node: usize) -> usize {
    node & node.wrapping_neg()
}

/// The cells of the coded symbols: round by round, and from the left within a round.
pub fn occurrences(rounds: &[Round], message: &[Symbol]) -> Vec<Index> {
    let mut slots: Vec<usize> = rounds.iter().map(|round| round.cells().start).collect();
    let mut occurrences = vec![Index(0); coded_cells(rounds)];
    for (index, symbol) in message.iter().enumerate() {
        if let Some(slot) = slots.get_mut(symbol.0) {
            occurrences[*slot] = Index(index);
            *slot += 1;
        }
    }
    occurrences
}

/// The position of each occurrence at the time of its round.
pub fn positions(rounds: &[Round], occurrences: &[Index]) -> Vec<Position> {
    let mut taken = Taken::new(rounds.first().map_or(0, |round| round.remaining), &[]);
    let mut positions = Vec::with_capacity(coded_cells(rounds));
    for round in rounds {
        let cells = &occurrences[round.cells()];
        positions.extend(cells.iter().map(|&index| taken.position(index)));
        taken.take(cells);
    }
    positions
}

/// The inverse of [`positions`], from each round's own list.
pub fn indexes<'a>(len: usize, rounds: impl Iterator<Item = &'a [Position]>) -> Vec<Index> {
    let mut taken = Taken::new(len, &[]);
    let mut indexes = Vec::new();
    for positions in rounds {
        let start = indexes.len();
        indexes.extend(positions.iter().map(|&position| taken.index(position)));
        taken.take(&indexes[start..]);
    }
    indexes
}
