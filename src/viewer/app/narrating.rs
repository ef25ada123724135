//! The narration, with the hints that hold on this screen.

use super::{App, Audience};
use crate::explain::{Hints, Narration};

impl App {
    pub fn narration(&self, tab_draws_ways: bool) -> Narration {
        let has_keys = self.audience == Audience::Terminal;
        let hints = Hints { has_dots: true, has_keys, tab_draws_ways: has_keys && tab_draws_ways };
        Narration::with_hints(&self.facts, hints, self.lang)
    }
}
