//! What the user is doing. There is one mode at a time, and each has its own keys.

mod arranging;
pub mod board;
mod quiz;
mod stepping;
mod tour;

pub use self::{arranging::Arranging, quiz::Quiz, stepping::Stepping, tour::Tour};
use super::{
    action::Action,
    app::{App, stage::Stage},
    event::Key,
};

pub enum Mode {
    Stepping(Stepping),
    Quiz(Box<Quiz>),
    Tour(Box<Tour>),
    Arranging(Box<Arranging>),
}

pub trait Activity {
    fn stage(&self, app: &App) -> Stage;

    /// Carries out an action of its own, or returns the one that the viewer should.
    fn act(&mut self, app: &mut App, action: Action) -> Option<Action>;

    /// A key that is none of its commands.
    fn type_key(&mut self, _: Key) {}

    /// Returns whether it had a use for the text.
    fn paste(&mut self, _: &str) -> bool {
        false
    }

    /// Keeps up with whatever has happened to the app, and returns whether the mode can go on.
    fn follow(&mut self, _: &mut App) -> bool {
        true
    }
}

impl Mode {
    pub fn activity(&mut self) -> &mut dyn Activity {
        match self {
            Self::Stepping(stepping) => stepping,
            Self::Quiz(quiz) => &mut **quiz,
            Self::Tour(tour) => &mut **tour,
            Self::Arranging(arranging) => &mut **arranging,
        }
    }
}
