//! The method's arithmetic, for numbers that fit in 64 bits.

use valli::{Index, Position, Symbol};

use crate::explain::Amount;

/// `C(n, k)`, or `u64::MAX` if it is larger than that.
pub fn choose(n: usize, k: usize) -> u64 {
    Amount::binomial(n, k).exact().unwrap_or(u64::MAX)
}

/// How many ways come before the one with these positions, which are given from the left.
pub fn rank(positions: impl IntoIterator<Item = usize>) -> u64 {
    positions.into_iter().zip(1..).map(|(n, k)| choose(n, k)).fold(0, u64::saturating_add)
}

/// The largest `n` with `C(n, k) <= sum`, for `k` from 1.
pub fn largest_that_fits(sum: u64, k: usize) -> usize {
    let mut n = k - 1;
    while choose(n + 1, k) <= sum.min(u64::MAX - 1) {
        n += 1;
    }
    n
}

/// Where a symbol's cells are, from the left: among all the cells, and among the free ones.
pub fn places(message: &[Symbol], symbol: Symbol) -> Vec<(Index, Position)> {
    let free = message.iter().enumerate().filter(|&(_, &cell)| cell >= symbol);
    free.enumerate()
        .filter(|&(_, (_, &cell))| cell == symbol)
        .map(|(position, (index, _))| (Index(index), Position(position)))
        .collect()
}
