//! How each cell reads in running text. Where the cells are bytes of UTF-8, a character takes
//! several, and a decode can show it only once it has found them all.

use std::ops::Range;

use valli::{Index, Kind, Symbol};

use crate::{
    explain::Facts,
    subject::{Direction, LONGEST_CHARACTER, Stepper},
};

#[derive(Debug, PartialEq, Eq)]
pub enum Spelled {
    /// A decode has not found this cell's symbol yet.
    Unplaced,
    /// One byte of a character whose other bytes have not all been found.
    Part,
    /// Text that is safe to show, and the cells that spell it.
    Text { text: String, cells: Range<usize> },
}

pub struct Spelling<'a> {
    stepper: &'a Stepper,
    facts: &'a Facts,
    /// From this index on, a decode has nothing more to write.
    settled_from: usize,
}

impl<'a> Spelling<'a> {
    pub fn new(stepper: &'a Stepper, facts: &'a Facts) -> Self {
        Self { stepper, facts, settled_from: settled_from(stepper, facts) }
    }

    /// `symbol` is what the cell at this index holds.
    pub fn at(&self, index: usize, symbol: Symbol) -> Spelled {
        let subject = &self.facts.subject;
        if subject.has_split_characters && !subject.table.symbols()[symbol.0].is_ascii() {
            if let Some(character) = self.character(index) {
                return character;
            }
            if self.settled_from > 0 && !self.facts.is_unplaced(symbol) {
                return Spelled::Part;
            }
        }
        if self.facts.is_unplaced(symbol) {
            Spelled::Unplaced
        } else {
            Spelled::Text { text: subject.inline(symbol), cells: index..index + 1 }
        }
    }

    /// The whole character that has this cell among its bytes.
    fn character(&self, index: usize) -> Option<Spelled> {
        (0..=index).rev().take(LONGEST_CHARACTER).find_map(|start| {
            let known: Vec<_> =
                (start..start + LONGEST_CHARACTER).map_while(|index| self.known(index)).collect();
            let (text, len) = self.facts.subject.character(&known)?;
            (index < start + len).then_some(Spelled::Text { text, cells: start..start + len })
        })
    }

    fn known(&self, index: usize) -> Option<Symbol> {
        let symbol = self.stepper.machine().cell(Index(index))?.symbol;
        (index >= self.settled_from || !self.facts.is_unplaced(symbol)).then_some(symbol)
    }
}

/// The last round places its symbol from the right, so a filler that it has passed is there to stay.
/// That matters in Japanese, where the filler is the first byte of nearly every character.
fn settled_from(stepper: &Stepper, facts: &Facts) -> usize {
    let (step, len) = (&facts.step, facts.subject.len);
    if facts.direction == Direction::Encode || step.kind == Kind::Done {
        return 0;
    }
    let Some(k) = step.k.filter(|_| facts.is_last_round()) else { return len };
    match if step.kind == Kind::Place { k } else { k + 1 } {
        1 => 0,
        placed => stepper.machine().cell_of(facts.symbol(), placed).map_or(len, |index| index.0),
    }
}
