//! One exercise: a worked example, and which way round it is set.

use valli::{Symbol, Table};

use crate::{
    explain::worked::{WorkedExample, WorkedTerm},
    subject::{Direction, Subject, Unit},
    text::{Phrase, phrase},
};

/// A message as the bytes of each cell's symbol.
pub type CellBytes = Vec<Vec<u8>>;

pub struct Exercise {
    pub direction: Direction,
    pub subject: Subject,
    pub worked: WorkedExample,
}

impl Exercise {
    pub fn new(cells: &CellBytes, unit: Unit, direction: Direction) -> Result<Self, Phrase> {
        let (table, message) = Table::tally(cells);
        let worked = WorkedExample::new(&message)
            .ok_or(phrase!("this message is too long to work by hand", "手計算には長すぎます"))?;
        Ok(Self { direction, subject: Subject::new(String::new(), unit, table, false), worked })
    }

    /// In the order of an encode.
    pub fn terms(&self) -> impl Iterator<Item = (Symbol, &WorkedTerm)> {
        let rounds = self.worked.rounds.iter();
        rounds.flat_map(|round| round.terms.iter().map(|term| (round.symbol, term)))
    }

    /// With two symbols there is one sum, which is the number, and a position is an index.
    pub fn has_one_round(&self) -> bool {
        self.worked.rounds.len() == 1
    }

    /// Whether some sum is multiplied by a combiner to any effect.
    pub fn needs_combiner(&self) -> bool {
        self.worked.rounds.iter().skip(1).any(|round| round.sum > 0)
    }

    pub fn needs_offset(&self) -> bool {
        self.terms().any(|(_, term)| term.offset() > 0)
    }

    pub fn needs_correction(&self) -> bool {
        self.terms().any(|(_, term)| needs_correction(term))
    }
}

pub fn needs_correction(term: &WorkedTerm) -> bool {
    term.estimate().is_some_and(|estimate| estimate.position != term.position)
}
