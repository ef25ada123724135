use std::sync::Arc;

use num_bigint::BigUint;

use super::{
    Cell, Encoder, Kind, Machine, Plan, Step,
    plan::Slot,
    solution::{Given, Solution},
};
use crate::{
    Error, Index, Position, Progress, Round, Symbol, Table,
    codec::{cells::Taken, coded_cells},
    math::{Binomial, big, estimate, radix},
};

/// Decodes a number one step at a time. See [`Machine`].
#[derive(Clone, Debug)]
pub struct Decoder {
    solution: Arc<Solution>,
    plan: Arc<Plan>,
    /// The number being decoded.
    whole: Arc<BigUint>,
    number: usize,
    /// This and `placed` are copied on write, since a clone is mostly made in order to seek.
    message: Arc<Vec<Symbol>>,
    /// The cells written so far: round by round, and from the right within a round.
    placed: Arc<Vec<Index>>,
    /// The cells of finished rounds.
    taken: Taken,
    /// What this round's split divided.
    dividend: Arc<BigUint>,
    quotient: Arc<BigUint>,
    radix: Arc<BigUint>,
    sum: Arc<BigUint>,
    estimate: Position,
    position: Position,
    index: Index,
    binomial: Binomial,
    /// The sums that have been split off.
    digits: Vec<Arc<BigUint>>,
}

impl Decoder {
    /// Fails if the number is not below the table's count of arrangements.
    pub fn new<S>(table: &Table<S>, number: BigUint) -> Result<Self, Error> {
        table.check(&number)?;
        let number = Arc::new(number);
        let given = Given::Number(number.clone());
        Ok(Self::at_start(Solution::new(table.message_len(), table.rounds(), given), number))
    }

    /// The whole number that is being decoded.
    pub fn number(&self) -> &Arc<BigUint> {
        &self.whole
    }

    /// An encoder of this number's message, at step 0. It fails only when cancelled.
    ///
    /// This does what is left of the decode. After that, every seek of either machine is quick.
    pub fn to_encoder(&self, progress: &Progress) -> Result<Encoder, Error> {
        let (message, _) = self.solution.finish(progress)?;
        Ok(Encoder::at_start(self.solution.clone(), message.clone()))
    }

    pub(super) fn at_start(solution: Arc<Solution>, whole: Arc<BigUint>) -> Self {
        Self {
            plan: Arc::new(Plan::decoding(solution.rounds.clone())),
            number: 0,
            message: Arc::new(vec![solution.filler(); solution.len]),
            placed: Arc::default(),
            taken: Taken::new(solution.len, &[]),
            dividend: Arc::default(),
            quotient: whole.clone(),
            radix: Arc::default(),
            sum: Arc::default(),
            estimate: Position(0),
            position: Position(0),
            index: Index(0),
            binomial: Binomial::default(),
            digits: Vec::new(),
            solution,
            whole,
        }
    }

    fn slot(&self) -> Slot {
        self.plan.slot(self.number)
    }

    /// The current symbol's cells that have been placed, from the right.
    fn placed_now(&self) -> &[Index] {
        self.slot().round.map_or(&[], |round| &self.placed[round.cells().start..])
    }

    fn split(&mut self, round: Round) {
        self.radix = round.radix();
        self.dividend = self.quotient.clone();
        let (quotient, sum) = big::div_rem(&self.dividend, &self.radix);
        (self.quotient, self.sum) = (Arc::new(quotient), Arc::new(sum));
        self.digits.push(self.sum.clone());
    }

    /// Recovers what a round's split divided, from the quotient it left.
    fn recall_split(&mut self, round: Round) {
        self.radix = round.radix();
        let sum = &*self.digits[round.symbol.0];
        self.dividend = Arc::new(big::mul(&self.quotient, &self.radix) + sum);
    }

    /// On a `place` step, recovers the registers that led to it from the cell it wrote.
    fn recall_place(&mut self) {
        if let (Slot { kind: Kind::Place, k, .. }, Some(&index)) = (self.slot(), self.placed.last())
        {
            self.index = index;
            self.position = self.taken.position(index);
            self.binomial.move_to(self.position.0, k);
            self.estimate = estimate(&(&*self.sum + &**self.binomial.value()), k);
        }
    }

    /// Brings a new machine to a `split` or a `place` step by the fast path.
    fn restore(&mut self, step: usize, progress: &Progress) -> Result<(), Error> {
        let solution = Arc::clone(&self.solution);
        let Slot { round: Some(round), k, .. } = self.plan.slot(step) else { return Ok(()) };
        let row = round.symbol.0;
        let touched = &solution.rounds[..row + usize::from(k > 0)];
        if touched.len() == solution.rounds.len() {
            solution.finish(progress)?;
        }
        progress.start(coded_cells(touched));
        let solved = solution.solve(touched.len(), progress)?;
        let (sums, radices) = (solution.sums(progress)?, solution.radices());

        let sum = || match solved.get(row) {
            Some(solved) => {
                solved.up_to(k, progress).map(|(sum, term)| (sum - &**term.value(), term))
            }
            None => Ok((BigUint::clone(&sums[row]), Binomial::default())),
        };
        let split = || {
            let quotient = match solution.milestones() {
                Some(milestones) => milestones.quotient(row + 1, sums, radices),
                None => radix::number(&sums[row + 1..], &radices[row + 1..]),
            };
            self.dividend = Arc::new(big::mul(&quotient, &radices[row]) + &*sums[row]);
            self.quotient = Arc::new(quotient);
            match solution.message() {
                Some(message) => self.rewrite(&message.occurrences, round, k),
                None => self.rewrite(&solution.locate(&solved), round, k),
            }
        };
        let (sum, term) = rayon::join(sum, split).0?;
        self.sum = Arc::new(sum);
        self.binomial = term;
        self.radix = radices[row].clone();
        self.digits = sums[..=row].to_vec();
        self.number = step;
        self.recall_place();
        Ok(())
    }

    /// Writes the cells of the rounds before this one, and its own down to the `k`-th, if any.
    fn rewrite(&mut self, occurrences: &[Index], round: Round, k: usize) {
        let (message, placed) = (Arc::make_mut(&mut self.message), Arc::make_mut(&mut self.placed));
        placed.reserve(round.cells().end);
        for earlier in &self.solution.rounds[..round.symbol.0 + usize::from(k > 0)] {
            let unplaced = if *earlier == round { k - 1 } else { 0 };
            for &index in occurrences[earlier.cells()][unplaced..].iter().rev() {
                message[index.0] = earlier.symbol;
                placed.push(index);
            }
        }
        self.taken = Taken::new(self.solution.len, &self.placed[..round.cells().start]);
    }
}

impl Machine for Decoder {
    fn plan(&self) -> &Plan {
        &self.plan
    }

    fn current(&self) -> Step {
        let slot @ Slot { kind, round, k } = self.slot();
        let mut step = Step::blank(self.number, slot);
        step.quotient = Some(self.quotient.clone());
        step.radix = round.map(|_| self.radix.clone());
        step.sum = round.map(|_| self.sum.clone());
        step.estimate = (k > 1).then_some(self.estimate);
        if matches!(kind, Kind::Verify | Kind::Offset | Kind::Place) {
            step.position = Some(self.position);
            step.binomial = Some(self.binomial.value().clone());
            step.index = (kind != Kind::Verify).then_some(self.index);
        }
        step.before = match kind {
            Kind::Split => Some(self.dividend.clone()),
            Kind::Place => Some(Arc::new(&*self.sum + &**self.binomial.value())),
            _ => None,
        };
        step
    }

    fn step(&mut self) -> bool {
        if self.number == self.plan().last() {
            return false;
        }
        let previous = self.slot().round;
        self.number += 1;
        let Slot { kind, round, k } = self.slot();
        if let Some(finished) = previous.filter(|_| previous != round) {
            self.taken.take(&self.placed[finished.cells()]);
        }
        let Some(round) = round else { return true };
        match kind {
            Kind::Split => self.split(round),
            Kind::Estimate => self.estimate = estimate(&self.sum, k),
            Kind::Verify => {
                // An estimate is at most one too high.
                let range = self.estimate.0.saturating_sub(1)..round.remaining;
                self.position = Position(self.binomial.bracket(&self.sum, k, range));
            }
            Kind::Offset => {
                if k == 1 {
                    // C(position, 1) is the position itself.
                    self.position = Position(usize::try_from(&*self.sum).unwrap_or_default());
                    self.binomial.move_to(self.position.0, 1);
                }
                self.index = self.taken.index(self.position);
            }
            _ => {
                Arc::make_mut(&mut self.message)[self.index.0] = round.symbol;
                Arc::make_mut(&mut self.placed).push(self.index);
                *Arc::make_mut(&mut self.sum) -= &**self.binomial.value();
            }
        }
        true
    }

    fn back(&mut self) -> bool {
        if self.number == 0 {
            return false;
        }
        let undone = self.slot();
        self.number -= 1;
        match undone.kind {
            Kind::Place => {
                Arc::make_mut(&mut self.message)[self.index.0] = self.solution.filler();
                Arc::make_mut(&mut self.placed).pop();
                *Arc::make_mut(&mut self.sum) += &**self.binomial.value();
            }
            Kind::Split => {
                self.quotient = self.dividend.clone();
                self.sum = Arc::default();
                self.digits.pop();
            }
            _ => {}
        }
        if let Some(reopened) = self.slot().round.filter(|&round| Some(round) != undone.round) {
            self.taken.release(&self.placed[reopened.cells()]);
            self.recall_split(reopened);
        }
        self.recall_place();
        true
    }

    fn seek_with(&mut self, step: usize, progress: &Progress) -> Result<(), Error> {
        self.plan().check(step)?;
        let mut moved = Self::at_start(self.solution.clone(), self.whole.clone());
        moved.restore(self.plan().latest([Kind::Split, Kind::Place], step), progress)?;
        while moved.number < step && moved.step() {}
        *self = moved;
        Ok(())
    }

    fn cell(&self, index: Index) -> Option<Cell> {
        let symbol = *self.message.get(index.0)?;
        let found = self.placed_now().binary_search_by(|placed| index.cmp(placed)).ok();
        let k = found.zip(self.slot().round).map(|(found, round)| round.count - found);
        Some(Cell::new(index, symbol, &self.taken, k))
    }

    fn occurrence(&self, k: usize) -> Option<Index> {
        self.cell_of(self.slot().round?.symbol, k)
    }

    fn cell_of(&self, symbol: Symbol, k: usize) -> Option<Index> {
        let round = self.plan.rounds().get(symbol.0)?;
        if !(1..=round.count).contains(&k) {
            return None;
        }
        self.placed.get(round.cells().end - k).copied()
    }

    fn digit(&self, symbol: Symbol) -> Option<&BigUint> {
        self.digits.get(symbol.0).map(|sum| &**sum)
    }
}
