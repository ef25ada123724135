//! Undo and redo, in bounded memory.

use super::action::Going;
use crate::text::{Phrase, phrase};

/// Enough for some hundreds of changes in Arrange, or for a few copies of a book.
const MOST_BYTES: usize = 24 << 20;

pub trait Undoable {
    /// Roughly how much memory it keeps.
    fn bytes(&self) -> usize;

    /// What is precious is forgotten last.
    fn is_precious(&self) -> bool {
        false
    }
}

/// The states before and after the present one, each list with the nearest last.
pub struct History<T> {
    past: Vec<T>,
    future: Vec<T>,
}

impl<T> Default for History<T> {
    fn default() -> Self {
        Self { past: Vec::new(), future: Vec::new() }
    }
}

impl<T: Undoable> History<T> {
    /// Remembers the state that a change has replaced. The latest is kept, however large it is.
    pub fn record(&mut self, before: T) {
        self.future.clear();
        let mut bytes = before.bytes() + self.past.iter().map(T::bytes).sum::<usize>();
        while bytes > MOST_BYTES && !self.past.is_empty() {
            let oldest = self.past.iter().position(|state| !state.is_precious()).unwrap_or(0);
            bytes -= self.past.remove(oldest).bytes();
        }
        self.past.push(before);
    }

    /// The state that so many undos or redos would bring.
    pub fn after(&self, times: usize, going: Going) -> Result<&T, Phrase> {
        let states = if going == Going::Back { &self.past } else { &self.future };
        let at = states.len().checked_sub(times);
        at.and_then(|at| states.get(at)).ok_or_else(|| nothing_to_undo(going))
    }

    /// Undoes or redoes: takes the present state, and returns the nearest one.
    pub fn exchange(&mut self, going: Going, present: T) -> Result<T, Phrase> {
        let (from, to) = match going {
            Going::Back => (&mut self.past, &mut self.future),
            Going::On => (&mut self.future, &mut self.past),
        };
        let nearest = from.pop().ok_or_else(|| nothing_to_undo(going))?;
        to.push(present);
        Ok(nearest)
    }
}

pub fn nothing_to_undo(going: Going) -> Phrase {
    match going {
        Going::Back => phrase!("There is nothing to undo.", "元に戻す操作はありません。"),
        Going::On => phrase!("There is nothing to redo.", "やり直す操作はありません。"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A state of 5 MiB, of which only the first is precious.
    struct NumberedState(usize);

    impl Undoable for NumberedState {
        fn bytes(&self) -> usize {
            5 << 20
        }

        fn is_precious(&self) -> bool {
            self.0 == 0
        }
    }

    #[test]
    fn a_full_history_keeps_the_latest_states_and_the_precious_one() {
        let mut history = History::default();
        (0..100).for_each(|number| history.record(NumberedState(number)));
        let undone = std::iter::from_fn(|| history.exchange(Going::Back, NumberedState(100)).ok());
        assert_eq!(Vec::from_iter(undone.map(|state| state.0)), [99, 98, 97, 0]);
    }
}
