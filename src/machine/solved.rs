use std::sync::{Arc, OnceLock};

use num_bigint::BigUint;
use rayon::prelude::*;

use crate::{Error, Progress, Round, cached::cached, codec};

/// What the fast path has found for each round, kept for every later seek.
#[derive(Debug)]
pub struct Solved<T> {
    rounds: Vec<OnceLock<Box<T>>>,
    radices: OnceLock<Vec<Arc<BigUint>>>,
}

impl<T: Send + Sync> Solved<T> {
    pub fn new(rounds: usize) -> Self {
        Self { rounds: (0..rounds).map(|_| OnceLock::new()).collect(), radices: OnceLock::new() }
    }

    pub fn get(&self, round: &Round) -> Option<&T> {
        self.rounds[round.symbol.0].get().map(|solved| &**solved)
    }

    /// The results for these rounds. What it finds is kept even if the rest is cancelled.
    pub fn solve(
        &self,
        rounds: &[Round],
        progress: &Progress,
        solve: impl Fn(&Round) -> Result<T, Error> + Sync,
    ) -> Result<Vec<&T>, Error> {
        let result = |round: &Round| match self.get(round) {
            Some(solved) => progress.advance(round.count).map(|()| solved),
            None => {
                let solved = Box::new(solve(round)?);
                Ok(&**self.rounds[round.symbol.0].get_or_init(|| solved))
            }
        };
        rounds.par_iter().map(result).collect()
    }

    /// The radices of all the rounds.
    pub fn radices(&self, rounds: &[Round]) -> &[Arc<BigUint>] {
        cached(&self.radices, || codec::radices(rounds)).as_slice()
    }
}
