//! Why the combiner multiplies, and why a division undoes it: two digits are a row and a column.

use valli::Symbol;

use crate::{
    explain::{Amount, Facts},
    subject::{Direction, Stepper},
};

/// A term this many bits smaller than a total cannot show in it.
const NEGLIGIBLE: f64 = 70.0;

/// Numbers in rows, from 0. In an encode, a row is a way for the current symbol and a column one for
/// all earlier symbols. In a decode, a column is a way for the current symbol and a row one for all later.
#[derive(Debug, PartialEq)]
pub struct Grid {
    pub rows: Amount,
    pub columns: Amount,
    /// The message's row and column, once both are known.
    pub cell: Option<(Amount, Amount)>,
}

impl Grid {
    pub fn new(stepper: &Stepper, facts: &Facts) -> Option<Self> {
        let round = facts.round?;
        let radix = Amount::binomial(round.remaining, round.count);
        let sum = stepper.machine().digit(round.symbol).map(Amount::of);
        Some(match facts.direction {
            Direction::Encode => Self {
                rows: radix,
                columns: combiner(stepper, round.symbol),
                cell: sum.map(|sum| (sum, accumulator(stepper, round.symbol))),
            },
            Direction::Decode => Self {
                rows: ways_between(stepper, Symbol(round.symbol.0 + 1), stepper.subject.filler()),
                columns: radix,
                cell: facts.step.quotient.as_deref().map(Amount::of).zip(sum),
            },
        })
    }

    /// The number in the message's cell.
    pub fn number(&self) -> Option<Amount> {
        self.cell.map(|(row, column)| row * self.columns + column)
    }
}

/// The combiner when this symbol's turn comes.
pub fn combiner(stepper: &Stepper, symbol: Symbol) -> Amount {
    ways_between(stepper, Symbol(0), symbol)
}

/// The product of the radices from `first` up to, but not including, `end`.
fn ways_between(stepper: &Stepper, first: Symbol, end: Symbol) -> Amount {
    let bits = stepper.subject.combiner_bits(end) - stepper.subject.combiner_bits(first);
    if bits >= 64.0 {
        return Amount::Bits(bits);
    }
    let rounds = &stepper.machine().plan().rounds()[first.0..end.0];
    rounds.iter().fold(Amount::Exact(1), |product, round| {
        product * Amount::binomial(round.remaining, round.count)
    })
}

/// The accumulator when this symbol's turn comes.
fn accumulator(stepper: &Stepper, symbol: Symbol) -> Amount {
    let mut total = Amount::ZERO;
    for earlier in (0..symbol.0).rev().map(Symbol) {
        let Some(sum) = stepper.machine().digit(earlier).filter(|sum| sum.bits() > 0) else {
            continue;
        };
        total = total + Amount::of(sum) * combiner(stepper, earlier);
        if total.bits() - stepper.subject.combiner_bits(earlier) > NEGLIGIBLE {
            break;
        }
    }
    total
}
