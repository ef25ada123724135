//! What a page needs of the tour and the quiz: its own text box, and progress that another tab made.

use super::{Viewer, modes::Mode};
use crate::exercises::achievements::Achievements;

impl Viewer {
    /// Marks an answer to the open question. Returns whether it could be read.
    pub fn answer(&mut self, typed: &str) -> bool {
        let is_read = self.mode.answer(&mut self.app, typed);
        self.refresh();
        is_read
    }

    /// The open card stays as it is, unless these have something else to say of it.
    pub fn take_achievements(&mut self, achievements: Achievements) {
        let before = std::mem::replace(&mut self.app.achievements, achievements);
        if let Mode::Tour(tour) = &mut self.mode {
            let card = tour.card();
            if before.on_card(card) != self.app.achievements.on_card(card) {
                tour.open(&mut self.app, card);
            }
        }
        self.refresh();
    }
}
