//! What a page needs of the tour and the quiz: its own text box, and progress that outlives a reload.

use serde::{Deserialize, Serialize};

use super::{Viewer, modes::Mode};
use crate::exercises::{
    quiz::QuizProgress,
    tour::{self, CardNumber, CardProgress},
};

/// It holds nothing of the user's message.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ExerciseProgress {
    /// The card on which the tour will resume.
    card: CardNumber,
    begun: Vec<CardProgress>,
    /// `None` unless the quiz is on.
    quiz: Option<QuizProgress>,
}

impl Viewer {
    /// Marks an answer to the open question. Returns whether it could be read.
    pub fn answer(&mut self, typed: &str) -> bool {
        let is_read = self.mode.answer(&mut self.app, typed);
        self.refresh();
        is_read
    }

    pub fn exercise_progress(&self) -> ExerciseProgress {
        let bookmarks = &self.app.bookmarks;
        let quiz =
            if let Mode::Quiz(quiz) = &self.mode { Some(quiz.progress.clone()) } else { None };
        ExerciseProgress { card: bookmarks.card, begun: bookmarks.begun.clone(), quiz }
    }

    /// For a viewer that has just opened its address. If that named a card, the card stays open.
    pub fn restore_exercises(&mut self, saved: ExerciseProgress) {
        let app = &mut self.app;
        app.bookmarks.begun = saved.begun;
        if let Mode::Tour(tour) = &mut self.mode {
            tour.open(app, app.bookmarks.card);
        } else if tour::script().is_ok_and(|script| script.card(saved.card).is_some()) {
            app.bookmarks.card = saved.card;
        }
        if let (Mode::Quiz(quiz), Some(progress)) = (&mut self.mode, saved.quiz) {
            quiz.progress = progress;
        }
        self.refresh();
    }
}
