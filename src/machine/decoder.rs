mod found;
mod seek;

use std::{mem, sync::Arc};

use num_bigint::BigUint;

use self::found::Found;
use super::{
    Cell, Encoder, Kind, Machine, Plan, Step,
    plan::Slot,
    solution::{Given, Solution},
};
use crate::{
    Error, Index, Position, Progress, Round, Symbol, Table,
    codec::cells::Taken,
    math::{Binomial, big, estimate},
    pool,
};

/// Decodes a number one step at a time. See [`Machine`].
#[derive(Clone, Debug)]
pub struct Decoder {
    solution: Arc<Solution>,
    plan: Arc<Plan>,
    /// The number being decoded.
    whole: Arc<BigUint>,
    number: usize,
    /// It is copied on write, since a clone is mostly made in order to seek.
    found: Arc<Found>,
    /// The cells of finished rounds.
    taken: Taken,
    /// What this round's split divided. It is a long product, so it is recovered only for that step.
    dividend: Option<Arc<BigUint>>,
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
            found: Arc::default(),
            taken: Taken::new(solution.len, &[]),
            dividend: None,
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

    /// Whether a round's `k`-th occurrence has been placed by this step. They go from the right.
    fn is_placed(&self, round: Round, k: usize) -> bool {
        let slot = self.slot();
        if slot.round != Some(round) {
            return self.plan.start(round.symbol) < self.number;
        }
        match slot.kind {
            Kind::Split => false,
            Kind::Place => k >= slot.k,
            _ => k > slot.k,
        }
    }

    fn split(&mut self, round: Round) {
        self.binomial = self.solution.radix_entry(round);
        self.radix = self.binomial.value().clone();
        let (quotient, sum) = big::div_rem(&self.quotient, &self.radix);
        self.dividend = Some(mem::replace(&mut self.quotient, Arc::new(quotient)));
        self.sum = Arc::new(sum);
        self.digits.push(self.sum.clone());
    }

    /// On a `split` step, recovers what it divided from the quotient and the sum that it left.
    fn recall_split(&mut self) {
        if self.slot().kind == Kind::Split && self.dividend.is_none() {
            self.dividend = Some(Arc::new(big::mul(&self.quotient, &self.radix) + &*self.sum));
        }
    }

    /// On a `place` step, recovers the registers that led to it from the cell it wrote.
    fn recall_place(&mut self) {
        if let Slot { kind: Kind::Place, round: Some(round), k } = self.slot()
            && let Some(index) = self.found.cell(round, k)
        {
            self.index = index;
            self.position = self.taken.position(index);
            self.binomial.move_to(self.position.0, k);
            self.estimate = estimate(&(&*self.sum + &**self.binomial.value()), k);
        }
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
            Kind::Split => self.dividend.clone(),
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
            self.taken.take(self.found.cells(finished));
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
                if self.found.cell(round, k).is_none() {
                    Arc::make_mut(&mut self.found).push(self.index, round.symbol);
                }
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
            Kind::Place => *Arc::make_mut(&mut self.sum) += &**self.binomial.value(),
            Kind::Split => {
                self.quotient = self.dividend.take().unwrap_or_default();
                self.sum = Arc::default();
                self.digits.pop();
            }
            _ => {}
        }
        if let Some(reopened) = self.slot().round.filter(|&round| Some(round) != undone.round) {
            self.taken.release(self.found.cells(reopened));
            self.radix = self.solution.radix(reopened);
        }
        self.recall_split();
        self.recall_place();
        true
    }

    fn seek_with(&mut self, step: usize, progress: &Progress) -> Result<(), Error> {
        self.plan().check(step)?;
        let mut moved = Self::at_start(self.solution.clone(), self.whole.clone());
        pool::run(self.solution.len, || {
            moved.restore(self.plan().latest([Kind::Split, Kind::Place], step), progress)?;
            while moved.number < step && moved.step() {}
            *self = moved;
            Ok(())
        })
    }

    fn cell(&self, index: Index) -> Option<Cell> {
        if index.0 >= self.solution.len {
            return None;
        }
        let (found, filler) = (self.found.symbol(index), self.solution.filler());
        let k = match self.plan.round(self.number) {
            Some(round) if found == Some(round.symbol) => {
                self.found.k(round, index).filter(|&k| self.is_placed(round, k))
            }
            _ => None,
        };
        // A cell that only a later step places still shows the filler.
        let is_placed = k.is_some() || self.taken.contains(index);
        let symbol = found.filter(|_| is_placed).unwrap_or(filler);
        Some(Cell::new(index, symbol, &self.taken, k))
    }

    fn occurrence(&self, k: usize) -> Option<Index> {
        self.cell_of(self.slot().round?.symbol, k)
    }

    fn cell_of(&self, symbol: Symbol, k: usize) -> Option<Index> {
        let round = *self.plan.rounds().get(symbol.0)?;
        if !(1..=round.count).contains(&k) || !self.is_placed(round, k) {
            return None;
        }
        self.found.cell(round, k)
    }

    fn digit(&self, symbol: Symbol) -> Option<&BigUint> {
        self.digits.get(symbol.0).map(|sum| &**sum)
    }
}
