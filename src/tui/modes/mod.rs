//! What the user is doing. There is one mode at a time, and each has its own keys and actions.

mod arranging;
pub mod board;
mod quiz;
mod stepping;
mod tour;

pub use self::{arranging::Arranging, quiz::Quiz, stepping::Stepping, tour::Tour};
use super::{
    app::{App, Happened},
    content::Content,
    event::Key,
};

pub enum Mode {
    Stepping(Stepping),
    Quiz(Box<Quiz>),
    Tour(Box<Tour>),
    Arranging(Box<Arranging>),
}

/// Whether a mode goes on, or hands the screen back to stepping.
#[derive(Clone, Copy, PartialEq, Eq)]
#[must_use]
pub enum Then {
    Stay,
    Leave,
}

impl Mode {
    pub fn content(&self, app: &App) -> Content {
        match self {
            Self::Stepping(stepping) => stepping.content(app),
            Self::Quiz(quiz) => quiz.content(app),
            Self::Tour(tour) => tour.content(app),
            Self::Arranging(arranging) => arranging.content(app),
        }
    }

    /// A key that is none of the mode's commands.
    pub fn type_key(&mut self, key: Key) {
        match self {
            Self::Quiz(quiz) => quiz.type_key(key),
            Self::Tour(tour) => tour.type_key(key),
            Self::Stepping(_) | Self::Arranging(_) => {}
        }
    }

    /// Returns whether the mode has taken the text, so that it does not become the message.
    pub fn paste(&mut self, text: &str) -> bool {
        match self {
            Self::Stepping(_) => false,
            Self::Quiz(quiz) => quiz.paste(text),
            Self::Tour(tour) => tour.paste(text),
            Self::Arranging(arranging) => arranging.puzzle().is_some(),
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
        }
        Then::Stay
    }
}
