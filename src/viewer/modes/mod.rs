//! What the user is doing. There is one mode at a time, and each has its own keys and actions.

mod arranging;
mod attempt;
pub mod board;
mod puzzle;
mod quiz;
mod stepping;
mod tour;
mod typing;

use self::typing::Typing;
pub use self::{arranging::Arranging, puzzle::Puzzle, quiz::Quiz, stepping::Stepping, tour::Tour};
use super::{
    action::{Going, ModeName},
    app::{App, Happened},
    content::Content,
};
use crate::text::Phrase;

pub enum Mode {
    Stepping(Stepping),
    Quiz(Box<Quiz>),
    Tour(Box<Tour>),
    Arranging(Box<Arranging>),
    Puzzle(Box<Puzzle>),
}

/// What follows an action: the same mode, or another.
#[derive(Clone, Copy, PartialEq, Eq)]
#[must_use]
pub enum Then {
    Stay,
    /// Back to stepping.
    Leave,
    Enter(ModeName),
}

impl Mode {
    pub fn content(&self, app: &App) -> Content {
        match self {
            Self::Stepping(stepping) => stepping.content(app),
            Self::Quiz(quiz) => quiz.content(app),
            Self::Tour(tour) => tour.content(app),
            Self::Arranging(arranging) => arranging.content(app),
            Self::Puzzle(puzzle) => puzzle.content(app),
        }
    }

    /// The answer box, while a question is open.
    pub fn typing(&mut self) -> Option<&mut Typing> {
        match self {
            Self::Quiz(quiz) => quiz.typing(),
            Self::Tour(tour) => tour.typing(),
            Self::Stepping(_) | Self::Arranging(_) | Self::Puzzle(_) => None,
        }
    }

    /// Marks an answer to the open question. Returns whether it could be read.
    #[cfg_attr(not(feature = "page"), allow(dead_code, reason = "a terminal has `typing`"))]
    pub fn answer(&mut self, app: &mut App, typed: &str) -> bool {
        match self {
            Self::Quiz(quiz) => quiz.answer(app, typed),
            Self::Tour(tour) => tour.answer(app, typed),
            Self::Stepping(_) | Self::Arranging(_) | Self::Puzzle(_) => false,
        }
    }

    /// Returns whether the mode has taken the text, so that it does not become the message.
    pub fn paste(&mut self, text: &str) -> bool {
        if let Some(typing) = self.typing() {
            typing.paste(text);
            return true;
        }
        match self {
            Self::Stepping(_) | Self::Arranging(_) | Self::Quiz(_) => false,
            Self::Tour(_) | Self::Puzzle(_) => true,
        }
    }

    /// Undoes or redoes a change to the user's message, or in a task a move of its letters.
    pub fn undo(&mut self, app: &mut App, going: Going) -> Result<(), Phrase> {
        match self {
            Self::Stepping(_) | Self::Quiz(_) => app.undo(going),
            Self::Arranging(arranging) => arranging.undo(app, going),
            Self::Puzzle(puzzle) => puzzle.undo(app, going),
            Self::Tour(tour) => tour.undo(app, going),
        }
    }

    /// Keeps up with a change that the mode did not make itself.
    pub fn follow(&mut self, app: &mut App, happened: Happened) -> Then {
        match self {
            Self::Stepping(stepping) => *stepping = Stepping::default(),
            Self::Quiz(quiz) => quiz.follow(app, happened),
            // The tour gives way to a file that is dropped on it.
            Self::Tour(_) => return Then::Leave,
            Self::Arranging(arranging) => return arranging.follow(app),
            Self::Puzzle(_) => return Then::Enter(ModeName::Arranging),
        }
        Then::Stay
    }
}
