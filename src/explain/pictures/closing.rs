//! The free cells closed up, beside the same cells with taken ones between them. A `remove` goes
//! from the open row to the closed one, and an `offset` goes back.

use valli::{Index, Symbol};

use crate::{
    explain::{Detail, Facts},
    subject::Stepper,
};

/// A longer message is never drawn cell by cell.
const MOST_CELLS: usize = 60;

pub struct Closing {
    /// The free and the taken cells that the step counts. An `offset` counts those left of its cell.
    pub free: usize,
    pub taken: usize,
    /// Whether it is a `remove`, which closes the row up.
    pub closes: bool,
    /// The open row, or nothing if the message is long.
    pub cells: Vec<OpenCell>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OpenCell {
    /// `None` where a decode has not found it.
    pub symbol: Option<Symbol>,
    pub is_taken: bool,
    /// It is the cell that an `offset` is looking for.
    pub is_sought: bool,
}

impl Closing {
    /// `None` on any other kind of step.
    pub fn new(stepper: &Stepper, facts: &Facts) -> Option<Self> {
        let (free, taken, closes) = match &facts.detail {
            Detail::Remove { round } => (round.remaining - round.count, round.count, true),
            Detail::Offset { cell } => (cell.position.0, cell.offset(), false),
            _ => return None,
        };
        let len = if facts.subject.len <= MOST_CELLS { facts.subject.len } else { 0 };
        let cell = |index: Index| {
            let cell = stepper.machine().cell(index)?;
            // Earlier symbols have left the row that a `remove` starts from.
            (!closes || cell.symbol >= facts.symbol()).then(|| OpenCell {
                symbol: Some(cell.symbol).filter(|&symbol| !facts.is_unplaced(symbol)),
                is_taken: cell.position.is_none(),
                is_sought: !closes && facts.step.index == Some(index),
            })
        };
        Some(Self { free, taken, closes, cells: (0..len).map(Index).filter_map(cell).collect() })
    }
}
