use std::{cmp::Ordering, sync::Arc};

use valli::{BigUint, Kind, Step, Symbol};

use super::sizes;
use crate::{
    subject::{Direction, Stepper, Subject},
    text::Figure,
};

/// A step made ready to show, so that showing it takes no big arithmetic.
///
/// What the step has no value for is 0 here.
#[derive(Clone)]
pub struct Facts {
    pub step: Step,
    pub subject: Arc<Subject>,
    pub direction: Direction,
    /// The symbol being coded, or the filler on the first and last steps.
    pub symbol: Symbol,
    pub count: usize,
    pub remaining: usize,
    pub k: usize,
    pub estimate: usize,
    pub position: usize,
    pub index: usize,
    pub offset: usize,
    pub binomial: Figure,
    /// `C(position + 1, k)`, on a `verify` step.
    pub next_binomial: Figure,
    pub sum: Figure,
    pub radix: Figure,
    pub accumulator: Figure,
    pub combiner: Figure,
    pub quotient: Figure,
    pub before: Figure,
    /// The bits that any number of this table fits in, on the last step of an encode.
    pub number_bits: u64,
}

impl Facts {
    pub fn new(stepper: &Stepper) -> Self {
        let step = stepper.machine().current();
        let figure = |number: &Option<Arc<BigUint>>| {
            Figure::new(number.as_deref().unwrap_or(&BigUint::ZERO))
        };
        let subject = stepper.subject.clone();
        let filler_count = subject.table.counts().last().copied().unwrap_or(0);
        let (k, position) = (step.k.unwrap_or(0), step.position.unwrap_or_default().0);
        let index = step.index.unwrap_or_default().0;
        let next_binomial = match (step.kind, &step.binomial) {
            (Kind::Verify, Some(binomial)) if position >= k => {
                &**binomial * (position + 1) / (position + 1 - k)
            }
            _ => BigUint::ONE,
        };
        let arrangements = step.combiner.as_deref().filter(|_| step.kind == Kind::Done);
        Self {
            direction: stepper.direction(),
            symbol: step.round.map_or(subject.filler(), |round| round.symbol),
            count: step.round.map_or(filler_count, |round| round.count),
            remaining: step.round.map_or(subject.len, |round| round.remaining),
            estimate: step.estimate.unwrap_or_default().0,
            offset: index.saturating_sub(position),
            k,
            position,
            index,
            binomial: figure(&step.binomial),
            next_binomial: Figure::new(&next_binomial),
            sum: figure(&step.sum),
            radix: figure(&step.radix),
            accumulator: figure(&step.accumulator),
            combiner: figure(&step.combiner),
            quotient: figure(&step.quotient),
            before: figure(&step.before),
            number_bits: arrangements.map_or(0, sizes::number_bits),
            subject,
            step,
        }
    }

    pub fn label(&self) -> &str {
        self.subject.label(self.symbol)
    }

    /// Whether only the filler comes after this symbol.
    pub fn is_last_round(&self) -> bool {
        self.symbol.0 + 1 == self.subject.filler().0
    }

    /// Whether a cell with this symbol is one that a decode may yet overwrite.
    pub fn is_unplaced(&self, symbol: Symbol) -> bool {
        self.direction == Direction::Decode
            && self.step.kind != Kind::Done
            && symbol == self.subject.filler()
    }

    /// The row of the table that the work has reached.
    pub fn row(&self) -> usize {
        if self.step.number == 0 { 0 } else { self.symbol.0 }
    }

    /// How the estimate compares with the position, once it has been checked.
    pub fn check(&self) -> Option<Ordering> {
        Some(self.step.estimate?.cmp(&self.step.position?))
    }
}
