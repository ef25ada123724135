use std::sync::{Arc, OnceLock};

use num_bigint::BigUint;

use super::{Cell, Kind, Machine, Plan, Step, plan::Slot, solved::Solved};
use crate::{
    Error, Index, Position, Progress, Round, Symbol, Table,
    cached::cached,
    codec::{
        cells::{self, Taken},
        coded_cells,
    },
    math::{Binomial, Checkpoints, big, estimate, radix, rank, unrank},
};

/// Decodes a number one step at a time. See [`Machine`].
#[derive(Clone, Debug)]
pub struct Decoder {
    shared: Arc<Shared>,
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

#[derive(Debug)]
struct Shared {
    plan: Plan,
    len: usize,
    number: Arc<BigUint>,
    digits: OnceLock<Vec<Arc<BigUint>>>,
    positions: Solved<(Vec<Position>, Checkpoints)>,
    /// The cells of all the rounds, once a seek has needed that many.
    occurrences: OnceLock<Vec<Index>>,
}

impl Decoder {
    /// Fails if the number is not below the table's count of arrangements.
    pub fn new<S>(table: &Table<S>, number: BigUint) -> Result<Self, Error> {
        table.check(&number)?;
        let rounds = table.rounds();
        Ok(Self::at_start(Arc::new(Shared {
            len: table.message_len(),
            number: Arc::new(number),
            digits: OnceLock::new(),
            positions: Solved::new(rounds.len()),
            occurrences: OnceLock::new(),
            plan: Plan::decoding(rounds),
        })))
    }

    fn at_start(shared: Arc<Shared>) -> Self {
        Self {
            number: 0,
            message: Arc::new(vec![shared.filler(); shared.len]),
            placed: Arc::default(),
            taken: Taken::new(shared.len, &[]),
            dividend: Arc::default(),
            quotient: shared.number.clone(),
            radix: Arc::default(),
            sum: Arc::default(),
            estimate: Position(0),
            position: Position(0),
            index: Index(0),
            binomial: Binomial::default(),
            digits: Vec::new(),
            shared,
        }
    }

    fn slot(&self) -> Slot {
        self.shared.plan.slot(self.number)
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
        let shared = Arc::clone(&self.shared);
        let Slot { round: Some(round), k, .. } = shared.plan.slot(step) else { return Ok(()) };
        let (rounds, row) = (shared.plan.rounds(), round.symbol.0);
        let touched = &rounds[..row + usize::from(k > 0)];
        progress.start(coded_cells(touched));
        let radices = shared.positions.radices(rounds);
        let digits =
            cached(&shared.digits, || radix::split(BigUint::clone(&shared.number), radices));
        let solved = shared.positions.solve(touched, progress, |round| {
            unrank(&digits[round.symbol.0], round.remaining, round.count, progress)
        })?;

        let sum = || match solved.get(row) {
            Some((positions, known)) => {
                rank(&positions[..k - 1], Some(known), progress).map(|(sum, _)| Arc::new(sum))
            }
            None => Ok(digits[row].clone()),
        };
        let (sum, quotient) =
            rayon::join(sum, || radix::number(&digits[row + 1..], &radices[row + 1..]));
        (self.sum, self.quotient) = (sum?, Arc::new(quotient));
        self.digits = digits[..=row].to_vec();
        self.recall_split(round);

        let locate = || cells::indexes(shared.len, solved.iter().map(|(found, _)| &found[..]));
        let occurrences = match shared.occurrences.get() {
            Some(all) => all,
            None if touched.len() == rounds.len() => cached(&shared.occurrences, locate),
            None => &locate(),
        };
        let (message, placed) = (Arc::make_mut(&mut self.message), Arc::make_mut(&mut self.placed));
        placed.reserve(coded_cells(touched));
        for earlier in touched {
            let unplaced = if *earlier == round { k - 1 } else { 0 };
            for &index in occurrences[earlier.cells()][unplaced..].iter().rev() {
                message[index.0] = earlier.symbol;
                placed.push(index);
            }
        }
        self.taken = Taken::new(shared.len, &self.placed[..round.cells().start]);
        self.number = step;
        self.recall_place();
        Ok(())
    }
}

impl Shared {
    fn filler(&self) -> Symbol {
        Symbol(self.plan.rounds().len())
    }
}

impl Machine for Decoder {
    fn plan(&self) -> &Plan {
        &self.shared.plan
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
                Arc::make_mut(&mut self.message)[self.index.0] = self.shared.filler();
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
        let mut moved = Self::at_start(self.shared.clone());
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
        self.placed_now().get(self.slot().round?.count.checked_sub(k)?).copied()
    }

    fn digit(&self, symbol: Symbol) -> Option<&BigUint> {
        self.digits.get(symbol.0).map(|sum| &**sum)
    }
}
