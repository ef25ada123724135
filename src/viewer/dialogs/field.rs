use tui_input::{Input, InputRequest};

use crate::{text::with_line_feeds, viewer::Key};

/// One line of text being edited.
#[derive(Clone, Default)]
pub struct Field(Input);

impl Field {
    /// With the cursor at the end.
    pub fn holding(text: &str) -> Self {
        Self(Input::new(text.into()))
    }

    pub fn text(&self) -> &str {
        self.0.value()
    }

    /// The text before the cursor, and the text from it on.
    pub fn halves(&self) -> (&str, &str) {
        let text = self.text();
        text.split_at(text.char_indices().nth(self.0.cursor()).map_or(text.len(), |(at, _)| at))
    }

    pub fn edit(&mut self, key: Key) {
        self.0.handle(match key {
            Key::Char(c) => InputRequest::InsertChar(c),
            Key::Backspace => InputRequest::DeletePrevChar,
            Key::Delete => InputRequest::DeleteNextChar,
            Key::Left | Key::Ctrl('b') => InputRequest::GoToPrevChar,
            Key::Right | Key::Ctrl('f') => InputRequest::GoToNextChar,
            Key::WordLeft => InputRequest::GoToPrevWord,
            Key::WordRight => InputRequest::GoToNextWord,
            Key::Home | Key::Ctrl('a') => InputRequest::GoToStart,
            Key::End | Key::Ctrl('e') => InputRequest::GoToEnd,
            Key::Ctrl('w') => InputRequest::DeletePrevWord,
            Key::WordDelete => InputRequest::DeleteNextWord,
            Key::Ctrl('u') => InputRequest::DeleteLine,
            Key::Ctrl('k') => InputRequest::DeleteTillEnd,
            Key::Ctrl('y') => InputRequest::Yank,
            _ => return,
        });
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
