//! What a pupil has done in the tour and the puzzles. Looking at a card or a puzzle changes none of it.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::{
    arranging::puzzles::LADDER,
    tour::{CardNumber, CardProgress, Lesson, TourScript},
};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Achievements {
    /// Where the tour and the ladder of puzzles go on from.
    pub card: CardNumber,
    pub puzzle: usize,
    pub solved_cards: BTreeSet<CardNumber>,
    pub solved_puzzles: BTreeSet<usize>,
    /// The cards that are half done, and those whose answers had to be shown.
    pub begun: Vec<CardProgress>,
}

impl Achievements {
    /// How a card opens. A second try that is under way comes before its solution.
    pub fn on_card(&self, card: CardNumber) -> CardProgress {
        let found = if self.solved_cards.contains(&card) { usize::MAX } else { 0 };
        let begun = self.begun.iter().find(|progress| progress.card == card);
        begun.cloned().unwrap_or(CardProgress { found, ..CardProgress::fresh(card) })
    }

    /// Notes some work on a card.
    pub fn record(&mut self, lesson: &Lesson, script: &TourScript) {
        let (progress, card) = (lesson.progress(), lesson.progress().card);
        let was_solved = self.solved_cards.contains(&card);
        let is_solved = lesson.is_done() && (was_solved || !progress.was_shown);
        self.begun.retain(|other| other.card != card);
        if is_solved {
            self.solved_cards.insert(card);
        } else if *progress != CardProgress::fresh(card) {
            self.begun.push(progress.clone());
        } else {
            return;
        }
        // Trying an old card again does not lose the place.
        if !was_solved {
            self.card = if lesson.is_done() { self.unsolved_after(card, script) } else { card };
        }
    }

    /// After the last card comes the first that is not solved.
    fn unsolved_after(&self, card: CardNumber, script: &TourScript) -> CardNumber {
        let mut unsolved = script.numbers();
        unsolved.retain(|other| !self.solved_cards.contains(other));
        let later = unsolved.iter().find(|&&other| other > card);
        later.or(unsolved.first()).copied().unwrap_or(card)
    }

    /// Once all are solved, the place is the last.
    pub fn solve_puzzle(&mut self, rung: usize) {
        if self.solved_puzzles.insert(rung) {
            let mut others = (rung + 1..LADDER.len()).chain(0..rung);
            let unsolved = others.find(|other| !self.solved_puzzles.contains(other));
            self.puzzle = unsolved.unwrap_or(LADDER.len() - 1);
        }
    }

    /// Skipping some other puzzle does not lose the place.
    pub fn skip_puzzle(&mut self, rung: usize) {
        if self.puzzle == rung {
            self.puzzle = (rung + 1) % LADDER.len();
        }
    }

    pub fn cards_solved_in(&self, chapter: usize) -> usize {
        self.solved_cards.iter().filter(|card| card.0 == chapter).count()
    }

    pub fn puzzles_solved(&self) -> usize {
        self.solved_puzzles.range(..LADDER.len()).count()
    }
}
