//! Why the combiner multiplies, and why a division undoes it: two digits are a row and a column.

use std::collections::BTreeSet;

use valli::Symbol;

use crate::{
    explain::{Amount, Facts},
    subject::{Direction, Stepper},
};

/// A term this many bits smaller than a total cannot show in it.
const NEGLIGIBLE: f64 = 70.0;

/// Numbers in rows, from 0. In an encode, a row is a way for the current symbol and a column one for
/// all earlier symbols. In a decode, a column is a way for the current symbol and a row one for all later.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NumberGrid {
    pub rows: Amount,
    pub columns: Amount,
    /// The message's row and column, once both are known.
    pub cell: Option<(Amount, Amount)>,
}

impl NumberGrid {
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

    /// The first symbol's grid is one column, which reads better laid out as one row.
    pub fn as_drawn(self) -> Self {
        if self.columns != Amount::Exact(1) {
            return self;
        }
        let cell = self.cell.map(|(row, column)| (column, row));
        Self { rows: self.columns, columns: self.rows, cell }
    }

    /// The first and the last number of a row, if all of the grid's numbers are known exactly.
    pub fn ends(&self, row: Amount) -> Option<(u64, u64)> {
        (self.rows * self.columns).exact()?;
        let (row, columns) = (row.exact()?, self.columns.exact()?);
        Some((row * columns, (row + 1) * columns - 1))
    }

    /// The rows to draw in `height` lines, or in three: the message's, the first, the last, and those
    /// nearest the message's. `None` stands for rows that are left out.
    pub fn kept_rows(&self, height: usize) -> Vec<Option<Amount>> {
        let own = self.cell.map_or(Amount::ZERO, |(row, _)| row);
        let Some(focus) = own.exact() else {
            // Rows this far down are known only roughly, so their neighbours would look the same.
            let first = (0..3).take(height.saturating_sub(3)).map(|row| Some(Amount::Exact(row)));
            let after = (own.bits() < self.rows.bits()).then_some(None);
            return first.chain([None, Some(own)]).chain(after).collect();
        };
        let last = self.rows.exact().map(|rows| rows - 1);
        let with_gaps = |kept: &BTreeSet<u64>| {
            let mut lines = Vec::new();
            for &row in kept {
                lines.extend((row > 0 && !kept.contains(&(row - 1))).then_some(None));
                lines.push(Some(Amount::Exact(row)));
            }
            lines.extend((kept.last().copied() != last).then_some(None));
            lines
        };
        let near = (1..height as u64).flat_map(|d| [focus.checked_sub(d), focus.checked_add(d)]);
        let wanted = [Some(0), last].into_iter().chain(near).flatten();
        let mut kept = BTreeSet::from([focus]);
        for row in wanted.filter(|&row| last.is_none_or(|last| row <= last)) {
            if kept.insert(row) && with_gaps(&kept).len() > height {
                kept.remove(&row);
            }
        }
        with_gaps(&kept)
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
