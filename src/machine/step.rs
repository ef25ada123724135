use std::sync::Arc;

use num_bigint::BigUint;

use super::plan::Slot;
use crate::{Index, Position, Round, Symbol, codec::cells::Taken};

/// What a step does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// Encode: count and sort the symbols.
    Table,
    /// Encode: take the next symbol, with a sum of 0.
    Pick,
    /// Encode: `sum += C(position, k)`.
    Term,
    /// Encode: `accumulator += combiner × sum`.
    Accumulate,
    /// Encode: `combiner ×= radix`.
    Combine,
    /// Encode: the symbol's cells stop counting.
    Remove,
    /// Decode: fill every cell with the table's last symbol.
    Fill,
    /// Decode: divide by the radix. The remainder is the sum, and the quotient carries on.
    Split,
    /// Decode: estimate the position from a root of the sum.
    Estimate,
    /// Decode: correct the estimate.
    Verify,
    /// Decode: count the taken cells before the position.
    Offset,
    /// Decode: write the symbol, and `sum -= C(position, k)`.
    Place,
    /// The last step of both.
    Done,
}

impl Kind {
    /// The name in lower case, as in a JSON trace.
    pub fn name(self) -> &'static str {
        match self {
            Self::Table => "table",
            Self::Pick => "pick",
            Self::Term => "term",
            Self::Accumulate => "accumulate",
            Self::Combine => "combine",
            Self::Remove => "remove",
            Self::Fill => "fill",
            Self::Split => "split",
            Self::Estimate => "estimate",
            Self::Verify => "verify",
            Self::Offset => "offset",
            Self::Place => "place",
            Self::Done => "done",
        }
    }
}

/// One step, with the values as it leaves them. A value that has no meaning yet is `None`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// Counted from 0.
    pub number: usize,
    /// What it does.
    pub kind: Kind,
    /// The symbol being coded; `None` on the first and the last step.
    pub round: Option<Round>,
    /// Which occurrence of that symbol is in hand, from 1 at the left.
    pub k: Option<usize>,
    /// Decode: the first try at the position, when `k > 1`.
    pub estimate: Option<Position>,
    /// The occurrence's position.
    pub position: Option<Position>,
    /// The occurrence's index. The offset is the index less the position.
    pub index: Option<Index>,
    /// `C(position, k)`.
    pub binomial: Option<Arc<BigUint>>,
    /// The symbol's sum so far, or in a decode what is left of it.
    pub sum: Option<Arc<BigUint>>,
    /// `C(remaining, count)`, which a decode calls the uncombiner.
    pub radix: Option<Arc<BigUint>>,
    /// Encode: the number so far.
    pub accumulator: Option<Arc<BigUint>>,
    /// Encode: the product of the radices so far.
    pub combiner: Option<Arc<BigUint>>,
    /// Decode: the part of the number that has not been split off.
    pub quotient: Option<Arc<BigUint>>,
    /// The old value of the sum, accumulator, combiner or quotient, if this step changed one.
    pub before: Option<Arc<BigUint>>,
}

impl Step {
    pub(super) fn blank(number: usize, slot: Slot) -> Self {
        Self {
            number,
            kind: slot.kind,
            round: slot.round,
            k: (slot.k > 0).then_some(slot.k),
            estimate: None,
            position: None,
            index: None,
            binomial: None,
            sum: None,
            radix: None,
            accumulator: None,
            combiner: None,
            quotient: None,
            before: None,
        }
    }
}

/// One cell of the message.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cell {
    /// What it holds. In a decode, that is the table's last symbol until another is placed.
    pub symbol: Symbol,
    /// `None` once an earlier symbol has taken the cell.
    pub position: Option<Position>,
    /// How many taken cells lie before it.
    pub offset: usize,
    /// Which occurrence of the current symbol it is, once it has been added or placed.
    pub k: Option<usize>,
}

impl Cell {
    pub(super) fn new(index: Index, symbol: Symbol, taken: &Taken, k: Option<usize>) -> Self {
        let position = taken.position(index);
        let offset = index.0 - position.0;
        Self { symbol, position: (!taken.contains(index)).then_some(position), offset, k }
    }
}
