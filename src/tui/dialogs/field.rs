use crossterm::event::{Event, KeyEvent};
use tui_input::{Input, backend::crossterm::EventHandler};

use crate::text::with_line_feeds;

/// One line of text being edited.
#[derive(Default)]
pub struct Field(Input);

impl Field {
    pub fn text(&self) -> &str {
        self.0.value()
    }

    /// The text before the cursor, and the text from it on.
    pub fn halves(&self) -> (&str, &str) {
        let text = self.text();
        text.split_at(text.char_indices().nth(self.0.cursor()).map_or(text.len(), |(at, _)| at))
    }

    pub fn edit(&mut self, key: KeyEvent) {
        self.0.handle_event(&Event::Key(key));
    }

    /// All at once, since inserting a book letter by letter is quadratic.
    pub fn paste(&mut self, text: &str) {
        // Terminals send a pasted newline as a carriage return.
        let text = with_line_feeds(text);
        let (before, after) = self.halves();
        let cursor = self.0.cursor() + text.chars().count();
        self.0 = Input::new([before, &text, after].concat()).with_cursor(cursor);
    }
}
