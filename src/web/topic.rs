//! What the page is about, as plain keys that one frame can compare with the next.

use crate::{
    exercises::tour::CardNumber,
    text::Phrase,
    viewer::{Viewer, action::ModeName, modes::Mode},
};

#[derive(Clone, Copy, PartialEq)]
pub enum Topic {
    Card(CardNumber),
    /// A friend's has no place in the ladder.
    Puzzle(Option<usize>),
    Mode(ModeName),
}

impl Topic {
    pub fn of(viewer: &Viewer) -> Self {
        match &viewer.mode {
            Mode::Tour(tour) => Self::Card(tour.card()),
            Mode::Puzzle(puzzle) => Self::Puzzle(puzzle.rung()),
            _ => Self::Mode(viewer.app.content.link),
        }
    }
}

/// It is the same in both languages.
#[derive(PartialEq)]
pub enum OpenQuestion {
    /// After so many others on the card.
    OnCard(CardNumber, usize),
    OnStep(usize, Phrase),
}

impl OpenQuestion {
    pub fn of(viewer: &Viewer) -> Option<Self> {
        match &viewer.mode {
            Mode::Tour(tour) => {
                let lesson = tour.lesson();
                lesson.question().map(|_| Self::OnCard(tour.card(), lesson.progress().found))
            }
            Mode::Quiz(quiz) => {
                Some(Self::OnStep(viewer.app.step(), quiz.question()?.question.prompt.clone()))
            }
            _ => None,
        }
    }
}
