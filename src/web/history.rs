//! When the browser's history gets a new entry. A place is a message or a mode: going to another
//! adds an entry, a step, a lens or a move replaces the current one, and a dialog makes none.

use super::{
    LivePage,
    address::{NamedMessage, Place},
};
use crate::viewer::action::ModeName;

#[derive(Default)]
pub struct History {
    /// `None` when the browser has just come to an entry of its own.
    pub current: Option<Entry>,
    /// The addresses of those that the browser has yet to add.
    pub new_entries: Vec<String>,
}

pub struct Entry {
    mode: ModeName,
    /// A move changes the message, but not this.
    opened: usize,
    message: Option<NamedMessage>,
}

impl Entry {
    fn is_same_place(&self, other: &Self) -> bool {
        self.mode == other.mode && (self.opened == other.opened || self.message == other.message)
    }
}

impl LivePage {
    /// Finds where the viewer is, and asks for an entry if that is another place.
    pub(super) fn follow_place(&mut self) -> Place {
        self.follower.unwritten.follow(&mut self.viewer.app, &self.browser);
        let place = self.place();
        let (opened, message) = (self.viewer.app.opened, place.message.clone());
        let now = Entry { mode: self.mode(), opened, message };
        if self.history.current.as_ref().is_some_and(|before| !before.is_same_place(&now)) {
            self.history.new_entries.push(place.to_string());
        }
        self.history.current = Some(now);
        place
    }
}
