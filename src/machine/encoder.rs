mod seek;

use std::{hash::Hash, sync::Arc};

use num_bigint::BigUint;

use super::{
    Cell, Decoder, Kind, Machine, Plan, Step,
    milestones::Totals,
    plan::Slot,
    solution::{Given, Message, Solution},
};
use crate::{
    Error, Index, Progress, Round, Symbol, Table,
    codec::cells::{self, Taken},
    math::{Binomial, big},
    pool,
};

/// Encodes a message one step at a time. See [`Machine`].
#[derive(Clone, Debug)]
pub struct Encoder {
    solution: Arc<Solution>,
    plan: Arc<Plan>,
    message: Arc<Message>,
    number: usize,
    taken: Taken,
    binomial: Binomial,
    sum: Arc<BigUint>,
    radix: Arc<BigUint>,
    totals: Totals,
    /// What an `accumulate` or a `combine` step replaced.
    before: Arc<BigUint>,
    /// The sums that have been accumulated.
    digits: Vec<Arc<BigUint>>,
}

impl Encoder {
    /// Steps name each symbol by its row in [`Table::tally`] of the same message.
    pub fn new<S: Ord + Hash + Clone>(message: &[S]) -> Self {
        let (table, symbols) = Table::tally(message);
        let rounds = table.rounds();
        let occurrences = cells::occurrences(&rounds, &symbols);
        let message = Arc::new(Message { symbols, occurrences });
        let solution = Solution::new(table.message_len(), rounds, Given::Message(message.clone()));
        Self::at_start(solution, message)
    }

    /// The whole message, with each symbol replaced by its row.
    pub fn message(&self) -> &[Symbol] {
        &self.message.symbols
    }

    /// A decoder of this message's number, at step 0. It fails only when cancelled.
    ///
    /// This does what is left of the encode. After that, every seek of either machine is quick.
    ///
    /// ```
    /// use valli::{Encoder, Progress};
    ///
    /// let encoder = Encoder::new(b"hidehohedehe");
    /// let decoder = encoder.to_decoder(&Progress::default())?;
    /// assert_eq!(**decoder.number(), 311041u32.into());
    /// assert_eq!(decoder.to_encoder(&Progress::default())?.message(), encoder.message());
    /// # Ok::<(), valli::Error>(())
    /// ```
    pub fn to_decoder(&self, progress: &Progress) -> Result<Decoder, Error> {
        let (_, milestones) = self.solution.finish(progress)?;
        Ok(Decoder::at_start(self.solution.clone(), milestones.whole().accumulator.clone()))
    }

    pub(super) fn at_start(solution: Arc<Solution>, message: Arc<Message>) -> Self {
        Self {
            plan: Arc::new(Plan::encoding(solution.rounds.clone())),
            number: 0,
            taken: Taken::new(solution.len, &[]),
            binomial: Binomial::default(),
            sum: Arc::default(),
            radix: Arc::default(),
            totals: Totals::new(BigUint::ZERO, BigUint::ONE),
            before: Arc::default(),
            digits: Vec::new(),
            solution,
            message,
        }
    }

    fn slot(&self) -> Slot {
        self.plan.slot(self.number)
    }

    /// The current symbol's cells whose terms are in the sum.
    fn added(&self) -> &[Index] {
        let Slot { kind, round: Some(round), k } = self.slot() else { return &[] };
        let cells = &self.message.occurrences[round.cells()];
        if matches!(kind, Kind::Pick | Kind::Term) { &cells[..k] } else { cells }
    }

    /// On a `term` step, moves the binomial to that term.
    fn load_term(&mut self) {
        if let (Slot { kind: Kind::Term, k, .. }, Some(&index)) = (self.slot(), self.added().last())
        {
            self.binomial.move_to(self.taken.position(index).0, k);
        }
    }

    /// Recovers a finished round's sum and radix.
    fn reopen(&mut self, round: Round) {
        self.sum = self.digits[round.symbol.0].clone();
        self.binomial = self.solution.radix_entry(round);
        self.radix = self.binomial.value().clone();
    }

    /// On an `accumulate` or a `combine` step, recovers the value that it replaced.
    fn recall_before(&mut self) {
        let Totals { accumulator, combiner } = &self.totals;
        self.before = Arc::new(match self.slot().kind {
            Kind::Accumulate => &**accumulator - big::mul(combiner, &self.sum),
            Kind::Combine => big::div_rem(combiner, &self.radix).0,
            _ => return,
        });
    }
}

impl Machine for Encoder {
    fn plan(&self) -> &Plan {
        &self.plan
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
            Kind::Accumulate | Kind::Combine => step.before = Some(self.before.clone()),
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
            Kind::Pick => self.sum = Arc::default(),
            Kind::Term => {
                self.load_term();
                *Arc::make_mut(&mut self.sum) += &**self.binomial.value();
            }
            Kind::Accumulate => {
                let added = big::mul(&self.totals.combiner, &self.sum);
                self.before = self.totals.accumulator.clone();
                self.totals.accumulator = Arc::new(added + &*self.before);
                self.digits.push(self.sum.clone());
            }
            Kind::Combine => {
                self.radix = self.solution.radix(round);
                self.before = self.totals.combiner.clone();
                self.totals.combiner = Arc::new(big::mul(&self.before, &self.radix));
            }
            _ => self.taken.take(&self.message.occurrences[round.cells()]),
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
                self.totals.accumulator = self.before.clone();
                self.digits.pop();
            }
            Kind::Combine => self.totals.combiner = self.before.clone(),
            Kind::Remove => self.taken.release(&self.message.occurrences[round.cells()]),
            _ => self.reopen(round),
        }
        self.load_term();
        self.recall_before();
        true
    }

    fn seek_with(&mut self, step: usize, progress: &Progress) -> Result<(), Error> {
        self.plan().check(step)?;
        let mut moved = Self::at_start(self.solution.clone(), self.message.clone());
        pool::run(self.solution.len, || {
            if step == self.plan.last() {
                moved.restore_end(progress)?;
            } else {
                moved.restore(self.plan.latest([Kind::Pick, Kind::Term], step), progress)?;
            }
            while moved.number < step && moved.step() {}
            *self = moved;
            Ok(())
        })
    }

    fn cell(&self, index: Index) -> Option<Cell> {
        let symbol = *self.message.symbols.get(index.0)?;
        let round = self.plan.round(self.number).filter(|round| round.symbol == symbol);
        let k = round.and_then(|_| self.added().binary_search(&index).ok()).map(|found| found + 1);
        Some(Cell::new(index, symbol, &self.taken, k))
    }

    fn occurrence(&self, k: usize) -> Option<Index> {
        self.added().get(k.checked_sub(1)?).copied()
    }

    fn cell_of(&self, symbol: Symbol, k: usize) -> Option<Index> {
        let round = self.plan.rounds().get(symbol.0)?;
        self.message.occurrences[round.cells()].get(k.checked_sub(1)?).copied()
    }

    fn digit(&self, symbol: Symbol) -> Option<&BigUint> {
        self.digits.get(symbol.0).map(|sum| &**sum)
    }
}
