use std::{
    hash::Hash,
    sync::{Arc, OnceLock},
};

use num_bigint::BigUint;

use super::{Cell, Kind, Machine, Plan, Step, plan::Slot, solved::Solved};
use crate::{
    Error, Index, Position, Progress, Round, Symbol, Table,
    cached::cached,
    codec::cells::{self, Taken},
    math::{Binomial, Checkpoints, big, radix, rank},
};

/// Encodes a message one step at a time. See [`Machine`].
#[derive(Clone, Debug)]
pub struct Encoder {
    shared: Arc<Shared>,
    number: usize,
    taken: Taken,
    binomial: Binomial,
    sum: Arc<BigUint>,
    radix: Arc<BigUint>,
    totals: Totals,
    /// The totals when this round began.
    opening: Totals,
    /// The sums that have been accumulated.
    digits: Vec<Arc<BigUint>>,
}

#[derive(Clone, Debug)]
struct Totals {
    accumulator: Arc<BigUint>,
    combiner: Arc<BigUint>,
}

impl Totals {
    fn new((accumulator, combiner): (BigUint, BigUint)) -> Self {
        Self { accumulator: Arc::new(accumulator), combiner: Arc::new(combiner) }
    }
}

#[derive(Debug)]
struct Shared {
    plan: Plan,
    message: Vec<Symbol>,
    occurrences: Vec<Index>,
    positions: OnceLock<Vec<Position>>,
    sums: Solved<(Arc<BigUint>, Checkpoints)>,
}

impl Encoder {
    /// Steps name each symbol by its row in [`Table::tally`] of the same message.
    pub fn new<S: Ord + Hash + Clone>(message: &[S]) -> Self {
        let (table, message) = Table::tally(message);
        let rounds = table.rounds();
        Self::at_start(Arc::new(Shared {
            occurrences: cells::occurrences(&rounds, &message),
            positions: OnceLock::new(),
            sums: Solved::new(rounds.len()),
            plan: Plan::encoding(rounds),
            message,
        }))
    }

    fn at_start(shared: Arc<Shared>) -> Self {
        let totals = Totals::new((BigUint::ZERO, BigUint::ONE));
        Self {
            number: 0,
            taken: Taken::new(shared.message.len(), &[]),
            binomial: Binomial::default(),
            sum: Arc::default(),
            radix: Arc::default(),
            opening: totals.clone(),
            totals,
            digits: Vec::new(),
            shared,
        }
    }

    fn slot(&self) -> Slot {
        self.shared.plan.slot(self.number)
    }

    /// The current symbol's cells whose terms are in the sum.
    fn added(&self) -> &[Index] {
        let Slot { kind, round: Some(round), k } = self.slot() else { return &[] };
        let cells = &self.shared.occurrences[round.cells()];
        if matches!(kind, Kind::Pick | Kind::Term) { &cells[..k] } else { cells }
    }

    /// On a `term` step, moves the binomial to that term.
    fn load_term(&mut self) {
        if let (Slot { kind: Kind::Term, k, .. }, Some(&index)) = (self.slot(), self.added().last())
        {
            self.binomial.move_to(self.taken.position(index).0, k);
        }
    }

    /// Recovers a finished round's registers from the totals it left.
    fn reopen(&mut self, round: Round) {
        self.sum = self.digits[round.symbol.0].clone();
        self.radix = round.radix();
        let (combiner, _) = big::div_rem(&self.totals.combiner, &self.radix);
        let accumulator = &*self.totals.accumulator - big::mul(&combiner, &self.sum);
        self.opening = Totals::new((accumulator, combiner));
    }

    /// Brings a new machine to a `pick` or a `term` step by the fast path.
    fn restore(&mut self, step: usize, progress: &Progress) -> Result<(), Error> {
        let shared = Arc::clone(&self.shared);
        let Slot { round: Some(round), k, .. } = shared.plan.slot(step) else { return Ok(()) };
        let (rounds, before) = (shared.plan.rounds(), round.cells().start);
        progress.start(before + k);
        let positions = cached(&shared.positions, || cells::positions(rounds, &shared.occurrences));

        let finished = &rounds[..round.symbol.0 + usize::from(k == round.count)];
        let solved = shared.sums.solve(finished, progress, |round| {
            let (sum, checkpoints) = rank(&positions[round.cells()], None, progress)?;
            Ok((Arc::new(sum), checkpoints))
        })?;
        self.digits = solved[..round.symbol.0].iter().map(|(sum, _)| sum.clone()).collect();
        let sum = || match solved.get(round.symbol.0) {
            Some((sum, _)) => Ok(sum.clone()),
            None => {
                let known = shared.sums.get(&round).map(|(_, checkpoints)| checkpoints);
                rank(&positions[before..before + k], known, progress).map(|(sum, _)| Arc::new(sum))
            }
        };
        let (sum, totals) =
            rayon::join(sum, || radix::join(&self.digits, shared.sums.radices(rounds)));
        (self.sum, self.totals) = (sum?, Totals::new(totals));
        self.opening = self.totals.clone();
        self.taken = Taken::new(shared.message.len(), &shared.occurrences[..before]);
        self.number = step;
        self.load_term();
        Ok(())
    }
}

impl Machine for Encoder {
    fn plan(&self) -> &Plan {
        &self.shared.plan
    }

    fn current(&self) -> Step {
        let slot = self.slot();
        let mut step = Step::blank(self.number, slot);
        step.accumulator = Some(self.totals.accumulator.clone());
        step.combiner = Some(self.totals.combiner.clone());
        step.sum = slot.round.map(|_| self.sum.clone());
        step.radix = matches!(slot.kind, Kind::Combine | Kind::Remove).then(|| self.radix.clone());
        match slot.kind {
            Kind::Term => {
                step.index = self.occurrence(slot.k);
                step.position = step.index.map(|index| self.taken.position(index));
                step.binomial = Some(self.binomial.value().clone());
                step.before = Some(Arc::new(&*self.sum - &**self.binomial.value()));
            }
            Kind::Accumulate => step.before = Some(self.opening.accumulator.clone()),
            Kind::Combine => step.before = Some(self.opening.combiner.clone()),
            _ => {}
        }
        step
    }

    fn step(&mut self) -> bool {
        if self.number == self.plan().last() {
            return false;
        }
        self.number += 1;
        let Slot { kind, round: Some(round), .. } = self.slot() else { return true };
        match kind {
            Kind::Pick => {
                self.sum = Arc::default();
                self.opening = self.totals.clone();
            }
            Kind::Term => {
                self.load_term();
                *Arc::make_mut(&mut self.sum) += &**self.binomial.value();
            }
            Kind::Accumulate => {
                let added = big::mul(&self.totals.combiner, &self.sum);
                self.totals.accumulator = Arc::new(added + &*self.totals.accumulator);
                self.digits.push(self.sum.clone());
            }
            Kind::Combine => {
                self.radix = round.radix();
                self.totals.combiner = Arc::new(big::mul(&self.totals.combiner, &self.radix));
            }
            _ => self.taken.take(&self.shared.occurrences[round.cells()]),
        }
        true
    }

    fn back(&mut self) -> bool {
        if self.number == 0 {
            return false;
        }
        let undone = self.slot().kind;
        self.number -= 1;
        let Some(round) = self.slot().round else { return true };
        match undone {
            Kind::Term => *Arc::make_mut(&mut self.sum) -= &**self.binomial.value(),
            Kind::Accumulate => {
                self.totals.accumulator = self.opening.accumulator.clone();
                self.digits.pop();
            }
            Kind::Combine => self.totals.combiner = self.opening.combiner.clone(),
            Kind::Remove => self.taken.release(&self.shared.occurrences[round.cells()]),
            _ => self.reopen(round),
        }
        self.load_term();
        true
    }

    fn seek_with(&mut self, step: usize, progress: &Progress) -> Result<(), Error> {
        self.plan().check(step)?;
        let mut moved = Self::at_start(self.shared.clone());
        moved.restore(self.plan().latest([Kind::Pick, Kind::Term], step), progress)?;
        while moved.number < step && moved.step() {}
        *self = moved;
        Ok(())
    }

    fn cell(&self, index: Index) -> Option<Cell> {
        let symbol = *self.shared.message.get(index.0)?;
        let k = self.added().binary_search(&index).ok().map(|found| found + 1);
        Some(Cell::new(index, symbol, &self.taken, k))
    }

    fn occurrence(&self, k: usize) -> Option<Index> {
        self.added().get(k.checked_sub(1)?).copied()
    }

    fn digit(&self, symbol: Symbol) -> Option<&BigUint> {
        self.digits.get(symbol.0).map(|sum| &**sum)
    }
}
