//! What the fast path has found out about one message.
//!
//! An encode and a decode of the same message pass through the same positions and sums, in
//! opposite orders. So the seeks of both draw on one [`Solution`], whichever of them began it.

use std::sync::{Arc, OnceLock};

use num_bigint::BigUint;

use super::milestones::Milestones;
use crate::{
    Error, Index, Position, Progress, Round, Symbol,
    cached::cached,
    codec::{self, cells, coded_cells},
    math::{Binomial, Checkpoints, Ranked, radix, rank, unrank},
    pool,
};

/// A message, by cells and by rounds.
#[derive(Debug, Default)]
pub struct Message {
    pub symbols: Vec<Symbol>,
    /// The cells of the coded symbols: round by round, and from the left within a round.
    pub occurrences: Vec<Index>,
}

/// One round, worked out in either direction.
#[derive(Debug)]
pub struct Solved {
    positions: Vec<Position>,
    pub sum: Arc<BigUint>,
    checkpoints: Checkpoints,
}

impl Solved {
    /// The sum of the first `k` terms, and the last of them.
    pub fn up_to(&self, k: usize, progress: &Progress) -> Result<(BigUint, Binomial), Error> {
        if k == self.positions.len() {
            return Ok((BigUint::clone(&self.sum), Binomial::new(self.positions[k - 1].0, k)));
        }
        let ranked = rank(&self.positions[..k], Some(&self.checkpoints), progress)?;
        Ok((ranked.sum, ranked.last_term))
    }
}

#[derive(Debug)]
pub enum Given {
    Message(Arc<Message>),
    Number(Arc<BigUint>),
}

#[derive(Debug)]
pub struct Solution {
    pub len: usize,
    pub rounds: Arc<[Round]>,
    given: Given,
    radices: OnceLock<Vec<Arc<BigUint>>>,
    solved: Vec<OnceLock<Box<Solved>>>,
    sums: OnceLock<Vec<Arc<BigUint>>>,
    message: OnceLock<Arc<Message>>,
    milestones: OnceLock<Milestones>,
}

impl Solution {
    pub fn new(len: usize, rounds: Vec<Round>, given: Given) -> Arc<Self> {
        Arc::new(Self {
            len,
            solved: rounds.iter().map(|_| OnceLock::new()).collect(),
            rounds: rounds.into(),
            given,
            radices: OnceLock::new(),
            sums: OnceLock::new(),
            message: OnceLock::new(),
            milestones: OnceLock::new(),
        })
    }

    /// The table's last symbol.
    pub fn filler(&self) -> Symbol {
        Symbol(self.rounds.len())
    }

    pub fn radices(&self) -> &[Arc<BigUint>] {
        cached(&self.radices, || codec::radices(&self.rounds)).as_slice()
    }

    /// One round's radix, without working out the others.
    pub fn radix(&self, round: Round) -> Arc<BigUint> {
        self.radices.get().map_or_else(|| round.radix(), |all| all[round.symbol.0].clone())
    }

    /// The radix in its place in Pascal's triangle. The round's last term is seldom far from there.
    pub fn radix_entry(&self, round: Round) -> Binomial {
        Binomial::known(round.remaining, round.count, self.radix(round))
    }

    pub fn solved(&self, round: &Round) -> Option<&Solved> {
        self.solved[round.symbol.0].get().map(|solved| &**solved)
    }

    /// The first `count` rounds. Each one is kept, even if the rest are cancelled.
    pub fn solve(&self, count: usize, progress: &Progress) -> Result<Vec<&Solved>, Error> {
        let rounds = &self.rounds[..count];
        if let Some(solved) = rounds.iter().map(|round| self.solved(round)).collect() {
            progress.advance(coded_cells(rounds))?;
            return Ok(solved);
        }
        match &self.given {
            Given::Message(message) => {
                let positions = cells::positions(rounds, &message.occurrences);
                self.solve_each(rounds, progress, |round| {
                    let positions = positions[round.cells()].to_vec();
                    let Ranked { sum, checkpoints, .. } = rank(&positions, None, progress)?;
                    Ok(Solved { positions, sum: Arc::new(sum), checkpoints })
                })
            }
            Given::Number(_) => {
                let sums = self.sums(progress)?;
                self.solve_each(rounds, progress, |round| {
                    let sum = sums[round.symbol.0].clone();
                    let (positions, checkpoints) =
                        unrank(&sum, round.remaining, round.count, progress)?;
                    Ok(Solved { positions, sum, checkpoints })
                })
            }
        }
    }

    fn solve_each(
        &self,
        rounds: &[Round],
        progress: &Progress,
        solve: impl Fn(&Round) -> Result<Solved, Error> + Sync,
    ) -> Result<Vec<&Solved>, Error> {
        let result = |round: &Round| match self.solved(round) {
            Some(solved) => progress.advance(round.count).map(|()| solved),
            None => {
                let solved = Box::new(solve(round)?);
                Ok(&**self.solved[round.symbol.0].get_or_init(|| solved))
            }
        };
        pool::map(rounds, result)
    }

    /// Every round's sum.
    pub fn sums(&self, progress: &Progress) -> Result<&[Arc<BigUint>], Error> {
        if let Some(sums) = self.sums.get() {
            return Ok(sums);
        }
        let sums = match &self.given {
            Given::Number(number) => radix::split(BigUint::clone(number), self.radices()),
            Given::Message(_) => {
                let solved = self.solve(self.rounds.len(), progress)?;
                solved.iter().map(|solved| solved.sum.clone()).collect()
            }
        };
        Ok(self.sums.get_or_init(|| sums))
    }

    /// The message, if it was given or has been worked out.
    pub fn message(&self) -> Option<&Arc<Message>> {
        match &self.given {
            Given::Message(message) => Some(message),
            Given::Number(_) => self.message.get(),
        }
    }

    /// There are none before [`finish`](Self::finish).
    pub fn milestones(&self) -> Option<&Milestones> {
        self.milestones.get()
    }

    /// Does all the work that is left, after which every seek is quick in both directions.
    pub fn finish(&self, progress: &Progress) -> Result<(&Arc<Message>, &Milestones), Error> {
        progress.start(coded_cells(&self.rounds));
        pool::run(self.len, || {
            let solved = self.solve(self.rounds.len(), progress)?;
            let sums = self.sums(progress)?;
            Ok(pool::both(
                || self.message().unwrap_or_else(|| cached(&self.message, || self.write(&solved))),
                || cached(&self.milestones, || Milestones::new(sums, self.radices())),
            ))
        })
    }

    /// The message as far as the first rounds, which have been solved, give it.
    pub fn write(&self, solved: &[&Solved]) -> Arc<Message> {
        let positions = solved.iter().map(|solved| &solved.positions[..]);
        let occurrences = cells::indexes(self.len, positions);
        let mut symbols = vec![self.filler(); self.len];
        for round in &self.rounds[..solved.len()] {
            for index in &occurrences[round.cells()] {
                symbols[index.0] = round.symbol;
            }
        }
        Arc::new(Message { symbols, occurrences })
    }
}

#[cfg(test)]
mod tests {
    use std::ptr;

    use super::*;
    use crate::{Decoder, Encoder, Machine, encode};

    const MESSAGE: &[u8] = b"hidehohedehe";

    #[test]
    fn rounds_that_were_solved_outlast_a_cancel() {
        let (table, number) = encode(MESSAGE);
        let solution = Solution::new(12, table.rounds(), Given::Number(number.into()));
        let first = solution.solve(2, &Progress::default()).map(|solved| solved[1]);
        let cancelled = Progress::default();
        cancelled.cancel();
        assert!(solution.finish(&cancelled).is_err());
        assert!(solution.finish(&Progress::default()).is_ok());
        assert!(first.is_ok_and(|first| {
            solution.solved(&solution.rounds[1]).is_some_and(|kept| ptr::eq(first, kept))
        }));
    }

    #[test]
    fn turning_hands_over_the_very_same_sums_and_message() -> Result<(), Error> {
        let progress = &Progress::default();
        let (table, number) = encode(MESSAGE);
        let from_number = Decoder::new(&table, number)?.to_encoder(progress)?;
        for mut encoder in [Encoder::new(MESSAGE), from_number] {
            let mut decoder = encoder.to_decoder(progress)?;
            encoder.seek(encoder.plan().last())?;
            decoder.seek(decoder.plan().last())?;
            for symbol in (0..4).map(Symbol) {
                let both = encoder.digit(symbol).zip(decoder.digit(symbol));
                assert!(both.is_some_and(|(added, split)| ptr::eq(added, split)));
            }
            assert!(ptr::eq(encoder.message(), decoder.to_encoder(progress)?.message()));
        }
        Ok(())
    }
}
